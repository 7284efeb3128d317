import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { judgePlan } from "../../../src/assignment/judge";
import { DEFAULT_MODEL } from "../../../src/case/model";
import { corridorNames, formatPlan } from "../../../src/case/plan";
import { describeEvaluation } from "../../../src/cli/evaluate-output";
import { explain } from "../../../src/library/explain";
import { createEvaluator } from "../../../src/operation/evaluator";
import { findingWords } from "../../../src/operation/finding-words";
import { flatten } from "../../../src/operation/flat-result";
import type { PlanResult } from "../../../src/operation/result";
import { seededRandom } from "../../../src/search/random";
import { builtIn, CLASSICAL, highs, resultOf, smallCase } from "../../support/engine";
import { priceRange } from "../../support/reference/year";

const GARVER = builtIn("garver6");
const YEAR = builtIn("garver6-economic");
const TOTAL = { ...CLASSICAL, objective: "total" } as const;

const caveatsOf = ({ network, findings }: PlanResult, language = "en") =>
  findingWords(network, language).caveats(findings);
const printed = (result: PlanResult, explanation = {}) =>
  describeEvaluation(result.network, result.model, {
    plan: formatPlan(result.network, result.plan),
    ...flatten(result),
    ...explanation,
  }).join("\n");

it("the marks, the page and the command line name the outage that violates most", () => {
  const random = seededRandom(5);
  const evaluator = createEvaluator(highs, GARVER, DEFAULT_MODEL);
  const anyPlan = () =>
    Uint8Array.from(GARVER.corridors, () => (random() < 0.3 ? 1 + Math.floor(2 * random()) : 0));
  let compared = 0;
  for (const plan of [
    "1-6 2-6 3-5x2 4-6x2 5-6",
    ...Array.from({ length: 40 }, () => formatPlan(GARVER, anyPlan())),
  ]) {
    const result = resultOf(GARVER, {}, plan);
    const named = result.findings.find((finding) => finding.violation && "outage" in finding);
    if (!named) continue;
    // The kernel sums eq. 6 by a route of its own.
    const { others } = result.indices;
    expect(others[corridorNames(GARVER).indexOf(named.outage)], plan).toBeCloseTo(Math.max(...others), 4);
    const words = findingWords(GARVER, "en");
    const { failure } = judgePlan({ network: GARVER, model: DEFAULT_MODEL, evaluator }, plan);
    for (const text of [failure.en, printed(result), words.failures(result.findings, 3).join(" ")])
      expect(text.match(/Losing .*?MW/)[0], plan).toBe(words.sentence(named).match(/Losing .*?MW/)[0]);
    compared++;
  }
  evaluator.dispose();
  expect(compared).toBeGreaterThan(20);
});

describe("beside a verdict", () => {
  it("stands the load that is shed at a price", () => {
    const result = resultOf(YEAR, TOTAL, "");
    expect(result.feasible).toBe(true);
    expect(result.findings[0]).toMatchObject({
      kind: "paidShed",
      scenario: "Peak",
      amount: expect.closeTo(370),
    });
    expect(caveatsOf(result)[0]).toMatch(/^In scenario “Peak”, .* 370 MW is shed .* paid for/);
    expect(caveatsOf(result, "pt")[0]).toMatch(/^No cenário “Pesada”, .* corte de 370 MW/);
  });

  it("stands a swing that must give more than it has", () => {
    const units = [
      { bus: 1, pmax: 50 },
      { bus: 2, pmax: 100 },
    ];
    const result = resultOf(smallCase([130, 0], units, [{}]), { losses: false }, "");
    expect(result.feasible).toBe(true);
    expect(caveatsOf(result)).toEqual([
      "Losing 1-2 cuts off bus 2, which sent 80 MW to the rest. The swing, bus 1, makes that up and gives 130 MW, though it has only 50 MW: the model sets it no limit.",
    ]);
    expect(
      caveatsOf(
        resultOf(
          smallCase([130, 0], [{ bus: 1, pmax: 140, cost: 9 }, units[1]], [{}]),
          { losses: false },
          "",
        ),
      ),
    ).toEqual([]);
    const { findings } = resultOf(GARVER, { losses: false }, "2-3 3-5x2 2-6");
    expect(findings.find(({ kind }) => kind === "generationCutOff")).toMatchObject({
      outage: "2-6",
      swing: { bus: 1, output: expect.closeTo(150 + 100), capacity: 150 },
    });
  });

  it("stands what a secure plan violates at least cost", () => {
    const plan = "2-3 2-6 3-5x2 4-6x3";
    const result = resultOf(YEAR, { losses: false }, plan);
    const { violations } = resultOf(YEAR, { losses: false, dispatch: "least-cost" }, plan);
    const amount = expect.closeTo(violations.overload + violations.islandingShed, 3);
    expect(result).toMatchObject({ feasible: true, findings: [{ kind: "failsAtLeastCost", amount }] });
    expect(printed(result)).toMatch(/is feasible\.\nThis verdict rests .* least cost, the plan fails by \d+/);
    expect(resultOf(GARVER, { losses: false }, plan).findings).toEqual([]);
  });
});

it("the only circuit that serves a load has no saving, though generation costs less without it", () => {
  const network = {
    ...smallCase([0, 100], [{ bus: 1, pmax: 300, cost: 50 }], [{ existing: 0, maxNew: 1 }]),
    economics: { annuity: 0.1, moneyPerCostUnit: 1e6 },
  };
  const result = resultOf(network, CLASSICAL, "1-2");
  const explained = explain(result, (plan) => resultOf(network, CLASSICAL, plan));
  expect(explained.circuits).toMatchObject([{ saving: null, finding: { kind: "shed", amount: 100 } }]);
  expect(printed(result, explained)).toMatch(/^1-2 +- +1 +fails$/m);
});

describe("prices", () => {
  it("and rent are none in the scenarios of a 240-bus year that shed", () => {
    const network = JSON.parse(readFileSync("tests/fixtures/field/engine/year-240.json", "utf8"));
    // The third scenario sheds nothing, and its prices take seconds.
    const { costs, states } = resultOf(
      { ...network, scenarios: network.scenarios.slice(0, 2) },
      { losses: false },
      "",
      "fast",
    );
    expect([costs.congestionRent, ...new Set(states.flatMap(({ prices }) => prices))]).toEqual([null, null]);
  });

  const units = [
    { bus: 1, pmax: 300, cost: 10 },
    { bus: 2, pmax: 30, cost: 50 },
  ];
  const line = (load: number) => smallCase([0, load], units, [{}]);

  it("have both ends where one MWh more costs more than one less saves", () => {
    const result = resultOf(YEAR, TOTAL, "3-5 4-6x3");
    const [{ network, priceRanges, demand }] = result.states;
    const plain = priceRange(highs, network, TOTAL, result.plan, demand);
    expect(priceRanges).toEqual(plain.map((ends) => ends.map((end) => expect.closeTo(end, 2))));
    expect(printed(result)).toMatch(/^4 +15 to 45\.71 /m);
  });

  it("see a limit that is met and never passed, and need no economics", () => {
    const rangeAt = (load: number) => resultOf(line(load), CLASSICAL, "").states[0].priceRanges[1];
    expect([90, 100, 110, 130].map(rangeAt)).toEqual([
      [10, 10],
      [10, 50],
      [50, 50],
      [50, null],
    ]);
  });

  it.each([undefined, 1000])(
    "and rent are none where shed is a violation, with a shed cost of %s",
    (shedCost) => {
      const network = { ...line(180), economics: { annuity: 0.1, moneyPerCostUnit: 1e6, shedCost } };
      const result = resultOf(network, CLASSICAL, "");
      expect(flatten(result)).toMatchObject({ prices: [null, null], congestionRent: null });
      expect(printed(result)).toContain("No nodal prices");
      expect(printed(result)).not.toContain("rent");
    },
  );
});
