import type { Command } from "commander";
import { costUnitOf, listedCost, minimisesTotal } from "../case/objective";
import type { Problem } from "../case/problem";
import { referencesFor } from "../case/references";
import { hasStages } from "../case/stages";
import { run } from "../library";
import { alphaOf } from "../operation/objective";
import type { PricedPlan, RunResult, StopReason } from "../search/run";
import { describeUnsolved } from "../search/unsolved";
import { describeBudget, describeCaveats, verdictRows } from "./evaluate-output";
import { addCaseFlags, addSearchFlags, type CaseFlags, readProblemFlags, typedOptions } from "./flags";
import { repeated } from "./import-flags";
import { RunProgressLine } from "./run-progress";
import { describeSteps } from "./steps";
import { amount, columns, interruption, printJson, printResult } from "./terminal";

const PLANS_SHOWN = 10;
const ENDINGS: Record<StopReason, string> = {
  stagnation: "stagnation limit reached",
  "generation-limit": "generation limit reached",
  "evaluation-limit": "evaluation limit reached",
  "no-new-plans": "no new plans to evaluate",
  exhausted: "every possible plan seen",
  finished: "finished",
  stopped: "stopped",
};

function describePenalty({ network, model }: Problem, { history, lowPenalty }: RunResult): string[] {
  const alpha = (value: number): string =>
    `${Number(value.toPrecision(3))} ${network.costUnit}/MW${minimisesTotal(network, model) && !hasStages(network) ? " a year" : ""}`;
  const rises = history.filter((record) => record.raisedAlpha !== undefined);
  const last = rises.at(-1)?.raisedAlpha;
  if (last !== undefined) {
    const when = `generation${rises.length > 1 ? "s" : ""} ${rises.map((record) => record.generation).join(", ")}`;
    return [
      `While no plan was feasible, the penalty rose from ${alpha(alphaOf(network, model))} to ${alpha(last)}, in ${when}.`,
    ];
  }
  if (!lowPenalty) return [];
  const { violation, leastViolation, breakEvenAlpha } = lowPenalty;
  return [
    `The penalty of ${alpha(alphaOf(network, model))} is too low: violating is fitter than building.`,
    `The fittest plan violates ${amount(violation)} MW. Another violates ${amount(leastViolation)} MW, but is fitter only above ${alpha(breakEvenAlpha)}.`,
    `Leave out ${model.alpha === null ? "--no-rising-penalty" : "--alpha"} so that it rises by itself, or set a higher --alpha.`,
  ];
}

function planRows({ network, model }: Problem, plans: readonly PricedPlan[]): string[][] {
  const unit = costUnitOf(network, model);
  const yearly = minimisesTotal(network, model) ? [`Total cost (${unit})`, `Operating cost (${unit})`] : [];
  return [
    [
      ...(hasStages(network) ? [`Present cost (${unit})`] : yearly),
      `Investment (${network.costUnit})`,
      "Plan",
    ],
    ...plans.map(({ plan, investment, operatingCost, totalCost, presentCost }) => [
      ...[presentCost, totalCost, operatingCost, investment]
        .filter((cost) => cost !== undefined)
        .map((cost) => amount(cost)),
      plan || "(nothing new)",
    ]),
  ];
}

function describeResult({ network, model }: Problem, result: RunResult): string[] {
  const { plans, nearest, generations, evaluations, seconds, stopReason } = result;
  const notes = [describePenalty({ network, model }, result), describeUnsolved([result])?.en ?? []].flat();
  const steps = describeSteps(result.history);
  const summary = `${network.name}: ${generations} ${steps.length > 0 ? "steps" : "generations"}, ${evaluations} plans evaluated, ${amount(seconds, 1)} s; ${ENDINGS[stopReason]}.`;
  if (plans.length === 0) {
    const rows = nearest && [
      ["Plan", nearest.plan || "(nothing new)"],
      ...verdictRows(network, model, nearest),
    ];
    return [
      summary,
      ...steps,
      "No feasible plan was found.",
      ...describeBudget(network, [result]),
      ...notes,
      ...(rows ? ["The nearest:", ...columns(rows)] : []),
    ];
  }
  const known = referencesFor(network, model).at(0);
  return [
    summary,
    ...steps,
    ...notes,
    ...columns(planRows({ network, model }, plans.slice(0, PLANS_SHOWN))),
    ...(plans.length > PLANS_SHOWN ? [`${plans.length - PLANS_SHOWN} more with --json.`] : []),
    ...(known ? [`Best known: ${amount(listedCost(known))} ${costUnitOf(network, model)}.`] : []),
  ];
}

async function runCommand(argument: string, flags: CaseFlags, command: Command): Promise<void> {
  const problem = await readProblemFlags(argument, flags);
  const options = typedOptions(command);
  const line = new RunProgressLine();
  const result = await run(problem.network, {
    ...options,
    signal: interruption(),
    onProgress: (progress) => line.report(problem, options, progress),
  }).finally(() => line.clear());
  if (flags.json) printJson(result);
  else
    printResult(problem, [
      ...describeResult(problem, result),
      ...(await describeCaveats(problem, result.plans[0])),
    ]);
}

export function addRunCommand(program: Command): void {
  addSearchFlags(addCaseFlags(program.command("run")))
    .description("search for the cheapest feasible plans")
    .option("--plan <plan>", "A plan to start from; may be repeated.", repeated)
    .action(runCommand);
}
