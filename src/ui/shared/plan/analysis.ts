/** What the inspector's tables and pictures say, worked out from a result. Powers are MW. */
import { max } from "d3-array";
import {
  busIndices,
  type Case,
  emergencyRating,
  type ModelSettings,
  normalRating,
} from "../../../case/model";
import type { Plan } from "../../../case/plan";
import {
  FEASIBILITY_TOLERANCE,
  type Indices,
  type Outage,
  type Redispatch,
  type State,
} from "../../../operation/evaluation";
import type { PlanResult } from "../../../operation/result";
import { type LoadingLevel, loadingLevel } from "../diagram/loading";

export const DEGREES_PER_RADIAN = 180 / Math.PI;

/** A loading from which a corridor counts as at its limit. */
export const AT_LIMIT = 1 - 1e-6;

export interface Loading {
  corridor: number;
  /** In AC this and the limit are MVA. */
  flow: number;
  /** Of all circuits in service; `Infinity` if unrated. */
  limit: number;
  share: number;
  level: LoadingLevel;
}

/** `outage` is the corridor that has a circuit out. */
export interface OutageLoading extends Loading {
  outage: number;
  scenario?: string;
}

/** The state of the scenario with this name; failing that, the one that binds. */
export function stateOf({ states, binding }: PlanResult, name?: string | null): State {
  return states.find(({ scenario }) => scenario === name) ?? states[binding];
}

export function statesOf(judged: PlanResult | State): State[] {
  return "states" in judged ? judged.states : [judged];
}

/** Adds up a value of each generator by bus. */
export function byBus(network: Case, values: readonly number[]): number[] {
  const indices = busIndices(network);
  const totals = network.buses.map(() => 0);
  network.generators.forEach(({ bus }, unit) => {
    totals[indices.get(bus) as number] += values[unit];
  });
  return totals;
}

/** Per bus, how far a redispatch moves its generation. */
export function movesOf(state: State, { generation }: Redispatch): number[] {
  const moves = generation.map((after, unit) => after - state.generation[unit]);
  return byBus(state.network, moves).map((move) => (Math.abs(move) < FEASIBILITY_TOLERANCE ? 0 : move));
}

export function circuitsOf({ network, plan }: PlanResult | State, corridor: number): number {
  return network.corridors[corridor].existing + plan[corridor];
}

export function activeCorridors(judged: PlanResult | State): number[] {
  return [...judged.plan.keys()].filter((corridor) => circuitsOf(judged, corridor) > 0);
}

export function builtCorridors(plan: Plan): number[] {
  return [...plan.keys()].filter((corridor) => plan[corridor] > 0);
}

/** `2-6 ×2, 3-5`, of a static plan. */
export function circuitList(names: readonly string[], plan: Plan): string {
  return builtCorridors(plan)
    .map((corridor) => names[corridor] + (plan[corridor] > 1 ? `\u00a0×${plan[corridor]}` : ""))
    .join(", ");
}

/** What an index into a schedule stands for. */
export function placeIn({ corridors }: Case, place: number): { stage: number; corridor: number } {
  return { stage: Math.floor(place / corridors.length), corridor: place % corridors.length };
}

/** The static result of one stage, by default the last. A static plan's is its own. */
export function inStage(judged: PlanResult, stage = -1): PlanResult {
  return judged.stages?.at(stage)?.result ?? judged;
}

/** What a violation is counted in. */
export const violationUnit = ({ network }: Pick<ModelSettings, "network">): string =>
  network === "ac" ? "MW + MVAr" : "MW";

/** What tells a state from the others of its result: its year and its scenario. */
export function nameOf({ year, scenario }: State): string | undefined {
  return [year, scenario].filter((part) => part !== undefined).join(", ") || undefined;
}

function loadingOf(corridor: number, flow: number, limit: number): Loading {
  return { corridor, flow, limit, share: Math.abs(flow) / limit, level: loadingLevel(flow, limit) };
}

export function intactLoading(judged: State, corridor: number): Loading {
  const limit = circuitsOf(judged, corridor) * normalRating(judged.network.corridors[corridor]);
  return loadingOf(corridor, (judged.apparentFlows ?? judged.flows)[corridor], limit);
}

/** After any redispatch, against the emergency rating of the circuits that are left; `null` if there are none. */
export function loadingAfter(judged: State, outage: Outage, corridor: number): OutageLoading | null {
  const circuits = circuitsOf(judged, corridor) - (corridor === outage.corridor ? 1 : 0);
  if (circuits <= 0) return null;
  const limit = circuits * emergencyRating(judged.network.corridors[corridor]);
  const flow = (outage.redispatch?.operation?.apparentFlows ?? (outage.redispatch ?? outage).flows)[corridor];
  return Object.assign(loadingOf(corridor, flow, limit), {
    outage: outage.corridor,
    scenario: judged.scenario,
  });
}

interface WorstCases {
  /** Each corridor's highest loading over all outages. */
  ofCorridor: Map<number, OutageLoading>;
  /** The most loaded corridor after each outage, by the outaged corridor. */
  ofOutage: Map<number, OutageLoading>;
}

const knownWorst = new WeakMap<PlanResult | State, WorstCases>();

export function worstCases(judged: PlanResult | State): WorstCases {
  const known = knownWorst.get(judged);
  if (known) return known;
  const worst: WorstCases = { ofCorridor: new Map(), ofOutage: new Map() };
  knownWorst.set(judged, worst);
  const active = activeCorridors(judged);
  const outages = statesOf(judged).flatMap((view) => view.outages.map((outage) => ({ view, outage })));
  for (const { view, outage } of outages) {
    for (const corridor of active) {
      const loading = loadingAfter(view, outage, corridor);
      if (!loading || loading.limit === Infinity) continue;
      if (loading.share > (worst.ofCorridor.get(corridor)?.share ?? -1))
        worst.ofCorridor.set(corridor, loading);
      if (loading.share > (worst.ofOutage.get(outage.corridor)?.share ?? -1))
        worst.ofOutage.set(outage.corridor, loading);
    }
  }
  return worst;
}

export const INDEX_NAMES = ["loading", "self", "others", "mean"] as const;
/** Only AC has the index of voltage. */
export type IndexName = (typeof INDEX_NAMES)[number] | "voltage";

/** The chosen index, if the model has it. With no outages, the transport model has only `loading`. */
export function indexIn({ model }: Pick<State, "model">, chosen: IndexName): IndexName {
  if (model.network === "transport") return "loading";
  return chosen === "voltage" && model.network !== "ac" ? "mean" : chosen;
}

/** Each index over its largest value among the candidates, as the mutations read it. */
export function normalisedIndices(network: Case, indices: Indices): Record<IndexName, number[]> {
  const [loading, self, others, voltage] = [
    indices.loading,
    indices.self,
    indices.others,
    indices.voltage ?? [],
  ].map((raw) => {
    const ofCandidates = raw.map((value, corridor) => (network.corridors[corridor].maxNew > 0 ? value : 0));
    const largest = max(ofCandidates) || 1;
    return ofCandidates.map((value) => value / largest);
  });
  return {
    loading,
    self,
    others,
    voltage,
    mean: loading.map((value, at) => (value + self[at] + others[at]) / 3),
  };
}
