import { describe, expect, it } from "vitest";
import { DEFAULT_MODEL, LIMITS } from "../../../src/case/model";
import { createPlanBatch, INDEX_COUNT } from "../../../src/operation/batch";
import { SOLVERS, type SolverName } from "../../../src/operation/evaluation";
import { createEvaluator, EVALUATION_SHORTCUTS } from "../../../src/operation/evaluator";
import { type Evaluation, flatten } from "../../../src/operation/flat-result";
import { violationOf } from "../../../src/operation/objective";
import { inspectPlan } from "../../../src/operation/result";
import { circuitWorth } from "../../../src/operation/worth";
import { genomeOf } from "../../../src/search/genome";
import { randomPlan } from "../../../src/search/operators/start";
import { seededRandom } from "../../../src/search/random";
import { builtIn, CLASSICAL, highs, inspect, resultOf, smallCase } from "../../support/engine";
import { expectNear } from "../../support/near";
import { anyPlan, anyYearModel, randomNetwork, withRandomYear } from "../../support/random-network";
import { dispatch } from "../../support/reference/dispatch";
import { ruleOf } from "../../support/reference/evaluate";
import { screen } from "../../support/reference/power-flow";
import {
  optionsOf,
  plainScenarios,
  priceRange,
  redispatchPlainly,
  sum,
  withOutage,
  yearPlainly,
} from "../../support/reference/year";
import { withScenarios } from "../../support/tiled-case";

/** PROPERTY_RUNS=20000 makes this a long soak. */
const RUNS = Number(process.env.PROPERTY_RUNS ?? 250) / 2.5;

function* samples(count = RUNS, round = (seed: number) => seed % 4 === 0) {
  for (let seed = 1; seed <= count; seed++) {
    const random = seededRandom(seed);
    const network = withRandomYear(randomNetwork(random, round(seed)), random);
    yield {
      label: `seed ${seed}`,
      random,
      network,
      model: anyYearModel(random),
      plan: anyPlan(network, random),
    };
  }
}

/** Each scenario of each sample: the engine's answer on both solvers, and the scenario as a case of its own. */
function* scenarioSamples(count = RUNS) {
  for (const { network, model, plan, label } of samples(count)) {
    const wholes = SOLVERS.map((solver) => inspect(network, model, plan, solver));
    for (const [at, { hours, network: one }] of plainScenarios(network).entries()) {
      const answers = wholes.map((whole) => ({ ...whole, ...whole.scenarios?.[at] }));
      yield { one, hours, model, plan, answers, label: `${label}, scenario ${at}` };
    }
  }
}

const atBuses = ({ buses, generators }, generation: number[]) =>
  buses.map(({ id }) => sum(generators.map((unit, at) => (unit.bus === id ? generation[at] : 0))));

const injectionOf = (network, { generation, shed, spill, demand }: Evaluation) =>
  atBuses(network, generation).map((power, bus) => power + shed[bus] - spill[bus] - demand[bus]);

describe("on random networks with scenarios and economics, both solvers", () => {
  it("reach each goal's optimum in each scenario's angle-based LP, with the same dispatch", () => {
    for (const { one, hours, model, plan, answers, label } of scenarioSamples()) {
      const options = optionsOf(one, model);
      const [ours, fast] = answers;
      const plain = dispatch(highs, one, plan, ours.demand, ruleOf(model), options);
      const generation = sum(one.generators.map((unit, at) => unit.cost * ours.generation[at]));
      const cost = generation + (options.shedPrice ?? 0) * sum(ours.shed);
      const excess = ruleOf(model) === "least-cost" ? 0 : ours.excess;
      expectNear(
        [ours.loadShed - (ours.pricedShed ?? 0), excess, cost / 100],
        [plain.lost, plain.excess, plain.cost / 100],
        label,
        1e-3,
      );
      const yearly = (hours * (generation + (one.economics.shedCost ?? 0) * sum(ours.shed))) / 1e6;
      const { flows, overload } = screen(
        one,
        plan,
        injectionOf(one, ours),
        ruleOf(model) !== "corrective" && model.n1,
      );
      expectNear([ours.operatingCost, ours.overload, ...ours.flows], [yearly, overload, ...flows], label);
      const figures = (each: Evaluation) => [
        violationOf(each),
        ...each.generation,
        ...each.shed,
        ...each.demand,
      ];
      expectNear(figures(fast), figures(ours), label);
    }
  });

  it("shed what an LP per outage sheds, move the fewest MW, and keep to the emergency ratings", () => {
    const seen = { shed: 0, moved: 0, split: 0, untouched: 0 };
    for (const { one, model, plan, answers, label } of scenarioSamples()) {
      if (ruleOf(model) !== "corrective") continue;
      const plain = answers[0].outages.map(({ corridor }) =>
        redispatchPlainly(highs, one, plan, corridor, answers[0]),
      );
      for (const ours of answers) {
        const self = one.corridors.map(() => 0);
        for (const [at, { corridor, redispatch, overloads, cutOffBuses }] of ours.outages.entries()) {
          const moved = sum(
            ours.generation.map((power, unit) => Math.abs((redispatch?.generation[unit] ?? power) - power)),
          );
          const { outageShed } = plain[at];
          const figures = [redispatch?.outageShed ?? 0, ours.indices.others[corridor], moved];
          expectNear(
            figures,
            [outageShed, outageShed, plain[at].moved],
            `${label}, outage ${corridor}`,
            1e-3,
          );
          if (outageShed > 0.001) for (const other of self.keys()) self[other] += overloads[other];
          seen[outageShed > 1 ? "shed" : moved > 1 ? "moved" : "untouched"]++;
          seen.split += Number(cutOffBuses.length > 0);
          if (!redispatch) continue;

          const after = withOutage(one, plan, corridor);
          const injection = injectionOf(one, { ...ours, generation: redispatch.generation }).map(
            (power, bus) => power + redispatch.shed[bus] - redispatch.spill[bus],
          );
          const { flows } = screen(after, new Uint8Array(plan.length), injection, false);
          expectNear([sum(injection), ...redispatch.flows], [0, ...flows], label);
          for (const [other, { existing, capacity }] of after.corridors.entries())
            expect(Math.abs(flows[other]), label).toBeLessThan(existing * (capacity ?? 1e9) + 1e-4);
        }
        const total = sum(plain.map(({ outageShed }) => outageShed));
        expectNear([ours.outageShed, ...ours.indices.self], [total, ...self], label, 1e-3);
      }
    }
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(RUNS / 10);
  });

  it("give what one MW less saves and one more costs, and a price between, unless load without a price is shed", () => {
    const seen = { unique: 0, twoEnded: 0, congested: 0, unpriced: 0 };
    for (const { one, hours, model, plan, answers, label } of scenarioSamples(RUNS / 2)) {
      const ranges = priceRange(highs, one, model, plan, answers[0].demand);
      for (const ours of answers) {
        if (optionsOf(one, model).shedPrice === undefined && sum(ours.shed) >= 0.001) {
          expect([...new Set(ours.prices), ours.congestionRent], label).toEqual([null, null]);
          seen.unpriced++;
          continue;
        }
        for (const [bus, price] of ours.prices.entries()) {
          if (price === null) continue;
          const [saved, added] = ranges[bus];
          const margin = 0.01 + 1e-5 * Math.abs(price);
          expect(price, `${label}, bus ${bus}`).toBeGreaterThan(Math.min(saved, added) - margin);
          expect(price, `${label}, bus ${bus}`).toBeLessThan(Math.max(saved, added) + margin);
          seen[Math.abs(added - saved) < margin ? "unique" : "twoEnded"]++;
          // An island that cannot be served has the shed cost, by definition.
          if (ours.priceRanges[bus].every((end) => end === one.economics.shedCost)) continue;
          const ends = [saved, added].map((end) => (Number.isFinite(end) ? expect.closeTo(end, 1) : null));
          expect(ours.priceRanges[bus], `${label}, bus ${bus}`).toEqual(ends);
        }
        const rent = -sum(injectionOf(one, ours).map((power, bus) => power * (ours.prices[bus] ?? 0)));
        expectNear([ours.congestionRent], [(hours * rent) / 1e6], label);
        seen.congested += Number(rent > 1);
      }
    }
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(RUNS / 10);
  });

  it("follow the loss passes and add up the year, where the dispatch is unique", () => {
    let compared = 0;
    for (const { network, model, plan, label } of samples(RUNS, () => false)) {
      const plain = yearPlainly(highs, network, model, plan);
      if (plain.scenarios.some(({ everShed }) => everShed > 1e-6)) continue;
      for (const solver of SOLVERS) {
        const ours = inspect(network, model, plan, solver);
        const cost = model.objective === "total" ? plain.totalCost : plain.investment;
        expectNear(
          [violationOf(ours), ours.operatingCost, ours.totalCost, ours.fitness],
          [plain.violation, plain.operatingCost, plain.totalCost, cost + ours.alpha * plain.violation],
          label,
          1e-2,
        );
      }
      compared++;
    }
    expect(compared).toBeGreaterThan(RUNS / 10);
  });

  it("score a plan as they evaluate it, from any parent, and never below the bound of its investment", () => {
    for (const { network, model, plan, random, label } of samples()) {
      const alpha = random() < 0.3 ? 1e-4 : null;
      const evaluator = createEvaluator(highs, network, { ...model, alpha });
      const whole = flatten(inspectPlan(evaluator, plan));
      expect(whole.fitness, label).toBeGreaterThanOrEqual(evaluator.objective.lowerBound(whole.investment));
      const normalised = Object.values(whole.indices).flatMap((raw) => {
        const genes = raw.map((value, at) => (network.corridors[at].maxNew > 0 ? value : 0));
        return genes.map((value) => (Math.max(...genes) < 1e-7 ? 0 : value / Math.max(...genes)));
      });
      for (const solver of SOLVERS) {
        const batch = createPlanBatch(1, plan.length);
        batch.plans.set(anyPlan(network, random));
        batch.activeSets.set(evaluator.score(batch, solver).activeSets);
        batch.plans.set(plan);
        const { fitness, violation, operatingCost, indices } = evaluator.score(batch, solver);
        const figures = [whole.fitness, violationOf(whole), whole.operatingCost];
        expectNear([fitness[0], violation[0], operatingCost[0]], figures, label);
        expectNear(indices.subarray(0, INDEX_COUNT * plan.length), normalised, label);
      }
      expect(flatten(inspectPlan(evaluator, plan)), label).toEqual(whole);
      evaluator.dispose();
    }
  });
});

it.each(SOLVERS)(
  "the most scenarios each operate as they would alone, on the %s solver",
  (solver: SolverName) => {
    const network = withScenarios(builtIn("ieee24-economic"), LIMITS.scenarios);
    const model = { dispatch: "corrective", objective: "total" };
    const plan = "1-5 3-24 4-9 6-10x2 7-8x2 10-11 11-13 14-16 15-24 16-17";
    const { scenarios } = inspect(network, model, plan, solver);
    expect(scenarios).toHaveLength(48);
    for (const [at, { network: one }] of plainScenarios(network).entries()) {
      if (at % 6 !== 5) continue;
      const alone = inspect({ ...one, scenarios: undefined }, model, plan);
      const figures = ({ outageShed, loadShed, flows }) => [outageShed, loadShed, ...flows];
      expectNear(figures(scenarios[at]), figures(alone), `scenario ${at}`);
    }
  },
);

it.each(["ieee24", "south46", "colombia93"])(
  "on %s a search's outage shed is the LP's, all of it proved",
  (id) => {
    const network = builtIn(id);
    const random = seededRandom(3);
    const batch = createPlanBatch(RUNS / 5, network.corridors.length);
    for (let at = 0; at < batch.count; at++)
      batch.plans.set(randomPlan(genomeOf(network), random), at * batch.width);
    const [[quick, pivots], [plain]] = [true, false].map((provenOutages) => {
      const model = { ...DEFAULT_MODEL, dispatch: "corrective" };
      const evaluator = createEvaluator(highs, network, model, { ...EVALUATION_SHORTCUTS, provenOutages });
      const { violation, indices } = evaluator.score(batch, "fast");
      evaluator.dispose();
      return [[...violation, ...indices], evaluator.subproblem.point.corrective.outageLp.solvers.fast.pivots];
    });
    expectNear(quick, plain, id);
    expect(pivots).toBe(0);
  },
);

describe("a cheap unit behind a line of 100 MW", () => {
  const network = {
    ...smallCase(
      [0, 150],
      [
        { bus: 1, pmax: 300, cost: 10 },
        { bus: 2, pmax: 80, cost: 50 },
      ],
      [{ maxNew: 2 }],
    ),
    scenarios: [
      { name: "Night", hours: 5000, loadFactor: 0.4 },
      { name: "Day", hours: 3000 },
      { name: "Peak", hours: 100, loadFactor: 1.4 },
    ],
    economics: { annuity: 0.1, moneyPerCostUnit: 1e6 },
  };

  it("splits the prices only while the line is full, which earns the difference", () => {
    const { scenarios } = inspect(network, CLASSICAL, "");
    expect(scenarios.slice(0, 2).map(({ prices }) => prices)).toEqual([
      [10, 10],
      [10, 50],
    ]);
    expect(scenarios[0].congestionRent).toBe(0);
    expect(scenarios[1].congestionRent).toBeCloseTo((3000 * 100 * 40) / 1e6, 9);
  });

  it("is bound by the scenario that sheds, or else by the most loaded", () => {
    expect(inspect(network, CLASSICAL, "")).toMatchObject({
      bindingScenario: 2,
      loadShed: expect.closeTo(30),
    });
    const reversed = { ...network, scenarios: network.scenarios.toReversed() };
    expect(inspect(reversed, CLASSICAL, "1-2x2")).toMatchObject({ bindingScenario: 0, feasible: true });
  });

  it("says what a circuit saves a year, and which scenario needs it", () => {
    const priced = { ...network, economics: { ...network.economics, shedCost: 1000 } };
    const worth = (objective: string) =>
      circuitWorth(...["1-2", ""].map((plan) => resultOf(priced, { ...CLASSICAL, objective }, plan)));
    // By day 50 MW move to the cheap unit. At the peak 70 MW do, and it serves the 30 MW that were shed.
    const saving = expect.closeTo((3000 * 50 * 40 + 100 * (70 * 40 + 30 * 990)) / 1e6, 6);
    expect(worth("investment")).toEqual({
      feasibleWithout: false,
      neededIn: ["Peak"],
      finding: expect.objectContaining({ kind: "shed", scenario: "Peak", amount: expect.closeTo(30) }),
      saving: null,
      annualCost: 1,
    });
    expect(worth("total")).toEqual({ feasibleWithout: true, neededIn: [], saving, annualCost: 1 });
  });
});
