import type { Case, ModelSettings } from "./model";

/** A case and the model that judges its plans. Every result carries the one that it answers. */
export interface Problem {
  network: Case;
  model: ModelSettings;
}
