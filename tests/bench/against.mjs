// node tests/bench/against.mjs OTHER/dist-cli [FLAG ...]: this build's time over another's. The flags go to this build.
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

function measure(folder, flags, workers) {
  const { seconds, result } = measureCommand(folder, ["run", ...flags, "--workers", workers, "--json"]);
  return { seconds, elapsed: result.seconds, work: JSON.stringify([result.plans, result.evaluations]) };
}

/** Each build goes first in turn, so that a drift in the machine's speed favours neither. */
function pairsOf(flags, workers) {
  const theirs = () => measure(other, flags, workers);
  const ours = () => measure("dist-cli", [...flags, ...ownFlags], workers);
  return Array.from({ length: PAIRS }, (_, at) =>
    at % 2 ? [theirs(), ours()] : [ours(), theirs()].reverse(),
  );
}

const isSameWork = (pairs) => (pairs.every(([before, now]) => before.work === now.work) ? "yes" : "no");
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

printHeader("Run", "Same plans and evaluations", "Other, CPU s", "This, CPU s", "Ratio", "Range");
for (const run of RUNS) {
  const pairs = pairsOf(run.split(" "), "1");
  const ratios = pairs.map(([before, now]) => now.seconds / before.seconds);
  const cells = [
    `\`${run}\``,
    isSameWork(pairs),
    ...[0, 1].map((side) => median(pairs.map((pair) => pair[side].seconds)).toFixed(1)),
    median(ratios).toFixed(2),
    `${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)}`,
  ];
  printRow(...cells);
}

console.log();
printHeader("Default run", "Workers", "Same plans and evaluations", "Other, s", "This, s", "Ratio");
for (const [solver, workers] of ["highs", "fast"].flatMap((solver) =>
  ["1", "2"].map((count) => [solver, count]),
)) {
  const flags = ["ieee24", "--solver", solver];
  const pairs = pairsOf(flags, workers);
  const [before, now] = [0, 1].map((side) => median(pairs.map((pair) => pair[side].elapsed)));
  printRow(solver, workers, isSameWork(pairs), before.toFixed(1), now.toFixed(1), (now / before).toFixed(2));
}
