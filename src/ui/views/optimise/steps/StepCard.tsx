import { Check, Minus, Plus } from "lucide-react";
import type { CSSProperties, ReactElement } from "react";
import type { Case } from "../../../../case/model";
import { scenarioTitle } from "../../../../case/titles";
import { SINGULAR_VIOLATION, UNSOLVED_VIOLATION } from "../../../../operation/evaluation";
import type { ConstructionStep } from "../../../../search/algorithm";
import { builtInAlgorithm } from "../../../../search/algorithms";
import { useFormat, useLanguage, useLocalize, useMessages } from "../../../i18n";
import { Card, Help } from "../../../kit";
import { algorithmColour } from "../../../shared/algorithms/series";
import { Phase } from "../ProgressCard";
import type { ShownRun } from "../shown-run";
import { markMessages, moveOf } from "./mark-messages";
import { stepMessages } from "./messages";
import { Ranking } from "./Ranking";
import { Timeline } from "./Timeline";
import type { Steps } from "./useSteps";
import "./steps.css";

const ICONS = { add: Plus, remove: Minus, keep: Check };

interface MoveProps {
  step: ConstructionStep;
  network: Case;
  isAnnounced: boolean;
}

function Move({ step, network, isAnnounced }: MoveProps): ReactElement {
  const language = useLanguage();
  const marks = useMessages(markMessages);
  const text = useMessages(stepMessages);
  const format = useFormat();
  const { action, outage, scenario, totalCost, violation = 0 } = step;
  const Icon = ICONS[action];
  const power = format.power(violation);
  const outcome = {
    add: violation > 0 ? text.stillViolates(power) : text.feasible,
    remove: step.postponedTo === undefined ? text.spare : text.moved,
    keep:
      { [SINGULAR_VIOLATION]: text.noPowerFlow, [UNSOLVED_VIOLATION]: text.unsolved }[violation] ??
      text.needed(power),
  }[action];
  const total =
    totalCost !== undefined &&
    text[action === "keep" ? "dearer" : "total"](format.cost(totalCost, network.costUnit));
  return (
    <div className="step-move" aria-live={isAnnounced ? "polite" : "off"} aria-atomic>
      <span className="step-icon">
        <Icon aria-hidden />
      </span>
      <strong>{moveOf(step, marks)}</strong>
      <p className="muted">
        {total || outcome} {outage && text.outage(outage)}{" "}
        {scenario && text.scenario(scenarioTitle(network, scenario, language))}
      </p>
    </div>
  );
}

/** One choice of a constructive heuristic, and the ranking behind it. */
export function StepCard({ run, steps }: { run: ShownRun; steps: Steps }): ReactElement {
  const text = useMessages(stepMessages);
  const format = useFormat();
  const localize = useLocalize();
  const { spec, live } = run;
  const { algorithm } = spec.search;
  const about = localize(builtInAlgorithm(algorithm).help);
  const step = steps.all[steps.number - 1];
  const [number, total] = [steps.number, steps.all.length].map((count) => format.number(count));
  const title = step && (
    <>
      {live ? text.step(number) : text.stepOf(number, total)}
      <span className="muted"> · {text.stages[step.action === "add" ? "add" : "prune"]}</span>
    </>
  );
  return (
    <Card
      className="step-card"
      style={{ "--step-colour": algorithmColour(algorithm) } as CSSProperties}
      title={title ?? (live ? text.start : text.steps)}
      actions={
        <>
          <span role="status">
            <Phase run={run} />
          </span>
          <Help subject={text.steps}>
            {[about, ...text.help].map((paragraph) => (
              <p key={paragraph}>{paragraph}</p>
            ))}
          </Help>
        </>
      }
    >
      {step ? (
        <>
          <Move step={step} network={spec.network} isAnnounced={live?.progress.paused === true} />
          <Ranking network={spec.network} step={step} />
          <Timeline steps={steps} />
        </>
      ) : (
        <>
          <p>{about}</p>
          <p className="muted">{live ? text.notYet : text.noSteps}</p>
        </>
      )}
    </Card>
  );
}
