import { min, sum } from "d3-array";
import type { ReactElement } from "react";
import { costOf, minimisesTotal } from "../../../case/objective";
import { circuitCount } from "../../../case/plan";
import { isCorrective } from "../../../operation/findings";
import { penaltyOf } from "../../../operation/objective";
import type { PlanResult } from "../../../operation/result";
import { useMessages } from "../../i18n";
import { Help } from "../../kit";
import { AT_LIMIT, activeCorridors, inStage } from "./analysis";
import { useSuccessfulRuns } from "./known-plans";
import { Caveats, FailureList, PlanHeadline } from "./plan-parts";
import { useWording } from "./useWording";
import { verdictMessages } from "./verdict-messages";

const MOST_SCENARIOS_NAMED = 4;

const PENALISED = [
  "shed",
  "spill",
  "islanding",
  "overload",
  "outageShed",
  "outageSpill",
  "reactiveLack",
  "reactiveSurplus",
  "outageReactiveLack",
  "outageReactiveSurplus",
] as const;

/** Equation 3: fitness = cost + α × violations. A term of 0 is left out. */
function FitnessTerms({ judged }: { judged: PlanResult }): ReactElement | null {
  const text = useMessages(verdictMessages);
  const { network, model, alpha, feasible } = judged;
  const { format, cost, costUnder } = useWording(network);
  const {
    investment,
    presentCost,
    annualInvestment = 0,
    generationCost = 0,
    sheddingCost = 0,
  } = judged.costs;
  const economics = minimisesTotal(network, model) && !judged.stages ? network.economics : undefined;
  if (feasible && !economics) return null;
  const terms: [label: string, value: number, working?: string, isPenalty?: boolean][] = economics
    ? [
        [
          text.annualInvestment,
          annualInvestment,
          `${format.number(economics.annuity, 5)} × ${cost(investment)}`,
        ],
        [text.generationCost, generationCost],
        [text.sheddingCost, sheddingCost],
      ]
    : [[judged.stages ? text.presentCost : text.investment, presentCost ?? investment]];
  for (const kind of PENALISED) {
    const found = judged.findings.filter((finding) => finding.kind === kind);
    const power = sum(found, ({ amount }) => amount);
    const working = `α × ${format.power(power).replace("MW", found.at(0)?.unit ?? "MW")}`;
    terms.push([text[kind], penaltyOf(power, alpha), working, true]);
  }
  const { budgetViolation = 0 } = judged.violations;
  terms.push([
    text.overBudget,
    penaltyOf(budgetViolation, alpha),
    `α × ${format.power(budgetViolation)}`,
    true,
  ]);
  return (
    <table className="fitness-terms" data-workings aria-label={text.terms}>
      <tbody>
        {terms
          .filter(([, value]) => value !== 0)
          .map(([label, value, working, isPenalty], row) => (
            <tr key={label} data-violated={isPenalty}>
              <th scope="row" colSpan={working ? 1 : 2}>
                {row > 0 ? `+ ${label}` : label}
              </th>
              {working && <td className={isPenalty ? undefined : "muted"}>{working}</td>}
              <td>{costUnder(model, value)}</td>
            </tr>
          ))}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">
            = {text.fitness}
            <Help subject={text.fitness}>{text.fitnessHelp}</Help>
          </th>
          <td className="muted">α = {costUnder(model, alpha, 4)}/MW</td>
          <td>{costUnder(model, judged.fitness)}</td>
        </tr>
      </tfoot>
    </table>
  );
}

/** Which scenario the plan stands or falls by. */
function BindingScenario({ judged }: { judged: PlanResult }): ReactElement | null {
  const text = useMessages(verdictMessages);
  const { format, list } = useWording(judged.network);
  const { states: scenarios, binding, feasible, violations } = judged;
  // Each finding of a schedule names its own year and scenario.
  if (scenarios.length < 2 || judged.stages) return null;
  const { scenario: name = "", highestLoading } = scenarios[binding];
  const atLimit = scenarios.filter((one) => one.highestLoading >= AT_LIMIT).map((one) => `“${one.scenario}”`);
  const failing = scenarios.filter((one) => !one.feasible).length;
  let sentence = text.nearest(name, format.percent(highestLoading, highestLoading > 0.999 ? 4 : 1));
  if (!feasible && (failing > 0 || !violations.overBudget))
    sentence = text.mostViolated(name, Math.max(1, failing), scenarios.length);
  else if (atLimit.length > 0) sentence = text.allAtLimit(list(atLimit, MOST_SCENARIOS_NAMED));
  return <p className="verdict-text">{sentence}</p>;
}

function Passes({ judged }: { judged: PlanResult }): ReactElement {
  const text = useMessages(verdictMessages);
  const { model, states, findings } = judged;
  const shedsAlready = findings.some(({ kind }) => kind === "paidShed");
  const onlyTested = activeCorridors(inStage(judged)).length > inStage(judged).states[0].outages.length;
  const serves = judged.stages ? text.passesStages : states.length > 1 ? text.passesAll : text.passes;
  return (
    <p className="verdict-text checks-text">
      {shedsAlready ? text.passesShedding : serves} {model.network === "ac" && `${text.voltagesHold} `}
      {model.n1
        ? text.outagesPass({ onlyTested, shedsAlready, corrective: isCorrective(model) })
        : model.network === "transport"
          ? text.onlyTransport
          : text.n1Off}
    </p>
  );
}

/** The answer, then why, then the arithmetic. `most` violations are spelled out. */
export function Verdict({ judged, most }: { judged: PlanResult; most: number }): ReactElement {
  const { network, model, plan, costs, feasible } = judged;
  const { gap } = useWording(network);
  const ownBest = min(useSuccessfulRuns(network, model), ({ result }) => costOf(result.plans[0], model));
  return (
    <>
      <div role="status">
        <PlanHeadline
          network={network}
          model={model}
          {...costs}
          feasible={feasible}
          circuits={circuitCount(plan)}
          alwaysCompares
        >
          {feasible && ownBest !== undefined && (
            <span className="muted">{gap(costOf(costs, model), "own", ownBest, model)}</span>
          )}
        </PlanHeadline>
        <BindingScenario judged={judged} />
      </div>
      {feasible ? <Passes judged={judged} /> : <FailureList judged={judged} most={most} />}
      <Caveats judged={judged} />
      <FitnessTerms judged={judged} />
    </>
  );
}
