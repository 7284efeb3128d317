import type { Highs } from "highs";
import type { Case, ModelSettings } from "../case/model";
import { minimisesTotal } from "../case/objective";
import { hasScenarios } from "../case/scenarios";
import { hasBudget, hasStages } from "../case/stages";
import { NONE } from "../grid/topology";
import { scopeOf } from "./claims";
import { Formulation } from "./formulation";
import { constant } from "./milp";
import type { ModelFormat } from "./proof";
import { stagedProblem } from "./staged-problem";
import { NetworkState } from "./state";

const COMMENT_MARKS: Record<ModelFormat, string> = { lp: "\\", mps: "*" };
const GLPK_FLAGS: Record<ModelFormat, string> = { lp: "--lp", mps: "--freemps" };
/** Beyond this ratio of costs, a solver's tolerances can hide the cheap circuits. */
const WIDE_COST_RATIO = 1e6;

/** The model with every stage, scenario and outage in it, so that it stands alone in another solver. */
export function completeFormulation(network: Case, model: ModelSettings): Formulation {
  const problem = stagedProblem(network, model);
  const formulation = new Formulation(problem);
  for (const [stage, { scenarios }] of problem.stages.entries()) {
    for (const [scenario, grid] of scenarios.entries()) {
      const outages = model.n1 ? new NetworkState(grid).corridors.filter((at) => grid.contingency[at]) : [];
      for (const outage of [NONE, ...outages]) formulation.add(stage, { scenario, outage });
    }
  }
  return formulation;
}

function hasWideCosts({ corridors }: Case): boolean {
  const costs = corridors.filter(({ maxNew, cost }) => maxNew > 0 && cost > 0).map(({ cost }) => cost);
  return Math.max(...costs) > WIDE_COST_RATIO * Math.min(...costs);
}

function notesOn(
  network: Case,
  model: ModelSettings,
  format: ModelFormat,
  formulation: Formulation,
): string[] {
  const { isRelaxed, powerUnit } = formulation;
  const staticCost = minimisesTotal(network, model) ? "total cost a year" : "investment";
  const year = network.stages?.at(-1)?.year;
  return [
    `AGA-PET: transmission expansion ${scopeOf(network, model).en.replace("losses and without", "losses, without")}.`,
    `The objective is the ${hasStages(network) ? "present cost" : staticCost}. Powers are ${powerUnit === 1 ? "MW" : `in units of ${powerUnit} MW`}.`,
    year === undefined
      ? "build_c9_2_6_n3 is 1 if corridor 9, from bus 2 to bus 6, gets a third new circuit."
      : `build_c9_2_6_n3_y${year} is 1 if corridor 9, from bus 2 to bus 6, has a third new circuit by ${year}.`,
    ...(hasBudget(network) ? ["A budget's row is in per cent of that budget."] : []),
    ...(hasScenarios(network) ? ["A name with _s2 belongs to the second scenario."] : []),
    ...(isRelaxed ? ["For this case the model is a relaxation: evaluate the plan that it gives."] : []),
    ...(hasWideCosts(network)
      ? ["Some costs are over a million times others: a solver may call a dearer plan optimal."]
      : []),
    `Saved as model.${format}, it is solved by either of:`,
    `  glpsol ${GLPK_FLAGS[format]} model.${format} --output solution.txt`,
    `  cbc model.${format} preprocess off solve solution solution.txt`,
    "With its preprocessing on, CBC 2.10 can report a wrong optimum.",
  ];
}

/** HiGHS writes short section names, which CBC takes for variables, and empty sums, which GLPK refuses. */
function portableLp(file: string, anyColumn: string): string {
  return file
    .replace(/^(?:bin\n(?=gen$)|gen\n|semi\n)/gm, "")
    .replace(/^min$/m, "Minimize")
    .replace(/^st$/m, "Subject To")
    .replace(/^bounds$/m, "Bounds")
    .replace(/^bin$/m, "Binaries")
    .replace(/^end$/m, "End")
    .replace(/^( \w+:) *(?=[<>=]|\nSubject To)/gm, `$1 0 ${anyColumn} `);
}

/** The text of an LP or MPS file. None of the user's own text is in it. */
export function exportModel(
  highs: Highs,
  network: Case,
  settings: ModelSettings,
  format: ModelFormat,
): string {
  const formulation = completeFormulation(network, settings);
  const { milp } = formulation;
  // GLPK reads no LP file without a row.
  if (milp.toModelData().numRows === 0) milp.atMost("always", constant(0), constant(1));
  const data = milp.toModelData();
  const file = highs.withModel(data, (model) => {
    model.options.set({ output_flag: false });
    return format === "lp"
      ? portableLp(model.exportModel("lp"), data.colNames?.[0] ?? "")
      : new TextDecoder().decode(model.exportModel("mps"));
  });
  const notes = notesOn(network, settings, format, formulation);
  return notes.map((note) => `${COMMENT_MARKS[format]} ${note}\n`).join("") + file;
}
