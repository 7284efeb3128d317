import { ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactElement } from "react";
import { useMessages } from "../../../i18n";
import { IconButton } from "../../../kit";
import { markMessages, moveOf } from "./mark-messages";
import { stepMessages } from "./messages";
import type { Steps } from "./useSteps";

/** Of the full height: a step with no violation still shows. */
const LOWEST_BAR = 0.12;
/** The first few steps get bars no wider than so many would have. */
const FEWEST_SLOTS = 16;

/** A bar per step, as high as the violation after it, under a slider that chooses one. */
export function Timeline({ steps: { all, number, show } }: { steps: Steps }): ReactElement {
  const marks = useMessages(markMessages);
  const text = useMessages(stepMessages);
  const violations = all.map(({ action, violation = 0 }) => (action === "add" ? violation : 0));
  const highest = violations.reduce((most, violation) => Math.max(most, violation), 0) || 1;
  const bar = (at: number): string => {
    const height = LOWEST_BAR + (1 - LOWEST_BAR) * (violations[at] / highest);
    return `M${at + 0.08} 1v${-height}h0.84V1z`;
  };
  const barsWhere = (isFeasible: boolean): string =>
    violations.map((violation, at) => ((violation === 0) === isFeasible ? bar(at) : "")).join("");
  const slots = Math.max(FEWEST_SLOTS, all.length);
  const step = all[number - 1];
  const move = (by: number): void => show(Math.min(all.length, Math.max(1, number + by)));
  return (
    <div className="step-timeline">
      <IconButton
        size="small"
        icon={ChevronLeft}
        label={text.previous}
        aria-disabled={number <= 1}
        onClick={() => move(-1)}
      />
      <div>
        <svg viewBox={`0 0 ${slots} 1`} preserveAspectRatio="none" aria-hidden="true">
          <rect x={number - 1} width={1} height={1} />
          <path d={barsWhere(false)} />
          <path d={barsWhere(true)} className="step-feasible" />
          <path d={bar(number - 1)} className="step-current" />
        </svg>
        <input
          type="range"
          min={1}
          max={all.length}
          value={number}
          aria-label={text.timeline}
          aria-valuetext={`${number}: ${moveOf(step, marks)}`}
          style={{ width: `${(100 * (all.length - 1)) / slots}%`, paddingInline: `${50 / slots}%` }}
          onChange={(event) => show(event.target.valueAsNumber)}
        />
      </div>
      <IconButton
        size="small"
        icon={ChevronRight}
        label={text.next}
        aria-disabled={number >= all.length}
        onClick={() => move(1)}
      />
    </div>
  );
}
