/** What goes into a study. All of it is plain JSON, and is stored and shared as it is. */
import { InputError, type Localized, UserError } from "../case/localized";
import type { Case, ModelSettings } from "../case/model";
import { readCase } from "../formats/case-json";
import type { SolverName } from "../operation/evaluation";
import { isDeterministic } from "../search/algorithms";
import { readModel } from "../search/combinations";
import {
  type OwnAlgorithm,
  type Parameter,
  RUN_PARAMETERS,
  readOwnAlgorithm,
  readSearchSettings,
  readSettings,
  type SearchSettings,
} from "../search/parameters";
import type { RunSpec } from "../search/run";

export const STUDY_LIMITS = { tests: 12, runs: 500, nameLength: 80 } as const;

/** The library names a test of a caller's algorithm by that algorithm and its parameters. */
const LONGEST_OWN_TEST_NAME = 1000;

export interface StudyTest {
  /** Empty if the test goes by its settings: see `testLabels`. */
  name: string;
  search: SearchSettings;
  /** Where `search.algorithm` is not built in. */
  own?: OwnAlgorithm;
  /** Only for such an algorithm, whose name cannot tell. */
  deterministic?: boolean;
}

export interface StudySettings {
  /** Per test, unless it `runsOnce`. */
  runs: number;
  /** Every test runs with the seeds `seed`, `seed + 1`, … */
  seed: number;
  solver: SolverName;
}

/** What is searched. It is the same for all tests, so that their plans can be compared. */
export interface StudyProblem {
  network: Case;
  model: ModelSettings;
}

/** The experiment, apart from its case. */
export interface StudyDesign extends StudySettings {
  /** May be empty. */
  name: string;
  tests: StudyTest[];
}

export type StudySpec = StudyDesign & StudyProblem;

export const STUDY_PARAMETERS = {
  runs: {
    kind: "integer",
    min: 1,
    max: STUDY_LIMITS.runs,
    default: 10,
    label: { en: "Runs per test", pt: "Execuções por teste" },
    help: {
      en: "Each run has a seed of its own. More runs give firmer statistics; the paper has 50.",
      pt: "Cada execução tem sua semente. Mais execuções dão estatísticas mais firmes; o artigo usa 50.",
    },
  },
  seed: {
    ...RUN_PARAMETERS.seed,
    label: { en: "First seed", pt: "Primeira semente" },
    help: {
      en: "Every test runs with this seed, then with the next, and so on.",
      pt: "Todo teste executa com esta semente, depois com a seguinte, e assim por diante.",
    },
  },
  solver: { ...RUN_PARAMETERS.solver, default: "fast" },
} as const satisfies Record<keyof StudySettings, Parameter>;

/** One run of a study. `test` is an index into its tests. */
export interface RunKey {
  test: number;
  seed: number;
}

/** Whether every seed would give the same run. */
export function runsOnce({ search, deterministic }: StudyTest): boolean {
  return deterministic ?? isDeterministic(search.algorithm);
}

export function totalRuns({ tests, runs }: StudyDesign): number {
  return tests.reduce((total, test) => total + (runsOnce(test) ? 1 : runs), 0);
}

/** Seed by seed, so that the tests have had the same seeds whenever the study is looked at. */
export function schedule({ tests, runs, seed }: StudyDesign): RunKey[] {
  return Array.from({ length: runs }, (_, offset) =>
    tests.flatMap((each, test) => (offset > 0 && runsOnce(each) ? [] : { test, seed: seed + offset })),
  ).flat();
}

export function runSpecOf({ network, model, solver, tests }: StudySpec, { test, seed }: RunKey): RunSpec {
  const { search, own } = tests[test];
  return { network, model, search, ...(own && { own }), solver, seed };
}

/** False if all that is known of its algorithm is a description. */
export function isRunnable({ own }: StudyTest): boolean {
  return !own || own.source !== undefined;
}

function refuse(en: string, pt: string): never {
  throw new InputError({ en, pt });
}

export function assertRunnable({ tests }: StudyDesign): void {
  const at = tests.findIndex((test) => !isRunnable(test));
  if (at < 0) return;
  const { algorithm } = tests[at].search;
  refuse(
    `Test ${at + 1}: the code of ${algorithm} is not here. Remove the test, or choose another algorithm for it.`,
    `Teste ${at + 1}: o código de ${algorithm} não está aqui. Remova o teste, ou escolha outro algoritmo para ele.`,
  );
}

function readObject(value: unknown, what: Localized): Record<string, unknown> {
  if (typeof value === "object" && value !== null && !Array.isArray(value)) {
    return value as Record<string, unknown>;
  }
  return refuse(`${what.en} must be an object, in { }.`, `${what.pt} deve ser um objeto, entre { }.`);
}

function readName(value: unknown = "", nameLength: number = STUDY_LIMITS.nameLength): string {
  if (typeof value === "string" && value.length <= nameLength) return value;
  return refuse(
    `A name must be text of at most ${nameLength} characters.`,
    `Um nome deve ser um texto de no máximo ${nameLength} caracteres.`,
  );
}

/** Names the test in any refusal. */
export function inTest<Result>(index: number, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return refuse(`Test ${index + 1}: ${error.text.en}`, `Teste ${index + 1}: ${error.text.pt}`);
  }
}

export function readTest(value: unknown, index: number): StudyTest {
  return inTest(index, () => {
    const {
      name,
      search = {},
      own: described,
      deterministic,
    } = readObject(value, { en: "A test", pt: "Um teste" });
    const values = readObject(search, { en: "search", pt: "search" });
    const own = described === undefined ? undefined : readOwnAlgorithm(described);
    return {
      name: readName(name, own && LONGEST_OWN_TEST_NAME),
      search: readSearchSettings(values, own),
      ...(own && { own }),
      ...(own && deterministic === true && { deterministic }),
    };
  });
}

/** A valid study from untrusted values. Missing settings take their defaults; unknown fields are dropped. */
export function readStudySpec(value: unknown): StudySpec {
  const fields = readObject(value, { en: "A study", pt: "Um estudo" });
  const { tests, model = {} } = fields;
  if (!Array.isArray(tests) || tests.length < 1 || tests.length > STUDY_LIMITS.tests) {
    refuse(
      `A study must have from 1 to ${STUDY_LIMITS.tests} tests.`,
      `Um estudo deve ter de 1 a ${STUDY_LIMITS.tests} testes.`,
    );
  }
  const settings = readSettings<StudySettings>(STUDY_PARAMETERS, fields);
  const highestFirstSeed = RUN_PARAMETERS.seed.max - settings.runs + 1;
  if (settings.seed > highestFirstSeed) {
    refuse(
      `With ${settings.runs} runs, the first seed must be at most ${highestFirstSeed}.`,
      `Com ${settings.runs} execuções, a primeira semente deve ser no máximo ${highestFirstSeed}.`,
    );
  }
  return {
    name: readName(fields.name),
    network: readCase(fields.network),
    model: readModel(readObject(model, { en: "model", pt: "model" })).model,
    ...settings,
    tests: tests.map(readTest),
  };
}
