/** What stages cost a whole run, per plan evaluated, beside a run on the last stage alone. */
import type { Highs } from "highs";
import { caseAt, stageCount } from "../../src/case/stages";
import type { RunSpec } from "../../src/search/run";
import { runWhole } from "../../src/search/run-whole";

const SEEDS = [1, 2];

export function stageCost(highs: Highs, name: string, spec: RunSpec, now = () => performance.now()) {
  const stages = stageCount(spec.network);
  const sides = [spec, { ...spec, network: caseAt(spec.network, stages - 1) }];
  // Lets the JIT compiler finish.
  for (const side of sides) runWhole(highs, { ...side, search: { ...side.search, maxGenerations: 3 } });
  const totals = sides.map(() => ({ milliseconds: 0, evaluations: 0 }));
  for (const seed of SEEDS) {
    for (const [at, side] of sides.entries()) {
      const start = now();
      totals[at].evaluations += runWhole(highs, { ...side, seed }).evaluations;
      totals[at].milliseconds += now() - start;
    }
  }
  const [staged, alone] = totals.map(({ milliseconds, evaluations }) => milliseconds / evaluations);
  return {
    Case: name,
    Stages: stages,
    "Losses and N-1": spec.model.n1 ? "yes" : "no",
    Solver: spec.solver,
    "ms per schedule": staged,
    "ms per static plan": alone,
    Ratio: staged / alone,
  };
}
