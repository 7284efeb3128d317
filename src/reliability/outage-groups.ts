/** What can fail, as groups of like components, and the states in which some of them are out. */
import type { Case } from "../case/model";
import { circuitUnavailability } from "../case/outages";
import type { Plan } from "../case/plan";

/** Components that fail independently, each with the same probability. */
export interface OutageGroup {
  kind: "units" | "circuits";
  /** Into the case's generators or corridors. */
  index: number;
  size: number;
  /** The probability that one is out. */
  unavailability: number;
  /** Of circuits: a plan has this group if it has at least so many in the corridor. */
  neededCircuits: number;
}

export interface OutageState {
  scenario: number;
  /** Per group with a component out, in the groups' order. */
  out: [group: number, count: number][];
}

/** Units first. A corridor's circuits are split where the plans differ, so that a state means the same in all. */
export function outageGroupsOf({ generators, corridors }: Case, plans: readonly Plan[]): OutageGroup[] {
  const units = generators.map(({ units = 1, outageRate = 0 }, index): OutageGroup => {
    return { kind: "units", index, size: units, unavailability: outageRate, neededCircuits: 0 };
  });
  const circuits = corridors.flatMap((corridor, index) => {
    const counts = [...new Set(plans.map((plan) => corridor.existing + plan[index]))].sort((a, b) => a - b);
    const unavailability = circuitUnavailability(corridor);
    return counts.map((count, at): OutageGroup => {
      const size = count - (counts[at - 1] ?? 0);
      return { kind: "circuits", index, size, unavailability, neededCircuits: count };
    });
  });
  return [...units, ...circuits].filter(({ size, unavailability }) => size > 0 && unavailability > 0);
}

/** The probabilities that 0, 1, … `size` components are out. */
export function binomial(size: number, probability: number): number[] {
  let ways = 1;
  return Array.from({ length: size + 1 }, (_, count) => {
    if (count > 0) ways *= (size - count + 1) / count;
    return ways * probability ** count * (1 - probability) ** (size - count);
  });
}

export function stateCountOf(groups: readonly OutageGroup[], scenarios: number): number {
  return groups.reduce((count, { size }) => count * (size + 1), scenarios);
}

export interface WeightedState extends OutageState {
  /** Its probability, over the probability with which it was drawn. */
  weight: number;
}

/** States `first` to `end` of all, with their probabilities. Circuits change slowest. */
export function listStates(
  groups: readonly OutageGroup[],
  scenarioShares: readonly number[],
  first: number,
  end: number,
): WeightedState[] {
  const chances = groups.map(({ size, unavailability }) => binomial(size, unavailability));
  return Array.from({ length: end - first }, (_, at) => {
    const scenario = (first + at) % scenarioShares.length;
    const state: WeightedState = { scenario, out: [], weight: scenarioShares[scenario] };
    let digits = Math.floor((first + at) / scenarioShares.length);
    for (let group = 0; group < groups.length; group++) {
      const count = digits % chances[group].length;
      digits = Math.floor(digits / chances[group].length);
      state.weight *= chances[group][count];
      if (count > 0) state.out.push([group, count]);
    }
    return state;
  });
}
