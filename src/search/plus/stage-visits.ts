/**
 * Block-wise search of a schedule. A move drawn from all stages seldom follows up the one before it, and a late
 * stage's cost is small beside what the members may wander. So the best schedule is also searched a stage at a time.
 */
import type { Individual, Steps } from "../individual";
import { lockstep } from "../lockstep";
import { mutate } from "./children";
import type { PlusContext } from "./context";
import { type PlusSettings, WIDEST_TOLERANCE } from "./parameters";
import { confinedTo } from "./regions";

/** Visits that run side by side. */
const LANES = 3;

/** Wanders from `best`, changing only one stage and the next, which makes up for what that one leaves out. */
function* visit(
  stage: number,
  best: Individual,
  length: number,
  settings: PlusSettings,
  context: PlusContext,
): Steps<void> {
  const { genome, random, effort } = context;
  const perStage = genome.genes.length / genome.stages;
  const block = confinedTo(
    new Set(genome.genes.subarray(stage * perStage, (stage + 2) * perStage)),
    best,
    context,
  );
  const end = effort.spent + length;
  let current = best;
  for (let left = length / LANES; left > 0 && effort.spent < end; left--) {
    const child = yield* mutate(current, settings, block);
    const tolerance = settings.wandering ? WIDEST_TOLERANCE * random() : 0;
    if (child && block.ranking.isAsGood(child, current, tolerance)) current = child;
  }
}

/** Spends `length` evaluations on stages drawn at random. What they find is in the archive. */
export function* visitStages(
  best: Individual,
  length: number,
  settings: PlusSettings,
  context: PlusContext,
): Steps<void> {
  const { genome, random } = context;
  yield* lockstep(
    Array.from({ length: LANES }, () =>
      visit(Math.floor(random() * genome.stages), best, length, settings, context),
    ),
  );
}
