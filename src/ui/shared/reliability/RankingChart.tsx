import type { ReactElement } from "react";
import type { Case } from "../../../case/model";
import { Z_95 } from "../../../reliability/indices";
import { useMessages } from "../../i18n";
import { TradeOffFrame } from "../charts/TradeOffFrame";
import { LegendItem } from "../diagram";
import { reliabilityMessages } from "./messages";
import type { Ranked } from "./ranking";
import "./reliability.css";

/** Each rule has its shape as well as its colour. */
const MARKS: Record<Ranked["rule"], { path: string; colour: string }> = {
  none: { path: "M0-5.5L5.5 4H-5.5Z", colour: "var(--series-2)" },
  corrective: { path: "M-4-4H4V4H-4Z", colour: "var(--series-3)" },
  preventive: { path: "M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0", colour: "var(--accent)" },
  own: { path: "M0-5.5L5.5 0L0 5.5L-5.5 0Z", colour: "var(--text)" },
};

function Mark(props: Pick<Ranked, "rule" | "isEfficient"> & { transform: string }): ReactElement {
  const { path, colour } = MARKS[props.rule];
  const fill = props.isEfficient ? colour : "var(--surface)";
  return <path d={path} transform={props.transform} fill={fill} stroke={colour} strokeWidth={1.3} />;
}

/** Past this ratio between plans, the worst would flatten all the others. */
const WIDEST_LINEAR = 20;
/** MWh a year: the least that a tick can print. */
const LEAST_ON_LOG_SCALE = 0.001;

const pointOf = ({ investment, part }: Ranked): [number, number] => [investment, part.eens];
const intervalOf = ({ part: { eens, eensError } }: Ranked): number[] =>
  [-Z_95, Z_95].map((errors) => Math.max(0, eens + errors * eensError));

export interface RankingChartProps {
  network: Case;
  stage: number;
  /** By rising investment. */
  rows: readonly Ranked[];
  /** The notation of the plan that is open. */
  open: string;
  onChoose?(notation: string): void;
}

export function RankingChart({ network, stage, rows, open, onChoose }: RankingChartProps): ReactElement {
  const text = useMessages(reliabilityMessages);
  const year = network.stages?.at(stage)?.year;
  const efficient = rows.filter(({ isEfficient }) => isEfficient);
  const chosen = rows.find(({ notation }) => notation === open);
  const energies = rows.map(({ part }) => part.eens);
  const least = Math.min(...energies);
  const logarithmic = least >= LEAST_ON_LOG_SCALE && Math.max(...energies) > WIDEST_LINEAR * least;
  const rules = (Object.keys(MARKS) as Ranked["rule"][]).filter((rule) =>
    rows.some((row) => row.rule === rule),
  );
  return (
    <div className="ranking-chart">
      <TradeOffFrame
        summary={text.ranking}
        labels={[
          `${year === undefined ? text.investment : text.investmentBy(year)} (${network.costUnit})`,
          `${text.networkEens} (${text.unit})${logarithmic ? `, ${text.logScale}` : ""}`,
        ]}
        logarithmic={logarithmic}
        points={rows.flatMap((row) =>
          intervalOf(row).map((end) => [row.investment, logarithmic ? Math.max(least, end) : end] as const),
        )}
        choices={rows.map(pointOf)}
        chosen={chosen && pointOf(chosen)}
        onChoose={onChoose && ((index) => onChoose(rows[index].notation))}
      >
        {({ x, y, scale }) => (
          <>
            <path
              d={rows.map((row) => `M${x(row.investment)} ${intervalOf(row).map(y).join("V")}`).join("")}
              stroke="var(--circuit)"
              strokeOpacity={0.5}
            />
            <polyline
              points={efficient.map(({ investment, part }) => `${x(investment)},${y(part.eens)}`).join(" ")}
              fill="none"
              stroke="var(--text)"
              strokeOpacity={0.45}
            />
            {[...rows.filter(({ isEfficient }) => !isEfficient), ...efficient].map((row) => (
              <Mark
                key={row.notation}
                {...row}
                transform={`translate(${x(row.investment)} ${y(row.part.eens)}) scale(${scale * (row.isEfficient ? 1.1 : 0.8)})`}
              />
            ))}
          </>
        )}
      </TradeOffFrame>
      <ul className="diagram-legend convergence-legend" aria-label={text.foundUnder}>
        {rules.map((rule) => (
          <LegendItem
            key={rule}
            sample={<Mark rule={rule} isEfficient={false} transform="translate(16 7)" />}
          >
            {text.rules[rule]}
          </LegendItem>
        ))}
        <LegendItem sample={false}>{text.efficientLegend}</LegendItem>
      </ul>
    </div>
  );
}
