import type { Localized } from "../case/localized";
import { matchBuiltIn } from "../case/references";
import {
  appliesTo,
  DEFAULT_SEARCH,
  type Parameter,
  SEARCH_PARAMETERS,
  type SearchSettings,
} from "../search/parameters";
import { UNTIL_THE_LIMIT } from "./equal-effort";
import { OPEN_CHOICES, PAPER_RUNS, PAPER_TESTS, paperSearch } from "./paper";
import { STUDY_PARAMETERS, type StudyDesign, type StudySpec } from "./spec";

export interface Preset {
  /** The name on the command line. */
  id: string;
  title: Localized;
  description: Localized;
  /** The built-in case that it is about; without one it suits any case. */
  case?: string;
  runs: number;
  /** What each test changes in the default settings. */
  tests: Partial<SearchSettings>[];
}

const QUICK_POPULATION = 200;
const PLUS_PARTS = Object.entries<Parameter>(SEARCH_PARAMETERS)
  .filter(([, parameter]) => parameter.kind === "switch" && appliesTo(parameter, "aga-pet-plus"))
  .map(([key]) => key)
  // It replaces the search on large networks, and is no part of it on others.
  .filter((key) => key !== "regions");

export const QUICK_PRESET: Preset = {
  id: "quick",
  title: { en: "Quick demonstration", pt: "Demonstração rápida" },
  description: {
    en: "AGA-PET against the classic algorithm. Under a minute on the 24-bus case.",
    pt: "O AGA-PET contra o algoritmo clássico. Menos de um minuto no caso de 24 barras.",
  },
  runs: 20,
  tests: [
    { algorithm: "aga-pet", population: QUICK_POPULATION },
    { algorithm: "agc", population: QUICK_POPULATION },
  ],
};

function paperTable(number: number, builtIn: string, buses: number): Preset {
  return {
    id: `table${number}`,
    title: { en: `The paper's Table ${number}`, pt: `Tabela ${number} do artigo` },
    description: {
      en: `Its four tests on the ${buses}-bus system, with ${PAPER_RUNS} runs each.`,
      pt: `Seus quatro testes no sistema de ${buses} barras, com ${PAPER_RUNS} execuções cada.`,
    },
    case: builtIn,
    runs: PAPER_RUNS,
    tests: PAPER_TESTS.filter((test) => test.case === builtIn).map(paperSearch),
  };
}

/** The parameters that a sweep can vary, with values to start from. */
export const SWEEP_VALUES = {
  mutation: [0.02, 0.04, 0.08, 0.16],
  crossover: [0, 0.35, 0.65, 0.95],
  population: [75, 150, 300, 600],
  stagnation: [5, 10, 15, 30],
  maxGenerations: [10, 20, 40, 80],
  archive: [1, 10, 50, 200],
  maxEvaluations: [1000, 2000, 4000, 8000],
} satisfies Partial<Record<keyof SearchSettings, number[]>>;

export type SweptParameter = keyof typeof SWEEP_VALUES;

export const SWEEP_PRESET: Preset = {
  id: "sweep",
  title: { en: "Parameter sweep", pt: "Varredura de parâmetro" },
  description: {
    en: "One parameter takes several values while the rest stay put.",
    pt: "Um parâmetro assume vários valores enquanto os demais ficam fixos.",
  },
  runs: 15,
  tests: SWEEP_VALUES.mutation.map((mutation) => ({ population: QUICK_POPULATION, mutation })),
};

export const PRESETS: readonly Preset[] = [
  QUICK_PRESET,
  {
    id: "equal-effort",
    title: { en: "Equal effort", pt: "Mesmo esforço" },
    description: {
      en: "AGA-PET, AGC and AGA-PET+, with 5,000 evaluations a run each.",
      pt: "AGA-PET, AGC e AGA-PET+, cada um com 5.000 avaliações por execução.",
    },
    runs: 20,
    tests: (["aga-pet", "agc", "aga-pet-plus"] as const).map((algorithm) => ({
      algorithm,
      population: QUICK_POPULATION,
      maxEvaluations: 5000,
      ...UNTIL_THE_LIMIT,
    })),
  },
  paperTable(1, "ieee24", 24),
  paperTable(2, "south46", 46),
  {
    id: "ablation",
    title: { en: "Ablation", pt: "Ablação" },
    description: {
      en: "What each operator is worth: AGA-PET whole, without each in turn, and AGC.",
      pt: "Quanto vale cada operador: o AGA-PET inteiro, sem cada um deles, e o AGC.",
    },
    runs: 20,
    tests: [{}, { permut: false }, { espmut: false }, { refinement: false }, { algorithm: "agc" }],
  },
  {
    id: "ablation-plus",
    title: { en: "Ablation of AGA-PET+", pt: "Ablação do AGA-PET+" },
    description: {
      en: "Our algorithm whole, and without each of its parts in turn.",
      pt: "Nosso algoritmo inteiro, e sem cada uma de suas partes.",
    },
    runs: 20,
    tests: [{}, ...PLUS_PARTS.map((part) => ({ [part]: false }))].map((change) => ({
      algorithm: "aga-pet-plus",
      ...change,
    })),
  },
  {
    id: "baselines",
    title: { en: "Classical baselines", pt: "Heurísticas clássicas" },
    description: {
      en: "AGA-PET against the two constructive heuristics, which need one run each.",
      pt: "O AGA-PET contra as duas heurísticas construtivas, que só precisam de uma execução cada.",
    },
    runs: 10,
    tests: [{ population: QUICK_POPULATION }, { algorithm: "least-effort" }, { algorithm: "vgs" }],
  },
  SWEEP_PRESET,
];

export function designOf({ runs, tests }: Preset): StudyDesign {
  return {
    name: "",
    runs,
    seed: STUDY_PARAMETERS.seed.default,
    solver: STUDY_PARAMETERS.solver.default,
    tests: tests.map((change) => ({ name: "", search: { ...DEFAULT_SEARCH, ...change } })),
  };
}

/** The preset that has these very tests, and this case if it has one. */
export function matchPreset({ tests, network }: StudySpec): Preset | undefined {
  const keys = (Object.keys(DEFAULT_SEARCH) as (keyof SearchSettings)[]).filter(
    (key) => !OPEN_CHOICES.includes(key),
  );
  return PRESETS.find(
    (preset) =>
      (preset.case === undefined || preset.case === matchBuiltIn(network)?.id) &&
      preset.tests.length === tests.length &&
      designOf(preset).tests.every(({ search }, test) =>
        keys.every(
          (key) =>
            search[key] === tests[test].search[key] || !appliesTo(SEARCH_PARAMETERS[key], search.algorithm),
        ),
      ),
  );
}
