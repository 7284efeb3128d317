/**
 * Cut-set rows: the circuits around a set of buses must be able to bring in its deficit, or take out its
 * surplus, with any one of them lost. The power flows imply this for integer plans, but not in the LP
 * relaxation, and these valid inequalities also hold for outages that the MILP does not have yet.
 */
import { sum } from "d3-array";
import type { Expansion } from "../case/expansion";
import { FEASIBILITY_TOLERANCE } from "../operation/evaluation";
import { possibleSwings } from "./islanding";
import { type PlanCut, planCut } from "./plan-cut";
import { type ExactProblem, injectionRange } from "./problem";
import { NetworkState } from "./state";

/** The smallest sets come first. These limits keep a large network's model quick to build and to solve. */
const MOST_SETS = 5000;
const MOST_ROWS = 500;
/** Relative rounding error allowed in the power that must cross a cut. */
const RELATIVE_ERROR = 1e-9;

interface Boundary {
  corridors: number[];
  /** MW that must cross it. */
  need: number;
  /** Whether a bus is on the side that receives them. */
  receives(bus: number): boolean;
}

/** Sets of buses that corridors can connect, by size. */
function* connectedSets({ grid, corridors }: NetworkState): Generator<number[]> {
  const neighbours = Array.from(grid.load, (): number[] => []);
  for (const corridor of corridors) {
    neighbours[grid.from[corridor]].push(grid.to[corridor]);
    neighbours[grid.to[corridor]].push(grid.from[corridor]);
  }
  // A map's iterator also visits what is added on the way.
  const sets = new Map(neighbours.map((_, bus) => [String(bus), [bus]]));
  for (const set of sets.values()) {
    yield set;
    if (sets.size >= MOST_SETS) continue;
    for (const bus of set.flatMap((member) => neighbours[member])) {
      if (set.includes(bus)) continue;
      const larger = [...set, bus].sort((a, b) => a - b);
      sets.set(larger.join(), larger);
    }
  }
}

function* boundaries({ scenarios, shedPrice }: ExactProblem, intact: NetworkState): Generator<Boundary> {
  const { from, to } = intact.grid;
  const ranges = scenarios.map((grid) => injectionRange(grid, shedPrice !== null));
  const totals = ranges.map(({ least, most }) => ({ least: sum(least), most: sum(most) }));
  for (const set of connectedSets(intact)) {
    let [surplus, deficit] = [0, 0];
    for (const [scenario, range] of ranges.entries()) {
      const least = sum(set, (bus) => range.least[bus]);
      const most = sum(set, (bus) => range.most[bus]);
      // What the other buses lack, or cannot absorb, crosses the same boundary.
      surplus = Math.max(surplus, least, most - totals[scenario].most);
      deficit = Math.max(deficit, -most, totals[scenario].least - least);
    }
    if (surplus + deficit === 0) continue;
    const inside = new Set(set);
    const corridors = intact.corridors.filter((at) => inside.has(from[at]) !== inside.has(to[at]));
    if (surplus > 0) yield { corridors, need: surplus, receives: (bus) => !inside.has(bus) };
    if (deficit > 0) yield { corridors, need: deficit, receives: (bus) => inside.has(bus) };
  }
}

/** `null` if the existing circuits suffice. `capacityOf` is in MW, for a corridor with so many circuits built. */
function cutAcross(
  { existing, maxNew }: Expansion,
  { corridors, need }: Boundary,
  capacityOf: (corridor: number, circuits: number) => number,
): PlanCut | null {
  const withNew = (corridor: number, added: number): number =>
    capacityOf(corridor, existing[corridor] + added);
  const shortfall =
    need * (1 - RELATIVE_ERROR) - 2 * FEASIBILITY_TOLERANCE - sum(corridors, (at) => withNew(at, 0));
  if (!(shortfall > 0)) return null;
  const candidates = corridors.filter((corridor) => maxNew[corridor] > 0);
  return planCut(maxNew, candidates, (at, added) => (withNew(at, added) - withNew(at, 0)) / shortfall);
}

/** Whether the first dominates the second, of two cuts across one boundary. */
function implies(first: PlanCut, second: PlanCut): boolean {
  return first.shares.every((share, at) => share <= second.shares[at]);
}

/** The cuts that the existing network violates, less the dominated ones. */
export function cutSets(problem: ExactProblem): PlanCut[] {
  const { grid, scenarios, security } = problem;
  const intact = new NetworkState(scenarios[0]);
  const swings = [
    ...new Set(scenarios.flatMap((each) => [...possibleSwings(new NetworkState(each)).keys()])),
  ];
  const splits = new Map<number, boolean>();
  function maySplit(outage: number): boolean {
    if (security !== "secure" || grid.existing[outage] > 1) return false;
    if (!splits.has(outage))
      splits.set(outage, new NetworkState(scenarios[0], outage).isBetweenZones(outage));
    return splits.get(outage) === true;
  }

  function cutWithout(boundary: Boundary, outage: number): PlanCut | null {
    // Normal ratings hold in a part that is cut off, and if there is no circuit to lose.
    const mayWaive = maySplit(outage) || grid.existing[outage] === 0;
    // If a corridor's only circuit is a bridge, a swing on the receiving side replaces its flow, so it still counts.
    const spared = maySplit(outage) && swings.some(boundary.receives) ? 1 : 0;
    return cutAcross(grid, boundary, (corridor, circuits) => {
      const left = corridor === outage && circuits > spared ? circuits - 1 : circuits;
      return left && left * Math.max(grid.emergency[corridor], mayWaive ? grid.rating[corridor] : 0);
    });
  }

  const found = new Map<string, PlanCut>();
  for (const boundary of boundaries(problem, intact)) {
    const outages = security === "none" ? [] : boundary.corridors.filter((at) => grid.contingency[at]);
    const cuts = [
      cutAcross(grid, boundary, (corridor, circuits) => circuits && circuits * grid.rating[corridor]),
      ...outages.map((outage) => cutWithout(boundary, outage)),
    ].filter((cut) => cut !== null);
    for (const cut of cuts) {
      const isImplied = cuts.some((other) => implies(other, cut) && !implies(cut, other));
      if (!isImplied) found.set(`${cut.corridors} ${cut.shares}`, cut);
    }
    if (found.size >= MOST_ROWS) break;
  }
  return [...found.values()];
}
