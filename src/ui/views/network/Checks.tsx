import { extent } from "d3-array";
import type { ReactElement } from "react";
import type { Case } from "../../../case/model";
import { caseIn, scenariosOf } from "../../../case/scenarios";
import { stageCases } from "../../../case/stages";
import type { CaseFault } from "../../../case/validate";
import { useFormat, useLocalize, useMessages } from "../../i18n";
import { Badge, Button, type Tone } from "../../kit";
import { TONE_ICONS } from "../../kit/Notice";
import { totalsOf } from "../../shared/open-case/totals";
import type { Findings } from "./Canvas";
import { columnOfFault, columnsOf } from "./columns";
import { requestFocus, select, showTab } from "./editor";
import { networkMessages } from "./messages";
import { problemSentence, tabOf } from "./problems";

const PROBLEMS_LISTED = 20;

function goTo(network: Case, fault: Omit<CaseFault, "text">): void {
  const { table, row = 0 } = fault;
  if (table) select(table, row, columnOfFault(columnsOf(network, table), fault));
  else showTab(tabOf(fault));
  if (table) requestFocus();
}

function Finding({
  tone,
  onShow,
  children,
}: {
  tone: Tone;
  onShow?(): void;
  children: string;
}): ReactElement {
  const text = useMessages(networkMessages);
  const Icon = TONE_ICONS[tone];
  return (
    <li data-tone={tone}>
      <Icon aria-hidden />
      <span>{children}</span>
      {onShow && (
        <Button size="small" variant="ghost" aria-description={children} onClick={onShow}>
          {text.show}
        </Button>
      )}
    </li>
  );
}

/** The case's totals, and all that stands between it and a run. */
export function Checks({ findings: { network, problems, warnings } }: { findings: Findings }): ReactElement {
  const text = useMessages(networkMessages);
  const localize = useLocalize();
  const format = useFormat();
  const byScenario = stageCases(network).flatMap((stage) =>
    scenariosOf(stage).map((scenario) => totalsOf(caseIn(stage, scenario))),
  );
  function range(quantity: "load" | "generation"): string {
    const [least = 0, most = 0] = extent(byScenario, (totals) => totals[quantity]);
    return (least < most ? `${format.number(least, 1)}–` : "") + format.power(most);
  }
  const totals = [
    [text.load, range("load")],
    [text.generation, range("generation")],
    [text.candidates, format.number(network.corridors.filter(({ maxNew }) => maxNew > 0).length)],
  ];

  function judge(): [Tone, string] {
    if (network.buses.length === 0) return ["neutral", text.noBuses];
    if (problems.length > 0) return ["danger", text.problems(problems.length)];
    return warnings.length > 0 ? ["warning", text.warnings(warnings.length)] : ["success", text.sound];
  }
  const [tone, verdict] = judge();

  return (
    <section className="card network-checks" aria-label={text.checks}>
      <div className="checks-summary">
        <span role="status">
          <Badge tone={tone} icon={TONE_ICONS[tone]}>
            {verdict}
          </Badge>
        </span>
        {totals.map(([label, value]) => (
          <span key={label}>
            <span className="muted">{label}</span> <b>{value}</b>
          </span>
        ))}
      </div>
      {(tone === "danger" || tone === "warning") && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it.
        <ul className="checks-list" tabIndex={0}>
          {problems.slice(0, PROBLEMS_LISTED).map((problem) => (
            <Finding
              key={`${problem.table} ${problem.row} ${problem.field} ${problem.scenario ?? problem.year}`}
              tone="danger"
              onShow={() => goTo(network, problem)}
            >
              {localize(problemSentence(problem))}
            </Finding>
          ))}
          {problems.length > PROBLEMS_LISTED && (
            <li className="muted">{text.more(problems.length - PROBLEMS_LISTED)}</li>
          )}
          {warnings.slice(0, PROBLEMS_LISTED).map(({ text: words, buses: [row] }) => (
            <Finding
              key={words.en}
              tone="warning"
              onShow={
                row === undefined ? undefined : () => goTo(network, { table: "buses", row, field: "load" })
              }
            >
              {localize(words)}
            </Finding>
          ))}
        </ul>
      )}
    </section>
  );
}
