import { type Command, Option } from "commander";
import type { Case, ModelSettings } from "../case/model";
import { listedCost } from "../case/objective";
import { hasStages } from "../case/stages";
import { describeClaim, describeMismatch, describeRecheck, describeSolvedModel } from "../exact/claims";
import {
  type ExactResult,
  type ExactStatus,
  hasLosses,
  MODEL_FORMATS,
  type ModelFormat,
  solvedModel,
} from "../exact/proof";
import {
  EXACT_PARAMETERS,
  type ExactFigures,
  type ExactOptions,
  exact,
  exportMilp,
  figuresOf,
  prove,
} from "../library/exact";
import { assertOffered } from "../search/combinations";
import { WORKERS_PARAMETER } from "../search/parameters";
import { describeCaveats } from "./evaluate-output";
import {
  addCaseFlags,
  addParameterFlags,
  asFlag,
  type CaseFlags,
  readProblemFlags,
  typedOptions,
} from "./flags";
import { amount, columns, interruption, ProgressLine, printJson, printResult } from "./terminal";

type ExactFlags = CaseFlags & { export?: ModelFormat };

const ENDINGS: Record<ExactStatus, string> = {
  optimal: "optimal",
  infeasible: "infeasible",
  "time-limit": "time limit reached",
  stopped: "stopped",
};

function note(text: string): void {
  process.stderr.write(`Note: ${text}\n`);
}

function figures(network: Case, model: ModelSettings, progress: ExactFigures): string[][] {
  const { investment, lowerBound, gap } = progress;
  const yearly = model.objective === "total" ? " a year" : "";
  const cost = (value: number): string =>
    `${amount(value)} ${network.costUnit}${hasStages(network) ? " at present value" : yearly}`;
  return [
    ["Best plan", investment === null ? "none" : cost(listedCost({ ...progress, investment }))],
    ...(lowerBound === null ? [] : [["Lower bound", cost(lowerBound)]]),
    ...(gap === null ? [] : [["Gap", `${amount(100 * gap, 2)}%`]]),
  ];
}

/** What to add to the command, so that the model solved is the model asked for. */
function flagsToProve(network: Case, model: ModelSettings): string {
  const { dispatch } = solvedModel(model);
  return [
    ...(hasLosses(network, model) ? ["--no-losses"] : []),
    ...(dispatch === model.dispatch ? [] : [`--dispatch ${dispatch}`]),
  ].join(" ");
}

function describeResult(network: Case, model: ModelSettings, result: ExactResult): string[] {
  const { status, incumbent, seconds } = result;
  const sentences = [
    describeClaim(network, model, result, (cost) => `${amount(cost)} ${network.costUnit}`),
    describeRecheck(network, model, result),
    describeMismatch(network, model),
  ];
  return [
    `${network.name}: ${ENDINGS[status]}, ${amount(seconds, 1)} s.`,
    ...columns([
      ...figures(network, model, figuresOf(result)),
      ...(!incumbent || (incumbent.presentCost ?? incumbent.totalCost) === undefined
        ? []
        : [["Investment", `${amount(incumbent.investment)} ${network.costUnit}`]]),
      ...(incumbent ? [["New circuits", incumbent.plan || "(nothing new)"]] : []),
    ]),
    ...sentences.flatMap((sentence) => sentence?.en ?? []),
  ];
}

async function exactCommand(argument: string, flags: ExactFlags, command: Command): Promise<void> {
  const { network, model } = await readProblemFlags(argument, flags);
  assertOffered({ ...model, proof: true }, asFlag);
  const mismatch = describeMismatch(network, model);
  if (mismatch) {
    const remedy = `To work in the nearest model that can be proved, use ${flagsToProve(network, model)}.`;
    note(`${describeSolvedModel(network, model).en} ${mismatch.en} ${remedy}`);
  }
  if (flags.export) {
    process.stdout.write(await exportMilp(network, model, flags.export));
    return;
  }
  const line = new ProgressLine();
  const describe = (progress: ExactFigures): string =>
    figures(network, model, progress)
      .map(([label, value]) => `${label.toLowerCase()} ${value}`)
      .join(", ");
  const options: ExactOptions = {
    ...typedOptions(command),
    signal: interruption(),
    onProgress: (progress) => line.show(() => describe(progress)),
  };
  if (flags.json) printJson(await exact(network, options).finally(() => line.clear()));
  else {
    const result = await prove(network, options).finally(() => line.clear());
    const caveats = await describeCaveats({ network, model }, result.incumbent);
    printResult({ network, model }, [...describeResult(network, model, result), ...caveats]);
  }
}

export function addExactCommand(program: Command): void {
  const command = addCaseFlags(program.command("exact"))
    .description("prove the cheapest plan of the model without losses")
    .action(exactCommand);
  const { timeLimit, ...quickSearch } = EXACT_PARAMETERS;
  addParameterFlags(command, { timeLimit })
    .option("--plan <plan>", "The plan to start from, in place of a quick search's best.")
    .addOption(
      new Option("--export <format>", "Print the model as a file instead of solving it.")
        .choices(MODEL_FORMATS)
        .conflicts("json"),
    );
  addParameterFlags(command.optionsGroup("The quick search:"), {
    ...quickSearch,
    workers: WORKERS_PARAMETER,
  });
}
