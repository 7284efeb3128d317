/** The cases and plans of the chapter on network models. */
import { DEFAULT_MODEL, type ModelSettings, type NetworkModel } from "../../../case/model";
import { acModel } from "../../shared/ac/model";

const LOSSLESS = { ...DEFAULT_MODEL, losses: false, n1: false };
export const TESTS: Record<NetworkModel, ModelSettings> = {
  transport: { ...LOSSLESS, network: "transport" },
  dc: LOSSLESS,
  ac: acModel(false),
};

/** Each has two models, the looser first, and a plan for each. */
export const MODEL_EXAMPLES = {
  transport: {
    id: "ieee24",
    models: ["transport", "dc"],
    plans: ["6-10 7-8x2 14-16", "6-10 7-8x2 10-12 14-16"],
  },
  ac: { id: "garver6-ac", models: ["dc", "ac"], plans: ["2-6 3-5 4-6x2", "2-6x2 3-5x2 4-6x2"] },
} as const;
