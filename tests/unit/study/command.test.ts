import { describe, expect, test } from "vitest";
import { runCommand } from "../../support/command";

const json = (line: string) => JSON.parse(runCommand(`${line} --json`).stdout);

describe("the study command", { timeout: 120_000 }, () => {
  test("runs every combination on the same seeds, each as the run command would", () => {
    const study = json(
      "study garver6 --algorithms aga-pet,agc --populations 8,12 --runs 2 --seed 5 --stagnation 4",
    );
    expect(study).toMatchObject({ bestKnown: 200, solver: "fast" });
    const results = [{ seed: 5 }, { seed: 6 }];
    expect(study.tests).toMatchObject(
      ["aga-pet", "agc"].flatMap((algorithm) =>
        [8, 12].map((population) => ({ algorithm, population, results })),
      ),
    );
    const { plans, evaluations } = json("run garver6 --population 12 --seed 6 --stagnation 4 --solver fast");
    const { results: runs, dBest } = study.tests[1];
    expect(runs[1]).toMatchObject({ plan: plans[0].plan, evaluations });
    expect(dBest).toBeCloseTo((runs[0].fitness + runs[1].fitness - 400) / 4, 9);
  });

  test("lets flags override a preset, and ends well with no feasible plan", () => {
    const { status, stdout } = runCommand(
      "study garver6-fixed --preset ablation --runs 1 --population 2 --max-generations 0",
    );
    expect(status).toBe(0);
    expect(stdout).toMatch(/^AGA-PET, without EspMut +1 +1 +0 /m);
    expect(stdout).toContain("No feasible plan is known.");
  });

  test.each([
    ["study garver6 --preset table1", "the preset table1 is for the case ieee24"],
    ["study garver6 --populations 2,3,4,5,6,7,8", "from 1 to 12 tests"],
    ["study garver6 --sweep mutation=0.1,x", "must be a number from 0 to 1"],
  ])("refuses %s", (line, message) => {
    expect(runCommand(line)).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });
});
