import type { CSSProperties, ReactElement } from "react";
import type { Case } from "../../../../case/model";
import type { ConstructionStep } from "../../../../search/algorithm";
import { useMessages } from "../../../i18n";
import { useWording } from "../../../shared/plan/useWording";
import { stepMessages } from "./messages";

const SCORE_DIGITS = 3;

/** The corridors that were in the running for a step, as bars. */
export function Ranking({ network, step }: { network: Case; step: ConstructionStep }): ReactElement {
  const text = useMessages(stepMessages);
  const { names, cost, format } = useWording(network);
  const rule =
    text.rules[Object.hasOwn(text.rules, step.rule) ? (step.rule as keyof typeof text.rules) : "cost"];
  const isPruning = step.action !== "add";
  const highest = step.ranking[0]?.score || 1;
  const figure = new Intl.NumberFormat(format.locale, {
    minimumSignificantDigits: SCORE_DIGITS,
    maximumSignificantDigits: SCORE_DIGITS,
    notation: highest < 1e-3 || highest >= 1e7 ? "scientific" : "standard",
  });
  return (
    <div className="step-ranking">
      <table aria-label={text.ranking}>
        <thead>
          <tr>
            <th scope="col">{text.corridor}</th>
            <th scope="col">{rule.score}</th>
            <th scope="col">{text.cost}</th>
          </tr>
        </thead>
        <tbody>
          {step.ranking.map(({ corridor, score }, rank) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: with stages a corridor may be ranked once for each.
            <tr key={rank} aria-current={rank === 0 || undefined}>
              <th scope="row">{corridor}</th>
              <td>
                <span className="step-score" style={{ "--share": score / highest } as CSSProperties}>
                  {!isPruning && figure.format(score)}
                </span>
              </td>
              <td>{cost(network.corridors[names.indexOf(corridor)]?.cost ?? 0)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p className="muted">{rule.about}</p>
    </div>
  );
}
