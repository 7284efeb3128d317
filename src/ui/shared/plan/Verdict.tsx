import { min, sum } from "d3-array";
import type { ReactElement } from "react";
import { costOf, minimisesTotal } from "../../../case/objective";
import { circuitCount } from "../../../case/plan";
import { penaltyOf } from "../../../operation/objective";
import { useMessages } from "../../i18n";
import { Help } from "../../kit";
import { AT_LIMIT, isCorrective } from "./analysis";
import { useSuccessfulRuns } from "./known-plans";
import { PlanHeadline } from "./plan-parts";
import { scenarioViews } from "./scenario-views";
import type { JudgedPlan } from "./useInspection";
import { useWording } from "./useWording";
import { verdictMessages } from "./verdict-messages";

const MOST_SCENARIOS_NAMED = 4;

type Text = typeof verdictMessages.en;

/** What is multiplied by α, in MW. */
function violationsOf(judged: JudgedPlan, text: Text): [label: string, power: number][] {
  const { loadShed, pricedShed, islandingShed, overload, outageShed = 0 } = judged.inspection;
  const spills = sum(scenarioViews(judged), ({ inspection }) => sum(inspection.spill)) > 0;
  const outagesSpill = scenarioViews(judged).some(({ inspection }) =>
    inspection.outages.some(({ redispatch }) => redispatch?.spill.some(Boolean)),
  );
  const terms: [string, number][] = [];
  if (pricedShed === undefined) terms.push([spills ? text.shedAndSpill : text.loadShed, loadShed]);
  else if (spills) terms.push([text.spill, loadShed - pricedShed]);
  if (isCorrective(judged))
    terms.push([outagesSpill ? text.outageShedAndSpill : text.outageShed, outageShed]);
  else if (judged.model.n1) terms.push([text.islandingShed, islandingShed], [text.overload, overload]);
  return terms;
}

/** Equation 3: fitness = cost + α × violations. */
function FitnessTerms({ judged }: { judged: JudgedPlan }): ReactElement {
  const text = useMessages(verdictMessages);
  const { network, model, inspection } = judged;
  const { format, cost, costPerYear } = useWording(network);
  const {
    investment,
    annualInvestment = 0,
    generationCost = 0,
    sheddingCost = 0,
    alpha,
    feasible,
  } = inspection;
  const economics = minimisesTotal(network, model) ? network.economics : undefined;
  const money = economics ? costPerYear : cost;
  const costRow = (label: string, value: number, working?: string): ReactElement => (
    <tr>
      <th scope="row" colSpan={working ? 1 : 2}>
        {label}
      </th>
      {working && <td className="muted">{working}</td>}
      <td>{money(value)}</td>
    </tr>
  );
  return (
    <table className="fitness-terms" data-workings aria-label={text.terms}>
      <tbody>
        {economics ? (
          <>
            {costRow(
              text.annualInvestment,
              annualInvestment,
              `${format.number(economics.annuity, 5)} × ${cost(investment)}`,
            )}
            {costRow(`+ ${text.generationCost}`, generationCost)}
            {economics.shedCost !== undefined && costRow(`+ ${text.sheddingCost}`, sheddingCost)}
          </>
        ) : (
          costRow(text.investment, investment)
        )}
        {violationsOf(judged, text).map(([label, violation]) => {
          // What a feasible plan has left is below the tolerance, and costs nothing.
          const power = feasible ? 0 : violation;
          return (
            <tr key={label} data-violated={power > 0}>
              <th scope="row">+ {label}</th>
              <td>α × {format.power(power)}</td>
              <td>{money(penaltyOf(power, alpha))}</td>
            </tr>
          );
        })}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">
            = {text.fitness}
            <Help subject={text.fitness}>{text.fitnessHelp}</Help>
          </th>
          <td className="muted">α = {money(alpha, 4)}/MW</td>
          <td>{money(inspection.fitness)}</td>
        </tr>
      </tfoot>
    </table>
  );
}

/** Which scenario the plan stands or falls by. */
function BindingScenario({ judged: { network, inspection } }: { judged: JudgedPlan }): ReactElement | null {
  const text = useMessages(verdictMessages);
  const { format, list } = useWording(network);
  const { scenarios = [], bindingScenario = 0, feasible } = inspection;
  if (scenarios.length < 2) return null;
  const { name, highestLoading } = scenarios[bindingScenario];
  const atLimit = scenarios.filter((one) => one.highestLoading >= AT_LIMIT).map((one) => `“${one.name}”`);
  const failing = Math.max(1, scenarios.filter((one) => !one.feasible).length);
  let sentence = text.nearest(name, format.percent(highestLoading, highestLoading > 0.999 ? 4 : 1));
  if (!feasible) sentence = text.mostViolated(name, failing, scenarios.length);
  else if (atLimit.length > 0) sentence = text.allAtLimit(list(atLimit, MOST_SCENARIOS_NAMED));
  return <p className="binding-scenario">{sentence}</p>;
}

export function Verdict({ judged }: { judged: JudgedPlan }): ReactElement {
  const { network, model, plan, inspection } = judged;
  const { investment, totalCost, feasible } = inspection;
  const { gap } = useWording(network);
  const ownBest = min(useSuccessfulRuns(network, model), ({ result }) => costOf(result.plans[0], model));
  return (
    <>
      <div role="status">
        <PlanHeadline
          network={network}
          model={model}
          investment={investment}
          totalCost={totalCost}
          feasible={feasible}
          circuits={circuitCount(plan)}
          alwaysCompares
        >
          {feasible && ownBest !== undefined && (
            <span className="muted">{gap(costOf(inspection, model), "own", ownBest, model)}</span>
          )}
        </PlanHeadline>
        <BindingScenario judged={judged} />
      </div>
      <FitnessTerms judged={judged} />
    </>
  );
}
