/** Two plans of two versions of a case, on one network. */

import { sum } from "d3-array";
import type { Case } from "../../../../case/model";
import { tidy } from "../../../../case/model";
import { type Plan, parsePlan } from "../../../../case/plan";
import { hasStages, planUpTo, stageCases } from "../../../../case/stages";
import { corridorKeys } from "../../../shared/runs/differences";

export interface CasePlan {
  network: Case;
  plan: string;
}

export interface Merged {
  /** B's case, and after its rows those that only A has. It is for drawing, and may be invalid. */
  network: Case;
  /** Of a schedule, all that it builds. */
  a: Plan;
  b: Plan;
  /** By corridor: what B spends on it less what A does, each at its own prices. */
  extraCosts: number[];
  /** By corridor, where either case has stages: how many circuits come in which year, as `2 (2030), 1 (2040)`. */
  years?: Record<"a" | "b", string>[];
  /** Indices of the buses whose load or generation capacity differs. */
  changedBuses: number[];
}

/** The usual values in each of these stages, not those of a scenario. */
function powersAt(stages: readonly Case[], id: number): string {
  return String(
    stages.map(({ buses, generators }) => {
      const units = generators.filter(({ bus }) => bus === id);
      return [buses.find((bus) => bus.id === id)?.load, sum(units, ({ pmax }) => pmax)];
    }),
  );
}

export function merge(a: CasePlan, b: CasePlan): Merged {
  const [keysA, keysB] = [corridorKeys(a.network), corridorKeys(b.network)];
  const inB = new Set(keysB);
  const keys = [...keysB, ...keysA.filter((key) => !inB.has(key))];
  const busesOfB = new Set(b.network.buses.map(({ id }) => id));
  const network: Case = {
    ...b.network,
    buses: [...b.network.buses, ...a.network.buses.filter(({ id }) => !busesOfB.has(id))],
    corridors: [
      ...b.network.corridors,
      ...a.network.corridors.flatMap((each, index) =>
        inB.has(keysA[index]) ? [] : { ...each, existing: 0 },
      ),
    ],
  };

  function built(
    { network: own, plan }: CasePlan,
    ownKeys: string[],
  ): { circuits: number; cost: number; years: string }[] {
    const schedule = parsePlan(own, plan);
    const counts = planUpTo(own, schedule);
    const yearsOf = (index: number): string =>
      own.stages
        ?.flatMap(({ year }, stage) => {
          const circuits = schedule[stage * counts.length + index];
          return circuits > 0 ? `${circuits}\u00a0(${year})` : [];
        })
        .join(", ") || String(counts[index]);
    const byKey = new Map(
      ownKeys.map((key, index) => [
        key,
        { circuits: counts[index], cost: counts[index] * own.corridors[index].cost, years: yearsOf(index) },
      ]),
    );
    return keys.map((key) => byKey.get(key) ?? { circuits: 0, cost: 0, years: "0" });
  }
  const [byA, byB] = [built(a, keysA), built(b, keysB)];
  const [stagesA, stagesB] = [stageCases(a.network), stageCases(b.network)];
  return {
    network,
    a: Uint8Array.from(byA, ({ circuits }) => circuits),
    b: Uint8Array.from(byB, ({ circuits }) => circuits),
    extraCosts: byB.map(({ cost }, index) => tidy(cost - byA[index].cost)),
    ...((hasStages(a.network) || hasStages(b.network)) && {
      years: byA.map(({ years }, index) => ({ a: years, b: byB[index].years })),
    }),
    changedBuses: network.buses.flatMap(({ id }, index) =>
      powersAt(stagesA, id) === powersAt(stagesB, id) ? [] : index,
    ),
  };
}
