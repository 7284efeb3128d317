/** Importance sampling of states, from a mixture of distributions in which components fail more often. */
import type { Random } from "../search/random";
import { binomial, type OutageGroup, type OutageState, type WeightedState } from "./outage-groups";

/** A distribution of states. As in the true one, components fail independently. */
export interface Tilt {
  /** Its part of the mixture. */
  share: number;
  /** Per group, the probability that a component is out, above 0 and below 1. */
  rates: number[];
  /** Per scenario, its probability. */
  scenarios: number[];
}

function cumulative(chances: readonly number[]): number[] {
  let sum = 0;
  return chances.map((chance) => {
    sum += chance;
    return sum;
  });
}

function drawFrom(edges: readonly number[], random: Random): number {
  const draw = random();
  let at = 0;
  while (at < edges.length - 1 && draw >= edges[at]) at++;
  return at;
}

/** `mixture[0]` is the true distribution. Its share bounds every weight. */
export function drawStates(
  groups: readonly OutageGroup[],
  mixture: readonly Tilt[],
  count: number,
  random: Random,
): WeightedState[] {
  const [truth] = mixture;
  const tiltEdges = cumulative(mixture.map(({ share }) => share));
  const tilts = mixture.map(({ share, rates, scenarios }) => {
    // log(tilted ÷ true probability) = that of the state with nothing out + a term per component that is out
    const inService = rates.map((rate, at) => Math.log((1 - rate) / (1 - truth.rates[at])));
    return {
      share,
      scenarios,
      nothingOut: groups.reduce((sum, { size }, at) => sum + size * inService[at], 0),
      perOutage: rates.map((rate, at) => Math.log(rate / truth.rates[at]) - inService[at]),
      scenarioEdges: cumulative(scenarios),
      groupEdges: null as number[][] | null,
    };
  });

  function weightOf({ scenario, out }: OutageState): number {
    let density = 0;
    for (const { share, scenarios, nothingOut, perOutage } of tilts) {
      let logRatio = nothingOut;
      for (let at = 0; at < out.length; at++) logRatio += out[at][1] * perOutage[out[at][0]];
      density += share * scenarios[scenario] * Math.exp(logRatio);
    }
    return truth.scenarios[scenario] / density;
  }

  return Array.from({ length: count }, () => {
    const chosen = drawFrom(tiltEdges, random);
    const tilt = tilts[chosen];
    tilt.groupEdges ??= groups.map(({ size }, at) => cumulative(binomial(size, mixture[chosen].rates[at])));
    const state: WeightedState = { scenario: drawFrom(tilt.scenarioEdges, random), out: [], weight: 0 };
    for (let group = 0; group < groups.length; group++) {
      const out = drawFrom(tilt.groupEdges[group], random);
      if (out > 0) state.out.push([group, out]);
    }
    state.weight = weightOf(state);
    return state;
  });
}
