// node tests/bench/timeline.mjs [--pglib CASE.m] [--build dist-cli] [--solver fast] [--seconds 60,300]
// AGA-PET+ on large networks, on two workers: when it has a feasible plan, and its cost as the clock runs.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { linkedYears } from "../support/linked-years.mjs";
import { measureCommand, printHeader, printRow } from "./command.mjs";

const { values } = parseArgs({
  options: {
    pglib: { type: "string" },
    build: { type: "string", default: "dist-cli" },
    solver: { type: "string", default: "fast" },
    seconds: { type: "string", default: "60,300" },
  },
});
const { run } = await import(pathToFileURL(resolve(values.build, "index.js")));
const marks = values.seconds.split(",").map(Number);
const cost = (plan) => (plan ? +plan.investment.toFixed(2) : "none");

async function follow(title, network, losses) {
  const improvements = [];
  const { plans, evaluations, seconds, stopReason } = await run(network, {
    algorithm: "aga-pet-plus",
    objective: "investment",
    losses,
    solver: values.solver,
    workers: 2,
    signal: AbortSignal.timeout(1000 * Math.max(...marks)),
    onProgress({ best, seconds }) {
      if (best?.feasible && best.plan !== improvements.at(-1)?.plan) improvements.push({ ...best, seconds });
    },
  });
  const [first] = improvements;
  const costs = marks.map((mark) => cost(improvements.findLast((plan) => plan.seconds <= mark)));
  printRow(
    title,
    first?.seconds.toFixed(1) ?? "never",
    cost(first),
    ...costs,
    `${stopReason}, ${seconds.toFixed(0)} s`,
    evaluations,
  );
  return plans[0];
}

printHeader(
  "Network",
  "First feasible, s",
  "Its cost",
  ...marks.map((mark) => `After ${mark} s`),
  "End",
  "Evaluations",
);
const one = await follow("One copy, 24 buses", linkedYears(1), false);
await follow(`Ten copies, 240 buses; ten times one is ${one && 10 * one.investment}`, linkedYears(10), false);
if (values.pglib) {
  const { result: network } = measureCommand(values.build, ["convert", values.pglib, "--duplicates", "2"]);
  await follow(`${network.name}, with losses`, network, true);
}
