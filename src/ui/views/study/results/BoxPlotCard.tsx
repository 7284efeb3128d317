import { scaleLinear } from "d3-scale";
import { type ReactElement, useCallback, useState } from "react";
import type { StudyReport, TestReport } from "../../../../study/report";
import type { BoxPlot } from "../../../../study/statistics";
import { defineMessages, useFormat, useMessages } from "../../../i18n";
import { useTypeScale } from "../../../kit";
import { seriesStyles } from "../../../shared/algorithms/series";
import { FigureCard } from "./FigureCard";

const messages = defineMessages({
  en: {
    title: "Spread of the ten best plans",
    caption:
      "Every run's ten best plans. The box holds the middle half, and its bar is the median. Whiskers reach up to 1.5 times the box's length; circles lie beyond.",
    paperMark: "A triangle marks the paper's upper quartile.",
    failed: "A test with a failed run has no box.",
    axis: "Above the best known plan (%)",
    empty:
      "There are no deviations to show: each test has a failed run or no run yet, or the best known plan costs nothing.",
    box: (lower: string, median: string, upper: string, outliers: number) =>
      `median ${median}, quartiles ${lower} and ${upper}, outliers: ${outliers}`,
    paper: (share: string) => `The paper's upper quartile: ${share}`,
  },
  pt: {
    title: "Dispersão dos dez melhores planos",
    caption:
      "Os dez melhores planos de cada execução. A caixa contém a metade central, e sua barra é a mediana. As hastes vão até 1,5 vez o comprimento da caixa; os círculos ficam além.",
    paperMark: "Um triângulo marca o quartil superior do artigo.",
    failed: "Um teste com uma falha não tem caixa.",
    axis: "Acima do melhor plano conhecido (%)",
    empty:
      "Não há desvios a mostrar: cada teste tem uma falha ou ainda não tem execuções, ou o melhor plano conhecido não custa nada.",
    box: (lower, median, upper, outliers) =>
      `mediana ${median}, quartis ${lower} e ${upper}, valores atípicos: ${outliers}`,
    paper: (share) => `Quartil superior do artigo: ${share}`,
  },
});

const SIDE = 14;
const AXIS_HEIGHT = 46;
const LEAST_PLOT_HEIGHT = 290;
const LEAST_ROW_HEIGHT = 56;
const PIXELS_PER_LETTER = 6.8;

/** Pixels. The height is 0 where the page makes room for any. */
interface Room {
  width: number;
  height: number;
}

interface BoxProps {
  test: TestReport;
  box: BoxPlot;
  x(deviation: number): number;
  half: number;
  stroke: string;
}

/** Drawn along y = 0. */
function Box({ test, box, x, half, stroke }: BoxProps): ReactElement {
  const text = useMessages(messages);
  const format = useFormat();
  const percent = (value: number): string => format.percent(value / 100, 2);
  const { lower, median, upper, outliers } = box;
  const [low, high] = box.whiskers.map(x);
  const cap = (at: number): string => `M${at} ${-half / 2}v${half}`;
  const paperQuartile = test.paper?.upperQuartile;
  return (
    // biome-ignore lint/a11y/noInteractiveElementToNoninteractiveRole: an SVG group is not interactive.
    <g stroke={stroke} strokeWidth={1.5} fill="none" role="img">
      <title>{`${test.label}: ${text.box(percent(lower), percent(median), percent(upper), outliers.length)}`}</title>
      <path d={`${cap(low)}M${low} 0H${x(lower)}M${x(upper)} 0H${high}${cap(high)}`} />
      <rect
        x={x(lower)}
        y={-half}
        width={x(upper) - x(lower)}
        height={2 * half}
        fill={stroke}
        fillOpacity={0.18}
      />
      <path d={`M${x(median)} ${-half}v${2 * half}`} strokeWidth={3.5} />
      {[...new Set(outliers.map((value) => Math.round(x(value))))].map((at) => (
        <circle key={at} cx={at} r={3} strokeWidth={1.2} />
      ))}
      {paperQuartile && (
        <path d={`M${x(paperQuartile)} ${half + 1}l5 8h-10z`} fill="var(--text)" stroke="none">
          <title>{text.paper(percent(paperQuartile))}</title>
        </path>
      )}
    </g>
  );
}

/** The paper's Fig. 3, on its side so that the tests' names fit. */
function BoxPlots({ tests, room }: { tests: TestReport[]; room: Room }): ReactElement {
  // It is laid out at the usual size of type, and enlarged as a whole.
  const scale = useTypeScale();
  const width = room.width / scale;
  const styles = seriesStyles(tests);
  const text = useMessages(messages);
  const format = useFormat();
  const values = tests.flatMap(({ statistics, paper }) => {
    const { whiskers = [], outliers = [] } = statistics?.box ?? {};
    return [...whiskers, outliers[0] ?? 0, outliers.at(-1) ?? 0, paper?.upperQuartile ?? 0];
  });
  const tickCount = Math.max(2, Math.floor(width / 90));
  const x = scaleLinear([Math.min(...values), Math.max(...values, 1)], [SIDE, width - SIDE]).nice(tickCount);
  const row = Math.max(
    LEAST_ROW_HEIGHT,
    Math.max(LEAST_PLOT_HEIGHT, room.height / scale - AXIS_HEIGHT) / tests.length,
  );
  const half = Math.min(row / 5.5, 20);
  const bottom = row * tests.length;
  const letters = Math.floor((width - 2 * SIDE) / PIXELS_PER_LETTER);
  return (
    // biome-ignore lint/a11y/useSemanticElements: no HTML element can stand in for a drawing.
    <svg
      className="box-plots"
      width={room.width}
      height={(bottom + AXIS_HEIGHT) * scale}
      viewBox={`0 0 ${width} ${bottom + AXIS_HEIGHT}`}
      role="group"
      aria-label={text.title}
    >
      <g className="chart-axis" textAnchor="middle">
        {x.ticks(tickCount).map((tick) => (
          <g key={tick} transform={`translate(${x(tick)})`}>
            <path d={`M0 0V${bottom}`} stroke="var(--border)" />
            <text y={bottom + 16}>{Math.abs(tick) < 1e4 ? format.number(tick) : format.compact(tick)}</text>
          </g>
        ))}
        <text x={width / 2} y={bottom + 38}>
          {text.axis}
        </text>
      </g>
      {tests.map((test) => (
        <g key={test.index} transform={`translate(0 ${(test.index + 0.5) * row + 8})`}>
          <text className="box-label" x={SIDE + 6} y={-half - 8}>
            {test.label.length > letters ? `${test.label.slice(0, letters - 1)}…` : test.label}
          </text>
          {test.statistics?.box && (
            <Box test={test} box={test.statistics.box} x={x} half={half} stroke={styles[test.index].stroke} />
          )}
        </g>
      ))}
    </svg>
  );
}

export function BoxPlotCard({ report }: { report: StudyReport }): ReactElement {
  const text = useMessages(messages);
  const [room, setRoom] = useState<Room | null>(null);
  const measure = useCallback((element: HTMLDivElement) => {
    const observer = new ResizeObserver(() =>
      setRoom({
        width: element.clientWidth,
        height: element.closest("[data-full-screen]") ? element.clientHeight : 0,
      }),
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  const { tests } = report;
  const sentences = [
    text.caption,
    tests.some((test) => test.paper?.upperQuartile) && text.paperMark,
    tests.some((test) => test.statistics?.failures) && text.failed,
  ];
  return (
    <FigureCard
      report={report}
      title={text.title}
      caption={sentences.filter(Boolean).join(" ")}
      empty={tests.some((test) => test.statistics?.box) ? undefined : text.empty}
    >
      <div ref={measure} className="box-plots-frame">
        {room && room.width > 0 && <BoxPlots tests={tests} room={room} />}
      </div>
    </FigureCard>
  );
}
