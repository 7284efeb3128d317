/** The two shortcuts that courses teach for planning in stages, each a few static searches. */
import type { Case } from "../case/model";
import { tidy } from "../case/model";
import { investmentOf, type Plan } from "../case/plan";
import { withVersion } from "../case/scenarios";
import { caseAt, scheduleOf, stageCount } from "../case/stages";
import type { BeyondBudget, PricedPlan, RunSpec } from "../search/run";

export const APPROACHES = ["forward", "backward", "joint"] as const;
export type ApproachName = (typeof APPROACHES)[number];

export interface Approach {
  /** A feasible schedule, if it found one. */
  plan: PricedPlan | null;
  /** If a shortcut found none: the year for which it found no plan, or in which its schedule is over the budget. */
  failedIn?: number;
  /** If joint planning found none, and the budget is the cause. */
  beyondBudget?: BeyondBudget;
}

export type Comparison = Record<ApproachName, Approach> & {
  /** What foresight saves: the present cost of forward planning less that of joint; `null` if either has no schedule. */
  saving: number | null;
};

/** The best feasible plan of a static case, if one is found. */
export type StaticSearch = (network: Case) => Promise<Plan | null>;

export type Shortcut = (
  network: Case,
  search: StaticSearch,
) => Promise<{ schedule: Plan } | { failedAt: number }>;

const LEAST_POPULATION = 20;

/**
 * AGA-PET+'s population only sets the length of a generation, which is the same for 8 possible plans as for 10⁴⁰.
 * A comparison takes many searches, most of them small, so each gets no more than its candidate circuits × stages.
 */
export function sizedToCase(spec: RunSpec): RunSpec {
  const { network, search } = spec;
  if (search.algorithm !== "aga-pet-plus") return spec;
  const circuits = stageCount(network) * network.corridors.reduce((sum, { maxNew }) => sum + maxNew, 0);
  const population = Math.min(search.population, Math.max(circuits, LEAST_POPULATION));
  return { ...spec, search: { ...search, population } };
}

function withBudget(network: Case, budget: number): Case {
  return budget === Infinity ? network : withVersion({ ...network, budget: Math.max(0, tidy(budget)) });
}

/** Plans the first stage alone, builds it, and plans the next. */
export const planForward: Shortcut = async (network, search) => {
  const { stages = [], budget = Infinity } = network;
  const soFar: Plan[] = [];
  for (let stage = 0; stage < stageCount(network); stage++) {
    const built = soFar.at(-1) ?? new Uint8Array(network.corridors.length);
    const corridors = network.corridors.map((corridor, at) => ({
      ...corridor,
      existing: corridor.existing + built[at],
      maxNew: corridor.maxNew - built[at],
    }));
    const left = Math.min(stages.at(stage)?.budget ?? Infinity, budget - investmentOf(network, built));
    const added = await search(withBudget({ ...caseAt(network, stage), corridors }, left));
    if (!added) return { failedAt: stage };
    soFar.push(built.map((circuits, at) => circuits + added[at]));
  }
  return { schedule: scheduleOf(soFar) };
};

/** Plans the last stage alone, then finds which of those circuits each earlier stage needs. */
export const planBackward: Shortcut = async (network, search) => {
  const { stages = [], budget = Infinity } = network;
  const soFar: Plan[] = [];
  for (let stage = stageCount(network) - 1; stage >= 0; stage--) {
    const corridors = network.corridors.map((corridor, at) => ({
      ...corridor,
      maxNew: soFar.at(0)?.[at] ?? corridor.maxNew,
    }));
    const byThen = stages.slice(0, stage + 1).reduce((sum, each) => sum + (each.budget ?? Infinity), 0);
    const plan = await search(withBudget({ ...caseAt(network, stage), corridors }, Math.min(budget, byThen)));
    if (!plan) return { failedAt: stage };
    soFar.unshift(plan);
  }
  return { schedule: scheduleOf(soFar) };
};
