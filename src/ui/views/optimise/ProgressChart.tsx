import { lazy, type ReactElement, Suspense, startTransition, useEffect, useState } from "react";
import { ErrorBoundary, Loading } from "../../kit";
import type { ConvergenceChartProps } from "../../shared/convergence/ConvergenceChart";
import type { RunRecord } from "../../state/runs";
import { specOf, useWorkspace } from "../../state/workspace";
import type { ShownRun } from "./shown-run";

const ConvergenceChart = lazy(() => import("../../shared/convergence/ConvergenceChart"));

export interface ProgressChartProps {
  /** Without one, the chart is empty. */
  run: ShownRun | null;
  overlaid: readonly RunRecord[];
}

/** The chart follows its run in a task of its own, so that no single one grows long. */
export function ProgressChart({
  run,
  overlaid,
  isFolded,
}: ProgressChartProps & { isFolded: boolean }): ReactElement {
  const [chart, setChart] = useState<ConvergenceChartProps | null>(null);
  const { spec, history, record } = run ?? {};
  const isMoving = !run || run.live?.progress.paused === false;
  useEffect(() => {
    const next = {
      spec: spec ?? specOf(useWorkspace.getState()),
      history: history ?? [],
      result: record?.result,
      overlaid,
      isMoving,
      isFolded,
    };
    const timer = setTimeout(() => startTransition(() => setChart(next)));
    return () => clearTimeout(timer);
  }, [spec, history, record, overlaid, isMoving, isFolded]);

  // A chart that fails to load harms nobody until there is a run to show.
  function reportIfSeen(error: unknown): null {
    if (run) throw error;
    return null;
  }

  return (
    <ErrorBoundary fallback={reportIfSeen}>
      <Suspense fallback={<Loading />}>{chart && <ConvergenceChart {...chart} />}</Suspense>
    </ErrorBoundary>
  );
}
