import "./page";
import { beforeEach, expect, it } from "vitest";
import { caseFor } from "../../../src/assignment/loads";
import type { Case } from "../../../src/case/model";
import { withTypicalOutages } from "../../../src/case/outage-edits";
import { parsePlan } from "../../../src/case/plan";
import {
  estimate,
  estimateOf,
  questionOf,
  stopEstimating,
} from "../../../src/ui/shared/reliability/estimates";
import {
  cheapestByRule,
  entrantsOf,
  RULES,
  rank,
  runsOn,
  searchUnder,
} from "../../../src/ui/shared/reliability/ranking";
import { worthQuestion, worthsOf } from "../../../src/ui/shared/reliability/worth";
import { readLink, writeLink } from "../../../src/ui/shared/share/link";
import { useRuns } from "../../../src/ui/state/runs";
import { editNetwork, specOf } from "../../../src/ui/state/workspace";
import { open, radial, reset } from "./page";

const plain = radial("Radial", [90, 140]);
const network: Case = {
  ...plain,
  corridors: plain.corridors.map((row) => ({ ...row, failureRate: 2, repairHours: 20 })),
};
const OUT = 40 / (8760 + 40);
const ask = (plans: string[], on = network) =>
  questionOf({ network: on, plans: plans.map((plan) => parsePlan(on, plan)), seed: 1, precision: 2 });

beforeEach(() => reset(network));

it("an estimate answers its own case and plan, and no other", async () => {
  await estimate([ask(["1-3"])]);
  // Bus 2 loses 90 MW with its one circuit; bus 3, 40 MW with one of two and 140 MW with both.
  const byHand = 8760 * (90 * OUT + 40 * 2 * OUT * (1 - OUT) + 140 * OUT ** 2);
  expect(estimateOf(ask(["1-3"], { ...network, name: "Renamed" }))?.plans[0].eens).toBeCloseTo(byHand, 6);
  expect(estimateOf(ask(["1-2"]))).toBeUndefined();
  expect(estimateOf(ask(["1-3"], withTypicalOutages(network)))).toBeUndefined();
});

it("work that is stopped, gives way or loses its case leaves no figures, and can be done again", async () => {
  const [stopped, replaced, outdated] = ["1-2", "1-2x2", "1-2x3"].map((plan) => [ask([plan])]);
  const first = estimate(stopped);
  stopEstimating(stopped);
  await first;
  const others = [estimate(replaced), estimate(outdated)];
  editNetwork(plain);
  await Promise.all(others);
  expect([stopped, replaced, outdated].flat().map(estimateOf)).toEqual([undefined, undefined, undefined]);
  await estimate(stopped);
  expect(estimateOf(stopped[0])?.status).toBe("exact");
});

it("a circuit is worth the energy that is lost without it", async () => {
  const check = ask(["1-2 1-3x2"]);
  const question = worthQuestion(check);
  await estimate([question]);
  const worths = worthsOf(check, estimateOf(question));
  expect(worths.map(({ corridor }) => corridor)).toEqual([0, 1]);
  expect(worths[0].saved).toBeCloseTo(8760 * 90 * (OUT - OUT ** 2), 6);
});

it("the ranking has each rule's cheapest plan, the user's own, and marks the efficient", async () => {
  // Runs from before the outage data was entered.
  editNetwork(plain);
  await searchUnder(RULES);
  const runs = runsOn(network, useRuns.getState().records);
  expect(runsOn(radial("Other", [10, 20]), runs)).toEqual([]);
  const entrants = entrantsOf(network, 0, { runs, added: ["1-3", "1-2x3", "1-2 1-3", "7-8"] });
  const question = ask(entrants.map(({ notation }) => notation));
  await estimate([question]);
  const rows = rank(entrants, estimateOf(question));
  expect(rows.map(({ notation, rule, isEfficient }) => [notation, rule, isEfficient])).toEqual([
    ["1-3", "none", true],
    ["1-2 1-3", "own", true],
    ["1-2 1-3x2", "preventive", true],
    ["1-2x3", "own", false],
  ]);
  expect(cheapestByRule(rows).map(({ rule, investment }) => `${rule} ${investment}`)).toEqual([
    "none 7",
    "corrective 24",
    "preventive 24",
  ]);
});

it("a link and a student's own loads keep the outage data", () => {
  editNetwork(withTypicalOutages(network));
  const { generators, corridors } = open().network;
  const linked = readLink(writeLink({ spec: specOf(open()) })).spec.network;
  expect(caseFor({ id: "task", network: linked, loadVariation: 10 }, "17")).toMatchObject({
    generators,
    corridors,
  });
});
