/** Options are the command line's flags in camel case, checked against the same tables. */
import { InputError } from "../case/localized";
import type { Case, ModelSettings } from "../case/model";
import type { Problem } from "../case/problem";
import type { SolverName } from "../operation/evaluation";
import type { Algorithm } from "../search/algorithm";
import { readModel } from "../search/combinations";
import {
  checkParameter,
  MODEL_PARAMETERS,
  type ParameterRule,
  type ParameterRules,
  RUN_PARAMETERS,
  SEARCH_PARAMETERS,
  type SearchSettings,
  type SettingsOf,
  underModel,
  WORKERS_PARAMETER,
} from "../search/parameters";
import { readGivenCase } from "./given-case";
import { refuseNetwork } from "./plans";

export interface ModelOptions extends Partial<ModelSettings> {
  solver?: SolverName;
  /** Default: one per core, up to 16. It changes only the time. */
  workers?: number;
}

export interface SearchOptions extends ModelOptions, Partial<Omit<SearchSettings, "algorithm">> {
  seed?: number;
  /** Ends the work early. The promise then resolves with what was found so far. */
  signal?: AbortSignal;
}

export const MODEL_OPTIONS = {
  ...MODEL_PARAMETERS,
  solver: RUN_PARAMETERS.solver,
  workers: WORKERS_PARAMETER,
};
export const SEARCH_OPTIONS = { ...MODEL_OPTIONS, ...SEARCH_PARAMETERS, ...RUN_PARAMETERS, signal: null };

const CALLBACKS = ["onProgress", "onNotice"];

type Given = Readonly<Record<string, unknown>>;

export function refuseOption(key: string, en: string, pt: string): never {
  throw new InputError({ en: `The option ${key} ${en}.`, pt: `A opção ${key} ${pt}.` });
}

/** A misspelt option would silently leave its default in force. */
export function assertKnownOptions(options: object, known: readonly string[]): void {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new InputError({
      en: "The options must be an object, in { }.",
      pt: "As opções devem ser um objeto, entre { }.",
    });
  }
  for (const [key, value] of Object.entries(options)) {
    if (value === undefined || !known.includes(key)) continue;
    if (key === "signal" && (typeof value?.aborted !== "boolean" || !value.addEventListener))
      refuseOption(key, "must be an AbortSignal", "deve ser um AbortSignal");
    if (CALLBACKS.includes(key) && typeof value !== "function")
      refuseOption(key, "must be a function", "deve ser uma função");
  }
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  const list = [...new Set(known)].sort().join(", ");
  refuseOption(unknown, `is unknown. The options are ${list}`, `é desconhecida. As opções são ${list}`);
}

export function checkedOption<Value>(key: string, rule: ParameterRule, value: Value): Value {
  const wrong = checkParameter(rule, value);
  if (!wrong) return value;
  if (rule.kind === "switch") refuseOption(key, "must be true or false", "deve ser true ou false");
  return refuseOption(key, wrong.en, wrong.pt);
}

/** A value for each of the table's parameters; what is missing takes its default. */
export function readOptions<Table extends ParameterRules>(table: Table, options: object): SettingsOf<Table> {
  const entries = Object.entries(table).map(([key, rule]) => {
    const given = (options as Given)[key];
    return [key, checkedOption(key, rule, given === undefined ? rule.default : given)];
  });
  return Object.fromEntries(entries);
}

/** An option that a caller's algorithm declares in `own` is that parameter. */
function readModelOptions(options: object, own: ParameterRules): ReturnType<typeof readModel> {
  const given = Object.fromEntries(
    Object.keys(MODEL_PARAMETERS).map((key) => [
      key,
      Object.hasOwn(own, key) ? undefined : (options as Given)[key],
    ]),
  );
  // For its messages, which name the option.
  readOptions(MODEL_PARAMETERS, given);
  return readModel(given);
}

export interface Switched {
  /** The defaults that the network model does not offer, each with the reason and what took its place. */
  switched?: string[];
}

export function switchedIn(options: object, own: ParameterRules = {}): Switched {
  const { switched } = readModelOptions(options, own);
  return switched.length > 0 ? { switched: switched.map(({ en }) => en) } : {};
}

/** The case may have been edited since it was loaded, and the engine trusts what it is given. */
export function readProblem(network: Case, options: object, own: ParameterRules = {}): Problem {
  if (typeof network === "string" || network instanceof Promise) refuseNetwork();
  const problem = { network: readGivenCase(network), model: readModelOptions(options, own).model };
  if (problem.model.objective === "total" && !problem.network.economics) {
    throw new InputError({
      en: 'The objective total needs a case with economics, such as "economics": {"annuity": 0.1, "moneyPerCostUnit": 1000000}. This case has none.',
      pt: 'O objetivo total exige um caso com dados econômicos, como "economics": {"annuity": 0.1, "moneyPerCostUnit": 1000000}. Este caso não os tem.',
    });
  }
  return problem;
}

export function readWorkers(options: object): number | null {
  return readOptions({ workers: WORKERS_PARAMETER }, options).workers;
}

/** For a caller's own algorithm: its name, the size of the archive, the evaluation limit, and the parameters that it declares. */
export function readSearch(
  options: object,
  own?: Algorithm,
  network = (options as Given).network,
): SearchSettings {
  if (!own) return readOptions(underModel(SEARCH_PARAMETERS, network), options);
  const { archive, maxEvaluations } = SEARCH_PARAMETERS;
  const table = { archive, maxEvaluations, ...own.parameters };
  return { algorithm: own.name, ...readOptions(underModel(table, network), options) } as SearchSettings;
}
