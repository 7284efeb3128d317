import { describe, expect, test } from "vitest";
import { cheapestFeasible, judgePlan } from "../../../src/assignment/judge";
import { type Case, LIMITS } from "../../../src/case/model";
import { listedCost } from "../../../src/case/objective";
import { formatPlan, investmentOf, parsePlan } from "../../../src/case/plan";
import { referencesFor } from "../../../src/case/references";
import { caseAt } from "../../../src/case/stages";
import { findWarnings } from "../../../src/case/warnings";
import { readCase } from "../../../src/formats/case-json";
import { ownAlgorithm } from "../../../src/library/own-algorithm";
import { createEvaluator } from "../../../src/operation/evaluator";
import type { Algorithm } from "../../../src/search/algorithm";
import { genomeOf, possiblePlans } from "../../../src/search/genome";
import { ALGORITHMS } from "../../../src/search/parameters";
import { spliceStages } from "../../../src/search/plus/stage-crossover";
import type { RunSpec } from "../../../src/search/run";
import { runWhole } from "../../../src/search/run-whole";
import { sizedToCase } from "../../../src/study/approaches";
import { compareApproaches } from "../../../src/workers/approaches-session";
import { builtIn, CLASSICAL, highs, resultOf } from "../../support/engine";
import { poolOf } from "../../support/pool";
import { everyPlan, outcomeOf, specFor } from "../../support/runs";
import { fixture } from "../formats/support";

const GARVER = builtIn("garver6-stages");
const SHORT = { population: 60, stagnation: 8, archive: 5 };
const SAMPLE = readCase(JSON.parse(fixture("case-v3.json")));
const OPTIMUM = 30 + 50 / 1.1 ** 5 + 30 / 1.1 ** 10;

/** Year by year, from static evaluations of every chain of nested plans within the budgets. */
function bruteForce({ network, model }: RunSpec): number {
  const { stages, horizon, budget = Infinity } = network;
  const feasible = stages.map((_, stage) => {
    const evaluator = createEvaluator(highs, caseAt(network, stage), model);
    const all = [...everyPlan(network)].map((plan) => ({ plan, ...evaluator.judge(plan, "fast") }));
    evaluator.dispose();
    return all.filter((each) => each.feasible && each.investment <= budget);
  });
  const discount = (year: number) => (1 + horizon.discountRate) ** (stages[0].year - year);
  function cheapest(stage: number, before: Uint8Array): number {
    if (stage === stages.length) return 0;
    const { year, budget: cap = Infinity } = stages[stage];
    const years = Array.from(
      { length: (stages[stage + 1]?.year ?? horizon.lastYear + 1) - year },
      (_, at) => year + at,
    );
    const costs = feasible[stage].map(({ plan, investment, totalCost }) => {
      const outlay = investment - investmentOf(network, before);
      if (outlay > cap || plan.some((circuits, at) => circuits < before[at])) return Infinity;
      const own =
        model.objective === "total"
          ? years.reduce((sum, each) => sum + totalCost * discount(each), 0)
          : outlay * discount(year);
      return own + cheapest(stage + 1, plan);
    });
    return Math.min(Infinity, ...costs);
  }
  return cheapest(0, new Uint8Array(network.corridors.length));
}

const withBudgets = (network: Case, budgets: (number | undefined)[], budget?: number): Case => ({
  ...network,
  budget,
  stages: network.stages.map((stage, at) => ({ ...stage, budget: budgets[at] })),
});

describe.each([
  ["budgets, scenarios and losses", SAMPLE, { n1: false }],
  ["total cost", SAMPLE, { n1: false, objective: "total" }],
  ["corrective N-1", withBudgets(SAMPLE, []), { dispatch: "corrective" }],
  ["no money in the second stage", withBudgets(SAMPLE, [undefined, 0]), CLASSICAL],
] as const)("with %s", (_, network, model) => {
  const optimum = () => bruteForce(specFor(network, model));

  test.each(["aga-pet", "agc", "aga-pet-plus"] as const)("%s finds what brute force does", (algorithm) => {
    const { plans } = runWhole(highs, specFor(network, model, { ...SHORT, algorithm }));
    expect(plans[0].presentCost).toBeCloseTo(optimum(), 5);
  });

  test.each(["least-effort", "vgs"] as const)("%s builds a schedule that passes", (algorithm) => {
    const [{ plan, ...costs }] = runWhole(highs, specFor(network, model, { algorithm })).plans;
    const result = resultOf(network, model, plan);
    expect([result.feasible, result.costs.investment]).toEqual([true, costs.investment]);
    expect(result.costs.presentCost).toBeCloseTo(costs.presentCost, 5);
  });
});

test("the search space is counted in schedules", () => {
  expect(possiblePlans(genomeOf(SAMPLE))).toBe(20 * 10 * 10);
});

test.each([
  [1, "2-6@2030 4-6x2@2030 3-5@2035 2-3@2040 4-6@2040"],
  [2, "2-6@2030 4-6x2@2030 1-5@2035 2-3@2040 3-5@2040 4-6@2040"],
])(
  "a splice at stage %i keeps the earlier stages, and then builds what the mate has by then",
  (stage, child) => {
    const [early, late] = ["2-6 4-6x2 1-5@2035 2-6@2040", "3-5 4-6@2035 2-3@2040 4-6x2@2040"].map((text) =>
      parsePlan(GARVER, text),
    );
    expect(formatPlan(GARVER, spliceStages(early, late, stage, genomeOf(GARVER)))).toBe(child);
  },
);

test.each(ALGORITHMS)("one stage gives %s its static run", (algorithm) => {
  const network = builtIn("garver6");
  const [plain, staged] = [network, { ...network, stages: [{ year: 2030 }] }].map((each) =>
    runWhole(highs, specFor(each, CLASSICAL, { ...SHORT, stagnation: 2, algorithm })),
  );
  expect(staged.evaluations).toBe(plain.evaluations);
  expect(staged.plans.map((each) => [each.plan.replaceAll("@2030", ""), each.presentCost])).toEqual(
    plain.plans.map((each) => [each.plan, each.investment]),
  );
});

test.each(["aga-pet", "aga-pet-plus"] as const)(
  "remembering each stage's plans changes no run of %s",
  (algorithm) => {
    const spec = specFor(GARVER, {}, { ...SHORT, maxGenerations: 6, algorithm });
    expect(outcomeOf(runWhole(highs, spec, { knownStages: false }))).toEqual(
      outcomeOf(runWhole(highs, spec)),
    );
  },
);

test("as many stages as the limit are planned, and no circuit could wait a year", () => {
  const stages = Array.from({ length: LIMITS.stages }, (_, at) => ({
    year: 2030 + at,
    loadFactor: 0.5 + at / 58,
  }));
  const network = { ...GARVER, stages };
  const search = { population: 20, archive: 1, maxGenerations: 3, algorithm: "aga-pet-plus" } as const;
  const [{ plan }] = runWhole(highs, specFor(network, CLASSICAL, search)).plans;
  const schedule = parsePlan(network, plan);
  const evaluator = createEvaluator(highs, network, specFor(network, CLASSICAL).model);
  const width = network.corridors.length;
  const postponed = [...schedule.keys()]
    .filter((place) => schedule[place] > 0)
    .map((place) => schedule.map((circuits, at) => circuits - +(at === place) + +(at === place + width)));
  expect([schedule, ...postponed].map((each) => evaluator.judge(each, "fast").feasible)).toEqual([
    true,
    ...postponed.map(() => false),
  ]);
  evaluator.dispose();
});

describe("a budget", () => {
  test.each(["aga-pet", "aga-pet-plus"] as const)("of 150 leaves %s the known optimum", (algorithm) => {
    const network = { ...builtIn("garver6-economic"), budget: 150 };
    const { plans } = runWhole(
      highs,
      specFor(network, { ...CLASSICAL, objective: "total" }, { ...SHORT, algorithm }),
    );
    expect(plans[0].totalCost).toBeCloseTo(112.214, 3);
    expect(plans.filter(({ investment }) => investment > 150)).toEqual([]);
  });

  const SHORTER = { ...SHORT, maxGenerations: 10 };

  test.each(ALGORITHMS)("that no plan fits is named as the cause by %s", (algorithm) => {
    const network = builtIn("garver6");
    const { plans, beyondBudget } = runWhole(
      highs,
      specFor({ ...network, budget: 30 }, CLASSICAL, { ...SHORTER, algorithm }),
    );
    expect(plans).toEqual([]);
    expect(resultOf(network, CLASSICAL, beyondBudget.plan)).toMatchObject({
      feasible: true,
      costs: { investment: 30 + beyondBudget.overBudget },
    });
  });

  test("is not blamed where no plan passes without it either", () => {
    const network = { ...builtIn("garver6"), budget: 30, generators: [{ bus: 1, pmax: 100 }] };
    expect(runWhole(highs, specFor(network, CLASSICAL, SHORTER))).not.toHaveProperty("beyondBudget");
  });
});

test("an algorithm of one's own is refused with the reason, unless it declares stages", () => {
  const everything: Algorithm = {
    name: "everything",
    parameters: {},
    *search({ genome }) {
      yield [{ plan: genome.maxNew }];
    },
  };
  const run = (algorithm: Algorithm) =>
    runWhole(highs, specFor(withBudgets(SAMPLE, []), CLASSICAL), {}, ownAlgorithm(algorithm));
  expect(() => run(everything)).toThrow("everything: this case has stages");
  expect(run({ ...everything, stages: true }).plans[0].plan).toBe("1-2x3@2030 2-3x2@2030 1-3x2@2030");
});

describe("forward, backward and joint planning", () => {
  const compare = (network: Case) => compareApproaches(poolOf(2).pool, specFor(network, CLASSICAL, SHORT));

  test("cost what they do with every step solved exactly", async () => {
    const { forward, backward, joint, saving } = await compare(GARVER);
    expect([forward, backward, joint].map(({ plan }) => listedCost(plan).toFixed(3))).toEqual([
      "77.969",
      "72.612",
      "72.612",
    ]);
    expect(saving).toBeCloseTo(77.969 - OPTIMUM, 2);
  });

  test("give AGA-PET+ no longer a generation than the search has candidate circuits", () => {
    const population = (network: Case, search: object) =>
      sizedToCase(specFor(network, CLASSICAL, { algorithm: "aga-pet-plus", ...search })).search.population;
    const first = caseAt(GARVER, 0);
    const built = { ...first, corridors: first.corridors.map((corridor) => ({ ...corridor, maxNew: 0 })) };
    const usual = { population: 600 };
    expect([GARVER, first, built].map((network) => population(network, usual))).toEqual([225, 75, 20]);
    expect(population(first, { population: 10 })).toBe(10);
    expect(population(first, { ...usual, algorithm: "aga-pet" })).toBe(600);
  });

  test("name the year in which a shortcut runs out of money, where foresight builds early", async () => {
    const { forward, backward, joint, saving } = await compare(
      withBudgets(GARVER, [undefined, undefined, 0]),
    );
    expect([forward, backward, saving]).toEqual([
      { plan: null, failedIn: 2040 },
      { plan: null, failedIn: 2040 },
      null,
    ]);
    expect(joint.plan.presentCost).toBeCloseTo(30 + 80 / 1.1 ** 5, 6);
  });
});

test("marking ranks schedules by present cost, and says in which year one fails", () => {
  const { model } = specFor(GARVER, CLASSICAL);
  const bench = { network: GARVER, model, evaluator: createEvaluator(highs, GARVER, model) };
  const [{ plan, presentCost }] = referencesFor(GARVER, model);
  expect(presentCost).toBeCloseTo(OPTIMUM, 9);
  expect(cheapestFeasible(bench, ["3-5 4-6x3", plan])).toEqual({ plan, cost: presentCost });
  expect(judgePlan(bench, "4-6 3-5@2040 4-6x2@2040").failure.en).toMatch(/^In 2035, /);
  bench.evaluator.dispose();
});

test("a warning names the first stage that has it", () => {
  const network = {
    ...GARVER,
    stages: [{ year: 2030 }, { year: 2035, loadFactor: 2 }, { year: 2040, loadFactor: 3 }],
  };
  const shortfalls = findWarnings(network, specFor(network, CLASSICAL).model).filter(
    ({ kind }) => kind === "shortfall",
  );
  expect(shortfalls.map(({ text }) => text.en)).toEqual([expect.stringMatching(/^In 2035: /)]);
});
