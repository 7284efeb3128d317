import { describe, expect, it } from "vitest";
import { findBuiltIn } from "../../../src/case/built-ins";
import type { Case } from "../../../src/case/model";
import { PlanCache } from "../../../src/operation/plan-cache";
import { Archive } from "../../../src/search/archive";
import { breed, breedWithOwnIndices } from "../../../src/search/breeding";
import type { Genome } from "../../../src/search/genome";
import { type Individual, keyOf, type Steps } from "../../../src/search/individual";
import { lockstep } from "../../../src/search/lockstep";
import { cross, drawMask } from "../../../src/search/operators/crossover";
import { espmutChance } from "../../../src/search/operators/espmut";
import { coinToss, mutate } from "../../../src/search/operators/mutation";
import { PAPER_OPERATORS } from "../../../src/search/operators/operators";
import { permut } from "../../../src/search/operators/permut";
import { dearestFirst, refine, trySingleRemovals } from "../../../src/search/operators/refinement";
import { createRoulette, rouletteShares } from "../../../src/search/operators/roulette";
import { randomPlan } from "../../../src/search/operators/start";
import { survivors, survivorsWithReserve } from "../../../src/search/operators/survival";
import { DEFAULT_SEARCH } from "../../../src/search/parameters";
import { seededRandom } from "../../../src/search/random";

const DRAWS = 20_000;
const plan = (...genes: number[]) => Uint8Array.from(genes);

const genome = (maxNew: number[], cost = maxNew.map(() => 1)): Genome => ({
  width: maxNew.length,
  stages: 1,
  genes: Int32Array.from(maxNew.keys()).filter((gene) => maxNew[gene] > 0),
  maxNew: Uint8Array.from(maxNew),
  cost: Float64Array.from(cost),
});

const individual = (genes: Uint8Array, fitness: number, more: Partial<Individual> = {}): Individual => ({
  plan: genes,
  key: keyOf(genes),
  investment: fitness,
  fitness,
  violation: 0,
  indices: new Float32Array(3 * genes.length),
  activeSet: new Int32Array(genes.length),
  ...more,
});

const draws = <Item>(draw: () => Item) => Array.from({ length: DRAWS }, draw);

function expectShare<Item>(items: Item[], holds: (item: Item) => boolean, share: number) {
  const fourSigmas = 4 * Math.sqrt((share * (1 - share)) / items.length);
  expect(Math.abs(items.filter(holds).length / items.length - share)).toBeLessThanOrEqual(fourSigmas);
}

describe("the generator", () => {
  it("repeats for a seed, and starts anywhere for neighbouring seeds", () => {
    expect(draws(seededRandom(7))).toEqual(draws(seededRandom(7)));
    const firsts = Array.from({ length: 2000 }, (_, seed) => seededRandom(seed)());
    expectShare(firsts, (draw) => draw < 0.15, 0.15);
  });
});

describe("the first population", () => {
  it("has genes of 2, 1 and 0 at 5%, 10% and 85%, capped by maxNew", () => {
    const random = seededRandom(1);
    const plans = draws(() => randomPlan(genome([3, 1, 0]), random));
    expectShare(plans, (genes) => genes[0] === 2, 0.05);
    expectShare(plans, (genes) => genes[0] === 1, 0.1);
    expectShare(plans, (genes) => genes[1] === 1, 0.15);
    expect(plans.some((genes) => genes[0] > 2 || genes[1] > 1 || genes[2] > 0)).toBe(false);
  });
});

describe("the roulette", () => {
  it("chooses in proportion to 1/fitness", () => {
    const random = seededRandom(2);
    const spin = createRoulette([100, 200, 400]);
    const chosen = draws(() => spin(random));
    for (const [index, share] of [4 / 7, 2 / 7, 1 / 7].entries())
      expectShare(chosen, (at) => at === index, share);
  });

  it("favours fitness 0 without giving it the whole wheel", () => {
    expect(rouletteShares([0, 10, 10])).toEqual([0.5, 0.25, 0.25]);
    expect(rouletteShares([0, 0])).toEqual([0.5, 0.5]);
  });
});

describe("crossover", () => {
  it("masks each gene independently, with an even chance", () => {
    const random = seededRandom(3);
    const masks = draws(() => drawMask(genome([1, 1, 0]), random));
    expectShare(masks, (mask) => mask.includes(0), 0.5);
    expectShare(masks, (mask) => mask.includes(0) && mask.includes(1), 0.25);
    expectShare(masks, (mask) => mask.includes(2), 0);
  });

  it("takes the masked genes from the mate, and leaves the parents alone", () => {
    const [parent, mate] = [plan(1, 1, 1), plan(2, 3, 0)];
    expect(cross(parent, mate, [0, 2])).toEqual(plan(2, 1, 0));
    expect([parent, mate]).toEqual([plan(1, 1, 1), plan(2, 3, 0)]);
  });
});

describe("PerMut", () => {
  it("moves a circuit from the lowest index that has one to the highest that has room, once per index", () => {
    const loading = [0, 0.2, 1, 0.9, 0.5];
    const self = [1, 0.7, 0.1, 0, 0.3];
    const others = [0.1, 0.8, 0.9, 0.2, 0.4];
    const indices = Float32Array.from([...loading, ...self, ...others]);
    const variants = permut(plan(0, 1, 2, 0, 1), indices, genome([2, 2, 2, 2, 2]), seededRandom(4));
    expect(variants.map((variant) => variant.plan)).toEqual([
      plan(0, 0, 2, 1, 1),
      plan(1, 1, 1, 0, 1),
      plan(0, 2, 2, 0, 0),
    ]);
  });

  it("draws ties at random, and never moves a circuit onto itself", () => {
    const random = seededRandom(5);
    const moves = draws(() => permut(plan(1, 1, 0), new Float32Array(9), genome([2, 2, 2]), random)[0].move);
    expectShare(moves, (move) => move?.from === 0, 0.5);
    expectShare(moves, (move) => move?.to === 2, 0.5);
    expectShare(moves, (move) => move?.from === move?.to, 0);
  });

  it.each([plan(0, 0), plan(1, 1)])("leaves a plan alone in which nothing can move", (genes) => {
    const [variant] = permut(genes, new Float32Array(6), genome([1, 1]), seededRandom(6));
    expect(variant).toEqual({ plan: genes, move: null });
  });
});

describe("mutation", () => {
  it("with EspMut gains a circuit at the mean of the three indices, and otherwise loses one", () => {
    const random = seededRandom(7);
    const chance = espmutChance(Float32Array.from([1, 0.3, 0.8, 0, 0.6, 0]));
    const mutants = draws(() => mutate(plan(1, 1), 0.5, chance, genome([3, 3]), random));
    expectShare(mutants, (genes) => genes[0] === 2, 0.5 * 0.8);
    expectShare(mutants, (genes) => genes[0] === 0, 0.5 * 0.2);
    expectShare(mutants, (genes) => genes[1] === 2, 0.5 * 0.1);
    expectShare(mutants, (genes) => genes[1] === 0, 0.5 * 0.9);
  });

  it("in AGC tosses a coin, and stays within the bounds", () => {
    const random = seededRandom(8);
    const mutants = draws(() => mutate(plan(0, 2), 0.2, coinToss, genome([2, 2]), random));
    expectShare(mutants, (genes) => genes[0] === 1, 0.1);
    expectShare(mutants, (genes) => genes[1] === 1, 0.1);
    expectShare(mutants, (genes) => genes[0] > 1 || genes[1] > 2, 0);
  });
});

describe("breeding", () => {
  const hot = individual(plan(1, 1, 1), 10, { indices: new Float32Array(9).fill(1) });
  const cold = individual(plan(2, 2, 2), 10);
  const children = (settings: object) =>
    breed([hot, cold], PAPER_OPERATORS, {
      network: findBuiltIn("garver6")?.network as Case,
      settings: { ...DEFAULT_SEARCH, population: DRAWS + 1, ...settings },
      genome: genome([4, 4, 4]),
      random: seededRandom(9),
    });

  it("crosses pairs at the crossover rate, and gives PerMut's three variants at the mutation rate", () => {
    const all = children({});
    expect(all).toHaveLength(DRAWS + 1);
    const firsts = all.filter((_, at) => at % 2 === 0);
    expectShare(firsts, (child) => child.crossed !== child.parent.plan, 0.65);
    expectShare(all, (child) => child.variants.length === 3, 0.08);
    expectShare(children({ permut: false }), (child) => child.variants.length === 1, 1);
  });

  it("with own indices has each crossed child evaluated, and mutates it by those and not its parent's", () => {
    const steps = breedWithOwnIndices([hot], PAPER_OPERATORS, {
      network: findBuiltIn("garver6")?.network as Case,
      settings: { ...DEFAULT_SEARCH, population: 5, mutation: 1, permut: false },
      genome: genome([4, 4, 4]),
      random: seededRandom(9),
    });
    const proposals = steps.next().value;
    expect(proposals).toEqual(Array(5).fill({ plan: hot.plan, parent: hot }));
    // An index of 1 always gains a circuit, and one of 0 always loses one.
    const unstressed = individual(hot.plan, 10);
    const mutants = steps.next([unstressed, hot, hot, unstressed, hot]).value;
    expect(mutants.map(({ variants }) => variants)).toEqual([0, 2, 2, 0, 2].map((n) => [plan(n, n, n)]));
  });

  it("makes two children that share out their parents' genes", () => {
    const all = children({ mutation: 0 }).slice(0, 200);
    for (let at = 0; at < all.length; at += 2) {
      const { parent, mate, variants } = all[at];
      const sums = variants[0].map((gene, index) => gene + all[at + 1].variants[0][index]);
      expect(sums).toEqual(parent.plan.map((gene, index) => gene + mate.plan[index]));
    }
  });

  it("mutates a child by the indices of the parent that it was copied from", () => {
    const follows = ({ parent, crossed, variants }: ReturnType<typeof breed>[number]) =>
      variants[0][0] === crossed[0] + (parent === hot ? 1 : -1);
    expectShare(children({ mutation: 1, permut: false }), follows, 1);
    expectShare(children({ mutation: 1, permut: false, espmut: false }), follows, 0.5);
  });
});

describe("survival and the archive", () => {
  const [a, b, c, d] = [plan(1, 0), plan(0, 1), plan(1, 1), plan(2, 2)];
  const all = [individual(c, 7), individual(a, 5), individual(b, 5), individual(a, 5), individual(d, 9)];

  it("keeps the best distinct plans, in an order that does not depend on their arrival", () => {
    expect(survivors(all, 3).map((one) => one.plan)).toEqual([a, b, c]);
    expect(survivors(all.toReversed(), 3)).toEqual(survivors(all, 3));
    expect(survivors(all, 10)).toHaveLength(4);
  });

  describe("with reserved places", () => {
    // The fittest builds in corridor 0 alone, so 2 of 4 places are for plans that avoid it.
    const alike = [0, 1, 2, 3].map((extra) => individual(plan(1, extra, 0), 10 + extra));
    const rivals = [1, 2, 3].map((circuits) => individual(plan(0, 0, circuits), 20 + circuits));

    it("keeps the best plans that avoid the fittest's corridor, before fitter ones that are like it", () => {
      expect(survivorsWithReserve([alike[3], ...rivals], alike.slice(0, 3), 4)).toEqual([
        ...alike.slice(0, 2),
        ...rivals.slice(0, 2),
      ]);
    });

    it("admits no child that is less fit than a whole population", () => {
      expect(survivorsWithReserve(alike, rivals, 4)).toEqual(alike);
    });

    it("gives a distinct, sorted, full population with the fittest in it, whatever the plans", () => {
      const random = seededRandom(5);
      const draw = () => {
        const genes = plan(...[0, 0, 0, 0].map(() => Math.floor(3 * random())));
        return individual(genes, genes[0] + 2 * genes[1] + 3 * genes[2] + 5 * genes[3]);
      };
      for (let size = 2; size < 60; size++) {
        const contenders = Array.from({ length: 2 * size }, draw);
        const plain = survivors(contenders, size);
        const next = survivorsWithReserve([], contenders, size);
        expect(survivors(next, size)).toEqual(next);
        expect([next.length, next[0]]).toEqual([plain.length, plain[0]]);
      }
    });
  });

  it("archives only feasible plans, and remembers the fittest of any kind", () => {
    const archive = new Archive(3);
    const infeasible = individual(plan(0, 0), 1, { violation: 2 });
    for (const one of [...all.toReversed(), infeasible]) archive.offer(one);
    expect(archive.plans.map((one) => one.plan)).toEqual([a, b, c]);
    expect(archive.cutoff).toBe(7);
    expect(archive.fittest).toBe(infeasible);
  });
});

describe("refinement", () => {
  function play<Result>(steps: Steps<Result>, isFeasible: (genes: Uint8Array) => boolean) {
    let step = steps.next();
    while (!step.done) {
      step = steps.next(
        step.value.map((one) => individual(one.plan, 0, { violation: isFeasible(one.plan) ? 0 : 1 })),
      );
    }
    return step.value;
  }
  const order = dearestFirst(genome([3, 3, 3], [10, 30, 20]));

  it("removes the dearest circuits first", () => {
    const needsTwo = (genes: Uint8Array) => genes[0] + genes[1] + genes[2] >= 2;
    expect(play(refine(individual(plan(1, 2, 2), 0), order), needsTwo).plan).toEqual(plan(1, 0, 1));
  });

  it("goes round again, since one removal can allow another", () => {
    const cheapOneNeedsDearOne = (genes: Uint8Array) => genes[0] <= genes[1];
    expect(play(refine(individual(plan(1, 1, 0), 0), order), cheapOneNeedsDearOne).plan).toEqual(
      plan(0, 0, 0),
    );
  });

  it("by single removals reaches every least plan, where one order reaches one", () => {
    const archive = new Archive(10);
    const start = individual(plan(1, 1, 1), 3);
    const steps = trySingleRemovals([start], archive.plans, genome([1, 1, 1]));
    for (let step = steps.next(); !step.done; step = steps.next([])) {
      for (const { plan: genes } of step.value) {
        const circuits = genes[0] + genes[1] + genes[2];
        archive.offer(individual(genes, circuits, { violation: circuits > 0 ? 0 : 1 }));
      }
    }
    expect(archive.plans.map(({ fitness }) => fitness)).toEqual([1, 1, 1, 2, 2, 2]);
  });

  it("gives each of several plans its own answers", () => {
    const starts = [plan(3, 0, 0), plan(0, 0, 1), plan(0, 2, 2)].map((genes) => individual(genes, 0));
    const results = play(lockstep(starts.map((start) => refine(start, order))), (genes) =>
      genes.some(Boolean),
    );
    expect(results.map((result) => result.plan)).toEqual([plan(1, 0, 0), plan(0, 0, 1), plan(0, 0, 1)]);
  });
});

it("the cache forgets its oldest plans once it is full", () => {
  const cache = new PlanCache(10_000);
  for (let at = 0; at < 1000; at++) cache.set(`plan ${at}`, { violation: at });
  expect([800, 970, 999].map((at) => cache.get(`plan ${at}`)?.violation)).toEqual([undefined, 970, 999]);
});
