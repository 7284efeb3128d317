import type { Command } from "commander";
import { evaluate } from "../library";
import type { SolverName } from "../operation/evaluation";
import { RUN_PARAMETERS, WORKERS_PARAMETER } from "../search/parameters";
import { describeEvaluation } from "./evaluate-output";
import { addCaseFlags, addParameterFlags, type CaseFlags, readProblemFlags } from "./flags";
import { printJson, printResult } from "./terminal";

type EvaluateFlags = CaseFlags & { plan: string; solver: SolverName; explain?: boolean };

async function evaluateCommand(argument: string, flags: EvaluateFlags): Promise<void> {
  const { network, model } = await readProblemFlags(argument, flags);
  const { plan, solver, explain } = flags;
  const evaluation = await evaluate(network, plan, { ...model, solver, explain });
  if (flags.json) printJson(evaluation);
  else printResult({ network, model }, describeEvaluation(network, model, evaluation));
}

export function addEvaluateCommand(program: Command): void {
  const command = addCaseFlags(program.command("evaluate"))
    .description("judge one plan")
    .option("--plan <plan>", 'The new circuits, such as "2-6x4 3-5 4-6x2".', "")
    .option("--explain", "Add what each new circuit does and saves, and what moves after each outage.")
    .action(evaluateCommand);
  addParameterFlags(command, { solver: RUN_PARAMETERS.solver, workers: WORKERS_PARAMETER });
}
