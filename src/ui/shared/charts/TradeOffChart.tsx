import type { ReactElement } from "react";
import type { Case } from "../../../case/model";
import { perYear } from "../../../case/objective";
import { defineMessages, useFormat, useLanguage, useMessages } from "../../i18n";
import { LegendItem } from "../diagram";
import { type Scales, TradeOffFrame } from "./TradeOffFrame";
import type { CostPoint } from "./trade-off";

const messages = defineMessages({
  en: {
    investment: (unit: string) => `Investment (${unit})`,
    operation: (unit: string) => `Operating cost (${unit})`,
    summary: "Chart of operating cost against investment",
    legend: "Marks",
    efficient: "Efficient plan",
    other: "Other feasible plan",
    level: (cost: string) => `Total cost ${cost}`,
  },
  pt: {
    investment: (unit) => `Investimento (${unit})`,
    operation: (unit) => `Custo de operação (${unit})`,
    summary: "Gráfico do custo de operação pelo investimento",
    legend: "Marcas",
    efficient: "Plano eficiente",
    other: "Outro plano viável",
    level: (cost) => `Custo total ${cost}`,
  },
});

export interface TradeOffChartProps {
  /** With economics. */
  network: Case;
  /** By rising investment. */
  efficient: readonly CostPoint[];
  others: readonly CostPoint[];
  /** The plan on show, which need not be efficient. */
  chosen?: CostPoint;
  /** The dashed line joins all points of this total cost. */
  leastTotal: number;
  colour: string;
  /** With an index into `efficient`. */
  onChoose(index: number): void;
}

function Marks({ x, y, across, up, scale, ...props }: TradeOffChartProps & Scales): ReactElement {
  const { network, efficient, others, leastTotal, colour } = props;
  // annuity × investment + operating cost = leastTotal, where it crosses the frame
  const annuity = network.economics?.annuity ?? 1;
  const ends = [
    Math.max(across[0], (leastTotal - up[1]) / annuity),
    Math.min(across[1], (leastTotal - up[0]) / annuity),
  ];
  const path = (points: readonly CostPoint[]): string => points.map(([a, b]) => `${x(a)},${y(b)}`).join(" ");

  return (
    <g>
      <path
        d={others.map(([a, b]) => `M${x(a).toFixed(1)} ${y(b).toFixed(1)}h0`).join("")}
        stroke="var(--circuit)"
        strokeOpacity={0.45}
        strokeWidth={4 * scale}
        strokeLinecap="round"
      />
      <polyline
        points={path(ends.map((end) => [end, leastTotal - annuity * end]))}
        fill="none"
        stroke="var(--text)"
        strokeWidth={1.2}
        strokeDasharray="6 4"
      />
      <polyline points={path(efficient)} fill="none" stroke={colour} strokeOpacity={0.4} />
      {efficient.map(([a, b]) => (
        <circle
          key={a}
          className="efficient-plan"
          cx={x(a)}
          cy={y(b)}
          r={4 * scale}
          fill={colour}
          stroke="var(--surface)"
        />
      ))}
    </g>
  );
}

/** Investment against a year's operating cost, with the efficient plans to choose from. */
export function TradeOffChart(props: TradeOffChartProps): ReactElement {
  const { network, efficient, others, chosen, leastTotal, colour, onChoose } = props;
  const text = useMessages(messages);
  const format = useFormat();
  const yearly = perYear(network.costUnit, useLanguage());
  return (
    <>
      <TradeOffFrame
        summary={text.summary}
        labels={[text.investment(network.costUnit), text.operation(yearly)]}
        points={[...efficient, ...others, ...(chosen ? [chosen] : [])]}
        choices={efficient}
        chosen={chosen}
        onChoose={onChoose}
      >
        {(scales) => <Marks {...props} {...scales} />}
      </TradeOffFrame>
      <ul className="diagram-legend convergence-legend" aria-label={text.legend}>
        <LegendItem sample={<circle cx={12} cy={7} r={4} fill={colour} />}>{text.efficient}</LegendItem>
        {others.length > 0 && (
          <LegendItem sample={<circle cx={12} cy={7} r={2} fill="var(--circuit)" />}>{text.other}</LegendItem>
        )}
        <LegendItem
          sample={<path d="M0 7H24" stroke="var(--text)" strokeWidth={1.2} strokeDasharray="6 4" />}
        >
          {text.level(format.cost(leastTotal, yearly))}
        </LegendItem>
      </ul>
    </>
  );
}
