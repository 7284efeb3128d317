/** Runs the commands in an exported file's header. Debian has the solvers in glpk-utils and coinor-cbc. */
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { exportModel } from "../../../src/exact/export";
import { MODEL_FORMATS } from "../../../src/exact/proof";
import { builtIn, CLASSICAL, highs, smallCase } from "../../support/engine";
import { sample } from "../../support/sample";
import { bruteForce, cheapest, randomNetwork, withPlanning } from "./random-networks";

const COUNT = Number(process.env.EXACT_NETWORKS ?? 90) / 6;

/** From a solution file: `Infinity` if infeasible. */
const OPTIMUM_READERS = {
  glpsol: (solution: string) =>
    /Status: +(INTEGER )?OPTIMAL/.test(solution)
      ? Number(/Objective: .* = (\S+)/.exec(solution)?.[1])
      : Infinity,
  cbc: (solution: string) => Number(/^Optimal - objective value (\S+)/.exec(solution)?.[1] ?? Infinity),
};

describe.each(["glpsol", "cbc"] as const)("%s", (program) => {
  const isMissing = spawnSync(program, ["--version"], { input: "" }).error !== undefined;

  describe.skipIf(isMissing).each(MODEL_FORMATS)("on an exported %s file", { timeout: 600_000 }, (format) => {
    function optimumOf(file: string): number {
      const folder = mkdtempSync(join(tmpdir(), "aga-pet-"));
      try {
        writeFileSync(join(folder, `model.${format}`), file);
        const command = new RegExp(`^. +${program} (.*)$`, "m").exec(file)?.[1] ?? "";
        execFileSync(program, command.split(" "), { cwd: folder, input: "" });
        return OPTIMUM_READERS[program](readFileSync(join(folder, "solution.txt"), "utf8"));
      } finally {
        rmSync(folder, { recursive: true });
      }
    }

    test.each([
      ["garver6", builtIn("garver6"), 110],
      ["garver6-fixed", builtIn("garver6-fixed"), 200],
      ["a network without candidates", smallCase([0, 5], [{ bus: 1, pmax: 5 }], [{}]), 0],
      ["an empty bus", smallCase([0], [], []), 0],
    ])("finds the optimum of %s", (_, network, optimum) => {
      expect(optimumOf(exportModel(highs, network, CLASSICAL, format))).toBeCloseTo(optimum, 4);
    });

    test("agrees with brute force on random networks", async () => {
      const networks = [
        ...(await sample(randomNetwork, 4, COUNT)),
        ...(await sample(withPlanning(randomNetwork), 4, COUNT)),
      ];
      for (const [index, network] of networks.entries()) {
        const isTotal = network.economics !== undefined && index % 2 === 0;
        const model = {
          ...CLASSICAL,
          n1: index % 3 > 0,
          dispatch: index % 3 === 2 ? "corrective" : "secure",
          objective: isTotal ? "total" : "investment",
        } as const;
        const file = exportModel(highs, network, model, format);
        const [found, optimum] = [optimumOf(file), cheapest(bruteForce(network, model))];
        if (file.includes("relaxation")) expect(found).toBeLessThanOrEqual(optimum + 1e-4);
        else expect(found, JSON.stringify({ model, network })).toBeCloseTo(optimum, isTotal ? 1 : 4);
      }
    });
  });
});
