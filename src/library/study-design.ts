/** From the options of a study to its tests. */
import { InputError } from "../case/localized";
import type { Case } from "../case/model";
import { matchBuiltIn } from "../case/references";
import type { Algorithm } from "../search/algorithm";
import { isDeterministic } from "../search/algorithms";
import { assertCombines } from "../search/combinations";
import {
  type AlgorithmName,
  type ParameterRules,
  readOwnAlgorithm,
  SEARCH_PARAMETERS,
  type SearchSettings,
} from "../search/parameters";
import { PRESETS, type Preset } from "../study/presets";
import { inTest, readStudySpec, STUDY_LIMITS, STUDY_PARAMETERS, type StudySpec } from "../study/spec";
import {
  assertKnownOptions,
  readOptions,
  readProblem,
  readSearch,
  refuseOption,
  SEARCH_OPTIONS,
  type SearchOptions,
} from "./options";
import { ownAlgorithm } from "./own-algorithm";

export const PAPER_ALGORITHMS: readonly AlgorithmName[] = ["aga-pet", "agc"];

export interface StudyProgress {
  finished: number;
  total: number;
  /** An estimate; `null` until a run has finished. */
  secondsLeft: number | null;
}

/** One test. What it leaves out comes from the study's options. */
export interface TestOptions extends Partial<Omit<SearchSettings, "algorithm">> {
  name?: string;
  algorithm?: AlgorithmName | Algorithm;
  /** The parameters of a caller's own algorithm. */
  [parameter: string]: unknown;
}

export interface StudyOptions extends SearchOptions {
  /** Per test. */
  runs?: number;
  algorithm?: AlgorithmName | Algorithm;
  /** One test for each. Default: AGA-PET and AGC. */
  algorithms?: readonly (AlgorithmName | Algorithm)[];
  /** In place of the lists and the preset: each test with settings of its own. */
  tests?: readonly TestOptions[];
  /** Each test is repeated with each of these. */
  populations?: readonly number[];
  /** Each test is repeated with each value, as in `{ mutation: [0.04, 0.08] }`. */
  sweep?: Readonly<Record<string, readonly (number | boolean | string)[]>>;
  /** Ready-made tests and number of runs; other options override them. */
  preset?: string;
  onProgress?(progress: StudyProgress): void;
  /** The parameters of a caller's own algorithms. Any other name is refused. */
  [parameter: string]: unknown;
}

export interface PlannedStudy {
  spec: StudySpec;
  /** Per test, the caller's own algorithm if it has one. */
  own: (Algorithm | undefined)[];
}

type Change = Record<string, unknown>;

const STUDY_KEYS = ["runs", "algorithms", "populations", "sweep", "preset", "tests", "onProgress"];
/** What a test of a caller's own algorithm may set, beside that algorithm's parameters. */
const COMMON_OPTIONS = { algorithm: null, archive: null, maxEvaluations: null };
const CONFLICTS = [
  ["algorithms", "algorithm"],
  ["populations", "population"],
  ["preset", "algorithm"],
  ["preset", "algorithms"],
];

function listOf<Item>(key: string, list: readonly Item[]): readonly Item[] {
  const most = STUDY_LIMITS.tests;
  if (Array.isArray(list) && list.length > 0 && list.length <= most) return list;
  return refuseOption(
    key,
    `must be an array of 1 to ${most} values`,
    `deve ser um vetor de 1 a ${most} valores`,
  );
}

function readPreset(id: string | undefined, network: Case): Preset | undefined {
  if (id === undefined) return undefined;
  const preset = PRESETS.find((one) => one.id === id);
  const ids = PRESETS.map((one) => one.id).join(", ");
  if (!preset) refuseOption("preset", `must be one of ${ids}`, `deve ser um destes: ${ids}`);
  if (preset.case && matchBuiltIn(network)?.id !== preset.case) {
    throw new InputError({
      en: `the preset ${id} is for the case ${preset.case}`,
      pt: `o modelo pronto ${id} é para o caso ${preset.case}`,
    });
  }
  return preset;
}

function sweepAxes({ populations, sweep = {} }: StudyOptions, parameters: ParameterRules): Change[][] {
  if (typeof sweep !== "object" || sweep === null)
    refuseOption(
      "sweep",
      "must be like { mutation: [0.04, 0.08] }",
      "deve ser como { mutation: [0.04, 0.08] }",
    );
  const axes = Object.entries(sweep).map(([key, values]) => {
    if (!Object.hasOwn(parameters, key) || key === "algorithm")
      refuseOption(
        "sweep",
        `names ${key}, which is no parameter of an algorithm`,
        `cita ${key}, que não é parâmetro de um algoritmo`,
      );
    return listOf(`sweep.${key}`, values).map((value) => ({ [key]: value }));
  });
  return populations
    ? [listOf("populations", populations).map((population) => ({ population })), ...axes]
    : axes;
}

/** The study's labels know only our parameters, so a caller's test is named by what sets it apart. */
function nameOf(own: Algorithm, search: SearchSettings, all: readonly SearchSettings[]): string {
  const setting = (settings: SearchSettings, key: string): unknown => settings[key as keyof SearchSettings];
  const telling = Object.keys({ ...own.parameters, maxEvaluations: null }).filter((key) =>
    all.some((other) => other.algorithm === search.algorithm && setting(other, key) !== setting(search, key)),
  );
  return [own.name, ...telling.map((key) => `${key} ${setting(search, key)}`)].join(", ");
}

/** An option that a caller's algorithm declares as a parameter is that parameter. */
function listedTests(options: StudyOptions, parameters: ParameterRules): TestOptions[] | undefined {
  if (options?.tests === undefined || Object.hasOwn(parameters, "tests")) return undefined;
  for (const other of ["algorithms", "populations", "sweep", "preset"]) {
    if (options[other] !== undefined)
      refuseOption("tests", `cannot be used with ${other}`, `não pode ser usada com ${other}`);
  }
  return listOf("tests", options.tests).map((test, at) =>
    inTest(at, () => {
      const own = ownAlgorithm(test?.algorithm ?? options.algorithm);
      assertKnownOptions(test, [
        "name",
        ...Object.keys(own ? { ...COMMON_OPTIONS, ...own.parameters } : SEARCH_PARAMETERS),
      ]);
      return Object.fromEntries(Object.entries(test).filter(([, value]) => value !== undefined));
    }),
  );
}

function parametersOf(algorithms: readonly StudyOptions["algorithm"][]): ParameterRules {
  return Object.assign({}, SEARCH_PARAMETERS, ...algorithms.map((one) => ownAlgorithm(one)?.parameters));
}

/** Every combination of the lists, on top of the search options, on top of the preset's tests. */
export function planStudy(network: Case, options: StudyOptions): PlannedStudy {
  const algorithms = listOf(
    "algorithms",
    options?.algorithms ?? (options?.algorithm ? [options.algorithm] : PAPER_ALGORITHMS),
  );
  const listed = listedTests(options, parametersOf(algorithms));
  const parameters = parametersOf([...algorithms, ...(listed ?? []).map((test) => test.algorithm)]);
  assertKnownOptions(options, [...Object.keys({ ...SEARCH_OPTIONS, ...parameters }), ...STUDY_KEYS]);
  for (const [one, other] of CONFLICTS) {
    if (options[one] !== undefined && options[other] !== undefined)
      refuseOption(one, `cannot be used with ${other}`, `não pode ser usada com ${other}`);
  }
  const problem = readProblem(network, options, parameters);
  const preset = readPreset(options.preset, problem.network);
  const given = Object.entries(options).filter(([key, value]) => key in parameters && value !== undefined);
  const axes: Change[][] = [
    listed ? [{}] : (preset?.tests ?? algorithms.map((algorithm) => ({ algorithm }))),
    [Object.fromEntries(given)],
    ...(listed ? [listed] : sweepAxes(options, parameters)),
  ];
  // One past the limit is enough to be refused.
  const changes = axes.reduce((all, axis) =>
    all.flatMap((test) => axis.map((change) => ({ ...test, ...change }))).slice(0, STUDY_LIMITS.tests + 1),
  );
  const own = changes.map((change) => ownAlgorithm(change.algorithm as StudyOptions["algorithm"]));
  const searches = changes.map((change, test) => {
    const read = (): SearchSettings => readSearch(change, own[test], problem.model.network);
    return listed ? inTest(test, read) : read();
  });
  for (const [test, { algorithm }] of searches.entries())
    assertCombines(problem, own[test] ?? { name: algorithm });
  const settings = readOptions(STUDY_PARAMETERS, { ...options, runs: options.runs ?? preset?.runs });
  // The searches are read already.
  const names = searches.map((_, test) => ({ name: own[test]?.parameters.name ? "" : listed?.[test].name }));
  const spec = readStudySpec({ ...problem, ...settings, tests: names });
  const tests = searches.map((search, test) => {
    const algorithm = own[test];
    const { name } = spec.tests[test];
    if (!algorithm) return { name, search };
    return {
      name: name || nameOf(algorithm, search, searches),
      search,
      own: readOwnAlgorithm({ name: algorithm.name, parameters: algorithm.parameters }),
      ...(algorithm.deterministic && { deterministic: true }),
    };
  });
  // A sweep would only repeat a heuristic that has no parameters.
  const isKept = (_: unknown, test: number): boolean => {
    const { algorithm, maxEvaluations } = searches[test];
    const first = searches.findIndex(
      (one) => one.algorithm === algorithm && one.maxEvaluations === maxEvaluations,
    );
    return listed !== undefined || !isDeterministic(algorithm) || first === test;
  };
  return { spec: { ...spec, tests: tests.filter(isKept) }, own: own.filter(isKept) };
}
