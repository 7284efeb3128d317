import type { Command } from "commander";
import { listedCost } from "../case/objective";
import { approaches } from "../library";
import { APPROACHES } from "../study/approaches";
import { describeBudget } from "./evaluate-output";
import { addCaseFlags, addSearchFlags, type CaseFlags, readProblemFlags, typedOptions } from "./flags";
import { amount, columns, printJson, printResult } from "./terminal";

async function approachesCommand(argument: string, flags: CaseFlags, command: Command): Promise<void> {
  const { network, model } = await readProblemFlags(argument, flags);
  const result = await approaches(network, typedOptions(command));
  if (flags.json) return printJson(result);
  const { costUnit } = network;
  const { saving } = result;
  const rows = APPROACHES.map((name) => {
    const { plan, failedIn } = result[name];
    if (!plan)
      return [name, "-", "-", `none found${failedIn === undefined ? "" : `: it fails in ${failedIn}`}`];
    return [name, amount(listedCost(plan)), amount(plan.investment), plan.plan || "(nothing new)"];
  });
  printResult({ network, model }, [
    ...columns([["Planning", `Present cost (${costUnit})`, `Investment (${costUnit})`, "Schedule"], ...rows]),
    ...(saving === null
      ? describeBudget(network, [result.joint])
      : [
          `Joint planning saves ${saving ? `${amount(saving)} ${costUnit}` : "nothing"} over forward planning.`,
        ]),
  ]);
}

export function addApproachesCommand(program: Command): void {
  addSearchFlags(addCaseFlags(program.command("approaches")))
    .description("plan a case with stages forward, backward and jointly")
    .action(approachesCommand);
}
