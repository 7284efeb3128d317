/** A plan's reliability indices, from the states that were solved. */
import { circuitsInService, expansionOf } from "../case/expansion";
import type { Case } from "../case/model";
import type { Plan } from "../case/plan";
import { totalHours } from "../case/scenarios";
import { total } from "../operation/findings";
import { byCircuitsOut, type Failure } from "./batch";
import type { OutageGroup } from "./outage-groups";
import type { ExampleState } from "./state-case";

/** Loss-of-load probability, and expected energy not supplied in MWh a year. */
export interface LossOfLoad {
  lolp: number;
  eens: number;
}

/** What the network adds to the generation part. Errors are one standard error, and 0 if every state was solved. */
export interface NetworkPart extends LossOfLoad {
  lolpError: number;
  eensError: number;
  /** Where too few states failed for the errors to be trusted: upper bounds, at 95% confidence. */
  bound?: LossOfLoad;
}

export interface PlanIndices extends LossOfLoad {
  /** Loss-of-load expectation, in hours a year. */
  lole: number;
  generation: LossOfLoad;
  network: NetworkPart;
  /** The error of this plan's EENS less the first plan's. They met the same states, so it is often much smaller. */
  differenceError: number;
}

/** Circuits that are out together, or none; the network's EENS in all such states; and the one that adds most to it. */
export interface CostlyOutage extends ExampleState {
  eens: number;
}

export interface Tally {
  failures: Failure[];
  /** The states drawn; `null` if all were listed, with their probabilities. */
  draws: number | null;
  /** Σ draws × the true distribution's share in their mixture. */
  trueDraws: number;
}

/** With fewer, the sample says little about its own variance. */
const LEAST_FAILURES = 50;
/** Standard errors in half of a 95% interval. */
export const Z_95 = 1.96;
/** The rule of three: an event not seen in n draws has a probability below 3 / n, at 95% confidence. */
const UNSEEN = 3;

/** A mean over the states, and its standard error. */
function meanOf({ failures, draws }: Tally, valueIn: (failure: Failure) => number): [number, number] {
  let sum = 0;
  let squares = 0;
  for (const failure of failures) {
    const value = failure.weight * valueIn(failure);
    sum += value;
    squares += value * value;
  }
  if (draws === null) return [sum, 0];
  return [sum / draws, Math.sqrt(Math.max(0, squares - (sum * sum) / draws) / (draws * (draws - 1)))];
}

/** `mostShed` is the MW that a state can shed at most. */
export function indicesOf(
  network: Case,
  tally: Tally,
  plan: number,
  generation: LossOfLoad,
  mostShed: number,
): PlanIndices {
  const hours = totalHours(network);
  const [lolp, lolpError] = meanOf(tally, ({ shed, isShort }) => Number(shed[plan] > 0 && !isShort));
  const [eens, eensError] = meanOf(tally, ({ shed }) => hours * shed[plan]);
  const isRare =
    tally.draws !== null && tally.failures.filter(({ shed }) => shed[plan] > 0).length < LEAST_FAILURES;
  const unseen = UNSEEN / tally.trueDraws;
  const bound = {
    lolp: lolp + Z_95 * lolpError + unseen,
    eens: eens + Z_95 * eensError + unseen * mostShed * hours,
  };
  const whole = Math.min(1, generation.lolp + lolp);
  return {
    lolp: whole,
    lole: hours * whole,
    eens: generation.eens + eens,
    generation,
    network: { lolp, eens, lolpError, eensError, ...(isRare && { bound }) },
    differenceError: meanOf(tally, ({ shed }) => hours * (shed[plan] - shed[0]))[1],
  };
}

const MOST_OUTAGES = 10;

/** Of the first plan, costliest first. */
export function costlyOutages(
  network: Case,
  groups: readonly OutageGroup[],
  plan: Plan,
  tally: Tally,
): CostlyOutage[] {
  const failures = tally.failures.filter(({ shed }) => shed[0] > 0);
  // The state's probability, over that of the state with nothing out, times its shed.
  const importanceOf = ({ out, shed }: Failure): number =>
    out.reduce((product, [group, count]) => {
      const { size, unavailability } = groups[group];
      for (let at = 0; at < count; at++)
        product *= (((size - at) / (at + 1)) * unavailability) / (1 - unavailability);
      return product;
    }, shed[0]);
  return byCircuitsOut(groups, circuitsInService(expansionOf(network), plan), failures)
    .map(({ out, alike }) => ({ out, alike, mass: total(alike.map(({ weight, shed }) => weight * shed[0])) }))
    .sort((a, b) => b.mass - a.mass)
    .slice(0, MOST_OUTAGES)
    .map(({ out: circuits, alike, mass }) => {
      const { scenario, out, shed } = alike.reduce((a, b) => (importanceOf(b) > importanceOf(a) ? b : a));
      const units = out
        .filter(([group]) => groups[group].kind === "units")
        .map(([group, count]): [number, number] => [groups[group].index, count]);
      return {
        circuits,
        eens: (mass * totalHours(network)) / (tally.draws ?? 1),
        example: { scenario, units, shed: shed[0] },
      };
    });
}
