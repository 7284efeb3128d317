/** A study's tables for a LaTeX document: the paper's indices, costs and effort, p-values, and parameters. They need no package. */

import type { Language } from "../case/localized";
import { costUnitOf } from "../case/objective";
import { caseTitle } from "../case/titles";
import { describeEffort } from "./equal-effort";
import { listSettings } from "./labels";
import { codeComments, escapeLatex } from "./latex-text";
import { describeModel, describeSolver } from "./model-words";
import { PAPER_CAVEAT } from "./paper";
import type { StudyReport, TestReport } from "./report";
import { FAILURE_NOTE } from "./summary";

const WORDS = {
  en: {
    test: "Test",
    runs: "Runs",
    failures: "Failed",
    paper: "Paper, test",
    bestKnown: "Best known plan",
    costColumns: ["Best", "Mean", "SD", "Hits (\\%)", "Evaluations"],
    costs: (unit: string) =>
      `Cost of each run's best plan, in ${unit}, and mean evaluations a run. SD is the sample standard deviation. Hits are the runs that reach the best known cost.`,
    feasibleOnly: "† Over the feasible runs alone, which flatters the test.",
    against: "Against",
    pairs:
      "Two-sided Mann-Whitney test on the cost of each run's best plan. A is Vargha and Delaney's effect size: the chance that a run of the first ends cheaper than one of the second, with ties counting half.",
    sign: "Against a test that uses no seed, it is the sign test.",
    holm: (count: number) => `Holm's correction is over these ${count} pairs.`,
    parameters: "Parameters",
    seeds: (first: number, last: number) => `Seeds ${first} to ${last}.`,
  },
  pt: {
    test: "Teste",
    runs: "Execuções",
    failures: "Falhas",
    paper: "Artigo, teste",
    bestKnown: "Melhor plano conhecido",
    costColumns: ["Melhor", "Média", "DP", "Acertos (\\%)", "Avaliações"],
    costs: (unit: string) =>
      `Custo do melhor plano de cada execução, em ${unit}, e média de avaliações por execução. DP é o desvio padrão amostral. Acertos são as execuções que alcançam o melhor custo conhecido.`,
    feasibleOnly: "† Só as execuções viáveis, o que favorece o teste.",
    against: "Contra",
    pairs:
      "Teste bilateral de Mann-Whitney sobre o custo do melhor plano de cada execução. A é o tamanho de efeito de Vargha e Delaney: a chance de uma execução do primeiro terminar mais barata que uma do segundo, com empates valendo metade.",
    sign: "Contra um teste que não usa semente, é o teste do sinal.",
    holm: (count: number) => `A correção de Holm abrange estes ${count} pares.`,
    parameters: "Parâmetros",
    seeds: (first: number, last: number) => `Sementes ${first} a ${last}.`,
  },
} satisfies Record<Language, object>;

const INDICES = ["$T_S$ (\\%)", "$T_M$ (s)", "$D_\\mathrm{Best}$ (\\%)", "$D_\\mathrm{10Best}$ (\\%)"];
const SMALLEST_P_IN_FULL = 0.001;
/** A table cannot break across pages. */
const MOST_PAIRS_A_TABLE = 33;
const MOST_PARAMETER_ROWS = 6;

interface Table {
  /** Sentences of plain text. */
  caption: unknown[];
  columns: string;
  head: string[];
  rows: string[][];
}

function local(digits: string, language: Language): string {
  return language === "pt" ? digits.replace(".", ",") : digits;
}

function fixed(value: number | null | undefined, digits: number, language: Language): string {
  return typeof value === "number" ? local(value.toFixed(digits), language).replace("-", "$-$") : "--";
}

function probability(value: number, language: Language): string {
  if (value >= SMALLEST_P_IN_FULL) return fixed(value, 3, language);
  const [digits, power] = value.toExponential(1).split("e");
  return `${local(digits, language)}$\\times10^{${Number(power)}}$`;
}

function indicesTable({ spec, tests, bestKnown }: StudyReport, language: Language): Table {
  const words = WORDS[language];
  const indices = (
    rate: number | undefined,
    seconds: number | undefined,
    of: { dBest: number | null; d10Best: number | null } | null,
  ): string[] => [
    fixed(rate, 0, language),
    ...[seconds, of?.dBest, of?.d10Best].map((value) => fixed(value, 2, language)),
  ];

  function rowsOf({ label, runs, statistics, paper }: TestReport): string[][] {
    const ours = [
      escapeLatex(label),
      String(runs.length),
      fixed(statistics?.failures, 0, language),
      ...indices(statistics?.successRate, statistics?.meanSeconds, statistics),
    ];
    if (!paper) return [ours];
    const theirs = indices(paper.successRate, 60 * paper.meanMinutes, paper);
    return [ours, [`\\quad\\emph{${words.paper} ${paper.id}}`, "", "", ...theirs]];
  }

  return {
    caption: [
      spec.name && `${spec.name}.`,
      `${caseTitle(spec.network, language)}, ${describeModel(spec.model, language)}.`,
      `${describeSolver(spec, language)}.`,
      bestKnown !== null &&
        `${words.bestKnown}: ${local(String(Number(bestKnown.toFixed(6))), language)} ${costUnitOf(spec.network, spec.model, language)}.`,
      tests.some((test) => test.statistics?.failures) && FAILURE_NOTE[language],
      tests.some((test) => test.paper) && PAPER_CAVEAT[language],
    ],
    columns: "lrrrrrr",
    head: [words.test, words.runs, words.failures, ...INDICES],
    rows: tests.flatMap(rowsOf),
  };
}

function costsTable({ spec, tests, bestKnown }: StudyReport, language: Language): Table {
  const words = WORDS[language];
  const isPartial = ({ statistics }: TestReport): boolean => Boolean(statistics?.feasibleOnly);
  // At least four significant digits, in whatever unit.
  const digits = Math.min(10, Math.max(2, 3 - Math.floor(Math.log10(Math.abs(bestKnown || 100)))));
  return {
    caption: [
      words.costs(costUnitOf(spec.network, spec.model, language)),
      tests.some(isPartial) && words.feasibleOnly,
    ],
    columns: "lrrrrr",
    head: [words.test, ...words.costColumns],
    rows: tests.map((test) => {
      const { label, statistics } = test;
      const mark = isPartial(test) ? "$^\\dagger$" : "";
      return [
        escapeLatex(label),
        fixed(statistics?.bestCost, digits, language),
        ...[statistics?.meanCost, statistics?.sdCost].map((cost) => fixed(cost, digits, language) + mark),
        fixed(statistics?.bestKnownRate, 0, language),
        fixed(statistics?.meanEvaluations, 0, language),
      ];
    }),
  };
}

function pairsTable({ tests, comparisons, unequalEffort }: StudyReport, language: Language): Table {
  const words = WORDS[language];
  const isFamily = comparisons.length > 1;
  return {
    caption: [
      words.pairs,
      tests.some((test) => test.deterministic) && words.sign,
      isFamily && words.holm(comparisons.length),
      unequalEffort && describeEffort(unequalEffort, language),
    ],
    columns: isFamily ? "llrrr" : "llrr",
    head: [words.test, words.against, "$p$", ...(isFamily ? ["$p$ (Holm)"] : []), "$A$"],
    rows: comparisons.map(({ first, second, pValue, adjustedPValue, effectSize }) => [
      ...[first, second].map((test) => escapeLatex(tests[test].label)),
      ...(isFamily ? [pValue, adjustedPValue] : [pValue]).map((value) => probability(value, language)),
      fixed(effectSize, 2, language),
    ]),
  };
}

function parametersTable({ spec, tests }: StudyReport, language: Language): Table {
  const words = WORDS[language];
  return {
    caption: [
      `${words.parameters}.`,
      tests.some((test) => !test.deterministic) && words.seeds(spec.seed, spec.seed + spec.runs - 1),
    ],
    columns: "p{0.27\\linewidth}p{0.63\\linewidth}",
    head: [words.test, words.parameters],
    rows: tests.map((test) =>
      [
        test.label,
        listSettings(test, language)
          .map((setting) => setting.words)
          .join("; "),
      ].map(escapeLatex),
    ),
  };
}

/** None for a table without rows. */
function inParts(table: Table, most: number): Table[] {
  return Array.from({ length: Math.ceil(table.rows.length / most) }, (_, part) => ({
    ...table,
    rows: table.rows.slice(part * most, (part + 1) * most),
  }));
}

function typeset({ caption, columns, head, rows }: Table): string {
  const line = (cells: string[]): string => `    ${cells.join(" & ")} \\\\`;
  return [
    "\\begin{table}",
    "  \\centering",
    `  \\caption{${escapeLatex(caption.filter(Boolean).join(" "))}}`,
    `  \\begin{tabular}{${columns}}`,
    "    \\hline",
    line(head),
    "    \\hline",
    ...rows.map(line),
    "    \\hline",
    "  \\end{tabular}",
    "\\end{table}",
    "",
  ].join("\n");
}

export function latexTable(report: StudyReport, language: Language): string {
  const tables = [
    indicesTable(report, language),
    costsTable(report, language),
    ...inParts(pairsTable(report, language), MOST_PAIRS_A_TABLE),
    ...inParts(parametersTable(report, language), MOST_PARAMETER_ROWS),
  ];
  const texts = [
    ...tables.flatMap(({ caption }) => caption.filter(Boolean)),
    ...report.tests.flatMap((test) => [
      test.label,
      ...listSettings(test, language).map(({ words }) => words),
    ]),
  ];
  return [...codeComments(texts.join(" ")), tables.map(typeset).join("\n")].join("\n");
}
