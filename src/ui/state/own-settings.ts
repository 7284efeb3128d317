/**
 * The settings of a user's algorithm. A parameter that it has in common with ours is shared, as it is among ours, so
 * that a race is fair. The values of the others are its own.
 */
import {
  checkParameter,
  DEFAULT_SEARCH,
  type OwnAlgorithm,
  type Parameter,
  SEARCH_PARAMETERS,
  type SearchSettings,
  searchParametersOf,
} from "../../search/parameters";

export type OwnValues = Readonly<Record<string, unknown>>;

/** An algorithm with the values of the parameters that are its own. */
export interface OwnSetup {
  own: OwnAlgorithm;
  values: OwnValues;
}

function rangeOf(parameter: Parameter | undefined): string {
  return JSON.stringify(parameter, ["kind", "min", "max", "default", "choices", "value"]);
}

function isShared([key, parameter]: [string, Parameter]): boolean {
  return key === "algorithm" || rangeOf(parameter) === rangeOf(searchParametersOf()[key]);
}

export function sharedKeysOf(own: OwnAlgorithm): string[] {
  return Object.entries(searchParametersOf(own)).flatMap((entry) => (isShared(entry) ? entry[0] : []));
}

export function ownTableOf(own: OwnAlgorithm): Record<string, Parameter> {
  return Object.fromEntries(Object.entries(searchParametersOf(own)).filter((entry) => !isShared(entry)));
}

/** A value that the code no longer allows gives way to the default. */
export function ownValuesOf(own: OwnAlgorithm, given: object = {}): OwnValues {
  const values = Object.entries(ownTableOf(own)).map(([key, parameter]) => {
    const value = (given as OwnValues)[key];
    return [key, checkParameter(parameter, value) ? parameter.default : value];
  });
  return Object.fromEntries(values);
}

/** Our settings out of a run's, with `others` where that has none, or where its algorithm means something else. */
export function ourSettingsIn(
  search: Partial<SearchSettings>,
  own?: OwnAlgorithm,
  others: SearchSettings = DEFAULT_SEARCH,
): SearchSettings {
  const taken = own ? ownTableOf(own) : {};
  const ours = Object.entries(search).filter(([key]) => key in SEARCH_PARAMETERS && !(key in taken));
  return { ...others, ...Object.fromEntries(ours) };
}

export function searchWith(ours: SearchSettings, own: OwnAlgorithm, values?: object): SearchSettings {
  return { ...ours, ...ownValuesOf(own, values), algorithm: own.name } as SearchSettings;
}
