/** Equal effort, settings per test and the exports, in the built library and command line. */
import { expect, it } from "vitest";
import type * as Library from "../../../src/library";
import { outputOf } from "../../support/command";
import { library } from "../../support/library";

const { defineAlgorithm, exportStudy, loadCase, run, study } = library;
const network = await loadCase("garver6");

/** It never ends by itself. */
const blind = defineAlgorithm({
  name: "blind",
  parameters: { batch: { kind: "integer", min: 1, max: 100, default: 40 } },
  *search({ genome, random, settings }) {
    const draw = () => ({
      plan: Uint8Array.from(genome.maxNew, (most) => Math.floor(random() * (most + 1))),
    });
    for (;;) yield Array.from({ length: settings.batch }, draw);
  },
});

it.each(["aga-pet", blind] as const)(
  "an evaluation limit gives one result on any number of workers: %#",
  async (algorithm) => {
    const options = { algorithm, maxEvaluations: 333, population: 70, solver: "fast" } as Library.RunOptions;
    const [one, two] = [
      await run(network, { ...options, workers: 1 }),
      await run(network, { ...options, workers: 2 }),
    ];
    expect(one).toMatchObject({ evaluations: 333, stopReason: "evaluation-limit" });
    expect({ ...two, seconds: 0 }).toEqual({ ...one, seconds: 0 });
  },
);

it("an algorithm's own parameter maxEvaluations stays its own", async () => {
  const algorithm = defineAlgorithm({
    name: "counting",
    parameters: { maxEvaluations: { kind: "integer", min: 1, max: 9, default: 2 } },
    *search({ genome, settings }) {
      for (let gene = 0; gene <= settings.maxEvaluations; gene++)
        yield [{ plan: new Uint8Array(genome.width).with(gene, 1) }];
    },
  });
  expect(await run(network, { algorithm, workers: 1 })).toMatchObject({
    evaluations: 3,
    stopReason: "finished",
  });
});

it("a test's own settings stand above the study's, and each run has its history", async () => {
  const shared = { maxEvaluations: 120, solver: "fast", workers: 1, population: 20 } as const;
  const result = await study(network, {
    ...shared,
    runs: 1,
    tests: [
      { name: "Large", population: 50 },
      { algorithm: "agc" },
      { algorithm: blind, batch: 7, maxEvaluations: 30 },
    ],
  });
  expect(result.tests).toMatchObject([
    { label: "Large", algorithm: "aga-pet", population: 50, meanEvaluations: 120 },
    { algorithm: "agc", population: 20, meanEvaluations: 120 },
    { label: "blind", batch: 7, meanEvaluations: 30 },
  ]);
  expect([result.comparisons.length, result.pairs.length]).toEqual([2, 3]);
  const alone = await run(network, { ...shared, population: 50 });
  expect(alone.history).toMatchObject(result.tests[0].results[0].history);
  expect(exportStudy(JSON.parse(JSON.stringify(result)), "latex")).toContain("evaluation limit 30; batch 7");
});

it.each([
  [{ tests: [{}, { cooling: 1 }] }, /^Test 2: The option cooling is unknown/],
  [{ tests: [{ algorithm: blind, population: 5 }] }, /^Test 1: The option population is unknown/],
  [{ tests: [{ maxEvaluations: 0 }] }, /^Test 1: The option maxEvaluations must be a whole number/],
  [{ tests: [null] }, /^Test 1: The options must be an object/],
  [{ tests: [{}], preset: "quick" }, /tests cannot be used with preset/],
])("refuses %j", async (options, message) => {
  await expect(study(network, options as never)).rejects.toThrow(message);
});

it("the command line's offer gives equal efforts, and the library exports its JSON", () => {
  const command = (flags: string) =>
    outputOf(
      `study garver6 --populations 10,40 --algorithm aga-pet --runs 1 --stagnation 1 --workers 1 ${flags}`,
    );
  const offer = /at equal effort, add: (.*)/.exec(command("--seed 1"))?.[1];
  const result: Library.StudyResult = JSON.parse(command(`${offer} --json`));
  expect(result.unequalEffort).toBeNull();
  for (const test of result.tests) expect(test.meanEvaluations).toBe(test.maxEvaluations);
  expect(exportStudy(result, "pairs-csv")).toBe(command(`${offer} --export pairs-csv`));
  expect(() => exportStudy(result, "pdf" as never)).toThrow("must be one of csv, runs-csv, pairs-csv, latex");
});
