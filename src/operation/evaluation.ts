import type { Plan } from "../case/plan";
import type { Problem } from "../case/problem";

export const SOLVERS = ["highs", "fast"] as const;
export type SolverName = (typeof SOLVERS)[number];

/** A plan is feasible when its violations add up to less than this, in MW. */
export const FEASIBILITY_TOLERANCE = 0.001;

/** The same in AC, in MW and MVAr, whose solver is less exact. */
export const AC_TOLERANCE = 0.01;

/** Only the AC model has a reactive lack. */
export function toleranceOf({ reactiveLack }: Pick<ViolationTerms, "reactiveLack">): number {
  return reactiveLack === undefined ? FEASIBILITY_TOLERANCE : AC_TOLERANCE;
}

/** MW. What a plan with no power flow counts as in a search: worse than any other, yet finite for the roulette. */
export const SINGULAR_VIOLATION = 1e9;
/** The same, for a plan for which the solver has no answer. */
export const UNSOLVED_VIOLATION = SINGULAR_VIOLATION - 1;

/** Whether a search's violation is a measurement, and none of those two. */
export function hasFlow(violation: number): boolean {
  return violation !== SINGULAR_VIOLATION && violation !== UNSOLVED_VIOLATION;
}

/** The three sensitivity indices (eq. 4-6), raw, per corridor. */
export interface Indices {
  loading: number[];
  self: number[];
  others: number[];
  /** In AC. */
  voltage?: number[];
}

/** The bracket of eq. 3, in MW, summed over the scenarios and stages. */
export interface ViolationTerms {
  /** Load shed, plus power spilled, in the intact network. */
  loadShed: number;
  /** Summed over all outages. */
  islandingShed: number;
  /** Summed over all outages and corridors. */
  overload: number;
  /**
   * With corrective N-1, in place of the two above: the shed and spill after redispatch, summed over all outages.
   * In AC it includes the MVAr that they lack.
   */
  outageShed?: number;
  /** In AC: MVAr that must be added or absorbed in the intact network. */
  reactiveLack?: number;
  /** Where shed is a priced choice, the part of `loadShed` that is paid for. It is no violation. */
  pricedShed?: number;
  /** With a budget: what is invested beyond it, in cost units, summed over all budgets. */
  overBudget?: number;
  /** The MW that this counts as: those that the mean candidate carries for that money. */
  budgetViolation?: number;
}

/** The terms that add up over scenarios and stages. */
export const SUMMED_TERMS = [
  "loadShed",
  "islandingShed",
  "overload",
  "outageShed",
  "reactiveLack",
  "pricedShed",
] as const;

/** `operatingCost` and `totalCost` come with economics, and are in cost units a year. */
export interface PlanCosts {
  /** Undiscounted. */
  investment: number;
  /** With stages, in place of the two below: see `stageWeights`. */
  presentCost?: number;
  operatingCost?: number;
  totalCost?: number;
}

/** The fitness (eq. 3), and its terms. */
export interface Verdict extends PlanCosts, ViolationTerms {
  fitness: number;
  feasible: boolean;
}

/** With economics, in cost units a year. */
export interface OperatingCosts {
  /** The sum of the next two. */
  operatingCost: number;
  generationCost: number;
  sheddingCost: number;
  /** What the loads pay at their nodal prices, less what the generators earn at theirs; `null` with no prices. */
  congestionRent: number | null;
}

/** What an operating point has in AC only. Corridors' figures are for all their circuits together. */
export interface AcOperation {
  /** Per bus, p.u. */
  voltages: number[];
  /** Per generator, MVAr. */
  reactiveGeneration: number[];
  /** Per bus, the MVAr that it lacks; negative where they must be absorbed. */
  reactiveAdded: number[];
  /** Per corridor, MVA at the end that has more. */
  apparentFlows: number[];
  /** Per corridor, the MW and MVAr that enter it at each end. `flows` is the MW at its middle. */
  fromEnds: { active: number[]; reactive: number[] };
  toEnds: { active: number[]; reactive: number[] };
  /** Per corridor, MW. */
  corridorLosses: number[];
  /** The indices of the corridors whose ratings cause some of the violation, the one that causes most first. */
  limiting: number[];
}

/** An operating point in AC, whole. */
export type AcState = AcOperation &
  Pick<Operation, "losses" | "generation" | "shed" | "spill" | "demand" | "flows" | "angles">;

/** How a plan operates in one scenario. Arrays follow the case's order. */
export interface Operation extends ViolationTerms, Partial<OperatingCosts>, Partial<AcOperation> {
  feasible: boolean;
  /** What `secure` dispatch minimises: each corridor's worst overload, plus islanding shed. */
  excess: number;
  losses: number;
  generation: number[];
  shed: number[];
  /** Per bus, power that could not be absorbed. */
  spill: number[];
  /** Load plus the bus's share of the losses. */
  demand: number[];
  /** All circuits of a corridor together, positive from `from` to `to`. */
  flows: number[];
  indices: Indices;
  /** Per bus, radians from its island's swing. Empty in the transport model. */
  angles: number[];
  /** Per bus, money per MWh, within its `priceRanges`; `null` where it has none. */
  prices?: (number | null)[];
  /** Per bus with a price: what one MWh less saves, and one more costs. An end is `null` if that step breaks a limit. */
  priceRanges?: (PriceRange | null)[];
}

export type PriceRange = [less: number | null, more: number | null];

/** What corrective N-1 makes of an outage: the least shed and spill, by moving the fewest MW. */
export interface Redispatch {
  /** The sum of `shed`, `spill` and any `reactiveLack`. */
  outageShed: number;
  /** Per generator, after it has moved. */
  generation: number[];
  /** Per bus, beyond the intact network's. */
  shed: number[];
  spill: number[];
  /** Per corridor, all remaining circuits together. */
  flows: Float64Array;
  /** In AC: the MVAr lacking beyond the intact network's, in all and per bus. */
  reactiveLack?: number;
  reactiveAdded?: number[];
  /** In AC: the operating point after the outage, with all that it sheds and lacks. */
  operation?: AcState;
}

/** The network with one circuit of `corridor` out, on the intact dispatch. In AC only its `redispatch` is solved. */
export interface Outage {
  corridor: number;
  /** Per corridor, all remaining circuits together; 0 in a part that is cut off. */
  flows: Float64Array;
  /** Per corridor, MW above the emergency capacity of its remaining circuits. */
  overloads: Float64Array;
  overload: number;
  islandingShed: number;
  /** Indices into `buses` of the part that loses its swing. */
  cutOffBuses: number[];
  /** The index of the island's swing bus, and the MW that it adds in place of that part: negative if that imported. */
  swing: number;
  swingRise: number;
  /** With corrective N-1, if the outage overloads a circuit or splits an island. */
  redispatch?: Redispatch;
}

/** A plan in one scenario. Its `network` is the case as that scenario has it. */
export interface State extends Problem, Operation {
  plan: Plan;
  /** Its name, if the case has scenarios. */
  scenario?: string;
  /** Of its stage, in the result of a schedule. `plan` is then the plan so far. */
  year?: number;
  hours: number;
  /** The largest flow over its rating: intact, and after each outage unless generators are redispatched. */
  highestLoading: number;
  /** Empty without N-1. */
  outages: Outage[];
}
