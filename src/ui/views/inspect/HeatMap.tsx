import {
  type CSSProperties,
  type KeyboardEvent,
  type MouseEvent,
  type ReactElement,
  useMemo,
  useRef,
  useState,
} from "react";
import type { State } from "../../../operation/evaluation";
import { useMessages } from "../../i18n";
import { LegendItem, type LoadingLevel, loadingColour } from "../../shared/diagram";
import { LOADING_LEVELS, loadingDigits } from "../../shared/diagram/loading";
import { diagramMessages } from "../../shared/diagram/messages";
import { activeCorridors, loadingAfter } from "../../shared/plan/analysis";
import { useWording } from "../../shared/plan/useWording";
import { inspectorMessages } from "./messages";

type Cell = { row: number; column: number };

/** Lengths are in cells. */
const FONT_SIZE = 0.82;
const SMALLEST_CELL_PIXELS = 11;
const LARGEST_CELL_PIXELS = 20;
const MOVES: Record<string, [number, number] | undefined> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};
/** A square grows with its level, so that the map reads without colour. */
const SQUARE_SIZES = { medium: 0.5, high: 0.74, over: 0.96 } satisfies Partial<Record<LoadingLevel, number>>;

/** One path for each level, and none for the lowest: a large case has over half a million cells. */
function pathsOf(
  judged: State,
  corridors: readonly number[],
): Record<keyof typeof SQUARE_SIZES | "crosses", string> {
  const paths = { medium: "", high: "", over: "", crosses: "" };
  judged.outages.forEach((outage, row) => {
    corridors.forEach((corridor, column) => {
      const level = loadingAfter(judged, outage, corridor)?.level ?? "low";
      if (level === "low") return;
      const size = SQUARE_SIZES[level];
      paths[level] += `M${column} ${row}m${(1 - size) / 2} ${(1 - size) / 2}h${size}v${size}h${-size}z`;
      if (level === "over") paths.crosses += `M${column} ${row}m.28 .28l.44 .44m0-.44l-.44 .44`;
    });
  });
  return paths;
}

export interface HeatMapProps {
  judged: State;
  /** The corridor that has a circuit out. */
  outage: number | null;
  onOutage(corridor: number): void;
}

export function HeatMap({ judged, outage, onOutage }: HeatMapProps): ReactElement {
  const { heat: text } = useMessages(inspectorMessages);
  const { levels } = useMessages(diagramMessages);
  const { names, format } = useWording(judged.network);
  const { outages } = judged;
  const corridors = useMemo(() => activeCorridors(judged), [judged]);
  const cursor = useRef<SVGRectElement>(null);
  const [pointed, setPointed] = useState<Cell | null>(null);
  const cell = pointed && pointed.row < outages.length && pointed.column < corridors.length ? pointed : null;
  const chosenRow = outages.findIndex(({ corridor }) => corridor === outage);
  const margin = 0.6 + 0.6 * FONT_SIZE * Math.max(...corridors.map((corridor) => names[corridor].length));
  const [width, height] = [corridors.length + margin, outages.length + margin];

  const map = useMemo(() => {
    const { crosses, ...squares } = pathsOf(judged, corridors);
    const rules = [
      ...outages.map((_, row) => `M0 ${row}h${corridors.length}`),
      ...corridors.map((_, column) => `M${column} 0v${outages.length}`),
    ];
    return (
      <>
        <rect className="heat-ground" width={corridors.length} height={outages.length} />
        <path className="heat-rules" d={rules.join("")} />
        {Object.entries(squares).map(([level, path]) => (
          <path key={level} d={path} fill={loadingColour(level as LoadingLevel)} />
        ))}
        <path className="heat-crosses" d={crosses} />
        {outages.map(({ corridor }, row) => (
          <text key={corridor} x={-0.3} y={row + 0.8} textAnchor="end">
            {names[corridor]}
          </text>
        ))}
        {corridors.map((corridor, column) => (
          <text key={`${corridor} above`} transform={`translate(${column + 0.8} -0.3) rotate(-90)`}>
            {names[corridor]}
          </text>
        ))}
      </>
    );
  }, [judged, outages, corridors, names]);

  function clamped(row: number, column: number): Cell {
    const within = (value: number, count: number): number =>
      Math.max(0, Math.min(Math.floor(value), count - 1));
    return { row: within(row, outages.length), column: within(column, corridors.length) };
  }

  function cellAt({ currentTarget, clientX, clientY }: MouseEvent): Cell {
    const box = currentTarget.getBoundingClientRect();
    const pixels = box.width / width;
    return clamped((clientY - box.top) / pixels - margin, (clientX - box.left) / pixels - margin);
  }

  function choose(chosen: Cell): void {
    setPointed(chosen);
    onOutage(outages[chosen.row].corridor);
  }

  function move(event: KeyboardEvent): void {
    const step = MOVES[event.key];
    if (!step) return;
    event.preventDefault();
    choose(cell ? clamped(cell.row + step[0], cell.column + step[1]) : clamped(chosenRow, 0));
    requestAnimationFrame(() => cursor.current?.scrollIntoView({ block: "nearest", inline: "nearest" }));
  }

  function describe({ row, column }: Cell): string {
    const loading = loadingAfter(judged, outages[row], corridors[column]);
    const name = names[corridors[column]];
    if (!loading) return text.gone(name);
    return text.cell(
      names[outages[row].corridor],
      name,
      format.percent(loading.share, loadingDigits(loading, 1)),
      format.power(Math.abs(loading.flow)),
    );
  }

  return (
    <>
      <p className="heat-readout" role="status">
        {cell ? describe(cell) : `${text.axes} ${text.choose}`}
      </p>
      <div className="heat-scroll">
        <svg
          className="heat-map"
          role="application"
          aria-label={text.label}
          aria-description={text.keys}
          // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys move through its cells.
          tabIndex={0}
          viewBox={`${-margin} ${-margin} ${width} ${height}`}
          style={
            {
              minWidth: width * SMALLEST_CELL_PIXELS,
              "--widest": `${width * LARGEST_CELL_PIXELS}px`,
              "--aspect": width / height,
            } as CSSProperties
          }
          fontSize={FONT_SIZE}
          onPointerMove={(event) => setPointed(cellAt(event))}
          onClick={(event) => choose(cellAt(event))}
          onKeyDown={move}
        >
          {map}
          {chosenRow >= 0 && <rect className="heat-row" x={-margin} y={chosenRow} width={width} height={1} />}
          {cell && (
            <rect ref={cursor} className="heat-cursor" x={cell.column} y={cell.row} width={1} height={1} />
          )}
        </svg>
      </div>
      <ul className="diagram-legend heat-legend">
        {LOADING_LEVELS.map((level) => {
          const size = 14 * (level === "low" ? 0 : SQUARE_SIZES[level]);
          const sample = (
            <>
              <rect className="heat-ground" x={10} width={14} height={14} />
              <rect
                x={17 - size / 2}
                y={7 - size / 2}
                width={size}
                height={size}
                fill={loadingColour(level)}
              />
            </>
          );
          return (
            <LegendItem key={level} sample={sample}>
              {levels[level]}
            </LegendItem>
          );
        })}
      </ul>
    </>
  );
}
