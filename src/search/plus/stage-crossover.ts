/** A stage is judged by its plan so far alone, so one schedule's early stages can serve another's late ones. */
import { investmentFrom, type Plan } from "../../case/plan";
import type { Genome } from "../genome";
import type { Individual, Steps } from "../individual";
import { type PlusContext, proposalOf } from "./context";

/** The stages of `early` before `stage`; from there on, what they lack of the plan so far of `late`. */
export function spliceStages(early: Plan, late: Plan, stage: number, { width, stages }: Genome): Plan {
  const corridors = width / stages;
  const child = early.slice();
  for (let corridor = 0; corridor < corridors; corridor++) {
    for (let place = corridor, lacking = 0; place < width; place += corridors) {
      lacking += late[place];
      if (place >= stage * corridors) child[place] = Math.max(0, lacking);
      lacking -= child[place];
    }
  }
  return child;
}

/** Splices `best` with each mate, both ways, at a stage drawn at random. Only a child that could beat it is evaluated. */
export function* crossStages(
  best: Individual,
  mates: readonly Individual[],
  context: PlusContext,
): Steps<void> {
  const { genome, objective, random } = context;
  const children = mates.flatMap(({ plan }) => {
    const stage = 1 + Math.floor(random() * (genome.stages - 1));
    return [spliceStages(best.plan, plan, stage, genome), spliceStages(plan, best.plan, stage, genome)];
  });
  yield children
    .filter((plan) => objective.lowerBound(investmentFrom(genome.cost, plan)) < best.cost)
    .map((plan) => proposalOf(context, plan, best));
}
