import { lazy, type ReactElement, Suspense, useEffect, useState } from "react";
import type { GenerationRecord, RunSpec } from "../../search/run";
import { ErrorBoundary } from "../kit";
import { preloadSolver } from "../state/engine";
import { specOf, useWorkspace } from "../state/workspace";

export const ConvergenceChart = lazy(() => import("./ConvergenceChart"));

/** Long enough for the first paint and the font to have come. */
const WARM_UP_AFTER_MS = 2000;
const SAMPLE = [0, 1].map(
  (generation): GenerationRecord => ({
    generation,
    evaluations: 0,
    bestFeasible: 1,
    bestFitness: 1,
    medianFitness: 2,
    stagnation: 0,
  }),
);

/**
 * Draws a chart that nobody sees, while the user reads. Loading recharts and drawing with it for the
 * first time each hold the page for over 50 ms, as does taking in the solver. None should happen as a run starts.
 */
export function ChartWarmUp(): ReactElement | null {
  const [spec, setSpec] = useState<RunSpec | null>(null);
  useEffect(() => {
    const timer = setTimeout(() => {
      preloadSolver();
      setSpec(specOf(useWorkspace.getState()));
    }, WARM_UP_AFTER_MS);
    return () => clearTimeout(timer);
  }, []);
  return (
    spec && (
      <div className="convergence chart-warm-up" inert>
        <ErrorBoundary fallback={() => null}>
          <Suspense>
            <ConvergenceChart spec={spec} history={SAMPLE} overlaid={[]} />
          </Suspense>
        </ErrorBoundary>
      </div>
    )
  );
}
