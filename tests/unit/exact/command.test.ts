/** Runs the built command line: build first. */

import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { describe, expect, test } from "vitest";
import { COMMAND } from "../../support/command";
import { publicFile } from "../../support/public-files";

function start(...args: string[]) {
  const child = spawn(process.execPath, [...COMMAND, "exact", ...args]);
  let notes = "";
  child.stderr.on("data", (chunk) => {
    notes += chunk;
  });
  const ended = Promise.all([text(child.stdout), once(child, "close")]);
  return { child, ended: ended.then(([output, [code]]) => ({ output, notes, code })) };
}

describe("aga-pet exact", { timeout: 120_000 }, () => {
  test("proves the lossless optimum, and says that it is no proof with losses", async () => {
    const { output, notes, code } = await start("garver6", "--no-n1", "--population", "30", "--json").ended;
    expect(code).toBe(0);
    expect(JSON.parse(output)).toMatchObject({
      status: "optimal",
      investment: 110,
      lowerBound: 110,
      solvedModel: { losses: false, n1: false },
      provesRequestedModel: false,
    });
    expect(notes).toContain("Your model has losses, so this is no proof for it");
    expect(notes).toContain("can be proved, use --no-losses.");
  });

  test("proves the least total cost", async () => {
    const flags = ["--no-losses", "--no-n1", "--objective", "total", "--population", "30", "--json"];
    const result = JSON.parse((await start("garver6-economic", ...flags).ended).output);
    expect(result).toMatchObject({ status: "optimal", investment: 211, solvedModel: { objective: "total" } });
    expect(result.totalCost).toBeCloseTo(96.239, 3);
    expect(result.lowerBound).toBe(result.totalCost);
  });

  test.skipIf(process.platform === "win32")("Ctrl-C keeps the best plan", async () => {
    const plan = "1-5 2-4 3-9x2 6-10x2 7-8x3 9-11 10-12x2 12-13 14-16 14-23 20-23";
    const { child, ended } = start("ieee24", "--no-losses", "--plan", plan, "--json");
    await once(child.stderr, "data");
    child.kill("SIGINT");
    const { output, code } = await ended;
    expect(code).toBe(0);
    expect(JSON.parse(output)).toMatchObject({ status: "stopped", plan, investment: 583 });
  });

  test("a plan that the case does not have is bad input", async () => {
    const { notes, code } = await start("garver6", "--plan", "8-9").ended;
    expect(code).toBe(2);
    expect(notes).toContain("the case has no corridor 8-9");
  });

  test.for([
    ["case3_tnep.m", 2],
    ["case5_tnep.m", 1],
  ] as const)("agrees with PowerModels on %s", async ([file, investment], { skip }) => {
    const { output } = await start(publicFile(file, skip), "--no-losses", "--no-n1", "--json").ended;
    expect(JSON.parse(output)).toMatchObject({ status: "optimal", investment });
  });
});
