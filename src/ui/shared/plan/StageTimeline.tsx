import { CircleX } from "lucide-react";
import { type CSSProperties, type ReactElement, useEffect, useId, useRef } from "react";
import type { Case } from "../../../case/model";
import { investmentOf, type Plan } from "../../../case/plan";
import { builtAt } from "../../../case/stages";
import type { PlanResult } from "../../../operation/result";
import { useMessages } from "../../i18n";
import { circuitList } from "./analysis";
import { scheduleMessages } from "./schedule-messages";
import { useWording } from "./useWording";
import "./stage-timeline.css";

export interface StageTimelineProps {
  network: Case;
  plan?: Plan | null;
  /** Adds each stage's present cost, and marks those that fail. */
  judged?: PlanResult | null;
  stage: number;
  onStage(stage: number): void;
  /** Of the new circuits. */
  colour?: string;
}

/** Under the diagram: what each year builds, and the choice of the year that is drawn. */
export function StageTimeline({
  network,
  plan,
  judged,
  stage,
  onStage,
  colour,
}: StageTimelineProps): ReactElement {
  const text = useMessages(scheduleMessages);
  const { names, cost, words } = useWording(network);
  const name = useId();
  const root = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // Not `scrollIntoView`, which would move the page too.
    const [strip, chosen] = [root.current, root.current?.querySelectorAll("label")[stage]];
    if (!strip || !chosen) return;
    const least = chosen.offsetLeft + chosen.offsetWidth - strip.clientWidth;
    strip.scrollLeft = Math.min(chosen.offsetLeft, Math.max(strip.scrollLeft, least));
  }, [stage]);

  function stop(year: number, index: number): ReactElement {
    const built = plan && builtAt(network, plan, index);
    const circuits = built && circuitList(names, built);
    const verdict = judged?.stages?.at(index);
    const overspends = judged?.findings.some(
      (finding) => finding.kind === "overBudget" && finding.year === year,
    );
    const figures = [
      built && circuits && cost(investmentOf(network, built)),
      plan && verdict?.presentCost && text.worth(cost(verdict.presentCost)),
    ];
    return (
      <label key={year} data-checked={index === stage} data-reached={index <= stage}>
        <input type="radio" name={name} checked={index === stage} onChange={() => onStage(index)} />
        <b>
          {year}
          {(overspends || verdict?.result.feasible === false) && (
            <CircleX role="img" aria-hidden={false} aria-label={words.infeasible} />
          )}
        </b>
        {plan && (
          <>
            <span className="stage-circuits" title={circuits || undefined}>
              {circuits || text.nothing}
            </span>
            <small className="muted">{figures.filter(Boolean).join(" · ")}</small>
          </>
        )}
      </label>
    );
  }

  return (
    <div
      ref={root}
      className="stage-timeline"
      role="radiogroup"
      aria-label={text.timeline}
      style={{ "--new-circuit": colour } as CSSProperties}
    >
      {network.stages?.map(({ year }, index) => stop(year, index))}
    </div>
  );
}
