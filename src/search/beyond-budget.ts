/** For a run that found no feasible plan: the evidence that its budget is the cause. */
import type { Plan } from "../case/plan";
import type { Verdict } from "../operation/evaluation";
import { violationOf } from "../operation/objective";
import { firstGenes, type Genome } from "./genome";
import { dearestFirst } from "./operators/refinement";
import { moved, pruningMoves } from "./operators/timing";

/** The run is over, and its user is waiting. */
const MOST_TRIALS = 500;

export function passesButForBudget(verdict: Verdict | null): verdict is Verdict {
  return verdict !== null && violationOf({ ...verdict, budgetViolation: 0 }) === 0;
}

/** Every circuit that may be built, in the first stage. */
export function everything(genome: Genome): Plan {
  const plan = new Uint8Array(genome.width);
  for (const gene of firstGenes(genome)) plan[gene] = genome.maxNew[gene];
  return plan;
}

/** `start` with as little as the network needs, dearest first; `null` if the network does not pass with it. */
export function prunedToPass(
  start: Plan,
  genome: Genome,
  judge: (plan: Plan) => Verdict | null,
): Plan | null {
  if (!passesButForBudget(judge(start))) return null;
  let plan = start;
  let trials = 0;
  for (const gene of dearestFirst(genome)) {
    for (const to of pruningMoves(genome, gene)) {
      while (plan[gene] > 0 && trials++ < MOST_TRIALS && passesButForBudget(judge(moved(plan, gene, to))))
        plan = moved(plan, gene, to);
    }
  }
  return plan;
}
