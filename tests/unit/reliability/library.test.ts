import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, it } from "vitest";
import EXPECTED from "../../fixtures/reliability.json";
import { COMMAND } from "../../support/command";
import { library } from "../../support/library";

const { loadCase, reliability } = library;
const command = (...flags: string[]) =>
  promisify(execFile)(process.execPath, [...COMMAND, "reliability", ...flags]);
const rbts = await loadCase("rbts6");

it("the command prints the library's figures, and says that the peak lasts all year", async () => {
  const [json, text, ours] = await Promise.all([
    command("rbts6", "--plan", "5-6", "--seed", "7", "--precision", "4", "--workers", "2", "--json"),
    command("rbts6", "--plan", "5-6", "--seed", "7", "--precision", "4", "--workers", "1"),
    reliability(rbts, "5-6", { seed: 7, precision: 4, workers: 1 }),
  ]);
  expect(JSON.parse(json.stdout)).toEqual(ours);
  expect(Math.abs(ours.network.eens - EXPECTED[1].network.eens)).toBeLessThan(3 * ours.network.eensError);
  expect([ours.buses.length, ours.corridors.length, ours.outages[0].circuits]).toEqual([6, 7, "1-3"]);
  expect(text.stdout).toContain("Of that, 823 MWh is for want of generation, which no circuit can mend.");
  expect(text.stdout).toMatch(/Assumed: .* peak all year/);
});

it("with stages, each has its own loads and the circuits built so far", async () => {
  const staged = {
    ...rbts,
    stages: [{ year: 2030, loadFactor: 0.8 }, { year: 2035 }],
    horizon: { discountRate: 0.1 },
  };
  const { stages, network } = await reliability(staged, "5-6@2035", { workers: 1 });
  expect(stages.map(({ year }) => year)).toEqual([2030, 2035]);
  // Bus 6 loses its 16 MW whenever its one circuit is out.
  expect(stages[0].outages[0].circuits).toBe("5-6");
  expect(stages[0].outages[0].eens / ((16 * 8760 * 10) / 8770)).toBeCloseTo(1, 1);
  expect(Math.abs(network.eens - EXPECTED[1].network.eens)).toBeLessThan(3 * network.eensError);
});

it.each([
  ["generators", { outageRate: 4 }, /row 2.*must be from 0 to below 1/],
  ["generators", { units: 1.5 }, /row 2.*whole number from 1 to 100/],
  ["corridors", { failureRate: -1 }, /row 2.*must not be negative/],
  ["corridors", { repairHours: 9000 }, /row 2.*from 0 to 8760 hours/],
])("%s with %o are refused, by their row", async (table, change, message) => {
  const wrong = { ...rbts, [table]: rbts[table].with(1, { ...rbts[table][1], ...change }) };
  await expect(reliability(wrong)).rejects.toThrow(message);
});

it("a case in which nothing can fail is bad input", async () => {
  await expect(command("garver6")).rejects.toMatchObject({
    code: 2,
    stderr: expect.stringContaining("Nothing in this case can fail"),
  });
});

it("typical figures are stated, and so is what cannot fail", async () => {
  const { stdout } = await command("garver6", "--plan", "3-5 4-6x3", "--typical", "--workers", "1", "--json");
  const { eens, assumptions } = JSON.parse(stdout);
  expect(eens).toBeGreaterThan(0);
  expect(assumptions[0]).toMatch(/^Typical figures, not data: each unit is out 5%/);

  const unrepaired = { ...rbts, corridors: rbts.corridors.map((row) => ({ ...row, repairHours: 0 })) };
  const said = (await reliability(unrepaired, "", { workers: 1 })).assumptions.join();
  expect(said).toMatch(/only generating units fail.*never out: 1-2, 1-3/);
  await expect(reliability(rbts, "", { typical: "yes" })).rejects.toThrow("The option typical");
});
