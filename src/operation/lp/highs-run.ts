import type { Highs, Model } from "highs";
import { UserError } from "../../case/localized";

/** HiGHS found no optimum where there is one. A search counts the plan and goes on. */
export class SolverError extends UserError {
  constructor(highs: Highs, status: number) {
    const name =
      Object.entries(highs.constants.modelStatus).find(([, code]) => code === status)?.[0] ?? status;
    super({
      en: `HiGHS ended with the status "${name}" instead of an optimum. Look for extreme reactances, ratings or loads in the case.`,
      pt: `O HiGHS terminou com o estado "${name}" em vez de um ótimo. Procure reatâncias, capacidades ou cargas extremas no caso.`,
    });
  }
}

export function reachesOptimum(highs: Highs, model: Model): boolean {
  const { optimal } = highs.constants.modelStatus;
  model.raw.run();
  if (model.getModelStatus() === optimal) return true;
  // A stale, ill-conditioned basis is the usual cause.
  model.clearSolver();
  model.raw.run();
  return model.getModelStatus() === optimal;
}

export function runToOptimum(highs: Highs, model: Model): void {
  if (!reachesOptimum(highs, model)) throw new SolverError(highs, model.getModelStatus());
}
