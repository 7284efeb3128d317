import { expect, it, vi } from "vitest";
import { investmentOf, parsePlan } from "../../../src/case/plan";
import { ALGORITHMS } from "../../../src/search/parameters";
import { runWhole } from "../../../src/search/run-whole";
import { type RaceProgress, startRace } from "../../../src/workers/race-session";
import { builtIn, highs } from "../../support/engine";
import { poolOf } from "../../support/pool";
import { specFor, untimed } from "../../support/runs";

const network = builtIn("garver6");
const specs = ALGORITHMS.map((algorithm) =>
  specFor(network, {}, { algorithm, population: 40, archive: 5, maxGenerations: 12 }, { solver: "fast" }),
);
const pair = specs.slice(0, 2);
const patiently = { timeout: 60_000 };

it("every algorithm finds in a race what it finds alone, and each frame holds the plan of its cost", async () => {
  const lanes = await startRace(poolOf(2).pool, specs).result;
  for (const { spec, frames, result } of lanes) {
    const alone = runWhole(highs, spec);
    expect(untimed(result)).toEqual(untimed(alone));
    expect([...new Set(frames.map(({ generation }) => generation))]).toEqual([...alone.history.keys()]);
    expect(frames.at(-1)).toMatchObject({ plan: alone.plans[0].plan, evaluations: alone.evaluations });
    for (const { generation, plan, bestFeasible } of frames.slice(0, -1)) {
      expect(bestFeasible).toBe(alone.history[generation].bestFeasible);
      if (bestFeasible !== null) expect(investmentOf(network, parsePlan(network, plan))).toBe(bestFeasible);
    }
  }
});

it("steps all lanes by one generation, and keeps their best when stopped", async () => {
  let latest: RaceProgress | undefined;
  const race = startRace(poolOf(2).pool, pair, {
    paused: true,
    onProgress(progress) {
      latest = progress;
    },
  });
  for (const frames of [1, 2, 3]) {
    if (frames > 1) race.step();
    await vi.waitFor(() => expect(latest?.state).toBe("paused"), patiently);
    expect(latest?.lanes.map((lane) => lane.frames.length)).toEqual([frames, frames]);
  }
  race.stop();
  for (const { result } of await race.result)
    expect(result).toMatchObject({ stopReason: "stopped", generations: 2 });
});

it.each([
  ["advanceRun", 14],
  ["bestOfRun", 7],
  ["bestOfRun", 8],
])("is the same race after its search worker dies in %s, call %i", async (fatal, call) => {
  let turns = 0;
  const { pool } = poolOf(2, (method) => method === fatal && ++turns === call);
  const [disturbed, calm] = [
    await startRace(pool, pair).result,
    await startRace(poolOf(1).pool, pair).result,
  ];
  expect(turns).toBeGreaterThan(call);
  expect(disturbed.map(({ frames }) => frames)).toEqual(calm.map(({ frames }) => frames));
});

it("fails when one of its runs does", async () => {
  const race = startRace(poolOf(1).pool, [pair[0], { ...pair[1], startPlans: ["9-9"] }]);
  await expect(race.result).rejects.toThrow("9-9");
});
