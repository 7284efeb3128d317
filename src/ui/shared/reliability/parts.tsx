/** The words of an estimate, for Inspect, Learn and the report. */
import { TriangleAlert } from "lucide-react";
import type { CSSProperties, ReactElement } from "react";
import type { Localized } from "../../../case/localized";
import type { Reliability } from "../../../reliability/estimate";
import { Z_95 } from "../../../reliability/indices";
import { describeIndices } from "../../../reliability/words";
import { useFormat, useLocalize, useMessages } from "../../i18n";
import { reliabilityMessages } from "./messages";
import "./reliability.css";

/** The answer, and then its two parts. A screen reader hears it once it has settled. */
export function Answer({ estimate, year }: { estimate: Reliability; year?: number }): ReactElement {
  const { inYear } = useMessages(reliabilityMessages);
  const localize = useLocalize();
  const [answer, ...parts] = describeIndices(estimate.plans[0], useFormat().locale).map(localize);
  return (
    <p className="reliability-answer" role="status" aria-busy={estimate.status === "running"}>
      {year !== undefined && `${inYear(year)} `}
      <strong>{answer}</strong> {parts.join(" ")}
    </p>
  );
}

/** Half the width of the track, as a share of the estimate. */
const WIDEST_MARGIN = 0.15;

/** How many states the figures rest on, and the widest 95% interval among them as a band that narrows. */
export function Progress({
  estimate: { status, states, plans },
  seed,
}: {
  estimate: Reliability;
  seed: number;
}): ReactElement {
  const text = useMessages(reliabilityMessages);
  const format = useFormat();
  const margins = plans.map(({ network: { eens, eensError, bound } }) =>
    bound || !eens ? 0 : (Z_95 * eensError) / eens,
  );
  const margin = Math.max(...margins);
  return (
    <p className="reliability-progress" data-status={status}>
      {margin > 0 && (
        <span className="interval">
          <span
            className="interval-band"
            style={{ "--share": Math.min(1, margin / WIDEST_MARGIN) } as CSSProperties}
          />
          {plans.length > 1 && `${text.upTo} `}±{format.percent(margin, 1)}
        </span>
      )}
      <span>
        {text.states[status](format.number(states))}
        {status !== "exact" && `, ${text.seed(seed)}`}
      </span>
    </p>
  );
}

export function ReliabilityCaveats({ caveats }: { caveats: readonly Localized[] }): ReactElement[] {
  const localize = useLocalize();
  return caveats.map((caveat) => (
    <p key={caveat.en} className="caveat">
      <TriangleAlert aria-hidden />
      {localize(caveat)}
    </p>
  ));
}
