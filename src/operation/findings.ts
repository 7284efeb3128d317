/** The one interpreter of a plan's states: what fails, what is worst, and what a verdict leaves unsaid. */
import type { ModelSettings } from "../case/model";
import { corridorNames } from "../case/plan";
import type { Overspend } from "./budget";
import { FEASIBILITY_TOLERANCE, type Outage, type Redispatch, type State } from "./evaluation";
import { shedPriceOf } from "./objective";

/**
 * Corridors go by their names and buses by their ids. `losses` is the part of a shed that is no bus's load. In AC,
 * a shed is `behind` the corridors whose ratings cause it, and a plan that fails has `noneFound`: it is not proved.
 */
type Facts = { amount: number } & (
  | { kind: "shed" | "paidShed"; buses: number[]; losses: number; behind?: string[] }
  | { kind: "spill"; buses: number[] }
  | { kind: "islanding" | "outageShed" | "outageSpill"; outage: string; buses: number[]; behind?: string[] }
  | { kind: "overload"; outage: string; overloads: { corridor: string; amount: number }[] }
  | { kind: "generationCutOff"; outage: string; buses: number[]; swing: Swing }
  | { kind: "failsAtLeastCost" | "noneFound" }
);

/** In AC, reactive power that must be added (a lack) or absorbed (a surplus): `amounts` at `buses`, the most first. */
type ReactiveFacts = { amount: number; buses: number[]; amounts: number[] } & (
  | { kind: "reactiveLack" | "reactiveSurplus" }
  | { kind: "outageReactiveLack" | "outageReactiveSurplus"; outage: string }
);

/** The bus that makes up for lost generation: its output then, and what its generators can give. */
type Swing = { bus: number; output: number; capacity: number };

/** In the case's cost unit. It is the `onlyCause` if the network passes in every stage. */
type OverBudget = Overspend & { kind: "overBudget"; unit: "cost"; onlyCause: boolean };

/** The MW and MVAr of those that are a `violation` add up to the bracket of eq. 3, budgets aside. `year` is the stage's. */
export type Finding = ((Facts & { unit: "MW" }) | (ReactiveFacts & { unit: "MVAr" }) | OverBudget) & {
  violation: boolean;
  scenario?: string;
  year?: number;
};

const NO_VIOLATION: Finding["kind"][] = ["paidShed", "generationCutOff", "failsAtLeastCost"];

export function total(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0);
}

/** To 7 digits, so that a tie is settled by the case's order and not by rounding. */
export function significant(value: number): number {
  return value && Number(value.toPrecision(7));
}

export function isCorrective({ n1, dispatch }: ModelSettings): boolean {
  return n1 && dispatch === "corrective";
}

/** MW that an outage violates, after any redispatch. */
export function harmOf({ overload, islandingShed, redispatch }: Outage): number {
  return redispatch?.outageShed ?? overload + islandingShed;
}

export function breaks(outage: Outage): boolean {
  return harmOf(outage) >= FEASIBILITY_TOLERANCE;
}

/**
 * Per bus, the shed that is load: in the intact network, or added by a redispatch. Half of a line's losses
 * is drawn at each end, so a bus can shed more than its load, even with none.
 */
export function loadShedOf({ network, shed }: State, redispatch?: Redispatch): number[] {
  return network.buses.map(({ load }, bus) => {
    const intact = Math.min(shed[bus], Math.max(load, 0));
    return redispatch ? Math.min(redispatch.shed[bus], Math.max(load, 0) - intact) : intact;
  });
}

/** A state, intact or after an outage, and the MW that it violates. `index` is the state's. */
export type Check = { state: State; index: number; outage?: Outage; violation: number };

/** The intact networks, then the outages, each worst first. */
export function checksOf(states: readonly State[], countsPaidShed = false): Check[] {
  const intact = states.map((state, index) => {
    const paid = countsPaidShed ? 0 : (state.pricedShed ?? 0);
    return { state, index, violation: state.loadShed - paid + (state.reactiveLack ?? 0) };
  });
  const outages = states.flatMap((state, index) =>
    state.outages.map((outage) => ({ state, index, outage, violation: harmOf(outage) })),
  );
  return [intact, outages].flatMap((checks) =>
    checks.sort((a, b) => significant(b.violation) - significant(a.violation)),
  );
}

function factsOf(state: State, failed: Outage | undefined, names: readonly string[]): Facts[] {
  const { network, model } = state;
  const busesWith = (powers: number[]): number[] =>
    network.buses.flatMap(({ id }, bus) => (powers[bus] > 0 ? id : []));
  const behind = (limiting?: number[]): { behind: string[] } | undefined =>
    limiting && { behind: limiting.map((corridor) => names[corridor]) };
  if (!failed) {
    const [amount, load] = [total(state.shed), loadShedOf(state)];
    const kind = shedPriceOf(network, model) === null ? "shed" : "paidShed";
    return [
      { kind, amount, buses: busesWith(load), losses: amount - total(load), ...behind(state.limiting) },
      { kind: "spill", amount: total(state.spill), buses: busesWith(state.spill) },
    ];
  }
  const { redispatch, swingRise } = failed;
  const outage = names[failed.corridor];
  if (redispatch) {
    const { shed, spill } = redispatch;
    return [
      {
        kind: "outageShed",
        amount: total(shed),
        outage,
        buses: busesWith(loadShedOf(state, redispatch)),
        ...behind(redispatch.operation?.limiting),
      },
      { kind: "outageSpill", amount: total(spill), outage, buses: busesWith(spill) },
    ];
  }
  if (isCorrective(model)) return [];
  const overloads = names
    .flatMap((corridor, at) => (failed.overloads[at] > 0 ? { corridor, amount: failed.overloads[at] } : []))
    .sort((a, b) => significant(b.amount) - significant(a.amount));
  const buses = failed.cutOffBuses.map((bus) => network.buses[bus].id);
  const bus = network.buses[failed.swing].id;
  const atSwing = (powers: number[]): number =>
    total(powers.filter((_, unit) => network.generators[unit].bus === bus));
  const capacity = atSwing(network.generators.map(({ pmax }) => pmax));
  const swing = { bus, output: atSwing(state.generation) + swingRise, capacity };
  return [
    { kind: "islanding", amount: failed.islandingShed, outage, buses },
    { kind: "overload", amount: failed.overload, outage, overloads },
    { kind: "generationCutOff", amount: swingRise, outage, buses, swing },
  ];
}

function reactiveFactsOf(
  state: State,
  failed: Outage | undefined,
  names: readonly string[],
): ReactiveFacts[] {
  const added = failed ? failed.redispatch?.reactiveAdded : state.reactiveAdded;
  if (!added) return [];
  const [lack, surplus] = [1, -1].map((sign) => {
    const places = [...added.keys()]
      .filter((bus) => sign * added[bus] > 0)
      .sort((a, b) => significant(sign * added[b]) - significant(sign * added[a]));
    const amounts = places.map((bus) => sign * added[bus]);
    return { amount: total(amounts), buses: places.map((bus) => state.network.buses[bus].id), amounts };
  });
  if (!failed) {
    return [
      { kind: "reactiveLack", ...lack },
      { kind: "reactiveSurplus", ...surplus },
    ];
  }
  const outage = names[failed.corridor];
  return [
    { kind: "outageReactiveLack", outage, ...lack },
    { kind: "outageReactiveSurplus", outage, ...surplus },
  ];
}

/** Of one state, intact or after one of its outages. */
export function findingsIn(state: State, outage?: Outage, names = corridorNames(state.network)): Finding[] {
  const scenario = state.scenario !== undefined && { scenario: state.scenario };
  const year = state.year !== undefined && { year: state.year };
  return [
    ...factsOf(state, outage, names).map((facts) => ({ ...facts, unit: "MW" as const })),
    ...reactiveFactsOf(state, outage, names).map((facts) => ({ ...facts, unit: "MVAr" as const })),
  ]
    .filter(({ kind, amount }) => amount > (NO_VIOLATION.includes(kind) ? FEASIBILITY_TOLERANCE : 0))
    .map((facts) => ({
      ...facts,
      violation: !NO_VIOLATION.includes(facts.kind),
      ...scenario,
      ...year,
    }));
}

/** The violations in the order of `checksOf`, then the rest, largest first. `atLeastCost` is a violation in MW. */
export function findingsOf(states: readonly State[], feasible: boolean, atLeastCost = 0): Finding[] {
  const names = corridorNames(states[0].network);
  const all = checksOf(states)
    .filter(({ outage, violation }) => !outage || violation > 0 || outage.swingRise > 0)
    .flatMap(({ state, outage }) => findingsIn(state, outage, names));
  if (atLeastCost > 0)
    all.push({ kind: "failsAtLeastCost", amount: atLeastCost, unit: "MW", violation: false });
  const violations = all.filter(({ violation }) => violation && !feasible);
  if (!feasible && states[0].voltages)
    all.push({
      kind: "noneFound",
      amount: total(violations.map(({ amount }) => amount)),
      unit: "MW",
      violation: false,
    });
  const clear = violations.filter(({ amount }) => amount >= FEASIBILITY_TOLERANCE);
  const remarks = all.filter(({ violation }) => !violation).sort((a, b) => b.amount - a.amount);
  // Violations that are each below the tolerance can add up to more.
  return [...(clear.length > 0 ? clear : violations), ...remarks];
}

export function overrunsSwing(finding: Finding): boolean {
  return "swing" in finding && finding.swing.output > finding.swing.capacity + FEASIBILITY_TOLERANCE;
}
