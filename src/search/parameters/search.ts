/** The parameters that the algorithms declare, as the one flat table that forms, flags and stored settings use. */
import type { Localized } from "../../case/localized";
import type { ModelSettings } from "../../case/model";
import { BUILT_IN_ALGORITHMS } from "../algorithms";
import { defaultsOf, type Parameter, type ParameterRules, type SettingsOf } from "./parameter";

type BuiltIn = (typeof BUILT_IN_ALGORITHMS)[number];
type Intersection<Union> = (Union extends unknown ? (member: Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never;
type DeclaredParameters = Intersection<BuiltIn["parameters"]>;

export type AlgorithmName = BuiltIn["name"];
export const ALGORITHMS: readonly AlgorithmName[] = BUILT_IN_ALGORITHMS.map(({ name }) => name);

/** Every algorithm's settings, so that a change of algorithm loses none. */
export interface SearchSettings extends SettingsOf<DeclaredParameters> {
  algorithm: AlgorithmName;
  maxEvaluations: number | null;
}

/** No algorithm declares it: the stepper holds every one to it. */
const MAX_EVALUATIONS = {
  kind: "integer",
  min: 1,
  max: 1_000_000_000,
  default: null,
  unset: { en: "none", pt: "nenhum" },
  label: { en: "Evaluation limit", pt: "Limite de avaliações" },
  help: {
    en: "The most evaluations that a run may make, refinement included. To compare algorithms at equal effort, give them one limit and a stagnation limit of 0.",
    pt: "O máximo de avaliações que uma execução pode fazer, incluindo o refinamento. Para comparar algoritmos com o mesmo esforço, dê a eles um só limite e um limite de estagnação 0.",
  },
} as const satisfies Parameter;

/** Algorithms that use one key must share its definition. */
function declaredParameters(): DeclaredParameters {
  const table: Record<string, Parameter> = {};
  for (const { name, parameters } of BUILT_IN_ALGORITHMS) {
    for (const [key, parameter] of Object.entries<Parameter>(parameters))
      table[key] = { ...parameter, algorithms: [...(table[key]?.algorithms ?? []), name] };
  }
  return table as DeclaredParameters;
}

const { population, archive, crossover, mutation, maxGenerations, stagnation, ...others } =
  declaredParameters();

export const SEARCH_PARAMETERS = {
  algorithm: {
    kind: "choice",
    default: "aga-pet",
    label: { en: "Algorithm", pt: "Algoritmo" },
    help: {
      en: "The search that proposes plans. AGA-PET and AGC are the paper's; AGA-PET+ is ours. Least effort and VGS are classical heuristics.",
      pt: "A busca que propõe os planos. O AGA-PET e o AGC são do artigo; o AGA-PET+ é nosso. Mínimo esforço e VGS são heurísticas clássicas.",
    },
    choices: BUILT_IN_ALGORITHMS.map(({ name, label, help }) => ({ value: name, label, help })),
  },
  ...{ population, archive, crossover, mutation, maxGenerations, stagnation },
  // Beside the other limits, in every form.
  maxEvaluations: MAX_EVALUATIONS,
  ...others,
} as const satisfies Record<keyof SearchSettings, Parameter>;

/** Shown wherever AGA-PET+ is chosen, so that nobody cites it as the paper's. */
export const OURS: Localized = { en: "ours, not the paper's", pt: "nosso, não do artigo" };

export const DEFAULT_SEARCH: Readonly<SearchSettings> = defaultsOf<SearchSettings>(SEARCH_PARAMETERS);

/** A plan takes several times as long in AC, and with N-1 as many times more as it has corridors. */
export const AC_POPULATION = 100;

/** The table with a network model's defaults. A population whose default is not the paper's keeps it. */
export function underModel<Table extends ParameterRules>(table: Table, network: unknown): Table {
  if (network !== "ac" || table.population?.default !== DEFAULT_SEARCH.population) return table;
  return { ...table, population: { ...table.population, default: AC_POPULATION } };
}

export function defaultSearchUnder({ network }: ModelSettings): SearchSettings {
  return defaultsOf<SearchSettings>(underModel(SEARCH_PARAMETERS, network));
}

/** A population that is at one model's default goes to the other's. */
export function searchMovedTo(
  model: ModelSettings,
  from: ModelSettings,
  search: SearchSettings,
): SearchSettings {
  const [before, after] = [from, model].map((each) => defaultSearchUnder(each).population);
  return search.population === before && before !== after ? { ...search, population: after } : search;
}
