/** The constraints of tnep.ts. */
import { LARGEST_BIG_M, SMALLEST_LIMIT, SUSCEPTANCE_REACH } from "./conditioning";
import { constant, type Linear, minus, sum, times } from "./milp";
import { busTag, corridorTag, type NetworkState } from "./state";
import type { Choice, TnepModel } from "./variables";

/** |p(n)| ≤ limit(n) × [the plan adds exactly n]. Where there is no choice, the variable's bounds say it. */
export function constraintThermalLimit(model: TnepModel, corridor: number, choices: readonly Choice[]): void {
  const { grid, milp, decisions } = model;
  if (grid.maxNew[corridor] === 0) return;
  choices.forEach(({ name, flow, limit }, added) => {
    if (limit > LARGEST_BIG_M) model.isRelaxed = true;
    else milp.within(`choice_${name}`, flow, times(limit, decisions.exactly(corridor, added)));
  });
}

/** Kirchhoff's voltage law: Σn p(n) = susceptance × (θfrom − θto). */
export function constraintVoltageLaw(
  model: TnepModel,
  state: NetworkState,
  corridor: number,
  choices: readonly Choice[],
  angles: readonly Linear[],
): void {
  const { grid, milp, decisions, angleUnit } = model;
  const across = minus(angles[grid.from[corridor]], angles[grid.to[corridor]]);
  const name = `kirchhoff_${corridorTag(grid, corridor)}${state.suffix}`;
  const susceptance = grid.susceptance[corridor] / angleUnit;
  const size = Math.abs(susceptance);
  if (size <= SUSCEPTANCE_REACH && size >= 1 / SUSCEPTANCE_REACH) {
    milp.equal(name, sum(choices.map(({ flow }) => flow)), times(susceptance, across));
    return;
  }
  // The voltage law is dropped. A tiny susceptance keeps only its flow bounds, and a huge one its angle bounds.
  model.isRelaxed = true;
  const spans = choices.map(({ limit }) => Math.max(SMALLEST_LIMIT, limit / size));
  if (size < 1 || Math.max(...spans) > LARGEST_BIG_M) return;
  const chosen = spans.map((span, added) => times(span, decisions.exactly(corridor, added)));
  milp.within(name, across, sum(chosen));
}

/** Kirchhoff's current law: at each bus, the injection and the flows into it add up to 0. */
export function constraintPowerBalance(
  { grid, milp }: TnepModel,
  injections: readonly Linear[],
  flows: ReadonlyMap<number, Linear>,
  suffix: string,
): void {
  const inflows = injections.map((injection) => [injection]);
  for (const [corridor, flow] of flows) {
    inflows[grid.from[corridor]].push(times(-1, flow));
    inflows[grid.to[corridor]].push(flow);
  }
  inflows.forEach((parts, bus) => {
    const total = sum(parts);
    // A bus with neither load nor anything attached.
    if (total.terms.length === 0) return;
    milp.equal(`balance_${busTag(grid, bus)}${suffix}`, total, constant(0));
  });
}
