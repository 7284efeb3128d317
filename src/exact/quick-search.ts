import type { Highs } from "highs";
import { InputError } from "../case/localized";
import { createEvaluator, type Evaluator } from "../operation/evaluator";
import { isDeterministic } from "../search/algorithms";
import type { RunSpec } from "../search/run";
import { Stepper } from "../search/stepper";

/** The searches that give the exact solver its plans. Each hands on its best feasible plan as that improves. */
export class QuickSearch {
  private readonly evaluator: Evaluator;
  private readonly restarts = this.fromNextSeeds();

  constructor(
    private readonly highs: Highs,
    private readonly spec: RunSpec,
    private readonly onPlan: (plan: string) => void,
  ) {
    this.evaluator = createEvaluator(highs, spec.network, spec.model);
  }

  /** From the spec's seed, until it ends or `isOutOfTime`. */
  run(isOutOfTime: () => boolean): void {
    for (const _ of this.batches(this.spec.seed, isOutOfTime));
  }

  /** One batch of the searches from the seeds that follow. False if a seed would change nothing. */
  step(): boolean {
    return !this.restarts.next().done;
  }

  dispose(): void {
    this.restarts.return();
    this.evaluator.dispose();
  }

  private *fromNextSeeds(): Generator<void, void> {
    if (isDeterministic(this.spec.search.algorithm)) return;
    for (let seed = this.spec.seed + 1; ; seed++) {
      yield* this.batches(seed, () => false);
      yield;
    }
  }

  private *batches(seed: number, isOutOfTime: () => boolean): Generator<void, void> {
    const { highs, spec, evaluator, onPlan } = this;
    let stepper: Stepper | undefined;
    try {
      stepper = new Stepper(highs, { ...spec, seed }, evaluator);
      let request = stepper.advance();
      while (request && !isOutOfTime()) {
        const best = request === "generation" ? stepper.best() : null;
        if (best?.feasible) onPlan(best.plan);
        request = stepper.advance(
          request === "generation" ? undefined : evaluator.score(request, spec.solver),
        );
        yield;
      }
      for (const { plan } of stepper.finish().plans.slice(0, 1)) onPlan(plan);
    } catch (error) {
      // A search that sees no plan with a power flow blames the case, but the exact solver may find one.
      if (!(error instanceof InputError)) throw error;
    } finally {
      stepper?.abandon();
    }
  }
}
