import { type Command, InvalidArgumentError, Option } from "commander";
import { matchBuiltIn } from "../case/references";
import { writeCsv } from "../formats/csv";
import {
  type AlgorithmName,
  type Parameter,
  SEARCH_PARAMETERS,
  type SearchSettings,
} from "../search/parameters";
import { resultsTable, runsTable } from "../study/csv-tables";
import type { FinishedRun } from "../study/finished-run";
import { latexTable } from "../study/latex-table";
import { PRESETS, type Preset, SWEEP_VALUES } from "../study/presets";
import { reportOn, type StudyReport } from "../study/report";
import { readStudySpec, STUDY_LIMITS, STUDY_PARAMETERS, type StudySpec, totalRuns } from "../study/spec";
import { secondsLeft } from "../study/time-left";
import { runStudy } from "../workers/study-session";
import {
  addCaseFlags,
  addSearchFlags,
  type CaseFlags,
  optionFor,
  parserFor,
  readProblemFlags,
  type SearchFlags,
} from "./flags";
import { describeStudy, studyJson } from "./study-output";
import { amount, ProgressLine, printJson, printLines } from "./terminal";
import { withPool } from "./with-pool";

type Change = Partial<SearchSettings>;

const EXPORTS = {
  csv: (report: StudyReport) => writeCsv(resultsTable(report)),
  "runs-csv": (report: StudyReport) => writeCsv(runsTable(report)),
  latex: (report: StudyReport) => latexTable(report, "en"),
};

interface StudyFlags extends CaseFlags, SearchFlags {
  runs: number;
  preset?: string;
  algorithms?: AlgorithmName[];
  populations?: number[];
  sweep?: Change[];
  export?: keyof typeof EXPORTS;
}

const PAPER_ALGORITHMS: AlgorithmName[] = ["aga-pet", "agc"];
const SWEPT_FLAGS = new Map(
  (Object.keys(SWEEP_VALUES) as (keyof SearchSettings)[]).map((key) => [
    optionFor(key, SEARCH_PARAMETERS[key]).name(),
    key,
  ]),
);

function listOf(parameter: Parameter): (text: string) => (string | number)[] {
  return (text) => {
    const words = text.split(",");
    if (words.length > STUDY_LIMITS.tests)
      throw new InvalidArgumentError(`The limit is ${STUDY_LIMITS.tests} values.`);
    return words.map((word) => parserFor(parameter)(word.trim()));
  };
}

function parseSweep(text: string): Change[] {
  const [, name, values] = /^([^=]*)=(.*)$/.exec(text) ?? [];
  const key = SWEPT_FLAGS.get(name);
  if (!key)
    throw new InvalidArgumentError(
      `Write NAME=1,2,3, where NAME is one of ${[...SWEPT_FLAGS.keys()].join(", ")}.`,
    );
  return listOf(SEARCH_PARAMETERS[key])(values).map((value) => ({ [key]: value }));
}

/** Every combination of the lists, on top of the search flags that were typed, on top of the preset's tests. */
function searchesFrom(flags: StudyFlags, typed: Change, preset: Preset | undefined): Change[] {
  const algorithms = flags.algorithms ?? (typed.algorithm ? [typed.algorithm] : PAPER_ALGORITHMS);
  const axes: Change[][] = [
    preset?.tests ?? algorithms.map((algorithm) => ({ algorithm })),
    [typed],
    flags.populations?.map((population) => ({ population })) ?? [{}],
    flags.sweep ?? [{}],
  ];
  return axes.reduce((searches, axis) =>
    searches.flatMap((search) => axis.map((change) => ({ ...search, ...change }))),
  );
}

async function specFrom(
  argument: string | undefined,
  flags: StudyFlags,
  command: Command,
): Promise<StudySpec> {
  const preset = PRESETS.find(({ id }) => id === flags.preset);
  const problem = await readProblemFlags(
    argument ?? preset?.case ?? command.error("error: missing required argument 'case'"),
    flags,
  );
  if (preset?.case && matchBuiltIn(problem.network)?.id !== preset.case) {
    command.error(`error: the preset ${preset.id} is for the case ${preset.case}`);
  }
  const isTyped = (key: string): boolean => command.getOptionValueSource(key) === "cli";
  const typed = Object.fromEntries(
    Object.entries(flags).filter(([key]) => key in SEARCH_PARAMETERS && isTyped(key)),
  );
  return readStudySpec({
    ...problem,
    runs: preset && !isTyped("runs") ? preset.runs : flags.runs,
    seed: flags.seed,
    solver: flags.solver,
    tests: searchesFrom(flags, typed, preset).map((search) => ({ search })),
  });
}

function describeProgress(done: number, total: number, left: number | null): string {
  if (left === null) return `${done} of ${total} runs`;
  return `${done} of ${total} runs, about ${left < 120 ? `${amount(left, 0)} s` : `${amount(left / 60, 0)} min`} left`;
}

async function study(argument: string | undefined, flags: StudyFlags, command: Command): Promise<void> {
  const spec = await specFrom(argument, flags, command);
  const runs: FinishedRun[] = [];
  const line = new ProgressLine();
  const interruption = new AbortController();
  // The first Ctrl-C reports the finished runs; a second one ends the process.
  process.once("SIGINT", () => interruption.abort());
  await withPool(flags.workers, (pool) =>
    runStudy(pool, spec, {
      signal: interruption.signal,
      onRun: (run) => runs.push(run),
      onActive: (active) =>
        line.show(() =>
          describeProgress(runs.length, totalRuns(spec), secondsLeft(spec, runs, active, Date.now())),
        ),
    }),
  ).finally(() => line.clear());
  if (runs.length < totalRuns(spec))
    process.stderr.write(`Stopped after ${runs.length} of ${totalRuns(spec)} runs.\n`);

  const report = reportOn(spec, runs, "en");
  if (flags.json) printJson(studyJson(report));
  else if (flags.export) process.stdout.write(EXPORTS[flags.export](report));
  else printLines(describeStudy(report));
}

export function addStudyCommand(program: Command): void {
  const command = addSearchFlags(addCaseFlags(program.command("study")), STUDY_PARAMETERS.solver.default);
  // The paper's tables bring their own case.
  command.registeredArguments[0].argOptional();
  command
    .description("compare algorithms and parameters over many seeds")
    .addOption(optionFor("runs", STUDY_PARAMETERS.runs))
    .addOption(
      new Option(
        "--algorithms <list>",
        `One test for each, separated by commas. (default: ${PAPER_ALGORITHMS})`,
      )
        .argParser(listOf(SEARCH_PARAMETERS.algorithm))
        .conflicts("algorithm"),
    )
    .addOption(
      new Option("--populations <list>", "Each test is repeated with each of these populations.")
        .argParser(listOf(SEARCH_PARAMETERS.population))
        .conflicts("population"),
    )
    .option(
      "--sweep <name=list>",
      "Each test is repeated with each value, as in mutation=0.04,0.08.",
      parseSweep,
    )
    .addOption(
      new Option("--preset <name>", "Ready-made tests and number of runs; other flags override them.")
        .choices(PRESETS.map(({ id }) => id))
        .conflicts(["algorithm", "algorithms"]),
    )
    .addOption(
      new Option("--export <format>", "Print the table, or all runs, in this format.")
        .choices(Object.keys(EXPORTS))
        .conflicts("json"),
    )
    .action(study);
}
