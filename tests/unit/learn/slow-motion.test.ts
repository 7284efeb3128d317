import * as fc from "fast-check";
import { afterAll, describe, expect, it } from "vitest";
import { formatPlan, parsePlan } from "../../../src/case/plan";
import { createEvaluator } from "../../../src/operation/evaluator";
import { runWhole } from "../../../src/search/run-whole";
import { angleAcross, balanceAt } from "../../../src/ui/views/learn/balance";
import {
  DEMO_SEARCH,
  demoSpec,
  GENES,
  INTACT_MODEL,
  NAMES,
  NETWORK,
  optimumOf,
  SECURE_MODEL,
} from "../../../src/ui/views/learn/example";
import {
  compareRules,
  contendersOf,
  generationOf,
  judgePlans,
  MUTANTS,
  refinementOf,
  type Score,
} from "../../../src/ui/views/learn/slow-motion";
import { highs, resultOf } from "../../support/engine";

const evaluator = createEvaluator(highs, NETWORK, SECURE_MODEL);
const score: Score = async (batch) => evaluator.score(batch, "fast");
const planOf = (notation: string) => parsePlan(NETWORK, notation);
afterAll(() => evaluator.dispose());

describe("the slow-motion generation", () => {
  it.each([1, 5])("is a generation of the real run of seed %i", async (seed) => {
    const { history } = runWhole(highs, demoSpec(seed, false));
    for (const number of [1, 2, 7, history.length - 1]) {
      const { population, next } = await generationOf(score, seed, number);
      expect(population[0].fitness).toBe(history[number - 1].bestFitness);
      expect(next[0].fitness).toBe(history[number].bestFitness);
    }
  });

  it("shows for every variant the fitness that HiGHS gives it", async () => {
    const { children } = await generationOf(score, 1, 1);
    expect(children.some(({ variants }) => variants.length === 3)).toBe(true);
    for (const { variants, judged, winner } of children) {
      const fitness = variants.map((plan) => evaluator.judge(plan, "highs").fitness);
      expect(judged.map((variant) => variant.fitness)).toEqual(
        fitness.map((value) => expect.closeTo(value, 3)),
      );
      expect(winner.fitness).toBeCloseTo(Math.min(...fitness), 3);
    }
  });

  it("marks as survivors exactly the next population, and as repeats the rest of each plan", async () => {
    const check = async (seed: number, number: number) => {
      const generation = await generationOf(score, seed, number);
      const ranked = contendersOf(generation).toSorted((a, b) => a.rank - b.rank);
      const keys = (fate: string) =>
        ranked.filter((each) => each.fate === fate).map(({ individual }) => individual.key);
      expect(ranked.map(({ rank }) => rank)).toEqual([...ranked.keys()]);
      expect(keys("survives")).toEqual(generation.next.map(({ key }) => key));
      expect(keys("duplicate")).toHaveLength(
        ranked.length - new Set(ranked.map(({ individual }) => individual.key)).size,
      );
    };
    await fc.assert(fc.property(fc.nat(), fc.integer({ min: 1, max: 4 }), check), {
      seed: 4,
      numRuns: 12,
    });
  });
});

describe("refinement, removal by removal", () => {
  it("takes a spare circuit off the optimum, dearest first, and then fails on every other", async () => {
    const optimum = optimumOf(SECURE_MODEL).plan;
    const { removals, end } = await refinementOf(score, planOf(`${optimum} 1-2`));
    expect(formatPlan(NETWORK, end.plan)).toBe(optimum);
    const round = ["2-6 fails", "4-6 fails", "2-3 fails", "3-5 fails"];
    expect(
      removals.map(({ gene, trial }) => `${NAMES[gene]} ${trial.violation > 0 ? "fails" : "holds"}`),
    ).toEqual(["1-2 holds", ...round, ...round]);
  });
});

describe("the two rules of mutation", () => {
  it("gain circuits as often as their chances say", async () => {
    const [parent] = await judgePlans(score, [planOf("3-5 4-6x3")]);
    const { indices } = resultOf(NETWORK, SECURE_MODEL, parent.plan);
    const { espmut, coin } = await compareRules(score, parent, 1);
    const expectAbout = (count: number, chance: number) => {
      const share = DEMO_SEARCH.mutation * chance;
      expect(Math.abs(count - MUTANTS * share)).toBeLessThanOrEqual(
        4 * Math.sqrt(MUTANTS * share * (1 - share)),
      );
    };
    for (const gene of GENES) {
      const scaled = Object.values(indices).map((raw) => raw[gene] / Math.max(...raw));
      expectAbout(espmut.gains[gene], (scaled[0] + scaled[1] + scaled[2]) / 3);
      expectAbout(coin.gains[gene], 0.5);
    }
  });
});

describe("the laws that the flow step spells out", () => {
  const judge = (plan: Uint8Array) => resultOf(NETWORK, SECURE_MODEL, plan).states[0];

  it("balance every bus of any plan", async () => {
    const plans = fc.uint8Array({ minLength: GENES.length, maxLength: GENES.length, max: 1 });
    const check = (plan: Uint8Array) => {
      const judged = judge(plan);
      for (const bus of NETWORK.buses.keys()) {
        const { generated, arriving, served, leaving } = balanceAt(judged, bus);
        expect(generated + arriving).toBeCloseTo(served + leaving, 5);
      }
    };
    await fc.assert(fc.property(plans, check), { seed: 4, numRuns: 10 });
  });

  it("give the angle behind the engine's loading index", () => {
    const plan = planOf("3-5 4-6x3");
    const {
      states: [state],
    } = resultOf(NETWORK, INTACT_MODEL, plan);
    const corridor = NAMES.indexOf("4-6");
    // 0.3 pu of reactance and 1 pu of capacity.
    expect(angleAcross(state, corridor)).toBeCloseTo(0.3 * state.indices.loading[corridor], 8);
  });
});
