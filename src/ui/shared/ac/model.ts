import { DEFAULT_MODEL, type ModelSettings } from "../../../case/model";

/** The model of a check, with or without outages. */
export const acModel = (n1: boolean): ModelSettings => ({
  ...DEFAULT_MODEL,
  network: "ac",
  n1,
  dispatch: "corrective",
});
