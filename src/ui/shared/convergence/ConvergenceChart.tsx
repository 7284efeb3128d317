import { memo, type ReactElement } from "react";
import type { GenerationRecord, RunResult, RunSpec } from "../../../search/run";
import { useLocalize, useMessages } from "../../i18n";
import type { RunRecord } from "../../state/runs";
import { algorithmLabel, seriesStyles } from "../algorithms/series";
import type { Curve } from "../charts/ChartCurves";
import { CostChart } from "../charts/CostChart";
import { curveOf, feasibleCurveOf, risesOf } from "../charts/curves";
import { useBestKnown } from "../plan/known-plans";
import { useLowerBound } from "../proof/store";
import { useRunNames } from "../runs/names";
import { chartMessages } from "./chart-messages";

/** Each overlaid run has its own dashes, beside its algorithm's colour. */
const OVERLAY_DASHES = ["9 3", "9 3 2 3", "4 2", "14 3 2 3 2 3"];

export interface ConvergenceChartProps {
  spec: RunSpec;
  history: readonly GenerationRecord[];
  result?: RunResult;
  isMoving: boolean;
  /** Leaves out the curves of fitness, once there is a feasible cost to show instead. */
  isFolded?: boolean;
  overlaid: readonly RunRecord[];
}

function useCurves({ spec, history, result, overlaid, isFolded }: ConvergenceChartProps): Curve[] {
  const text = useMessages(chartMessages);
  const localize = useLocalize();
  const names = useRunNames();
  const [own, ...others] = seriesStyles([spec, ...overlaid.map((record) => record.spec)]);
  const measure = (id: "bestFitness" | "medianFitness"): Pick<Curve, "id" | "name" | "points"> => ({
    id,
    name: text[id],
    points: curveOf(history, id),
  });
  const feasible: Curve = {
    id: "bestFeasible",
    name: text.bestFeasible(localize(algorithmLabel(spec.search.algorithm))),
    points: feasibleCurveOf(history, result),
    colour: own.stroke,
    width: 3.5,
    stepped: true,
  };
  const fitness: Curve = {
    ...measure("bestFitness"),
    colour: own.stroke,
    width: 1.1,
    rises: risesOf(history),
  };
  const median: Curve = { ...measure("medianFitness"), colour: "var(--circuit)", width: 1.5, dashes: "2 3" };
  const folded = feasible.points.length > 0 ? feasible : fitness;
  return [
    ...(isFolded ? [folded] : [feasible, fitness, median]),
    ...overlaid.map(({ id, spec: { search }, result: theirs }, index) => {
      const name = names.get(id) ?? "";
      const hasPlan = theirs.plans.length > 0;
      const algorithm = localize(algorithmLabel(search.algorithm));
      // A run that was renamed still says whose it is.
      const named = name.includes(algorithm) ? name : `${name} (${algorithm})`;
      return {
        id,
        name: hasPlan ? named : `${named} (${text.bestFitness})`,
        points: hasPlan ? feasibleCurveOf(theirs.history, theirs) : curveOf(theirs.history, "bestFitness"),
        rises: hasPlan ? undefined : risesOf(theirs.history),
        colour: others[index].stroke,
        width: 2,
        dashes: OVERLAY_DASHES[index % OVERLAY_DASHES.length],
        stepped: true,
      };
    }),
  ];
}

function ConvergenceChart(props: ConvergenceChartProps): ReactElement {
  const { spec, history, result, isMoving } = props;
  const known = useBestKnown(spec.network, spec.model);
  const bound = useLowerBound(spec.network, spec.model);
  const curves = useCurves(props);
  // Only a curve of fitness has a list of the penalty's rises.
  const isEven = !curves.some(({ rises }) => rises);
  return (
    <CostChart
      problem={spec}
      by="generations"
      isLive={!result}
      history={curves.some(({ id }) => id === "bestFitness") ? history : undefined}
      {...{ curves, known, bound, isEven, isMoving }}
    />
  );
}

export default memo(ConvergenceChart);
