import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import type { Assignment } from "../../../src/assignment/assignment";
import { readAssignment } from "../../../src/assignment/documents";
import { gapOf, markAnswers } from "../../../src/assignment/marking";
import { markingEngine } from "../../../src/workers/marking-engine";
import { answerOf } from "../../support/class";
import { CLASSICAL } from "../../support/engine";
import { poolOf } from "../../support/pool";

async function markTransportOptimum(assignment: Assignment) {
  const { pool } = poolOf(1);
  const submission = { source: "1.json", answer: answerOf(assignment, 1, "6-10 7-8x2 14-16") };
  const engine = markingEngine({ searches: pool, plans: pool });
  return (await markAnswers(engine, assignment, [submission], { search: false })).marks[0];
}

it("marking goes by the assignment's network model, for the verdict and for the best", async () => {
  const file = readFileSync("tests/fixtures/stored/assignment-transport-v1.json", "utf8");
  const transport = readAssignment(JSON.parse(file));
  const own = await markTransportOptimum(transport);
  expect([own.feasible, gapOf(own)]).toEqual([true, 0]);
  expect((await markTransportOptimum({ ...transport, model: CLASSICAL })).failure?.en).toContain("141 MW");
});
