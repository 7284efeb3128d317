/** The data model. Powers are MW; resistance and reactance are per unit on `baseMVA`, per circuit. */
import type { Localized } from "./localized";

export type Position = [x: number, y: number];

/** MW by the name of a scenario. Read it with `valueInScenario`. */
export type ByScenario = Record<string, number>;

/** MW by the year of a stage. */
export type ByYear = Record<string, number>;

/** p.u., where a bus gives none. */
export const VOLTAGE_LIMITS = { vmin: 0.95, vmax: 1.05 } as const;

export interface AcBus {
  /** MVAr. It follows the load: see `withLoad`. Default 0. */
  reactiveLoad?: number;
  /** MVAr given at 1 p.u.; a reactor's is negative. Default 0. */
  shunt?: number;
  /** p.u. Both default to `VOLTAGE_LIMITS`. */
  vmin?: number;
  vmax?: number;
}

/** MVAr. Both default to 0. */
export interface AcUnit {
  qmin?: number;
  qmax?: number;
}

export interface AcCircuit {
  /** p.u. per circuit, half at each end. Default 0. */
  charging?: number;
  /** An ideal transformer at the `from` end. `reactance` is already x × tap. Default 1. */
  tap?: number;
}

export interface Bus extends AcBus {
  /** Any positive integer. */
  id: number;
  /** Negative is a fixed injection. */
  load: number;
  name?: string;
  /** On the diagram; y grows downwards. */
  position?: Position;
  /** In place of `load` and the scenario's factor. */
  loadIn?: ByScenario;
  /** In place of `load` and the stage's factor. */
  loadAt?: ByYear;
}

export interface UnitOutages {
  /** Equal units, which share `pmax`. Default 1. */
  units?: number;
  /** The probability that one of them is out. Default 0. */
  outageRate?: number;
}

/** Of each circuit. Both default to 0. */
export interface CircuitOutages {
  /** A year. */
  failureRate?: number;
  repairHours?: number;
}

export interface Generator extends AcUnit, UnitOutages {
  bus: number;
  pmax: number;
  /** Default 0. */
  pmin?: number;
  /** Per MWh. Default 0. */
  cost?: number;
  /** In place of `pmax`. `pmin` gives way to a smaller value. */
  pmaxIn?: ByScenario;
  /** In place of `pmax` and the stage's factor. */
  pmaxAt?: ByYear;
}

/** Identical parallel circuits between two buses. */
export interface Corridor extends AcCircuit, CircuitOutages {
  from: number;
  to: number;
  resistance: number;
  reactance: number;
  /** Per circuit; `null` is unlimited. */
  capacity: number | null;
  existing: number;
  maxNew: number;
  /** Per new circuit, in the case's `costUnit`. */
  cost: number;
  /** Per circuit, after an outage; `null` is unlimited. Default `capacity`. */
  emergencyCapacity?: number | null;
  /** Whether N-1 takes out one of its circuits. Default true. */
  contingency?: boolean;
  /** km. It only serves to price duplicates. */
  length?: number;
}

/** An operating condition that a plan must pass. */
export interface Scenario {
  /** Unique. */
  name: string;
  /** A year. Default 8,760 over the number of scenarios. */
  hours?: number;
  /** On positive loads. Default 1. */
  loadFactor?: number;
}

/** What sets a year's operation beside the investment. */
export interface Economics {
  /** The share of an investment that is paid each year. */
  annuity: number;
  /** 1e6 for circuits in M$ and generation in $/MWh. */
  moneyPerCostUnit: number;
  /** Per MWh. */
  shedCost?: number;
}

/** A year by which a load must be served. */
export interface Stage {
  /** Later than the stage before. */
  year: number;
  /** On positive loads. Default 1. */
  loadFactor?: number;
  /** On `pmax`. Default 1. */
  generationFactor?: number;
  /** The most that this stage may invest, undiscounted. */
  budget?: number;
}

/** What brings the costs of all stages to the first one's year. */
export interface Horizon {
  /** A year; 0.1 is 10%. */
  discountRate: number;
  /** Under total cost, the last year that is paid for. Default the last stage's. */
  lastYear?: number;
}

export interface Case {
  format: "aga-pet-case";
  /** 2 with scenarios or economics; 3 with stages, a budget, AC data or outage data. */
  version: 1 | 2 | 3;
  name: string;
  description?: string;
  baseMVA: number;
  costUnit: string;
  swingBus: number;
  /** The most that a plan may invest; with stages, in all of them together, undiscounted. */
  budget?: number;
  /** What an import or a preparation assumed, where it can change a result. */
  assumptions?: Localized[];
  buses: Bus[];
  generators: Generator[];
  corridors: Corridor[];
  scenarios?: Scenario[];
  economics?: Economics;
  stages?: Stage[];
  /** Needed with more than one stage. */
  horizon?: Horizon;
}

export const DISPATCH_RULES = ["secure", "least-cost", "corrective"] as const;
export type DispatchRule = (typeof DISPATCH_RULES)[number];

export const OBJECTIVES = ["investment", "total"] as const;
export type ObjectiveName = (typeof OBJECTIVES)[number];

export const NETWORK_MODELS = ["transport", "dc", "ac"] as const;
export type NetworkModel = (typeof NETWORK_MODELS)[number];

/** How a plan is judged. */
export interface ModelSettings {
  /** The laws that flows obey. Not every setting below goes with each: see `search/combinations.ts`. */
  network: NetworkModel;
  losses: boolean;
  n1: boolean;
  /** Without N-1 the rules agree. */
  dispatch: DispatchRule;
  /** `total` needs a case with economics. */
  objective: ObjectiveName;
  /** Penalty in cost units per MW of violation; `null` is automatic. */
  alpha: number | null;
  /** Whether a candidate between two islands has a loading index. It changes no flow and no fitness. */
  fictitiousNetwork: boolean;
}

export const DEFAULT_MODEL: Readonly<ModelSettings> = {
  network: "dc",
  losses: true,
  n1: true,
  dispatch: "secure",
  objective: "investment",
  alpha: null,
  fictitiousNetwork: true,
};

/** For ids and revisions: under DC, the model as it was written before the network model was a choice. */
export function withDcImplied({ network, ...rest }: ModelSettings): Partial<ModelSettings> {
  return network === "dc" ? rest : { network, ...rest };
}

export const LIMITS = {
  buses: 1000,
  generators: 1000,
  corridors: 1500,
  scenarios: 48,
  stages: 30,
  year: 9999,
  /** Characters. */
  scenarioName: 60,
  /** Both for `existing` and for `maxNew`; a plan keeps a corridor's count in one byte. */
  circuitsPerCorridor: 100,
  unitsPerGenerator: 100,
  /** On the size of any number in a case, so that no product of them overflows. */
  magnitude: 1e12,
  /** The least size of a reactance, p.u. */
  reactance: 1e-9,
  /** p.u. Wide enough for any network, and narrow enough to catch kV or per cent. */
  voltage: 3,
  tap: 10,
  assumptions: 100,
  fileBytes: 10 * 1024 * 1024,
} as const;

/** MW per circuit, `Infinity` if unrated. */
export function normalRating(corridor: Corridor): number {
  return corridor.capacity ?? Infinity;
}

/** MW per circuit after an outage, `Infinity` if unrated. */
export function emergencyRating(corridor: Corridor): number {
  if (corridor.emergencyCapacity === undefined) return normalRating(corridor);
  return corridor.emergencyCapacity ?? Infinity;
}

/**
 * The bus with another load, at the same power factor. A bus that had no load has no power factor, and its reactive
 * load takes `factor`.
 */
export function withLoad(bus: Bus, load: number, factor = 1): Bus {
  const ratio = bus.load === 0 ? factor : load / bus.load;
  if (!bus.reactiveLoad || ratio === 1) return { ...bus, load };
  return { ...bus, load, reactiveLoad: tidy(bus.reactiveLoad * ratio) };
}

/** Drops the binary noise of a product: 0.1 × 3 is 0.3. */
export function tidy(value: number): number {
  return Number(value.toPrecision(14));
}

/** Bus number to its index in `buses`. */
export function busIndices(network: Case): Map<number, number> {
  return new Map(network.buses.map((bus, index) => [bus.id, index]));
}
