import { range, sum } from "d3-array";
import { Flag, GraduationCap, Play } from "lucide-react";
import { type ReactElement, useId, useState } from "react";
import { HARD_RACE_CASE } from "../../../case/built-ins";
import { describeError } from "../../../case/localized";
import type { Case } from "../../../case/model";
import { minimisesTotal } from "../../../case/objective";
import { hasStages, stageCount } from "../../../case/stages";
import { securityOf } from "../../../search/parameters";
import { useFormat, useMessages } from "../../i18n";
import { Button, Card, Readouts, showToast, type Tone } from "../../kit";
import { useIsStacked } from "../../kit/useMedia";
import { About } from "../../shared/about/About";
import { useWording } from "../../shared/plan/useWording";
import { useAllowed } from "../../state/assignments";
import { navigate } from "../../state/route";
import { useWorkspace } from "../../state/workspace";
import { introMessages } from "./intro-messages";
import type { Today } from "./today";
import "./introduction.css";

const MOST_DIGITS_SPELLED_OUT = 6;

/** Π C(maxNew + stages, stages), by its logarithm: the product itself overflows on large cases. */
function PossiblePlans({ network }: { network: Case }): ReactElement {
  const format = useFormat();
  const digits = sum(network.corridors, ({ maxNew }) =>
    sum(range(stageCount(network)), (stage) => Math.log10(Math.max(maxNew, 0) / (stage + 1) + 1)),
  );
  if (digits < MOST_DIGITS_SPELLED_OUT) return <>{format.number(10 ** digits, 0)}</>;
  return (
    <>
      {format.number(10 ** (digits % 1), 1)} × 10<sup>{Math.floor(digits)}</sup>
    </>
  );
}

function TodayFinding({ today }: { today: Today }): ReactElement | null {
  const text = useMessages(introMessages);
  const { network, model } = useWorkspace();
  const { format, words } = useWording(network);

  const finding = (tone: Tone, title: string, detail: string): ReactElement => (
    <div className="today" role="status" data-tone={tone}>
      <strong>{title}</strong> {detail}
    </div>
  );
  if (today.state === "unknown") return null;
  if (today.state === "checking") return finding("neutral", "", text.checking);
  if (today.state === "unserved") {
    const { shed, load, judged } = today;
    const share = shed / load;
    const where = text.unservedWhere(format.percent(share, share < 0.001 ? 4 : 1), format.power(load, 0));
    const { year, scenario } = judged.states[0];
    const when = [year, scenario && words.scenario(scenario)].filter((part) => part !== undefined).join(", ");
    return finding(
      "danger",
      text.unserved(format.power(shed, shed < 10 ? 3 : 0)),
      when ? `${when}: ${where}` : where,
    );
  }
  const [title, detail] = text.today[today.state];
  if (today.state === "feasible")
    return finding("success", title, minimisesTotal(network, model) ? text.maySave : detail);
  return finding(today.state === "intact" ? "neutral" : "danger", title, detail);
}

/** Where the panels stack, this goes above the toolbar, so that it is on the first screen. */
export function Lead({ today }: { today: Today }): ReactElement {
  return (
    <div className="introduction-lead">
      <h2>{useMessages(introMessages).question}</h2>
      <TodayFinding today={today} />
    </div>
  );
}

/** The first screen does without the race's script. */
function race(request: "requestRace" | "requestHardRace"): void {
  import("../../shared/runs/live-race").then(
    (races) => races[request](),
    (error) => showToast({ tone: "danger", text: describeError(error) }),
  );
}

function WaysOn({ onRun }: { onRun(): void }): ReactElement {
  const text = useMessages(introMessages);
  const isHard = useWorkspace(({ builtInId }) => builtInId === HARD_RACE_CASE);
  const { changes } = useAllowed();
  const raceTitle = useId();

  function run(): void {
    onRun();
    // Where the panels stack, the run is drawn far above this button.
    scrollTo(0, 0);
  }

  return (
    <div className="ways-on">
      <Button variant="primary" needsEntries icon={Play} className="way" onClick={run}>
        <b>{text.run}</b> <small>{text.runHint}</small>
      </Button>
      <Button icon={GraduationCap} className="way" onClick={() => navigate("learn")}>
        <b>{text.tour}</b> <small>{text.tourHint}</small>
      </Button>
      <section className="way" aria-labelledby={raceTitle}>
        <Flag aria-hidden />
        <b id={raceTitle}>{text.race}</b>
        <div className="row">
          <Button size="small" needsEntries onClick={() => race("requestRace")}>
            {text.raceHere}
          </Button>
          {changes && !isHard && (
            <Button size="small" needsEntries onClick={() => race("requestHardRace")}>
              {text.raceHarder}
            </Button>
          )}
        </div>
      </section>
    </div>
  );
}

/** Stands where the results will be: what this is, what is wrong with the open case, and three ways on. */
export function Introduction({ today, onRun }: { today: Today; onRun(): void }): ReactElement {
  const text = useMessages(introMessages);
  const format = useFormat();
  const { network, model } = useWorkspace();
  const isStacked = useIsStacked();
  const [isAboutOpen, setIsAboutOpen] = useState(false);
  const candidates = network.corridors.filter(({ maxNew }) => maxNew > 0);
  const empty = candidates.filter(({ existing }) => existing === 0).length;
  const isTotal = minimisesTotal(network, model);
  const scenarios = network.scenarios?.length ?? 1;
  return (
    <Card className="introduction">
      {!isStacked && <Lead today={today} />}
      <p>
        {text.goal(
          text.aims[hasStages(network) ? "schedule" : isTotal ? "total" : "investment"],
          text.outages[securityOf(model)],
          scenarios > 1 ? text.inScenarios(scenarios) : "",
        )}
        {isTotal && network.economics?.shedCost !== undefined && ` ${text.pricedShed}`}
        {network.budget !== undefined && ` ${text.budget(format.cost(network.budget, network.costUnit))}`}
        {network.stages?.some(({ budget }) => budget !== undefined) && ` ${text.stageBudgets}`}
      </p>
      <WaysOn onRun={onRun} />
      <Readouts
        items={[
          {
            label: text.corridors,
            value: format.number(candidates.length),
            suffix: empty > 0 ? text.ofThemEmpty(format.number(empty), empty) : undefined,
          },
          { label: text.possible, value: <PossiblePlans network={network} /> },
        ]}
      />
      <footer>
        {text.credit}{" "}
        <button type="button" aria-haspopup="dialog" onClick={() => setIsAboutOpen(true)}>
          {text.about}
        </button>
      </footer>
      {isAboutOpen && <About onClose={() => setIsAboutOpen(false)} />}
    </Card>
  );
}
