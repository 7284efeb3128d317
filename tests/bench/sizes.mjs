// node tests/bench/sizes.mjs OTHER/dist-cli [BUSES ...]: a first population's time and memory, beside another build's.
import { linkedYears } from "../support/linked-years.mjs";
import { measureCommand, printHeader, printRow } from "./command.mjs";

const [other, ...sizes] = process.argv.slice(2);
if (!other) throw new Error("Give the dist-cli folder of the build to compare with.");

/** By buses. A plan's time is the difference between the two, which leaves out starting and compiling. */
const POPULATIONS = { 24: [1000, 3000], 120: [60, 180], 240: [25, 75] };

function measure(folder, buses, solver) {
  const [small, large] = POPULATIONS[buses].map((population) => {
    const flags = `--no-losses --objective investment --solver ${solver} --population ${population} --max-generations 0`;
    const words = `run - ${flags} --no-refinement --archive 1 --workers 1 --json`.split(" ");
    return measureCommand(folder, words, JSON.stringify(linkedYears(buses / 24)));
  });
  const { evaluations, history } = large.result;
  return {
    milliseconds: (1000 * (large.seconds - small.seconds)) / (evaluations - small.result.evaluations),
    megabytes: large.megabytes,
    fitnesses: [history[0].bestFitness, history[0].medianFitness],
  };
}

printHeader(
  ...["Buses", "Solver", "Same best and median", "Other, CPU ms a plan", "This", "Times as fast"],
  ...["Other, peak MB", "This", "Ratio"],
);
for (const buses of sizes.length > 0 ? sizes : Object.keys(POPULATIONS)) {
  for (const solver of ["fast", "highs"]) {
    const [before, now] = [other, "dist-cli"].map((folder) => measure(folder, buses, solver));
    const isSame = now.fitnesses.every((fitness, at) => Math.abs(fitness / before.fitnesses[at] - 1) < 1e-8);
    const times = [before.milliseconds, now.milliseconds, before.milliseconds / now.milliseconds];
    const memory = [
      before.megabytes.toFixed(0),
      now.megabytes.toFixed(0),
      (now.megabytes / before.megabytes).toFixed(2),
    ];
    printRow(buses, solver, isSame ? "yes" : "no", ...times.map((value) => +value.toPrecision(3)), ...memory);
  }
}
