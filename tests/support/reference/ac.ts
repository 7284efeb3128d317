/** The AC equations from the circuit itself: an ideal transformer, and then a π. It shares no code with the engine. */
import type { Case, Corridor } from "../../../src/case/model";

type Complex = [real: number, imaginary: number];

const plus = (a: Complex, b: Complex): Complex => [a[0] + b[0], a[1] + b[1]];
const times = (a: Complex, b: Complex): Complex => [a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]];
const scaled = (a: Complex, factor: number): Complex => [a[0] * factor, a[1] * factor];
const conjugate = (a: Complex): Complex => [a[0], -a[1]];
const inverse = (a: Complex): Complex => scaled(conjugate(a), 1 / (a[0] ** 2 + a[1] ** 2));

export interface ReportedPoint {
  voltages?: number[];
  angles: number[];
  generation: number[];
  reactiveGeneration?: number[];
  shed: number[];
  spill: number[];
  reactiveAdded?: number[];
}

/** MW and MVAr into one circuit, at its `from` end and at its `to` end. */
export function circuitPowers(
  network: Case,
  corridor: Corridor,
  { voltages = [], angles }: Pick<ReportedPoint, "voltages" | "angles">,
): Complex[] {
  const { resistance, reactance, charging = 0, tap = 1 } = corridor;
  const [outer, far] = [corridor.from, corridor.to].map((id) => {
    const bus = network.buses.findIndex((each) => each.id === id);
    return scaled([Math.cos(angles[bus]), Math.sin(angles[bus])], voltages[bus]);
  });
  const inner = scaled(outer, 1 / tap);
  const series = times(plus(inner, scaled(far, -1)), inverse([resistance, reactance / tap]));
  const into = (voltage: Complex, sign: number): Complex => {
    const current = plus(scaled(series, sign), times(voltage, [0, charging / 2]));
    return scaled(times(voltage, conjugate(current)), network.baseMVA);
  };
  return [into(inner, 1), into(far, -1)];
}

/** Each equation or limit that a point breaks by more than 0.002 MW, MVAr or MVA, or 10⁻⁶ p.u. */
export function acFaults(
  network: Case,
  circuits: ArrayLike<number>,
  point: ReportedPoint,
  afterOutage = false,
): string[] {
  const { voltages = [], generation, reactiveGeneration = [], shed, spill, reactiveAdded = [] } = point;
  const faults: string[] = [];
  const within = (what: string, value: number, lower: number, upper: number, error = 0.002): void => {
    if (!(value >= lower - error && value <= upper + error))
      faults.push(`${what} is ${value}, outside ${lower} to ${upper}`);
  };
  const surplus = new Map<number, Complex>();
  const inject = (id: number, power: Complex) => surplus.set(id, plus(surplus.get(id) ?? [0, 0], power));
  for (const [at, bus] of network.buses.entries()) {
    const { id, load, reactiveLoad = 0, shunt = 0, vmin = 0.95, vmax = 1.05 } = bus;
    within(`V at ${id}`, voltages[at], vmin, vmax, 1e-6);
    const served = load > 0 ? Math.max(0, 1 - shed[at] / load) : 1;
    const reactive = reactiveAdded[at] + shunt * voltages[at] ** 2 - served * reactiveLoad;
    inject(id, [shed[at] - spill[at] - load, reactive]);
  }
  for (const [at, { bus, pmin = 0, pmax, qmin = 0, qmax = 0 }] of network.generators.entries()) {
    within(`P of unit ${at}`, generation[at], pmin, pmax);
    within(`Q of unit ${at}`, reactiveGeneration[at], qmin, qmax);
    inject(bus, [generation[at], reactiveGeneration[at]]);
  }
  for (const [at, corridor] of network.corridors.entries()) {
    if (circuits[at] === 0) continue;
    const { from, to, capacity, emergencyCapacity = capacity } = corridor;
    const rating = (afterOutage ? emergencyCapacity : capacity) ?? Infinity;
    for (const [end, power] of circuitPowers(network, corridor, point).entries()) {
      within(`S of ${from}-${to}`, Math.hypot(...power), 0, rating);
      inject([from, to][end], scaled(power, -circuits[at]));
    }
  }
  for (const [id, mismatch] of surplus) within(`The mismatch at ${id}`, Math.hypot(...mismatch), 0, 0);
  return faults;
}
