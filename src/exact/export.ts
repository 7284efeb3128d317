import type { Highs } from "highs";
import type { Case } from "../case/model";
import { compileGrid } from "../grid/grid";
import { Formulation } from "./formulation";
import type { ModelFormat } from "./proof";
import { NetworkState } from "./state";

const COMMENT_MARKS: Record<ModelFormat, string> = { lp: "\\", mps: "*" };

/** The model with every outage in it, so that it stands alone in another solver. */
export function completeFormulation(network: Case, n1: boolean): Formulation {
  const grid = compileGrid(network);
  const formulation = new Formulation(grid);
  for (const corridor of n1 ? new NetworkState(grid).corridors : []) {
    if (grid.contingency[corridor]) formulation.addOutage(corridor);
  }
  return formulation;
}

/** The text of an LP or MPS file. None of the user's own text is in it. */
export function exportModel(highs: Highs, network: Case, n1: boolean, format: ModelFormat): string {
  const { milp, isRelaxed } = completeFormulation(network, n1);
  const notes = [
    `AGA-PET: transmission expansion without losses, ${n1 ? "with N-1 under secure dispatch" : "without N-1"}.`,
    "The objective is the investment. Powers are MW.",
    "build_c9_2_6_n3 is 1 if corridor 9, from bus 2 to bus 6, gets a third new circuit.",
    ...(isRelaxed ? ["For this case the model is a relaxation: evaluate the plan that it gives."] : []),
  ];
  const file = highs.withModel(milp.toModelData(), (model) => {
    model.options.set({ output_flag: false });
    return format === "lp" ? model.exportModel("lp") : new TextDecoder().decode(model.exportModel("mps"));
  });
  return notes.map((note) => `${COMMENT_MARKS[format]} ${note}\n`).join("") + file;
}
