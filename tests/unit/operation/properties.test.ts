import { describe, expect, it } from "vitest";
import { BUILT_IN_CASES } from "../../../src/case/built-ins";
import { type Case, DEFAULT_MODEL } from "../../../src/case/model";
import { parsePlan } from "../../../src/case/plan";
import { REFERENCES } from "../../../src/case/references";
import { planUpTo, stageCases } from "../../../src/case/stages";
import { type Evaluation, SOLVERS } from "../../../src/operation/evaluation";
import { createEvaluator } from "../../../src/operation/evaluator";
import { flatten } from "../../../src/operation/flat-result";
import { inspectPlan } from "../../../src/operation/result";
import { genomeOf } from "../../../src/search/genome";
import { randomPlan } from "../../../src/search/operators/start";
import { seededRandom } from "../../../src/search/random";
import { builtIn, HIGHS_ALONE, highs, inspect } from "../../support/engine";
import { expectNear } from "../../support/near";
import { anyModel, anyPlan, randomNetwork } from "../../support/random-network";
import { dispatch } from "../../support/reference/dispatch";
import { evaluatePlainly, ruleOf } from "../../support/reference/evaluate";
import { screen } from "../../support/reference/power-flow";
import { yearPlainly } from "../../support/reference/year";

/** PROPERTY_RUNS=20000 makes this a long soak. */
const RUNS = Number(process.env.PROPERTY_RUNS ?? 250);

function* samples(round: (seed: number) => boolean) {
  for (let seed = 1; seed <= RUNS; seed++) {
    const random = seededRandom(seed);
    const network = randomNetwork(random, round(seed));
    yield { seed, random, network, model: anyModel(random), plan: anyPlan(network, random) };
  }
}

function injectionOf({ buses, generators }: Case, { generation, shed, spill, demand }: Evaluation) {
  return buses.map(({ id }, bus) =>
    generators.reduce(
      (sum, unit, at) => sum + (unit.bus === id ? generation[at] : 0),
      shed[bus] - spill[bus] - demand[bus],
    ),
  );
}

const figuresOf = ({ fitness, generation, shed, spill, flows, demand, indices }: Evaluation) => [
  ...[fitness / 100, ...generation, ...shed, ...spill, ...flows, ...demand],
  ...Object.values(indices).flat(),
];

/** By seed: the reference is the slow side, and is the same for both solvers. */
const plainWithLosses: ReturnType<typeof evaluatePlainly>[] = [];

describe.each(SOLVERS)("on random networks, the %s solver", (solver) => {
  it("reaches each goal's optimum in the angle-based LP", () => {
    for (const { seed, network, model, plan } of samples((seed) => seed % 3 === 0)) {
      const ours = inspect(network, model, plan, solver);
      const plain = dispatch(highs, network, plan, ours.demand, ruleOf(model));
      const cost = network.generators.reduce(
        (sum, unit, at) => sum + (unit.cost ?? 0) * ours.generation[at],
        0,
      );
      const excess = ruleOf(model) === "secure" ? ours.excess : 0;
      expectNear(
        [ours.loadShed, excess, cost / 100],
        [plain.loadShed, plain.excess, plain.cost / 100],
        `seed ${seed}`,
        1e-3,
      );
    }
  });

  it("agrees with a fresh power flow per outage", () => {
    const seen = { islanding: 0, overload: 0, feasible: 0 };
    for (const { seed, network, model, plan } of samples((seed) => seed % 3 === 0)) {
      const ours = inspect(network, model, plan, solver);
      const plain = screen(network, plan, injectionOf(network, ours), model.n1);
      const figures = (from: typeof plain | typeof ours) => [
        ...[from.overload, from.islandingShed, from.excess, ...from.flows],
        ...[...from.indices.loading, ...from.indices.self, ...from.indices.others],
        ...from.outages.flatMap((out) => [out.corridor, out.islandingShed, ...out.flows, ...out.cutOffBuses]),
      ];
      expectNear(figures(ours), figures(plain), `seed ${seed}`);
      seen.islanding += Number(ours.islandingShed > 1);
      seen.overload += Number(ours.overload > 1);
      seen.feasible += Number(ours.feasible);
    }
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(RUNS / 20);
  });

  it("follows the three loss passes, where the dispatch is unique", () => {
    let compared = 0;
    for (const { seed, network, model, plan } of samples(() => false)) {
      plainWithLosses[seed] ??= evaluatePlainly(highs, network, { ...model, losses: true }, plan);
      const plain = plainWithLosses[seed];
      if (plain.everShed > 1e-6) continue;
      const ours = inspect(network, { ...model, losses: true }, plan, solver);
      expectNear(
        [...ours.demand, ...ours.generation],
        [...plain.demand, ...plain.generation],
        `seed ${seed}`,
        1e-3,
      );
      expect(ours.feasible).toBe(plain.feasible);
      compared++;
    }
    expect(compared).toBeGreaterThan(RUNS / 5);
  });

  it("gives the very same evaluation whatever was solved before", () => {
    for (const { network, model, plan, random } of samples((seed) => seed % 2 === 0)) {
      const evaluator = createEvaluator(highs, network, model);
      const first = flatten(inspectPlan(evaluator, plan, solver));
      for (const other of SOLVERS) flatten(inspectPlan(evaluator, anyPlan(network, random), other));
      expect(flatten(inspectPlan(evaluator, plan, solver))).toEqual(first);
      evaluator.dispose();
    }
  });
});

describe("the two solvers", () => {
  it("return the same dispatch on random networks, degenerate ones too", () => {
    for (const { seed, network, model, plan } of samples((seed) => seed % 2 === 0)) {
      const alone = figuresOf(inspect(network, model, plan, "highs", HIGHS_ALONE));
      for (const solver of SOLVERS)
        expectNear(figuresOf(inspect(network, model, plan, solver)), alone, `seed ${seed}, ${solver}`);
    }
  });

  it.each(BUILT_IN_CASES)("return the same dispatch on $id, with no hand-over", ({ network, model }) => {
    const random = seededRandom(5);
    const evaluator = createEvaluator(highs, network, { ...model, network: "dc", n1: true });
    const unaided = createEvaluator(highs, network, { ...model, network: "dc", n1: true }, HIGHS_ALONE);
    for (let count = 0; count < RUNS / 10; count++) {
      const plan = randomPlan(genomeOf(network), random);
      const alone = figuresOf(flatten(inspectPlan(unaided, plan, "highs")));
      for (const solver of SOLVERS)
        expectNear(
          figuresOf(flatten(inspectPlan(evaluator, plan, solver))),
          alone,
          `plan ${count}, ${solver}`,
          1e-3,
        );
    }
    for (const { subproblem } of evaluator.stages ?? [evaluator]) {
      expect(subproblem.point.solvers.handedOver).toBeLessThanOrEqual(RUNS / 1000);
      expect(subproblem.point.warmHighs?.calls).toBeGreaterThanOrEqual(RUNS / 10);
    }
    evaluator.dispose();
    unaided.dispose();
  });
});

// The AC ones are confirmed by the AC equations, in tests/unit/ac.
const LINEAR_REFERENCES = REFERENCES.filter(({ network }) => network !== "ac");

it.each(LINEAR_REFERENCES)("the plain reference finds $case feasible at $investment", (reference) => {
  const network = builtIn(reference.case);
  const plan = parsePlan(network, reference.plan);
  for (const [stage, year] of stageCases(network).entries()) {
    const plain = yearPlainly(
      highs,
      year,
      { ...DEFAULT_MODEL, ...reference },
      planUpTo(network, plan, stage),
    );
    expect(plain.violation).toBeLessThan(0.001);
    if (reference.totalCost) expect(plain.totalCost).toBeCloseTo(reference.totalCost, 4);
  }
});
