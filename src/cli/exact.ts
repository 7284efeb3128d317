import { type Command, Option } from "commander";
import { InputError } from "../case/localized";
import type { Case, ModelSettings } from "../case/model";
import { describeClaim, describeMismatch, describeRecheck, describeSolvedModel } from "../exact/claims";
import {
  type ExactProgress,
  type ExactResult,
  type ExactStatus,
  gapOf,
  MODEL_FORMATS,
  type ModelFormat,
  provesModel,
  solvedModel,
  TIME_LIMIT_PARAMETER,
} from "../exact/proof";
import type { RunSpec } from "../search/run";
import { startExact } from "../workers/exact-session";
import type { WorkerPool } from "../workers/pool";
import {
  addCaseFlags,
  addParameterFlags,
  addSearchFlags,
  type CaseFlags,
  readProblemFlags,
  type SearchFlags,
  searchFrom,
} from "./flags";
import { amount, columns, ProgressLine, printJson, printLines } from "./terminal";
import { withPool } from "./with-pool";

type ExactFlags = CaseFlags & SearchFlags & { timeLimit: number; plan?: string; export?: ModelFormat };

const QUICK_POPULATION = 200;
/** Of the time limit, the most that the search for a first plan may take. */
const SEARCH_SHARE = 0.5;

const ENDINGS: Record<ExactStatus, string> = {
  optimal: "optimal",
  infeasible: "infeasible",
  "time-limit": "time limit reached",
  stopped: "stopped",
};

function note(text: string): void {
  process.stderr.write(`Note: ${text}\n`);
}

/** The best plan of one run; none if it finds none in time. */
async function quickSearch(pool: WorkerPool, spec: RunSpec, seconds: number): Promise<string[]> {
  const deadline = AbortSignal.timeout(Math.ceil(seconds * 1000));
  try {
    const { plans } = await pool.run((worker) => worker.runWhole(spec), deadline);
    return plans.slice(0, 1).map(({ plan }) => plan);
  } catch (error) {
    // A plan whose reactances cancel ends a search, but the exact solver just passes it over.
    if (deadline.aborted || error instanceof InputError) return [];
    throw error;
  }
}

function figures({ costUnit }: Case, progress: ExactProgress): string[][] {
  const { incumbent, lowerBound } = progress;
  const gap = gapOf(progress);
  return [
    ["Best plan", incumbent ? `${amount(incumbent.investment)} ${costUnit}` : "none"],
    ...(lowerBound === null ? [] : [["Lower bound", `${amount(lowerBound)} ${costUnit}`]]),
    ...(gap === null ? [] : [["Gap", `${amount(100 * gap, 2)}%`]]),
  ];
}

function describeResult(network: Case, model: ModelSettings, result: ExactResult): string[] {
  const { status, incumbent, seconds } = result;
  const sentences = [
    describeClaim(model, result, (cost) => `${amount(cost)} ${network.costUnit}`),
    describeRecheck(network, model, result),
    describeMismatch(network, model),
  ];
  return [
    `${network.name}: ${ENDINGS[status]}, ${amount(seconds, 1)} s.`,
    ...columns([
      ...figures(network, result),
      ...(incumbent ? [["New circuits", incumbent.plan || "(nothing new)"]] : []),
    ]),
    ...sentences.flatMap((sentence) => sentence?.en ?? []),
  ];
}

function toJson(network: Case, model: ModelSettings, result: ExactResult): object {
  const { status, incumbent, lowerBound, outages, rounds, seconds } = result;
  const { losses, n1, dispatch } = solvedModel(model);
  return {
    status,
    plan: incumbent?.plan ?? null,
    investment: incumbent?.investment ?? null,
    lowerBound,
    gap: gapOf(result),
    solvedModel: { losses, n1, dispatch },
    provesRequestedModel: provesModel(network, model),
    feasibleAsRequested: incumbent?.feasibleAsRequested ?? null,
    outages,
    rounds,
    seconds,
  };
}

async function solve(
  pool: WorkerPool,
  network: Case,
  model: ModelSettings,
  flags: ExactFlags,
): Promise<ExactResult> {
  const { plan, solver, seed } = flags;
  const startedAt = performance.now();
  const search = { network, model: solvedModel(model), search: searchFrom(flags), solver, seed };
  const startPlans =
    plan === undefined ? await quickSearch(pool, search, SEARCH_SHARE * flags.timeLimit) : [plan];
  const spent = (performance.now() - startedAt) / 1000;

  const line = new ProgressLine();
  const timeLimit = Math.max(0, flags.timeLimit - spent);
  const session = startExact(pool, { network, model, startPlans, timeLimit }, (progress) =>
    line.show(() =>
      figures(network, progress)
        .map(([label, value]) => `${label.toLowerCase()} ${value}`)
        .join(", "),
    ),
  );
  // The first Ctrl-C keeps the best plan and the bound; a second one ends the process.
  process.once("SIGINT", session.stop);
  const result = await session.result.finally(() => line.clear());
  return { ...result, seconds: spent + result.seconds };
}

async function exact(argument: string, flags: ExactFlags): Promise<void> {
  const { network, model } = await readProblemFlags(argument, flags);
  const mismatch = describeMismatch(network, model);
  if (mismatch) note(`${describeSolvedModel(model).en} ${mismatch.en}`);
  const format = flags.export;
  await withPool(1, async (pool) => {
    if (format) {
      process.stdout.write(await pool.run((worker) => worker.exportModel(network, model.n1, format)));
      return;
    }
    const result = await solve(pool, network, model, flags);
    if (flags.json) printJson(toJson(network, model, result));
    else printLines(describeResult(network, model, result));
  });
}

export function addExactCommand(program: Command): void {
  const command = addCaseFlags(program.command("exact"))
    .description("prove the cheapest plan of the model without losses")
    .action(exact);
  addParameterFlags(command, { timeLimit: TIME_LIMIT_PARAMETER })
    .option("--plan <plan>", "The plan to start from, in place of a quick search's best.")
    .addOption(
      new Option("--export <format>", "Print the model as a file instead of solving it.")
        .choices(MODEL_FORMATS)
        .conflicts("json"),
    );
  addSearchFlags(command.optionsGroup("The quick search:"), "fast");
  command.options.find((option) => option.name() === "population")?.default(QUICK_POPULATION);
  command.setOptionValueWithSource("population", QUICK_POPULATION, "default");
}
