/** Plans per second on one thread: the paper's pipeline, our HiGHS path and the fast solver, side by side. */
import type { Highs } from "highs";
import { createPlanBatch, type PlanBatch, type ScoreBatch, slicePlans } from "../../src/operation/batch";
import { SOLVERS } from "../../src/operation/evaluation";
import { createEvaluator } from "../../src/operation/evaluator";
import type { RunSpec } from "../../src/search/run";
import { Stepper } from "../../src/search/stepper";
import { evaluatePlainly } from "../support/reference/evaluate";

const SAMPLE = 240;
const ROUNDS = 12;

/** Plans from all along a real run, each with its parent's rows. `parents` has a plan that gave those rows. */
export function samplePlans(highs: Highs, spec: RunSpec, count = SAMPLE) {
  const width = spec.network.corridors.length;
  const evaluator = createEvaluator(highs, spec.network, spec.model);
  const stepper = new Stepper(highs, spec, evaluator);
  const all: { one: PlanBatch; parent?: Uint8Array }[] = [];
  const byRows = new Map<string, Uint8Array>();
  const keyOf = (activeSets: Int32Array, at: number) =>
    activeSets.subarray(at * width, (at + 1) * width).join();
  let scores: ScoreBatch | undefined;
  for (let batch = stepper.advance(); batch; batch = stepper.advance(scores)) {
    if (batch === "generation") continue;
    const ones = Array.from({ length: batch.count }, (_, at) => slicePlans(batch, at, at + 1));
    for (const one of ones) all.push({ one, parent: byRows.get(keyOf(one.activeSets, 0)) });
    scores = evaluator.score(batch, "fast");
    const kept = ones.filter((one, at) => scores.fitness[at] <= one.cutoffs[0]);
    for (const [at, one] of kept.entries()) byRows.set(keyOf(scores.activeSets, at), one.plans);
  }
  evaluator.dispose();
  const sample = { ...createPlanBatch(count, width), parents: createPlanBatch(count, width) };
  for (let place = 0; place < count; place++) {
    const { one, parent = [] } = all[Math.floor(((place + 0.5) * all.length) / count)];
    sample.plans.set(one.plans, place * width);
    sample.activeSets.set(one.activeSets, place * width);
    sample.parents.plans.set(parent, place * width);
  }
  return sample;
}

/** Milliseconds per call, repeating a quick one until the clock's grain does not matter. */
export function timeOf(work: () => unknown, now = () => performance.now()) {
  const start = now();
  let calls = 0;
  do {
    work();
    calls++;
  } while (now() - start < 40);
  return (now() - start) / calls;
}

/** Lets the JIT compiler finish, as it does early in any real run. */
export function warmUp(work: () => unknown) {
  for (const end = performance.now() + 1000; performance.now() < end;) work();
}

/** The three take turns on each slice of the sample, so that a busy moment slows all alike. */
export function throughput(highs: Highs, spec: RunSpec) {
  const { network, model } = spec;
  const sample = samplePlans(highs, spec);
  const evaluator = createEvaluator(highs, network, model);
  const baseline = ({ count, width, plans }: PlanBatch) => {
    for (let at = 0; at < count; at++) {
      evaluatePlainly(highs, network, model, plans.subarray(at * width, (at + 1) * width), "weighted");
    }
  };
  warmUp(() => baseline(slicePlans(sample, 0, 20)));
  evaluator.score(sample, "highs");
  const { solvers, warmHighs } = evaluator.subproblem.point;
  const callsPerPlan = (solvers.highs.calls + (warmHighs?.calls ?? 0)) / sample.count;
  for (const solver of SOLVERS) warmUp(() => evaluator.score(sample, solver));

  const milliseconds = { baseline: 0, highs: 0, fast: 0 };
  for (let round = 0; round < ROUNDS; round++) {
    const slice = slicePlans(sample, (round * SAMPLE) / ROUNDS, ((round + 1) * SAMPLE) / ROUNDS);
    milliseconds.baseline += timeOf(() => baseline(slice));
    milliseconds.highs += timeOf(() => evaluator.score(slice, "highs"));
    milliseconds.fast += timeOf(() => evaluator.score(slice, "fast"));
  }
  evaluator.dispose();
  const rate = (total: number) => Math.round((1000 * SAMPLE) / total);
  return {
    Buses: network.buses.length,
    "Baseline, plans/s": rate(milliseconds.baseline),
    "HiGHS path": rate(milliseconds.highs),
    Fast: rate(milliseconds.fast),
    "HiGHS ÷ baseline": milliseconds.baseline / milliseconds.highs,
    "Fast ÷ baseline": milliseconds.baseline / milliseconds.fast,
    "Fast ÷ HiGHS": milliseconds.highs / milliseconds.fast,
    "HiGHS calls per plan": callsPerPlan,
  };
}
