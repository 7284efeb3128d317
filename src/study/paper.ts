/**
 * Tables 1 and 2 of I. S. da Silva, F. A. Assis, A. M. Leite da Silva and L. C. Resende,
 * "Planejamento da Transmissão com Critério de Segurança via Algoritmo Genético Aprimorado".
 */
import type { Localized } from "../case/localized";
import { DEFAULT_MODEL } from "../case/model";
import { matchBuiltIn, sameModel } from "../case/references";
import {
  type AlgorithmName,
  appliesTo,
  DEFAULT_SEARCH,
  SEARCH_PARAMETERS,
  type SearchSettings,
} from "../search/parameters";
import type { StudySpec } from "./spec";

export interface PaperTest {
  id: string;
  /** The built-in case. */
  case: string;
  algorithm: AlgorithmName;
  population: number;
  /** The cheapest plan of all the paper's runs on this case, in M$. */
  bestKnown: number;
  successRate: number;
  meanMinutes: number;
  dBest: number;
  d10Best: number;
  /** From the paper's discussion of its Fig. 3, which has only some tests. */
  upperQuartile: number | null;
}

export const PAPER_RUNS = 50;

type Row = [string, AlgorithmName, number, number, number, number, number, number | null];

function table(builtIn: string, bestKnown: number, rows: Row[]): PaperTest[] {
  return rows.map(([id, algorithm, population, successRate, meanMinutes, dBest, d10Best, upperQuartile]) => ({
    id,
    case: builtIn,
    algorithm,
    population,
    bestKnown,
    successRate,
    meanMinutes,
    dBest,
    d10Best,
    upperQuartile,
  }));
}

export const PAPER_TESTS: readonly PaperTest[] = [
  ...table("ieee24", 681, [
    ["A.1", "aga-pet", 600, 94, 2.33, 0.23, 1.49, null],
    ["A.2", "aga-pet", 700, 96, 2.7, 0.12, 1.51, 2.35],
    ["A.3", "agc", 600, 38, 1.34, 3.91, 7.05, null],
    ["A.4", "agc", 700, 44, 1.3, 2.93, 5.97, 8.08],
  ]),
  ...table("south46", 239.02, [
    ["B.1", "aga-pet", 600, 68, 5.92, 2.24, 5.91, null],
    ["B.2", "aga-pet", 700, 72, 7.13, 1.81, 5.35, 7.63],
    ["B.3", "agc", 600, 6, 4.84, 17.24, 21.17, null],
    ["B.4", "agc", 700, 12, 5.43, 15.76, 19.9, 27.48],
  ]),
];

/** Goes wherever the paper's figures stand beside ours. */
export const PAPER_CAVEAT: Localized = {
  en: "The paper's figures are not from the same experiment. It does not say which of the equally cheap dispatches faces the N-1 test, and here the most secure one does, so more plans pass. Each side is also measured against its own best known plans, and timed on its own machine.",
  pt: "Os números do artigo não vêm do mesmo experimento. Ele não diz qual dos despachos de mesmo custo passa pelo teste N-1, e aqui é o mais seguro, então mais planos são aprovados. Além disso, cada lado é medido contra seus próprios melhores planos conhecidos, e cronometrado em sua própria máquina.",
};

/** The default settings are the paper's. */
export function paperSearch({ algorithm, population }: PaperTest): SearchSettings {
  return { ...DEFAULT_SEARCH, algorithm, population };
}

/** Switches for what the paper leaves open. Either way a test has the paper's parameters. */
export const OPEN_CHOICES: readonly (keyof SearchSettings)[] = [
  "risingPenalty",
  "reservedPlaces",
  "ownIndices",
  "singleRemovals",
  "voltageIndex",
];

function sameSearch(a: SearchSettings, b: SearchSettings): boolean {
  return (Object.keys(SEARCH_PARAMETERS) as (keyof SearchSettings)[]).every(
    (key) =>
      a[key] === b[key] || OPEN_CHOICES.includes(key) || !appliesTo(SEARCH_PARAMETERS[key], a.algorithm),
  );
}

/** For each test, the paper's test with the same case, model and parameters, if there is one. */
export function paperTestsOf({ network, model, tests }: StudySpec): (PaperTest | null)[] {
  const builtIn = sameModel(model, DEFAULT_MODEL) ? matchBuiltIn(network)?.id : undefined;
  return tests.map(
    ({ search }) =>
      PAPER_TESTS.find((paper) => paper.case === builtIn && sameSearch(paperSearch(paper), search)) ?? null,
  );
}
