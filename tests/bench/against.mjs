// node tests/bench/against.mjs OTHER/dist-cli [FLAG ...]: this build's CPU time over another's. The flags go to this build.
import { measureCommand, printHeader, printRow } from "./command.mjs";

const [other, ...ownFlags] = process.argv.slice(2);
if (!other) throw new Error("Give the dist-cli folder of the build to compare with.");

const PAIRS = Number(process.env.PAIRS ?? 7);
const RUNS = [
  "ieee24 --solver fast",
  "south46 --solver fast",
  "south46 --solver fast --algorithm agc",
  "south46 --solver fast --algorithm aga-pet-plus --max-generations 8",
  "ieee24 --solver highs --population 200",
];

function measure(folder, flags) {
  const { seconds, result } = measureCommand(folder, ["run", ...flags, "--workers", "1", "--json"]);
  return { seconds, work: JSON.stringify([result.plans, result.evaluations]) };
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

printHeader("Run", "Same plans and evaluations", "Other, CPU s", "This, CPU s", "Ratio", "Range");
for (const run of RUNS) {
  const theirs = () => measure(other, run.split(" "));
  const ours = () => measure("dist-cli", [...run.split(" "), ...ownFlags]);
  // Each goes first in turn, so that a drift in the machine's speed favours neither.
  const pairs = Array.from({ length: PAIRS }, (_, at) =>
    at % 2 ? [theirs(), ours()] : [ours(), theirs()].reverse(),
  );
  const ratios = pairs.map(([before, now]) => now.seconds / before.seconds);
  const cells = [
    `\`${run}\``,
    pairs.every(([before, now]) => before.work === now.work) ? "yes" : "no",
    ...[0, 1].map((side) => median(pairs.map((pair) => pair[side].seconds)).toFixed(1)),
    median(ratios).toFixed(2),
    `${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)}`,
  ];
  printRow(...cells);
}
