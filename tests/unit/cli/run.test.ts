/** The built command line: `npm run build:cli` comes first. */

import { describe, expect, it } from "vitest";
import { runWhole } from "../../../src/search/run-whole";
import { runCommand } from "../../support/command";
import { builtIn, highs, inspect } from "../../support/engine";
import { specFor } from "../../support/runs";

const cli = (...args: string[]) => runCommand(args);

describe("--network", () => {
  it("works alone, with a notice of what it switches", () => {
    const { stdout, stderr } = cli(
      "exact",
      "garver6-fixed",
      "--network",
      "transport",
      "--population",
      "20",
      "--json",
    );
    expect(JSON.parse(stdout)).toMatchObject({
      status: "optimal",
      investment: 200,
      solvedModel: { network: "transport", n1: false },
    });
    expect(stderr).toMatch(/Losses are off.\n.*N-1 is off/);
  });

  it.each([
    ["run garver6-ac --network ac --dispatch secure", "Use --dispatch corrective."],
    ["study garver6 --network transport --algorithms agc,vgs", "Use --algorithm aga-pet."],
    ["exact garver6-ac --network ac", "Use --network dc."],
  ])("refuses %s", (command, remedy) => {
    expect(cli(...command.split(" "))).toMatchObject({ status: 2, stderr: expect.stringContaining(remedy) });
  });
});

describe("evaluate", () => {
  it("prints the evaluation as JSON, under the model that the flags give", () => {
    const { stdout, status } = cli(
      "evaluate",
      "garver6",
      "--plan",
      "6-2×2, 5-3",
      "--no-losses",
      "--alpha",
      "3",
      "--json",
    );
    const { outages: _, ...evaluation } = inspect(
      builtIn("garver6"),
      { losses: false, alpha: 3 },
      "2-6x2 3-5",
    );
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toEqual({ plan: "2-6x2 3-5", ...evaluation });
  });

  it("gives each scenario, the year's costs, and with --explain what circuits save and generators move", () => {
    const flags = ["--no-losses", "--dispatch", "corrective", "--objective", "total", "--explain"];
    const command = ["evaluate", "garver6-economic", "--plan", "2-3 2-6 3-5x2 4-6x3", ...flags];
    const result = JSON.parse(cli(...command, "--json").stdout);
    expect(result).toMatchObject({ feasible: true, outageShed: 0, totalCost: expect.closeTo(126.696, 2) });
    expect(result.scenarios.map(({ name }) => name)).toEqual(["Peak", "Middle", "Low"]);
    expect(result.prices).toEqual(result.scenarios[0].prices);
    const model = { losses: false, dispatch: "corrective", objective: "total" };
    const without = inspect(builtIn("garver6-economic"), model, "2-3 2-6 3-5x2 4-6x2");
    expect(result.circuits.at(-1)).toMatchObject({
      corridor: "4-6",
      saving: expect.closeTo(without.operatingCost - 111.602, 2),
      neededIn: ["Peak"],
    });
    expect(result.redispatch[0]).toMatchObject({ scenario: "Peak", outage: "1-2", outageShed: 0 });
    expect(cli(...command).stdout).toMatch(
      /Total cost +126.696 M\$\/yr.*Peak binds.*Nodal prices.*\+2.4 at bus 1/s,
    );
  });

  it("refuses the total cost of a case without economics", () => {
    const { status, stderr } = cli("evaluate", "garver6", "--objective", "total");
    expect([status, stderr]).toEqual([2, expect.stringContaining("needs a case with economics")]);
  });

  it("keeps losses and N-1 on for every case, and says when a case suits another model", () => {
    const { stdout, stderr } = cli("evaluate", "ieee24-g1");
    expect(stdout).toContain("not feasible");
    expect(stderr).toContain("usually planned with --no-losses --no-n1");
  });
});

describe("run", () => {
  it("tells of a rise of the penalty, and of one set by hand that is too low", () => {
    const flags =
      "run colombia93 --no-losses --no-n1 --solver fast --workers 1 --population 60 --max-generations 60";
    expect(cli(...flags.split(" ")).stdout).toMatch(
      /the penalty rose from 0.429 M\$\/MW to [\d.]+ M\$\/MW, in generation/,
    );
    expect(cli(...flags.split(" "), "--alpha", "0.1").stdout).toContain(
      "The penalty of 0.1 M$/MW is too low",
    );
  });

  it("gives the engine's run on real threads, whatever their number", () => {
    const { plans, evaluations, generations } = runWhole(
      highs,
      specFor(builtIn("garver6"), {}, { population: 30, mutation: 0.1, permut: false }, { seed: 4 }),
    );
    for (const workers of ["1", "3"]) {
      const flags = `--population 30 --mutation 0.1 --no-permut --seed 4 --workers ${workers} --json`;
      const { stdout } = cli("run", "garver6", ...flags.split(" "));
      expect(JSON.parse(stdout)).toMatchObject({
        plans,
        evaluations,
        generations,
        seconds: expect.any(Number),
      });
    }
  });

  it("exits with 0 and shows the nearest plan when none is feasible", () => {
    const { stdout, status } = cli("run", "garver6-fixed", "--population", "10", "--max-generations", "2");
    expect(status).toBe(0);
    expect(stdout).toMatch(/No feasible plan[\s\S]*Load shed/);
  });
});

it.each([
  [["run", "nowhere.json"], /nowhere\.json/],
  [["run", "garver6", "--population", "1000000"], /--population.*from 2 to 10000/],
  [["run", "garver6", "--mutation", "0,08"], /--mutation.*from 0 to 1/],
  [["run", "garver6", "--algorithm", "tabu"], /one of aga-pet, agc/],
  [["run", "garver6", "--plan", "1-9"], /no corridor 1-9/],
  [["evaluate", "garver6", "--plan", "2-6x9"], /corridor 2-6.*limit.* 5/],
])("%j exits with 2, a message and no stack trace", (args, message) => {
  const { status, stdout, stderr } = cli(...args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n\s+at /);
});
