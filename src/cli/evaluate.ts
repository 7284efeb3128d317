import type { Command } from "commander";
import type { Case } from "../case/model";
import { circuitCount, formatPlan, parsePlan } from "../case/plan";
import type { Verdict } from "../operation/evaluation";
import { RUN_PARAMETERS, WORKERS_PARAMETER } from "../search/parameters";
import { addCaseFlags, addParameterFlags, type CaseFlags, readProblemFlags, type SearchFlags } from "./flags";
import { amount, columns, printJson, printLines } from "./terminal";
import { withPool } from "./with-pool";

type EvaluateFlags = CaseFlags & Pick<SearchFlags, "solver"> & { plan: string };

export function verdictRows({ costUnit }: Case, verdict: Verdict): string[][] {
  return [
    ["Investment", `${amount(verdict.investment)} ${costUnit}`],
    ["Load shed", `${amount(verdict.loadShed)} MW`],
    ["Islanding shed", `${amount(verdict.islandingShed)} MW`],
    ["Overload", `${amount(verdict.overload)} MW`],
    ["Fitness", `${amount(verdict.fitness)} ${costUnit}`],
  ];
}

async function evaluate(argument: string, flags: EvaluateFlags): Promise<void> {
  const { network, model } = await readProblemFlags(argument, flags);
  const plan = parsePlan(network, flags.plan);
  const evaluation = await withPool(1, (pool) =>
    pool.run((worker) => worker.evaluate(network, model, plan, flags.solver)),
  );
  const notation = formatPlan(network, plan);
  if (flags.json) return printJson({ plan: notation, ...evaluation });
  printLines([
    `${network.name}: the plan is ${evaluation.feasible ? "feasible" : "not feasible"}.`,
    ...columns([
      ["Plan", notation || "(nothing new)"],
      ["New circuits", String(circuitCount(plan))],
      ...verdictRows(network, evaluation),
      ["Losses", `${amount(evaluation.losses)} MW`],
    ]),
  ]);
}

export function addEvaluateCommand(program: Command): void {
  const command = addCaseFlags(program.command("evaluate"))
    .description("judge one plan")
    .option("--plan <plan>", 'The new circuits, such as "2-6x4 3-5 4-6x2".', "")
    .action(evaluate);
  addParameterFlags(command, { solver: RUN_PARAMETERS.solver, workers: WORKERS_PARAMETER });
}
