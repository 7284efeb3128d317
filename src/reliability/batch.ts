/** A worker's part: it draws or lists some states, and solves each for every plan. */
import type { Highs } from "highs";
import { circuitsInService, expansionOf } from "../case/expansion";
import type { Case } from "../case/model";
import type { Plan } from "../case/plan";
import { type ResolvedScenario, scenariosOf } from "../case/scenarios";
import { FEASIBILITY_TOLERANCE } from "../operation/evaluation";
import { seededRandom } from "../search/random";
import { reserveOf } from "./generation";
import { scenarioSharesOf } from "./mixture";
import { listStates, type OutageGroup, outageGroupsOf, type WeightedState } from "./outage-groups";
import { drawStates, type Tilt } from "./sampler";
import type { CircuitsOut } from "./state-case";
import { StateSolver } from "./state-solver";

/** The states from `first` on in the list of all, or draws from a mixture. */
export type StateBatch = { count: number } & ({ first: number } | { mixture: Tilt[]; seed: number });

/** A state in which the network adds to the shed of some plan. */
export interface Failure extends WeightedState {
  /** Whether generation alone would shed load. */
  isShort: boolean;
  /** Per plan, the MW that the network adds. */
  shed: number[];
}

/** `buses` and `corridors` hold Σ weight × MW, for the first plan. */
export interface SolvedBatch {
  failures: Failure[];
  buses: number[];
  corridors: number[];
  lpCount: number;
}

/** For a case without stages. Call `dispose` when done. */
export class BatchSolver {
  private readonly solver: StateSolver;
  private readonly scenarios: ResolvedScenario[];
  private readonly reserves: number[];

  constructor(
    highs: Highs,
    private readonly network: Case,
  ) {
    this.solver = new StateSolver(highs, network);
    this.scenarios = scenariosOf(network);
    this.reserves = this.scenarios.map(reserveOf);
  }

  solve(plans: readonly Plan[], batch: StateBatch): SolvedBatch {
    const { network, solver } = this;
    const groups = outageGroupsOf(network, plans);
    const states =
      "first" in batch
        ? listStates(groups, scenarioSharesOf(this.scenarios), batch.first, batch.first + batch.count)
        : drawStates(groups, batch.mixture, batch.count, seededRandom(batch.seed));
    const failures = new Map<WeightedState, Failure>();
    const [buses, corridors] = [network.buses, network.corridors].map((rows) => rows.map(() => 0));
    solver.lpCount = 0;

    for (const [index, plan] of plans.entries()) {
      const built = circuitsInService(expansionOf(network), plan);
      for (const { out, alike } of byCircuitsOut(groups, built, states)) {
        const inService = built.slice();
        for (const [corridor, count] of out) inService[corridor] -= count;
        solver.setCircuits(inService, out.length > 0);
        for (const state of alike) {
          const deficit = this.takeUnitsOut(groups, state);
          const shed = solver.networkShed(state.scenario, deficit);
          if (shed === 0) continue;
          const failure = failures.get(state) ?? { ...state, isShort: deficit > 0, shed: plans.map(() => 0) };
          failure.shed[index] = shed;
          failures.set(state, failure);
          if (index > 0) continue;
          const mass = state.weight * shed;
          solver.shed.forEach((power, bus) => {
            buses[bus] += (mass * Math.max(0, power)) / (shed + deficit);
          });
          const blamed = out.length > 0 ? out.map(([corridor]) => corridor) : solver.atLimit;
          for (const corridor of blamed) corridors[corridor] += mass / blamed.length;
        }
      }
    }
    return { failures: [...failures.values()], buses, corridors, lpCount: solver.lpCount };
  }

  dispose(): void {
    this.solver.dispose();
  }

  /** Returns the MW that generation then lacks. */
  private takeUnitsOut(groups: readonly OutageGroup[], { scenario, out }: WeightedState): number {
    const { availability } = this.solver;
    let deficit = -this.reserves[scenario];
    availability.fill(1);
    for (let at = 0; at < out.length && groups[out[at][0]].kind === "units"; at++) {
      const { index, size } = groups[out[at][0]];
      availability[index] = 1 - out[at][1] / size;
      deficit += (this.scenarios[scenario].generators[index].pmax * out[at][1]) / size;
    }
    return deficit < FEASIBILITY_TOLERANCE ? 0 : deficit;
  }
}

/** Those of a state's circuits that a plan has, which has `built` in each corridor. */
export function circuitsOutIn(
  groups: readonly OutageGroup[],
  built: Uint8Array,
  { out }: WeightedState,
): CircuitsOut {
  const found: CircuitsOut = [];
  for (const [group, count] of out) {
    const { kind, index, neededCircuits } = groups[group];
    if (kind === "units" || built[index] < neededCircuits) continue;
    const last = found.at(-1);
    if (last?.[0] === index) last[1] += count;
    else found.push([index, count]);
  }
  return found;
}

/** States with the same circuits out share a factorisation, and each LP goes on from the last one's basis. */
export function byCircuitsOut<State extends WeightedState>(
  groups: readonly OutageGroup[],
  built: Uint8Array,
  states: readonly State[],
): { out: CircuitsOut; alike: State[] }[] {
  const networks = new Map<string, { out: CircuitsOut; alike: State[] }>();
  for (const state of states) {
    if (state.weight === 0) continue;
    const out = circuitsOutIn(groups, built, state);
    const key = out.length > 0 ? out.join(" ") : "";
    const known = networks.get(key);
    if (known) known.alike.push(state);
    else networks.set(key, { out, alike: [state] });
  }
  return [...networks.values()];
}
