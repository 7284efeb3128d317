/** The AC equations once more, by complex currents, with none of the solver's derivatives or slacks. */
import type { Injected } from "./injections";
import type { AcNetwork, Powers } from "./network";

/** Per end, what enters one circuit. It is what a circuit would carry, where there is none. */
export interface EndPowers {
  /** MW and MVAr. */
  p: Float64Array;
  q: Float64Array;
}

/** S = V conj(I), with I = Yself Vnear + Ymutual Vfar. `voltages` are p.u., and `angles` radians. */
export function endPowersAt(network: AcNetwork, voltages: Float64Array, angles: Float64Array): EndPowers {
  const { endBus, selfG, selfB, mutualG, mutualB } = network;
  const real = voltages.map((voltage, bus) => voltage * Math.cos(angles[bus]));
  const imaginary = voltages.map((voltage, bus) => voltage * Math.sin(angles[bus]));
  const p = new Float64Array(endBus.length);
  const q = new Float64Array(endBus.length);
  for (let end = 0; end < endBus.length; end++) {
    const near = endBus[end];
    const far = endBus[end ^ 1];
    const g = mutualG[end >> 1];
    const b = mutualB[end >> 1];
    const inPhase =
      selfG[end] * real[near] - selfB[end] * imaginary[near] + g * real[far] - b * imaginary[far];
    const across =
      selfG[end] * imaginary[near] + selfB[end] * real[near] + g * imaginary[far] + b * real[far];
    p[end] = real[near] * inPhase + imaginary[near] * across;
    q[end] = imaginary[near] * inPhase - real[near] * across;
  }
  return { p, q };
}

/** MVA in one circuit, at the end that has more. */
export function apparentPower({ p, q }: EndPowers, corridor: number): number {
  const from = 2 * corridor;
  const to = from + 1;
  return Math.sqrt(Math.max(p[from] * p[from] + q[from] * q[from], p[to] * p[to] + q[to] * q[to]));
}

/** MW, MVAr or MVA. */
const POWER_ERROR = 1e-3;
/** p.u. */
const VOLTAGE_ERROR = 1e-6;

const isWithin = (values: Float64Array, lower: Float64Array, upper: Float64Array, error: number): boolean =>
  values.every((value, at) => value >= lower[at] - error && value <= upper[at] + error);

/** Whether every bus balances, and every voltage, generator and circuit is within its limits. */
export function isOperatingPoint(
  { grid, endBus, shunt, vmin, vmax }: AcNetwork,
  circuits: Uint8Array,
  ratings: Float64Array,
  { load, reactiveLoad, pmin, pmax, qmin, qmax }: Powers,
  point: Injected & { voltages: Float64Array; ends: EndPowers },
): boolean {
  const { voltages, ends, shed, spill, reactiveAdded, generation, reactiveGeneration } = point;
  const active = load.map((power, bus) => shed[bus] - spill[bus] - power);
  const reactive = reactiveLoad.map((power, bus) => {
    const served = load[bus] > 0 ? Math.max(0, 1 - shed[bus] / load[bus]) : 1;
    return reactiveAdded[bus] + shunt[bus] * voltages[bus] * voltages[bus] - served * power;
  });
  for (let unit = 0; unit < generation.length; unit++) {
    active[grid.generatorBus[unit]] += generation[unit];
    reactive[grid.generatorBus[unit]] += reactiveGeneration[unit];
  }
  for (let end = 0; end < endBus.length; end++) {
    active[endBus[end]] -= circuits[end >> 1] * ends.p[end];
    reactive[endBus[end]] -= circuits[end >> 1] * ends.q[end];
  }
  return (
    [active, reactive].every((mismatches) => mismatches.every((power) => Math.abs(power) < POWER_ERROR)) &&
    circuits.every((count, at) => count === 0 || apparentPower(ends, at) <= ratings[at] + POWER_ERROR) &&
    isWithin(voltages, vmin, vmax, VOLTAGE_ERROR) &&
    isWithin(generation, pmin, pmax, POWER_ERROR) &&
    isWithin(reactiveGeneration, qmin, qmax, POWER_ERROR)
  );
}
