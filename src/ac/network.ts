import { VOLTAGE_LIMITS } from "../case/model";
import type { ResolvedScenario } from "../case/scenarios";
import type { Grid } from "../grid/grid";

/**
 * A case's AC physics as typed arrays. End 2c is corridor c at its `from` bus, and end 2c + 1 at its `to` bus.
 * Admittances are per circuit, in MVA at 1 p.u. The current into an end is Yself × Vnear + Ymutual × Vfar.
 */
export interface AcNetwork {
  grid: Grid;
  /** Per end, its bus. The far end is `end ^ 1`. */
  endBus: Int32Array;
  /** Per end. */
  selfG: Float64Array;
  selfB: Float64Array;
  /** Per corridor. */
  mutualG: Float64Array;
  mutualB: Float64Array;
  /** Per bus: MVAr given at 1 p.u., and the voltage limits. */
  shunt: Float64Array;
  vmin: Float64Array;
  vmax: Float64Array;
}

/** With y = 1 / (r + jx): Yff = (y + j charging/2) / tap², Ytt = y + j charging/2, and Yft = Ytf = -y / tap. */
export function compileAcNetwork(grid: Grid): AcNetwork {
  const { buses, corridors, baseMVA } = grid.network;
  const circuits = corridors.map(({ resistance: r, reactance, charging = 0, tap = 1 }) => {
    // The case's reactance is x × tap.
    const x = reactance / tap;
    const [g, b] = [(baseMVA * r) / (r * r + x * x), (-baseMVA * x) / (r * r + x * x)];
    return { g, b, withCharging: b + (baseMVA * charging) / 2, tap };
  });
  return {
    grid,
    endBus: Int32Array.from(corridors.flatMap((_, corridor) => [grid.from[corridor], grid.to[corridor]])),
    selfG: Float64Array.from(circuits.flatMap(({ g, tap }) => [g / (tap * tap), g])),
    selfB: Float64Array.from(circuits.flatMap(({ withCharging: b, tap }) => [b / (tap * tap), b])),
    mutualG: Float64Array.from(circuits, ({ g, tap }) => -g / tap),
    mutualB: Float64Array.from(circuits, ({ b, tap }) => -b / tap),
    shunt: Float64Array.from(buses, (bus) => bus.shunt ?? 0),
    vmin: Float64Array.from(buses, (bus) => bus.vmin ?? VOLTAGE_LIMITS.vmin),
    vmax: Float64Array.from(buses, (bus) => bus.vmax ?? VOLTAGE_LIMITS.vmax),
  };
}

/** What one scenario asks and offers, in MW and MVAr. */
export interface Powers {
  /** Per bus. */
  load: Float64Array;
  reactiveLoad: Float64Array;
  /** What may be spilled: a fixed injection, and the minimum of units that cannot switch off. */
  mustRun: Float64Array;
  /** Per generator. */
  pmin: Float64Array;
  pmax: Float64Array;
  qmin: Float64Array;
  qmax: Float64Array;
  /** What a MW of its output adds to the objective, where a MW shed adds 1. */
  prices: Float64Array;
  /** The size of a typical load. The start and the regularisation follow it, so a feeder solves like a grid. */
  scale: number;
}

/** Generation is free. */
export function powersOf(grid: Grid, { loads, reactiveLoads, generators }: ResolvedScenario): Powers {
  const perUnit = (field: "pmin" | "pmax" | "qmin" | "qmax"): Float64Array =>
    Float64Array.from(generators, (unit) => unit[field] ?? 0);
  const mustRun = Float64Array.from(loads, (load) => Math.max(0, -load));
  for (const [unit, { pmin = 0 }] of generators.entries())
    mustRun[grid.generatorBus[unit]] += Math.max(0, pmin);
  const sizes = loads.map((load, bus) => Math.abs(load) + Math.abs(reactiveLoads[bus])).filter(Boolean);
  return {
    load: Float64Array.from(loads),
    reactiveLoad: Float64Array.from(reactiveLoads),
    mustRun,
    pmin: perUnit("pmin"),
    pmax: perUnit("pmax"),
    qmin: perUnit("qmin"),
    qmax: perUnit("qmax"),
    prices: new Float64Array(generators.length),
    scale: sizes.reduce((sum, size) => sum + size, 0) / sizes.length || grid.network.baseMVA,
  };
}
