import { scaleLinear } from "d3-scale";
import { type ReactElement, useMemo, useState } from "react";
import { Area, CartesianGrid, ComposedChart, Line, ReferenceLine, Tooltip, XAxis, YAxis } from "recharts";
import {
  type Band,
  type ConvergencePoint,
  convergence,
  type Effort,
  measureFor,
} from "../../../../study/convergence";
import type { StudyReport } from "../../../../study/report";
import { defineMessages, useFormat, useMessages } from "../../../i18n";
import { useCostUnit } from "../../../i18n/cost-unit";
import { Segmented, Switch, useTypeScale } from "../../../kit";
import { SeriesSample } from "../../../shared/algorithms/samples";
import { seriesStyles } from "../../../shared/algorithms/series";
import { FigureCard } from "./FigureCard";

const messages = defineMessages({
  en: {
    title: "Convergence",
    against: "Plot against",
    closeUp: "Close-up",
    effort: { generations: "Generation", evaluations: "Plans evaluated" },
    choice: { generations: "Generations", evaluations: "Evaluations" },
    measure: { bestFeasible: "Cheapest feasible plan", bestFitness: "Best penalised fitness" },
    bestKnown: "Best known",
    caption:
      "The line is the median over the runs, once most have a plan; the band holds their middle half. A run that has ended keeps its result.",
    unfair: "AGA-PET evaluates more plans in a generation than AGC, so evaluations are the fairer measure.",
  },
  pt: {
    title: "Convergência",
    against: "Em função de",
    closeUp: "Detalhe",
    effort: { generations: "Geração", evaluations: "Planos avaliados" },
    choice: { generations: "Gerações", evaluations: "Avaliações" },
    measure: { bestFeasible: "Plano viável mais barato", bestFitness: "Melhor aptidão penalizada" },
    bestKnown: "Melhor conhecido",
    caption:
      "A linha é a mediana das execuções, desde que a maioria tenha um plano; a faixa contém a metade central delas. Uma execução encerrada mantém seu resultado.",
    unfair:
      "O AGA-PET avalia mais planos por geração que o AGC, então as avaliações são a medida mais justa.",
  },
});

const EFFORTS: readonly Effort[] = ["generations", "evaluations"];
const AXIS = { stroke: "var(--border-strong)", tick: { fill: "var(--text-muted)", fontSize: "0.75rem" } };
const TOOLTIP = {
  background: "var(--surface)",
  borderColor: "var(--border)",
  borderRadius: "var(--radius)",
  fontSize: "var(--text-xs)",
};
const AXIS_LABEL = { fill: "var(--text-muted)", fontSize: "0.75rem", textAnchor: "middle" } as const;

/** A band is drawn only where it has both edges. */
function drawnValues(band: Band | null | undefined): number[] {
  const values = band?.upper === null ? [band.median] : Object.values(band ?? {});
  return values.filter((value) => value !== null);
}

/** A close-up has room for three times the worst final gap, which is where the tests differ. */
function costDomain(
  points: readonly ConvergencePoint[],
  bestKnown: number | null,
  closeUp: boolean,
): number[] {
  const all = points.flatMap(({ bands }) => bands.flatMap(drawnValues));
  if (all.length === 0) return [0, 1];
  const finals = points[0].bands.flatMap((_, test) =>
    drawnValues(points.findLast(({ bands }) => bands[test])?.bands[test]),
  );
  const low = Math.min(...all, bestKnown ?? Infinity);
  const whole = Math.max(...all, bestKnown ?? 0) - low;
  const span = Math.max(closeUp ? Math.min(3 * (Math.max(...finals) - low), whole) : whole, 0.05 * low) || 1;
  return [Math.max(low - 0.05 * span, 0), low + 1.03 * span];
}

export function ConvergenceCard({ report }: { report: StudyReport }): ReactElement {
  const text = useMessages(messages);
  const format = useFormat();
  const [by, setBy] = useState<Effort>("generations");
  const [closeUp, setCloseUp] = useState(false);
  const { tests, bestKnown } = report;
  const costUnit = useCostUnit(report.spec);
  const { points, measure } = useMemo(() => {
    const runs = tests.map((test) => test.runs);
    const measure = measureFor(runs);
    return { measure, points: convergence(runs, by, measure) };
  }, [tests, by]);
  const styles = seriesStyles(tests);
  const scale = useTypeScale();
  const costs = scaleLinear(costDomain(points, bestKnown, closeUp), [0, 1]);
  const hasBoth = ["aga-pet", "agc"].every((name) => tests.some(({ search }) => search.algorithm === name));
  const efforts = scaleLinear([0, Math.max(points.at(-1)?.effort ?? 0, 1)], [0, 1]);

  return (
    <FigureCard
      report={report}
      title={text.title}
      caption={by === "generations" && hasBoth ? `${text.caption} ${text.unfair}` : text.caption}
      controls={
        <>
          <Switch label={text.closeUp} checked={closeUp} onChange={setCloseUp} />
          <Segmented<Effort>
            size="small"
            label={text.against}
            value={by}
            options={EFFORTS.map((value) => ({ value, label: text.choice[value] }))}
            onChange={setBy}
          />
        </>
      }
    >
      <ComposedChart
        responsive
        className="study-convergence"
        aria-label={text.title}
        data={points}
        margin={{ top: 8, right: 16 * scale, bottom: 0, left: 0 }}
      >
        <CartesianGrid vertical={false} stroke="var(--border)" />
        <XAxis
          {...AXIS}
          type="number"
          dataKey="effort"
          height={46 * scale}
          domain={efforts.domain()}
          ticks={efforts.ticks(6).filter(Number.isInteger)}
          tickFormatter={format.compact}
          label={{ ...AXIS_LABEL, value: text.effort[by], position: "insideBottom" }}
        />
        <YAxis
          {...AXIS}
          type="number"
          width={66 * scale}
          allowDataOverflow
          domain={costs.domain()}
          ticks={costs.ticks(6)}
          tickFormatter={(value: number) => (value < 1e5 ? format.number(value) : format.compact(value))}
          label={{
            ...AXIS_LABEL,
            value: `${text.measure[measure]} (${costUnit})`,
            angle: -90,
            position: "insideLeft",
          }}
        />
        {bestKnown !== null && <ReferenceLine y={bestKnown} stroke="var(--text-muted)" />}
        {tests.map(({ index }) => (
          <Area
            key={index}
            dataKey={({ bands }: ConvergencePoint) => {
              const { lower = null, upper = null } = bands[index] ?? {};
              return upper === null ? null : [lower, upper];
            }}
            fill={styles[index].stroke}
            fillOpacity={0.14}
            stroke="none"
            tooltipType="none"
            activeDot={false}
            isAnimationActive={false}
          />
        ))}
        {tests.map(({ index, label }) => (
          <Line
            key={index}
            name={label}
            dataKey={({ bands }: ConvergencePoint) => bands[index]?.median ?? null}
            {...styles[index]}
            strokeWidth={2.2 * scale}
            dot={false}
            isAnimationActive={false}
          />
        ))}
        <Tooltip
          isAnimationActive={false}
          contentStyle={TOOLTIP}
          itemStyle={{ padding: 0 }}
          labelFormatter={(effort) => `${text.effort[by]}: ${format.number(Number(effort))}`}
          formatter={(value) => format.cost(Number(value), costUnit)}
          separator=": "
        />
      </ComposedChart>
      <ul className="series-legend">
        {tests.map(({ index, label }) => (
          <li key={index}>
            <SeriesSample series={styles[index]} />
            {label}
          </li>
        ))}
        {bestKnown !== null && (
          <li>
            <svg width="24" height="10" aria-hidden="true">
              <path d="M0 5H24" stroke="var(--text-muted)" />
            </svg>
            {text.bestKnown}: {format.cost(bestKnown, costUnit)}
          </li>
        )}
      </ul>
    </FigureCard>
  );
}
