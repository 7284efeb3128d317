/** Known plans label results. The search never imports this file. */

import { references } from "./built-in/references.json";
import { BUILT_IN_CASES, type BuiltInCase } from "./built-ins";
import { isByName } from "./field";
import { fieldValue } from "./field-columns";
import { fieldSetsOf, fieldsIn, type Section, TABLES } from "./fields";
import type { Case, DispatchRule, ModelSettings, NetworkModel } from "./model";
import { listedCost } from "./objective";
import type { Problem } from "./problem";
import { hasScenarios, scenariosOf } from "./scenarios";
import { hasStages, stageCases } from "./stages";

export interface Reference {
  case: string;
  /** Default `dc`. */
  network?: NetworkModel;
  losses: boolean;
  n1: boolean;
  dispatch: DispatchRule;
  /** Default `investment`. */
  objective?: "investment" | "total";
  investment: number;
  /** A year, under the objective `total`. */
  totalCost?: number;
  /** With stages. */
  presentCost?: number;
  /** `optimal` is proved, `best-known` the cheapest seen, `feasible` there for comparison. */
  status: "optimal" | "best-known" | "feasible";
  plan: string;
}

export const REFERENCES = references as readonly Reference[];

function scenarioValues(network: Case): unknown[] {
  return scenariosOf(network).map(({ hours, loads, generators }) => [
    hours,
    loads,
    generators.map((unit) => unit.pmax),
  ]);
}

function stageValues(network: Case): unknown[] {
  const { stages = [], horizon } = network;
  return [
    stages.map(({ year, budget }) => [year, budget]),
    [horizon?.discountRate ?? 0, horizon?.lastYear ?? stages.at(-1)?.year],
    stageCases(network).map(scenarioValues),
  ];
}

/** Equal for two cases that pose the same problem: names and positions play no part. */
export function electricalSignature(network: Case): string {
  const sets = fieldSetsOf(network);
  const values = (section: Section, rows: readonly object[]): unknown[] => {
    // The budget comes last, so that a case without one keeps the signature that it always had.
    const fields = fieldsIn(section).filter(
      ([key, field]) =>
        !field.descriptive &&
        !isByName(field.type) &&
        key !== "budget" &&
        (!field.set || sets.includes(field.set)),
    );
    return rows.map((row) =>
      fields.map(([key, field]) => {
        const value = fieldValue(row, key);
        return value === undefined ? field.default?.(row) : value;
      }),
    );
  };
  return JSON.stringify([
    values("settings", [network]),
    ...TABLES.map((table) => values(table, network[table])),
    ...(hasScenarios(network) ? [scenarioValues(network)] : []),
    ...(network.economics ? [values("economics", [network.economics])] : []),
    ...(hasStages(network) ? [stageValues(network)] : []),
    ...(network.budget === undefined ? [] : [network.budget]),
  ]);
}

const signatures = new WeakMap<Case, string>();

function signatureOf(network: Case): string {
  const signature = signatures.get(network) ?? electricalSignature(network);
  signatures.set(network, signature);
  return signature;
}

/** Whether two cases pose the same problem. Cheap enough to ask on every render; neither may change in place. */
export function sameNetwork(a: Case, b: Case): boolean {
  return a === b || signatureOf(a) === signatureOf(b);
}

/** The built-in case that poses the same problem, if any. */
export function matchBuiltIn(network: Case): BuiltInCase | undefined {
  const signature = electricalSignature(network);
  return BUILT_IN_CASES.find(
    (builtIn) =>
      builtIn.network.corridors.length === network.corridors.length &&
      electricalSignature(builtIn.network) === signature,
  );
}

type Criteria = Pick<Reference, "network" | "losses" | "n1" | "dispatch" | "objective">;

/**
 * Whether the same plans are feasible, and rank alike. Alpha only weighs violations, and without N-1 the
 * rules agree.
 */
export function sameModel(a: Criteria, b: Criteria): boolean {
  if ((a.network ?? "dc") !== (b.network ?? "dc")) return false;
  const sameObjective = (a.objective === "total") === (b.objective === "total");
  return sameObjective && a.losses === b.losses && a.n1 === b.n1 && (!a.n1 || a.dispatch === b.dispatch);
}

export function sameProblem(a: Problem, b: Problem): boolean {
  return sameModel(a.model, b.model) && sameNetwork(a.network, b.network);
}

/** The reference plans of this case and model, cheapest first. */
export function referencesFor(network: Case, model: ModelSettings): Reference[] {
  const id = matchBuiltIn(network)?.id;
  return REFERENCES.filter((reference) => reference.case === id && sameModel(reference, model)).sort(
    (a, b) => listedCost(a) - listedCost(b),
  );
}
