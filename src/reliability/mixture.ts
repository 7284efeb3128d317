/** Where the sampler looks: a few broad tilts, and one fitted by the cross-entropy method to each kind of failure seen. */
import type { ResolvedScenario } from "../case/scenarios";
import { total } from "../operation/findings";
import { reserveOf } from "./generation";
import type { OutageGroup, OutageState } from "./outage-groups";
import type { Tilt } from "./sampler";

/** The true distribution's part of the mixture: while no failure is known, and after. */
const TRUE_SHARE = { blind: 0.4, fitted: 0.1 };
/** The part that stays with the broad tilts, which find the failures not yet seen. */
const BROAD_SHARE = 0.2;
/** On average, in a broad tilt. */
const CIRCUITS_OUT = 1.5;
const MOST_FITTED = 32;
/** A fit counts the true rates as this many states, so that a few failures do not settle it. */
const PRIOR_STATES = 3;
const HIGHEST_RATE = 0.98;
/** The kind of a failure with every circuit in service. */
const NO_CIRCUIT = -1;

/** `mass` is its part of what is being estimated. */
export type Evidence = OutageState & { mass: number };

export function scenarioSharesOf(scenarios: readonly ResolvedScenario[]): number[] {
  const hours = total(scenarios.map((scenario) => scenario.hours));
  return scenarios.map((scenario) => (hours > 0 ? scenario.hours / hours : 1 / scenarios.length));
}

function raised({ unavailability }: OutageGroup, rate: number): number {
  return Math.max(unavailability, Math.min(rate, HIGHEST_RATE));
}

/** Exponential tilting by size, so that on average the units that are out use up the tightest scenario's reserve. */
function ratesAtReserve(groups: readonly OutageGroup[], scenarios: readonly ResolvedScenario[]): number[] {
  const tightest = scenarios.reduce((a, b) => (reserveOf(b) < reserveOf(a) ? b : a));
  const sizes = groups.map(({ kind, index, size }) =>
    kind === "units" ? tightest.generators[index].pmax / size : 0,
  );
  const largest = Math.max(...sizes) || 1;
  const ratesAt = (tilt: number): number[] =>
    groups.map((group, at) => {
      const odds = group.unavailability * Math.exp((tilt * sizes[at]) / largest);
      return raised(group, odds / (odds + 1 - group.unavailability));
    });
  let [low, high] = [0, 30];
  while (high - low > 0.01) {
    const middle = (low + high) / 2;
    const out = total(ratesAt(middle).map((rate, at) => rate * groups[at].size * sizes[at]));
    if (out < reserveOf(tightest)) low = middle;
    else high = middle;
  }
  return ratesAt(low);
}

/** Failures by kind: a circuit group that is out, or `NO_CIRCUIT`. One with several out is shared among them. */
function byKind(groups: readonly OutageGroup[], failures: readonly Evidence[]): Evidence[][] {
  const kinds = new Map<number, Evidence[]>();
  for (const { scenario, out, mass } of failures) {
    const circuits = out.flatMap(([group]) => (groups[group].kind === "circuits" ? group : []));
    for (const kind of circuits.length > 0 ? circuits : [NO_CIRCUIT]) {
      if (!kinds.has(kind)) kinds.set(kind, []);
      kinds.get(kind)?.push({ scenario, out, mass: mass / (circuits.length || 1) });
    }
  }
  return [...kinds.values()];
}

/** The rates of the failures themselves, by their masses. Its share is their mass. */
function fitted(groups: readonly OutageGroup[], truth: Tilt, failures: readonly Evidence[]): Tilt {
  const counts = groups.map(() => 0);
  const scenarios = truth.scenarios.map(() => 0);
  let share = 0;
  let squares = 0;
  for (const { scenario, out, mass } of failures) {
    share += mass;
    squares += mass * mass;
    scenarios[scenario] += mass;
    for (const [group, count] of out) counts[group] += mass * count;
  }
  // Kish's effective sample size.
  const trust = 1 / (1 + (PRIOR_STATES * squares) / (share * share));
  const blend = (seen: number, prior: number): number => (trust * seen) / share + (1 - trust) * prior;
  return {
    share,
    rates: groups.map((group, at) => raised(group, blend(counts[at] / group.size, group.unavailability))),
    scenarios: scenarios.map((mass, at) => blend(mass, truth.scenarios[at])),
  };
}

export function mixtureFor(
  groups: readonly OutageGroup[],
  scenarios: readonly ResolvedScenario[],
  failures: readonly Evidence[],
): Tilt[] {
  const shares = scenarioSharesOf(scenarios);
  const truth = { share: 1, rates: groups.map(({ unavailability }) => unavailability), scenarios: shares };
  const fits = byKind(
    groups,
    failures.filter(({ mass }) => mass > 1e-100),
  )
    .map((kind) => fitted(groups, truth, kind))
    .sort((a, b) => b.share - a.share)
    .slice(0, MOST_FITTED);

  const circuitCount = total(groups.map(({ kind, size }) => (kind === "circuits" ? size : 0)));
  const withCircuitsOut = (rates: number[]): number[] =>
    groups.map((group, at) =>
      group.kind === "circuits" ? raised(group, Math.min(0.5, CIRCUITS_OUT / circuitCount)) : rates[at],
    );
  const atReserve = ratesAtReserve(groups, scenarios);
  const halfway = atReserve.map((rate, at) => Math.sqrt(rate * truth.rates[at]));
  const evenly = shares.map((share) => (share + 1 / shares.length) / 2);
  const broad = [withCircuitsOut(truth.rates), withCircuitsOut(halfway), atReserve].map((rates) => ({
    share: 1,
    rates,
    scenarios: evenly,
  }));

  const sharing = (tilts: Tilt[], share: number): Tilt[] => {
    const sum = total(tilts.map((tilt) => tilt.share));
    return tilts.map((tilt) => ({ ...tilt, share: (share * tilt.share) / sum }));
  };
  const trueShare = fits.length > 0 ? TRUE_SHARE.fitted : TRUE_SHARE.blind;
  const broadShare = fits.length > 0 ? BROAD_SHARE : 1 - trueShare;
  return [
    ...sharing([truth], trueShare),
    ...sharing(broad, broadShare),
    ...sharing(fits, 1 - trueShare - broadShare),
  ];
}
