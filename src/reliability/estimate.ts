/** The course of an estimate. It asks for rounds of batches, so a seed gives the same figures on any number of workers. */
import type { Case } from "../case/model";
import type { Plan } from "../case/plan";
import { scenariosOf, totalHours } from "../case/scenarios";
import { total } from "../operation/findings";
import { seededRandom } from "../search/random";
import type { Failure, SolvedBatch, StateBatch } from "./batch";
import { shortfallIn } from "./generation";
import {
  type CostlyOutage,
  costlyOutages,
  indicesOf,
  type LossOfLoad,
  type PlanIndices,
  type Tally,
} from "./indices";
import { type Evidence, mixtureFor, scenarioSharesOf } from "./mixture";
import { outageGroupsOf, stateCountOf } from "./outage-groups";
import { RELIABILITY_PARAMETERS } from "./parameters";

export interface ReliabilitySpec {
  /** Valid, and without stages. */
  network: Case;
  /** All meet the same states: common random numbers. */
  plans: Plan[];
  seed: number;
  /** The standard error to reach, in % of each plan's network EENS. */
  precision: number;
}

/** `buses`, `corridors` and `outages` split the first plan's network EENS, in MWh a year. */
export interface Reliability {
  plans: PlanIndices[];
  buses: number[];
  corridors: number[];
  outages: CostlyOutage[];
  /** `exact`: every state was solved. `limit`: the most states were drawn before the precision was reached. */
  status: "running" | "exact" | "precise" | "limit" | "stopped";
  /** Those that only fitted the sampler too. */
  states: number;
  /** Of the `states` × plans solved, those that needed an LP. */
  lpCount: number;
}

/** In states × plans, on a network of up to `SMALL_BUSES`. A larger one gets fewer, as each takes longer. */
export const STATE_LIMITS = { listed: 150_000, drawn: 500_000 };
const SMALL_BUSES = 30;
const LEAST_DRAWS = 10_000;
const BATCH = 500;
/** Batches in each of the first rounds, which only fit the sampler. */
const PILOT_ROUNDS = { few: [2, 4], many: [2, 4, 4, 4] };
/** More plans fail in more ways, and so take the longer pilot. */
const FEW_PLANS = 10;
const ROUND = { least: 8, most: 64 };
/** Enough to fit the sampler. */
const MOST_EVIDENCE = 10_000;

export function generationPartOf(network: Case): LossOfLoad {
  const scenarios = scenariosOf(network);
  const shares = scenarioSharesOf(scenarios);
  const shortfalls = scenarios.map(shortfallIn);
  return {
    lolp: total(shortfalls.map(({ probability }, at) => shares[at] * probability)),
    eens: total(shortfalls.map(({ expected }, at) => scenarios[at].hours * expected)),
  };
}

/** Each plan weighs the same in the fit, whatever its EENS. */
function evidenceOf(failures: readonly Failure[]): Evidence[] {
  const sums = failures[0]?.shed.map((_, plan) =>
    total(failures.map(({ weight, shed }) => weight * shed[plan])),
  );
  return failures.map(({ scenario, out, weight, shed }) => ({
    scenario,
    out,
    mass: weight * total(shed.map((power, plan) => power / (sums[plan] || 1))),
  }));
}

/** Each round comes with the estimate so far, if there is one. */
export function* estimateReliability(
  { network, plans, seed, precision }: ReliabilitySpec,
  generation: LossOfLoad,
  limits = STATE_LIMITS,
): Generator<{ batches: StateBatch[]; soFar: Reliability | null }, Reliability, SolvedBatch[]> {
  const scenarios = scenariosOf(network);
  const groups = outageGroupsOf(network, plans);
  const effort = plans.length * Math.max(1, network.buses.length / SMALL_BUSES) ** 2;
  const mostShed = Math.max(...scenarios.map(({ loads }) => total(loads.filter((load) => load > 0))));
  const tally: Tally = { failures: [], draws: 0, trueDraws: 0 };
  const [buses, corridors] = [network.buses, network.corridors].map((rows) => rows.map(() => 0));
  let [states, lpCount] = [0, 0];

  function count(solved: readonly SolvedBatch[]): void {
    for (const batch of solved) {
      tally.failures.push(...batch.failures);
      for (const [bus, mass] of batch.buses.entries()) buses[bus] += mass;
      for (const [corridor, mass] of batch.corridors.entries()) corridors[corridor] += mass;
    }
  }
  function report(status: Reliability["status"]): Reliability {
    const yearly = (mass: number): number => (mass * totalHours(network)) / (tally.draws ?? 1);
    return {
      plans: plans.map((_, plan) => indicesOf(network, tally, plan, generation, mostShed)),
      buses: buses.map(yearly),
      corridors: corridors.map(yearly),
      outages: costlyOutages(network, groups, plans[0], tally),
      status,
      states,
      lpCount,
    };
  }
  function* solve(
    batches: StateBatch[],
    soFar: Reliability | null,
  ): Generator<{ batches: StateBatch[]; soFar: Reliability | null }, SolvedBatch[], SolvedBatch[]> {
    const solved = yield { batches, soFar };
    states += total(batches.map((batch) => batch.count));
    lpCount += total(solved.map((batch) => batch.lpCount));
    return solved;
  }

  const stateCount = stateCountOf(groups, scenarios.length);
  // A finer precision than the usual wins back draws, up to those of a single plan.
  const finer = Math.max(1, RELIABILITY_PARAMETERS.precision.default / precision) ** 2;
  const mostDraws = Math.max(LEAST_DRAWS, (limits.drawn / effort) * Math.min(plans.length, finer));
  if (stateCount <= Math.max(limits.listed / effort, Math.min(limits.listed, LEAST_DRAWS))) {
    const size = 4 * BATCH;
    const batches = Array.from({ length: Math.ceil(stateCount / size) }, (_, at) => ({
      first: at * size,
      count: Math.min(size, stateCount - at * size),
    }));
    count(yield* solve(batches, null));
    tally.draws = null;
    return report("exact");
  }

  // A round's mixture depends on earlier rounds alone, so each round's mean is unbiased.
  const random = seededRandom(seed);
  const firstSeed = Math.floor(random() * 2 ** 16) * 2 ** 16;
  const pilot = PILOT_ROUNDS[plans.length > FEW_PLANS ? "many" : "few"];
  const evidence: Failure[] = [];
  let soFar: Reliability | null = null;
  let mixture = mixtureFor(groups, scenarios, []);
  for (let round = 0, draws = 0; ; round++) {
    const size =
      pilot[round] ?? Math.min(ROUND.most, Math.max(ROUND.least, 2 * Math.floor(draws / BATCH / 8)));
    const batches = Array.from({ length: size }, (_, at) => ({
      count: BATCH,
      mixture,
      seed: (firstSeed + states / BATCH + at) ^ seed,
    }));
    const solved: SolvedBatch[] = yield* solve(batches, soFar);
    if (round >= pilot.length) {
      count(solved);
      draws += size * BATCH;
      tally.draws = draws;
      tally.trueDraws += size * BATCH * mixture[0].share;
      soFar = report("running");
      const isPrecise = soFar.plans.every(
        ({ network: part }) => !part.bound && 100 * part.eensError <= precision * part.eens,
      );
      if (isPrecise || draws >= mostDraws) return { ...soFar, status: isPrecise ? "precise" : "limit" };
    }
    if (evidence.length >= MOST_EVIDENCE) continue;
    evidence.push(...solved.flatMap(({ failures }) => failures));
    mixture = mixtureFor(groups, scenarios, evidenceOf(evidence));
  }
}
