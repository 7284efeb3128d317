/**
 * What each stage amounts to. A case without stages has one, itself. Stages count from 0.
 *
 * A schedule is a `Plan` of stages × corridors places, stage by stage, with the circuits built in each.
 * So a static plan is a schedule of one stage.
 */
import {
  type Bus,
  type ByScenario,
  type Case,
  type Generator,
  type ModelSettings,
  type Stage,
  tidy,
  withLoad,
} from "./model";
import { minimisesTotal } from "./objective";
import type { Plan } from "./plan";
import { withVersion } from "./scenarios";

export function hasStages(network: Pick<Case, "stages">): boolean {
  return (network.stages?.length ?? 0) > 0;
}

/** Never 0. */
export function stageCount(network: Pick<Case, "stages">): number {
  return network.stages?.length || 1;
}

/** Whether the case, or any of its stages, caps the investment. */
export function hasBudget({ budget, stages = [] }: Case): boolean {
  return budget !== undefined || stages.some((stage) => stage.budget !== undefined);
}

const times = (value: number, factor: number): number => (factor === 1 ? value : tidy(value * factor));

/** MW. The factor leaves a fixed injection as it is. */
export function loadInStage({ load, loadAt }: Bus, { year, loadFactor = 1 }: Stage): number {
  return loadAt?.[year] ?? (load > 0 ? times(load, loadFactor) : load);
}

export function pmaxInStage({ pmax, pmaxAt }: Generator, { year, generationFactor = 1 }: Stage): number {
  return pmaxAt?.[year] ?? times(pmax, generationFactor);
}

/** Values by scenario change in the same ratio as the usual value; by the factor, where that is 0. */
function following(values: ByScenario, usual: number, now: number, factor = 1): ByScenario {
  const ratio = (value: number): number => (usual !== 0 ? now / usual : value > 0 ? factor : 1);
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, times(value, ratio(value))]),
  );
}

function busAt(bus: Bus, stage: Stage): Bus {
  const { loadAt: _, ...rest } = bus;
  const load = loadInStage(bus, stage);
  return {
    ...withLoad(rest, load, stage.loadFactor),
    ...(bus.loadIn && { loadIn: following(bus.loadIn, bus.load, load, stage.loadFactor) }),
  };
}

function unitAt(unit: Generator, stage: Stage): Generator {
  const { pmaxAt: _, ...rest } = unit;
  const pmax = pmaxInStage(unit, stage);
  return {
    ...rest,
    pmax,
    ...(unit.pmin !== undefined && { pmin: Math.min(unit.pmin, pmax) }),
    ...(unit.pmaxIn && { pmaxIn: following(unit.pmaxIn, unit.pmax, pmax, stage.generationFactor) }),
  };
}

/** An ordinary case, with that stage's loads and limits. It has no budget, which is the whole schedule's. */
export function caseAt(network: Case, stage: number): Case {
  if (!hasStages(network) && network.budget === undefined) return network;
  const { stages, horizon: _horizon, budget: _budget, ...rest } = network;
  const at = stages?.at(stage);
  if (!at) return withVersion(rest);
  const buses = rest.buses.map((bus) => busAt(bus, at));
  return withVersion({ ...rest, buses, generators: rest.generators.map((unit) => unitAt(unit, at)) });
}

/** `caseAt` of every stage. Never empty. */
export function stageCases(network: Case): Case[] {
  return Array.from({ length: stageCount(network) }, (_, stage) => caseAt(network, stage));
}

/** What a unit paid in that year is worth in the first stage's: (1 + discountRate)^(first year − year). */
export function discountAt({ stages, horizon }: Case, year: number): number {
  return (1 + (horizon?.discountRate ?? 0)) ** ((stages?.at(0)?.year ?? year) - year);
}

/** The weight of each stage's static cost, that of its plan so far, in the present cost. `[1]` without stages. */
export function stageWeights(network: Case, model: Pick<ModelSettings, "objective">): number[] {
  const { stages = [], horizon } = network;
  if (stages.length === 0) return [1];
  return stages.map(({ year }, stage) => {
    const next = stages.at(stage + 1)?.year;
    if (!minimisesTotal(network, model))
      return discountAt(network, year) - (next === undefined ? 0 : discountAt(network, next));
    const end = next ?? (horizon?.lastYear ?? year) + 1;
    let weight = 0;
    for (let paid = year; paid < end; paid++) weight += discountAt(network, paid);
    return weight;
  });
}

/**
 * Per place of a schedule, the cost of a circuit built there times the weights of the stages that it serves. Under
 * the objective `investment` that is its present cost; under `total`, that of its annuities over the annuity.
 */
export function weightedCosts(network: Case, model: Pick<ModelSettings, "objective">): Float64Array {
  const weights = stageWeights(network, model);
  return Float64Array.from(
    weights.flatMap((_, stage) => {
      const weight = weights.slice(stage).reduce((sum, each) => sum + each);
      return network.corridors.map(({ cost }) => cost * weight);
    }),
  );
}

/** The circuits built in that stage alone, as a static plan. */
export function builtAt({ corridors }: Case, schedule: Plan, stage: number): Plan {
  return schedule.slice(stage * corridors.length, (stage + 1) * corridors.length);
}

/** The circuits built up to and in that stage, as a static plan. By default, all of them. */
export function planUpTo(network: Case, schedule: Plan, stage = stageCount(network) - 1): Plan {
  const width = network.corridors.length;
  const plan = new Uint8Array(width);
  for (let place = 0; place < (stage + 1) * width; place++) plan[place % width] += schedule[place];
  return plan;
}

/** The schedule whose plans so far these are. Each must hold the one before. */
export function scheduleOf(plansSoFar: readonly Plan[]): Plan {
  return Uint8Array.from(
    plansSoFar.flatMap((plan, stage) =>
      Array.from(plan, (circuits, corridor) => circuits - (stage > 0 ? plansSoFar[stage - 1][corridor] : 0)),
    ),
  );
}

/** With one circuit of the corridor built in stage `to` in place of `from`, which has one. Past the last, it is dropped. */
export function withCircuitMoved(
  network: Case,
  schedule: Plan,
  corridor: number,
  from: number,
  to: number,
): Plan {
  const width = network.corridors.length;
  const moved = schedule.slice();
  moved[from * width + corridor]--;
  if (to < stageCount(network)) moved[to * width + corridor]++;
  return moved;
}
