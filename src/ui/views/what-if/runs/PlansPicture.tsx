import { type ReactElement, useMemo } from "react";
import { minimisesTotal, perYear } from "../../../../case/objective";
import { parsePlan } from "../../../../case/plan";
import { hasStages } from "../../../../case/stages";
import { caseTitle } from "../../../../case/titles";
import { useFormat, useLanguage, useMessages } from "../../../i18n";
import { algorithmColour } from "../../../shared/algorithms/series";
import { LegendItem, NetworkDiagram } from "../../../shared/diagram";
import { Assumptions } from "../../../shared/plan/Assumptions";
import { gapTo } from "../../../shared/plan/known-plans";
import { differenceOverlay, PLAN_COLOURS } from "../../../shared/plan/overlays";
import { useRunNames } from "../../../shared/runs/names";
import type { RunRecord } from "../../../state/runs";
import { whatIfMessages } from "../messages";
import { Picture } from "../Picture";
import type { Merged } from "./merge";
import { twoRunsMessages } from "./messages";

export interface PlansPictureProps {
  a: RunRecord;
  b: RunRecord;
  /** `null` for two different networks, which are drawn side by side. */
  merged: Merged | null;
}

interface Verdict {
  headline: string;
  /** What the costs are of. */
  measure: string;
  costs: [a: string, b: string];
  share?: string;
}

function useVerdict(a: RunRecord, b: RunRecord): Verdict {
  const text = useMessages(twoRunsMessages);
  const { noPlan } = useMessages(whatIfMessages);
  const format = useFormat();
  const language = useLanguage();
  // Investment is what runs with different objectives have in common.
  const isYearly = ({ spec }: RunRecord): boolean => minimisesTotal(spec.network, spec.model);
  const staged = [a, b].filter(({ spec }) => hasStages(spec.network)).length;
  const isTotal = staged === 0 && isYearly(a) && isYearly(b);
  const key =
    staged === 2 && isYearly(a) === isYearly(b) ? "presentCost" : isTotal ? "totalCost" : "investment";
  const [ofA, ofB] = [a, b].map(({ result }) => result.plans.at(0)?.[key]);
  const [unitA, unitB] = [a, b].map(({ spec: { network } }) =>
    isTotal ? perYear(network.costUnit, language) : network.costUnit,
  );
  const inWords = (cost: number | undefined, unit: string): string =>
    cost === undefined ? noPlan.toLowerCase() : format.cost(cost, unit);
  const costs: Verdict["costs"] = [inWords(ofA, unitA), inWords(ofB, unitB)];
  const measure = text[key];
  if (ofA === undefined || ofB === undefined)
    return {
      measure,
      costs,
      headline: ofA === ofB ? text.neither : text.without(ofA === undefined ? "A" : "B"),
    };
  if (unitA !== unitB) return { measure, costs, headline: text.otherUnits };
  const gap = gapTo(ofA, ofB);
  if (gap === 0) return { measure, costs, headline: text.sameCost };
  return {
    measure,
    costs,
    headline: (ofB > ofA ? text.dearer : text.cheaper)(format.cost(Math.abs(ofB - ofA), unitA)),
    share:
      gap === null ? undefined : `${gap > 0 ? "+" : ""}${format.percent(gap, Math.abs(gap) < 0.01 ? 3 : 1)}`,
  };
}

interface Colours {
  a: string;
  b: string;
  both: string;
}

/** An algorithm keeps its colour. Where both runs are of one, two other colours tell them apart. */
function coloursOf(a: RunRecord, b: RunRecord): Colours {
  const [ofA, ofB] = [a, b].map(({ spec }) => algorithmColour(spec.search.algorithm));
  if (ofA !== ofB) return { a: ofA, b: ofB, both: "var(--text)" };
  return { ...PLAN_COLOURS, both: ofA };
}

function Together({ merged, colours }: { merged: Merged; colours: Colours }): ReactElement {
  const text = useMessages(twoRunsMessages);
  const { network, a, b, changedBuses } = merged;
  const overlay = useMemo(() => {
    // Where every bus changed, marks would single out none.
    const marked = 2 * changedBuses.length > network.buses.length ? [] : changedBuses;
    const mark = { colour: "var(--text)", highlighted: true, description: text.changedBus };
    return { ...differenceOverlay(a, b, colours), busMarks: new Map(marked.map((bus) => [bus, mark])) };
  }, [network, a, b, changedBuses, colours, text]);
  return (
    <NetworkDiagram
      network={network}
      showCandidates={false}
      planColour={colours.both}
      {...overlay}
      legend={
        <>
          <LegendItem colour={colours.a}>{text.only("A")}</LegendItem>
          <LegendItem colour={colours.b}>{text.only("B")}</LegendItem>
          {overlay.busMarks.size > 0 && (
            <LegendItem
              sample={<circle cx={16} cy={7} r={5.5} fill="none" stroke="var(--text)" strokeWidth={2} />}
            >
              {text.changedBus}
            </LegendItem>
          )}
        </>
      }
    />
  );
}

function Alone({ run: { spec, result }, side }: { run: RunRecord; side: string }): ReactElement {
  const { network } = spec;
  const plan = useMemo(() => parsePlan(network, result.plans[0]?.plan ?? ""), [network, result]);
  const subject = `${side}: ${caseTitle(network, useLanguage())}`;
  return (
    <div className="picture-figure">
      <Picture title={subject} heading={<h3>{subject}</h3>}>
        <NetworkDiagram
          network={network}
          plan={plan}
          planColour={algorithmColour(spec.search.algorithm)}
          subject={subject}
          showCandidates={false}
          legend={false}
        />
      </Picture>
    </div>
  );
}

export function PlansPicture({ a, b, merged }: PlansPictureProps): ReactElement {
  const text = useMessages(twoRunsMessages);
  const language = useLanguage();
  const names = useRunNames();
  const { headline, measure, costs, share } = useVerdict(a, b);
  const colours = useMemo(() => coloursOf(a, b), [a, b]);
  const heading = (
    <div className="plan-headline">
      <h2 className="plan-investment">{headline}</h2>
      {share && <strong>{share}</strong>}
      <p className="two-costs">
        <span className="muted">{measure}</span>
        <span>
          <b style={{ color: colours.a }}>A</b> {costs[0]}
        </span>
        <span>
          <b style={{ color: colours.b }}>B</b> {costs[1]}
        </span>
      </p>
      <Assumptions network={b.spec.network} model={b.spec.model} />
    </div>
  );
  if (!merged)
    return (
      <>
        <div className="picture-header">{heading}</div>
        <div className="two-diagrams">
          <Alone run={a} side="A" />
          <Alone run={b} side="B" />
        </div>
      </>
    );
  return (
    <Picture
      heading={heading}
      title={`${text.picture}: ${caseTitle(b.spec.network, language)}`}
      subtitle={`${measure}. A: ${names.get(a.id)}, ${costs[0]}. B: ${names.get(b.id)}, ${costs[1]}.`}
    >
      <Together merged={merged} colours={colours} />
    </Picture>
  );
}
