/** What the `evaluate` command prints. A table appears only where the case or a flag calls for it. */
import { least } from "d3-array";
import type { Case, ModelSettings } from "../case/model";
import { costUnitOf, hasPrices } from "../case/objective";
import { circuitCount, parsePlan } from "../case/plan";
import type { Problem } from "../case/problem";
import { type EvaluateResult, evaluate } from "../library";
import type { MovedAfterOutage } from "../library/explain";
import type { PriceRange, Verdict } from "../operation/evaluation";
import { findingWords } from "../operation/finding-words";
import { violationOf } from "../operation/objective";
import type { BeyondBudget } from "../search/run";
import { amount, columns } from "./terminal";

/** More would not fit a terminal. */
const PRICE_COLUMNS = 8;
const MOST_FAILURES_LISTED = 4;

export function verdictRows(
  network: Case,
  model: ModelSettings,
  verdict: Verdict & Partial<EvaluateResult>,
): string[][] {
  const { investment, presentCost, overBudget, loadShed, pricedShed, outageShed, reactiveLack } = verdict;
  const yearly: [string, number | null | undefined][] = [
    ["Total cost", verdict.totalCost],
    ["  Investment", verdict.annualInvestment],
    ["  Operation", verdict.generationCost === undefined ? verdict.operatingCost : undefined],
    ["  Generation", verdict.generationCost],
    ["  Shed", verdict.sheddingCost],
    ["Congestion rent", verdict.congestionRent],
  ];
  const withoutRedispatch = [
    ["Islanding shed", `${amount(verdict.islandingShed)} MW`],
    ["Overload", `${amount(verdict.overload)} MW`],
  ];
  const afterOutages =
    outageShed === undefined ? withoutRedispatch : [["Outage shed", `${amount(outageShed)} MW`]];
  const inAc = [
    ["Reactive lack", `${amount(reactiveLack ?? 0)} MVAr`],
    ...(outageShed === undefined ? [] : [["After outages", `${amount(outageShed)} MW and MVAr more`]]),
  ];
  return [
    ...(presentCost === undefined ? [] : [["Present cost", `${amount(presentCost)} ${network.costUnit}`]]),
    ["Investment", `${amount(investment)} ${network.costUnit}`],
    ...(overBudget ? [["Over budget", `${amount(overBudget)} ${network.costUnit}`]] : []),
    ...yearly.flatMap(([label, cost]) =>
      cost == null ? [] : [[label, `${amount(cost)} ${network.costUnit}/yr`]],
    ),
    [
      "Load shed",
      `${amount(loadShed)} MW${pricedShed ? `, of which ${amount(pricedShed)} is paid for` : ""}`,
    ],
    ...(reactiveLack === undefined ? afterOutages : inAc),
    ["Fitness", `${amount(verdict.fitness)} ${costUnitOf(network, model)}`],
  ];
}

const violationUnit = ({ voltages }: EvaluateResult): string => (voltages ? "MW + MVAr" : "MW");

function describeStages({ costUnit }: Case, result: EvaluateResult): string[] {
  const { stages } = result;
  if (!stages) return [];
  return columns([
    [
      "Year",
      `Outlay (${costUnit})`,
      `Present cost (${costUnit})`,
      `Violation (${violationUnit(result)})`,
      "Losses (MW)",
      "Built",
    ],
    ...stages.map((stage) => [
      String(stage.year),
      ...[stage.outlay, stage.presentCost, violationOf(stage), stage.losses].map((value) => amount(value)),
      stage.built || "(nothing new)",
    ]),
  ]);
}

function describeWaiting(network: Case, { circuits = [] }: EvaluateResult): string[] {
  const words = findingWords(network, "en");
  return circuits.flatMap(({ corridor, year, wait }) => {
    if (!wait) return [];
    const circuit = `A circuit of ${corridor}@${year}`;
    if (wait.finding) return `${circuit} cannot wait. ${words.sentence(wait.finding, 1)}`;
    const effect = `${wait.saving < 0 ? "costs" : "saves"} ${amount(Math.abs(wait.saving))} ${network.costUnit}`;
    return `${circuit} can wait, which ${effect}.`;
  });
}

function describeScenarios({ costUnit, economics }: Case, result: EvaluateResult): string[] {
  const { scenarios, bindingScenario = 0, feasible } = result;
  if (!scenarios) return [];
  const header = [
    "Scenario",
    "Hours",
    `Violation (${violationUnit(result)})`,
    "Shed (MW)",
    "Losses (MW)",
    "Highest loading",
  ];
  const rows = scenarios.map((scenario) => [
    scenario.name,
    ...[scenario.hours, violationOf(scenario), scenario.loadShed, scenario.losses].map((value) =>
      amount(value),
    ),
    `${amount(100 * scenario.highestLoading, 1)}%`,
    ...(economics ? [amount(scenario.operatingCost ?? 0)] : []),
  ]);
  return [
    ...columns([[...header, ...(economics ? [`Operation (${costUnit}/yr)`] : [])], ...rows]),
    `${scenarios[bindingScenario].name} binds: it ${feasible ? "is nearest its limits" : "violates most"}.`,
  ];
}

/** In AC: the extremes of the voltages over all scenarios and stages. */
function voltageRows({ buses }: Case, result: EvaluateResult): string[][] {
  const states = (result.stages ?? [result]).flatMap<Pick<EvaluateResult, "voltages">>(
    (stage) => stage.scenarios ?? stage,
  );
  const all = states.flatMap(({ voltages = [] }) => voltages.map((voltage, bus) => ({ voltage, bus })));
  if (all.length === 0) return [];
  all.sort((a, b) => a.voltage - b.voltage);
  const [lowest, highest] = [all[0], all[all.length - 1]].map(
    ({ voltage, bus }) => `${voltage.toFixed(3)} p.u. at bus ${buses[bus].id}`,
  );
  return [["Voltages", `${lowest} to ${highest}`]];
}

function describeRange(range: PriceRange | null): string {
  if (!range) return "-";
  const [less, more] = range.map((end) => (end === null ? "no limit" : amount(end, 2)));
  return range[0] !== null && less === more ? less : `${less} to ${more}`;
}

function describePrices({ buses }: Case, result: EvaluateResult): string[] {
  if (!result.prices) return [];
  const all = result.scenarios ?? [{ name: "Price", priceRanges: result.priceRanges }];
  const shown = all.length > PRICE_COLUMNS ? [all[result.bindingScenario ?? 0]] : all;
  const cells = buses.map((_, bus) =>
    shown.map(({ priceRanges }) => describeRange(priceRanges?.[bus] ?? null)),
  );
  if (cells.flat().every((cell) => cell === "-")) return ["No nodal prices: load is shed that has no price."];
  const hasRanges = cells.flat().some((cell) => cell.includes(" to "));
  return [
    `Nodal prices, per MWh${shown === all ? "" : " (--json has every scenario's)"}:`,
    ...columns([
      ["Bus", ...shown.map(({ name }) => name)],
      ...buses.map(({ id }, bus) => [String(id), ...cells[bus]]),
    ]),
    ...(hasRanges ? ["A range runs from what one MWh less saves to what one more costs."] : []),
  ];
}

function describeCircuits({ costUnit, economics }: Case, { circuits }: EvaluateResult): string[] {
  if (!circuits?.length) return [];
  const yearly = economics ? [`Saves (${costUnit}/yr)`, `Costs (${costUnit}/yr)`] : [];
  return columns([
    ["One circuit of", ...yearly, "Without it the plan"],
    ...circuits.map(({ corridor, saving, annualCost, feasibleWithout, neededIn }) => [
      corridor,
      ...(economics ? [saving, annualCost].map((cost) => (cost == null ? "-" : amount(cost))) : []),
      feasibleWithout
        ? "is feasible"
        : `fails${neededIn.length > 0 ? `, worse in ${neededIn.join(", ")}` : ""}`,
    ]),
  ]);
}

function describeMoves({ generators }: Case, { moved }: MovedAfterOutage): string {
  const moves = [...moved.keys()].filter((unit) => Math.abs(moved[unit]) >= 0.05);
  const describe = (unit: number): string =>
    `${moved[unit] > 0 ? "+" : ""}${amount(moved[unit], 1)} at bus ${generators[unit].bus}`;
  return moves.map(describe).join(", ") || "nothing";
}

function outageName({
  outage,
  year,
  scenario,
}: Pick<MovedAfterOutage, "outage" | "year" | "scenario">): string {
  return [outage, year, scenario].filter((part) => part !== undefined).join(", ");
}

/** In AC every outage has a dispatch of its own, so the moves say nothing. */
function describeAcOutages({ redispatch = [] }: EvaluateResult): string[] {
  const failing = redispatch.filter(({ outageShed }) => outageShed > 0);
  if (failing.length === 0) return [];
  return columns([
    ["Outage", "More shed (MW)", "More reactive lack (MVAr)"],
    ...failing.map(({ outageShed, reactiveLack = 0, ...place }) => [
      outageName(place),
      ...[outageShed - reactiveLack, reactiveLack].map((power) => amount(Math.max(0, power))),
    ]),
  ]);
}

function describeRedispatch(network: Case, result: EvaluateResult): string[] {
  const { redispatch } = result;
  if (result.voltages) return describeAcOutages(result);
  if (!redispatch?.length) return [];
  return columns([
    ["Outage", "Shed (MW)", "Generation moved (MW)"],
    ...redispatch.map((each) => [outageName(each), amount(each.outageShed), describeMoves(network, each)]),
  ]);
}

/** For searches that found no feasible plan: of their evidence that the budget is the cause, the least over it. */
export function describeBudget(
  { costUnit }: Case,
  searches: readonly { beyondBudget?: BeyondBudget }[],
): string[] {
  const nearest = least(
    searches.flatMap(({ beyondBudget }) => beyondBudget ?? []),
    ({ overBudget }) => overBudget,
  );
  if (!nearest) return [];
  const [invested, excess] = [nearest.investment, nearest.overBudget].map(
    (cost) => `${amount(cost)} ${costUnit}`,
  );
  return [
    `The budget is the cause: the network passes with ${nearest.plan}, which invests ${invested} and is ${excess} over.`,
    "A search can miss a plan that fits.",
  ];
}

/** What belongs beside the best plan of a run or a proof, where generators have costs. */
export async function describeCaveats(
  { network, model }: Problem,
  best?: { plan: string } | null,
): Promise<string[]> {
  if (!best || !hasPrices(network)) return [];
  // The result stands without them, and must not be lost to a solver that fails here.
  const result = await evaluate(network, best.plan, model).catch(() => null);
  return findingWords(network, "en").caveats(result?.findings ?? []);
}

export function describeEvaluation(network: Case, model: ModelSettings, result: EvaluateResult): string[] {
  const own = result.stages
    ? [describeStages, describeWaiting]
    : [describeScenarios, describePrices, describeCircuits];
  const tables = [...own, describeRedispatch]
    .map((describe) => describe(network, result))
    .filter((lines) => lines.length > 0);
  const words = findingWords(network, "en");
  return [
    `${network.name}: the plan is ${result.feasible ? "feasible" : "not feasible"}.`,
    ...words.failures(result.findings, MOST_FAILURES_LISTED),
    ...words.caveats(result.findings),
    ...columns([
      ["Plan", result.plan || "(nothing new)"],
      ["New circuits", String(circuitCount(parsePlan(network, result.plan)))],
      ...verdictRows(network, model, result),
      ...(result.scenarios || result.stages || model.network === "transport"
        ? []
        : [["Losses", `${amount(result.losses)} MW`]]),
      ...voltageRows(network, result),
    ]),
    ...tables.flatMap((lines) => ["", ...lines]),
  ];
}
