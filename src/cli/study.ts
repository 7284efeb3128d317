import { type Command, InvalidArgumentError, Option } from "commander";
import { studyReport } from "../library/study";
import { PAPER_ALGORITHMS, type StudyProgress } from "../library/study-design";
import { studyResult } from "../library/study-result";
import { type Parameter, SEARCH_PARAMETERS, type SearchSettings } from "../search/parameters";
import { describeUnsolved } from "../search/unsolved";
import { STUDY_EXPORTS, type StudyExport } from "../study/exports";
import { PRESETS, SWEEP_VALUES } from "../study/presets";
import { STUDY_LIMITS, STUDY_PARAMETERS, totalRuns } from "../study/spec";
import {
  addCaseFlags,
  addSearchFlags,
  type CaseFlags,
  optionFor,
  parserFor,
  readProblemFlags,
  typedOptions,
} from "./flags";
import { describeStudy, effortLines } from "./study-output";
import { interruption, ProgressLine, printable, printJson, printResult, roughly } from "./terminal";

interface StudyFlags extends CaseFlags {
  preset?: string;
  export?: StudyExport;
}

/** Of a run in the JSON. Each takes one line, or its history would take hundreds. */
const RUN_DEPTH = 4;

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

function parseSweep(text: string): Record<string, (string | number)[]> {
  const [, name, values] = /^([^=]*)=(.*)$/.exec(text) ?? [];
  const key = SWEPT_FLAGS.get(name);
  if (!key)
    throw new InvalidArgumentError(
      `Write NAME=1,2,3, where NAME is one of ${[...SWEPT_FLAGS.keys()].join(", ")}.`,
    );
  return { [key]: listOf(SEARCH_PARAMETERS[key])(values) };
}

function describeProgress({ finished: done, total, secondsLeft: left }: StudyProgress): string {
  if (left === null) return `${done} of ${total} runs`;
  return `${done} of ${total} runs, about ${roughly(left)} left`;
}

async function studyCommand(
  argument: string | undefined,
  flags: StudyFlags,
  command: Command,
): Promise<void> {
  const presetCase = PRESETS.find(({ id }) => id === flags.preset)?.case;
  const { network } = await readProblemFlags(
    argument ?? presetCase ?? command.error("error: missing required argument 'case'"),
    flags,
  );
  const line = new ProgressLine();
  const report = await studyReport(network, {
    ...typedOptions(command),
    signal: interruption(),
    onProgress: (progress) => line.show(() => describeProgress(progress)),
  }).finally(() => line.clear());
  const runs = report.tests.flatMap((test) => test.runs);
  if (runs.length < totalRuns(report.spec))
    process.stderr.write(`Stopped after ${runs.length} of ${totalRuns(report.spec)} runs.\n`);
  const unsolved = describeUnsolved(runs);
  if (unsolved) process.stderr.write(`${unsolved.en}\n`);

  if (flags.json || flags.export)
    for (const note of effortLines(report)) process.stderr.write(`${printable(note)}\n`);

  if (flags.json) printJson(studyResult(report), RUN_DEPTH);
  else if (flags.export) process.stdout.write(STUDY_EXPORTS[flags.export](report));
  else printResult(report.spec, describeStudy(report));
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
      new Option("--export <format>", "Print the table, all runs or all pairs of tests in this format.")
        .choices(Object.keys(STUDY_EXPORTS))
        .conflicts("json"),
    )
    .action(studyCommand);
}
