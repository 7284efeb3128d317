import { spawnSync } from "node:child_process";
import { join } from "node:path";

/** The time of all the process's threads, which other programs on the machine hardly change, and its peak memory. */
const REPORT_USE = `data:text/javascript,import { isMainThread } from "node:worker_threads";
  if (isMainThread) process.on("exit", () => console.error(JSON.stringify(process.resourceUsage())));`;

/** Runs the command line of the build in `folder`, which must print JSON. `input` is its standard input. */
export function measureCommand(folder, words, input) {
  const command = ["--import", REPORT_USE, join(folder, "aga-pet.js"), ...words];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, {
    encoding: "utf8",
    input,
    maxBuffer: 1e9,
  });
  if (status !== 0) throw new Error(stderr);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stderr.trim().split("\n").at(-1));
  return {
    seconds: (userCPUTime + systemCPUTime) / 1e6,
    megabytes: maxRSS * 1.024e-3,
    result: JSON.parse(stdout),
  };
}

export function printRow(...cells) {
  console.log(`| ${cells.join(" | ")} |`);
}

export function printHeader(...titles) {
  printRow(...titles);
  printRow(...titles.map(() => "---"));
}
