/** Stages, budgets and schedules in what users store. */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parsePlan } from "../../../src/case/plan";
import { listIn, readProject } from "../../../src/formats/project/project-file";
import { createEvaluator } from "../../../src/operation/evaluator";
import { findingWords } from "../../../src/operation/finding-words";
import { evaluatePlan } from "../../../src/operation/result";
import { runWhole } from "../../../src/search/run-whole";
import { readLink, writeLink } from "../../../src/ui/shared/share/link";
import { readProof, readRun, readSavedCase, readSweep } from "../../../src/ui/shared/storage/items";
import { highs } from "../../support/engine";

const text = readFileSync("tests/fixtures/stored/stages-v2.json", "utf8");
const project = readProject(text);
const runs = project.runs.map(readRun);

test.each(Object.entries({ cases: readSavedCase, runs: readRun, sweeps: readSweep, proofs: readProof }))(
  "a project's %s with stages open whole",
  (list, read) => {
    const stored = JSON.parse(text)[list];
    expect(stored.length).toBeGreaterThan(0);
    expect(listIn(project, list).map((item) => read(item))).toMatchObject(stored);
  },
);

test("its runs replay to their schedules", () => {
  for (const { spec, result } of runs) expect(runWhole(highs, spec).plans).toEqual(result.plans);
});

test("a link carries the stages, the budgets and two schedules", () => {
  const [plan, comparedPlan] = runs.map(({ result }) => result.plans[0].plan);
  const shared = { spec: runs[0].spec, plan, comparedPlan };
  expect(readLink(writeLink(shared))).toMatchObject(shared);
});

test("a schedule over two budgets names the cause once", () => {
  const { network, model } = runs[0].spec;
  const judged = evaluatePlan(createEvaluator(highs, network, model), parsePlan(network, "1-2x3 1-3x2"));
  const sentences = findingWords(network, "en").failures(judged.findings, 3);
  expect(sentences.map((sentence) => sentence.includes("the only cause"))).toEqual([false, true]);
});
