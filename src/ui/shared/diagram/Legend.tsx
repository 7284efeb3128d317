import type { ReactElement, ReactNode } from "react";
import { useMessages } from "../../i18n";
import { GeneratorGlyph, LoadGlyph } from "./glyphs";
import { LOADING_LEVELS, loadingColour } from "./loading";
import { diagramMessages } from "./messages";

const LINE = "M2 7H22";

/** An entry of the legend: a stroke of `colour`, or `sample` drawn in a box of 24 by 14; `false` for none. */
export function LegendItem({
  className,
  colour,
  sample,
  children,
}: {
  className?: string;
  colour?: string;
  sample?: ReactNode;
  children: ReactNode;
}): ReactElement {
  return (
    <li className={className}>
      {sample !== false && (
        <svg width="24" height="14" aria-hidden="true">
          {sample ?? <path className="circuit" d={LINE} strokeWidth={4} style={{ stroke: colour }} />}
        </svg>
      )}
      {children}
    </li>
  );
}

export interface LegendProps {
  added: boolean;
  earlier: boolean;
  later: boolean;
  candidates: boolean;
  flows: boolean;
  outage: boolean;
  outputs: boolean;
  /** Of the stage shown. */
  year?: number;
  children?: ReactNode;
}

/** Names only what the diagram draws. */
export function Legend(props: LegendProps): ReactElement {
  const { added, earlier, later, candidates, flows, outage, outputs, year, children } = props;
  const text = useMessages(diagramMessages);
  return (
    <ul className="diagram-legend" aria-label={text.legend}>
      <LegendItem sample={<GeneratorGlyph at={[17, 7]} size={12} />}>
        {outputs ? text.outputOfCapacity : text.generation} (MW)
      </LegendItem>
      <LegendItem sample={<LoadGlyph at={[18, 7]} size={11} />}>{text.load} (MW)</LegendItem>
      {!flows && (
        <LegendItem sample={<path className="circuit" d={LINE} strokeWidth={1.8} />}>
          {text.existing}
        </LegendItem>
      )}
      {earlier && (
        <LegendItem sample={<path className="circuit circuit-earlier" d={LINE} strokeWidth={3.4} />}>
          {text.earlier}
        </LegendItem>
      )}
      {added && (
        <LegendItem
          className="legend-new"
          sample={
            <>
              <path className="corridor-glow" d="M6 7H18" strokeWidth={12} />
              <path className="circuit circuit-new" d={LINE} strokeWidth={3.4} />
            </>
          }
        >
          {year === undefined ? text.added : text.builtIn(year)}
        </LegendItem>
      )}
      {later && (
        <LegendItem sample={<path className="circuit circuit-later" d={LINE} strokeWidth={3.4} />}>
          {text.later}
        </LegendItem>
      )}
      {candidates && (
        <LegendItem sample={<path className="circuit circuit-candidate" d={LINE} strokeWidth={1.3} />}>
          {text.candidate}
        </LegendItem>
      )}
      {outage && (
        <LegendItem sample={<path className="circuit circuit-out" d={LINE} strokeWidth={2} />}>
          {text.out}
        </LegendItem>
      )}
      {flows &&
        LOADING_LEVELS.map((level) => (
          <LegendItem key={level} colour={loadingColour(level)}>
            {level === "low" && `${text.loading} `}
            {text.levels[level]}
          </LegendItem>
        ))}
      {children}
    </ul>
  );
}
