import { describe, expect, it } from "vitest";
import type { Case } from "../../../src/case/model";
import { formatPlan, investmentFrom, parsePlan } from "../../../src/case/plan";
import { Objective } from "../../../src/operation/objective";
import { genomeOf } from "../../../src/search/genome";
import { type Individual, keyOf, STOP_CHECK, type Steps } from "../../../src/search/individual";
import { lockstep } from "../../../src/search/lockstep";
import { neighboursOf, type PlusContext } from "../../../src/search/plus/context";
import { Effort } from "../../../src/search/plus/effort";
import { Incumbent } from "../../../src/search/plus/incumbent";
import { Memory } from "../../../src/search/plus/memory";
import { addition, regionalCrossover, removal } from "../../../src/search/plus/moves";
import { prune } from "../../../src/search/plus/prune";
import { feasibleFirst, OscillatingPenalty } from "../../../src/search/plus/ranking";
import { ScenarioRelaxations } from "../../../src/search/plus/relaxation";
import { addWhatPays, completeByRelaxation, repair } from "../../../src/search/plus/repair";
import { isCrowdedOut } from "../../../src/search/plus/replacement";
import { seededRandom } from "../../../src/search/random";
import { runWhole } from "../../../src/search/run-whole";
import { builtIn, CLASSICAL, highs, smallCase } from "../../support/engine";
import { evaluatePlainly } from "../../support/reference/evaluate";
import { specFor } from "../../support/runs";

const plan = (...genes: number[]) => Uint8Array.from(genes);
const BY_INVESTMENT = new Objective(builtIn("garver6"), CLASSICAL);
const FEASIBLE_FIRST = feasibleFirst(BY_INVESTMENT);
const NO_LIMITS = { avoided: new Set<number>(), budget: Infinity };

const contextFor = (network: Case, unbuiltFlows: PlusContext["unbuiltFlows"] = null): PlusContext => {
  const genome = genomeOf(network);
  const neighbours = neighboursOf(network, genome);
  const memory = new Memory(genome.width, true);
  return {
    genome,
    objective: BY_INVESTMENT,
    neighbours,
    memory,
    unbuiltFlows,
    random: seededRandom(1),
    effort: new Effort(),
    ranking: FEASIBLE_FIRST,
    investedOutside: 0,
  };
};

/** Unbuilt corridors 1-2, 2-3 and so on, at these costs. */
const chain = (costs: number[]) =>
  smallCase(
    [...costs.map(() => 0), 150],
    [{ bus: 1, pmax: 500 }],
    costs.map((cost, at) => ({ from: at + 1, to: at + 2, existing: 0, maxNew: 3, cost })),
  );

const individual = (genes: Uint8Array, investment: number, violation = 0): Individual => ({
  plan: genes,
  key: keyOf(genes),
  operatingCost: 0,
  cost: investment,
  investment,
  violation,
  fitness: investment + violation,
  indices: new Float32Array(0),
  activeSet: new Int32Array(0),
});

/** Stands in for the network: the violation is whatever the rule says. */
const judgeBy =
  ({ genome }: PlusContext, rule: (genes: Uint8Array) => number) =>
  (genes: Uint8Array) =>
    individual(genes, investmentFrom(genome.cost, genes), rule(genes));

function play<Result>(steps: Steps<Result>, judge: (genes: Uint8Array) => Individual) {
  let step = steps.next();
  while (!step.done) step = steps.next(step.value.map((proposal) => judge(proposal.plan)));
  return step.value;
}

describe("the relaxed LP", () => {
  const complete = (network: Case, limits = NO_LIMITS) => {
    const relaxation = new ScenarioRelaxations(highs, network);
    const context = contextFor(network, (genes, prices) => relaxation.unbuiltFlows(genes, prices));
    const steps = completeByRelaxation(parsePlan(network, ""), limits, 0, context);
    const completed = play(steps, () => expect.unreachable("it needs no evaluation"));
    relaxation.dispose();
    return completed;
  };

  it("builds a whole path through isolated buses, past a dearer direct corridor", () => {
    const network = chain([10, 10, 10]);
    network.corridors.push({ ...network.corridors[0], to: 4, cost: 40 });
    expect(complete(network)).toEqual(plan(2, 2, 2, 0));
    expect(complete(network, { ...NO_LIMITS, budget: 55 })).toBeNull();
  });

  it.each(["garver6", "ieee24-g1", "south46-fixed"])("ends on a plan that serves all load of %s", (id) => {
    const network = builtIn(id);
    const completed = complete(network) as Uint8Array;
    const { feasible } = evaluatePlainly(highs, network, CLASSICAL, completed);
    expect(feasible, formatPlan(network, completed)).toBe(true);
  });
});

describe("repair", () => {
  const context = contextFor(chain([100, 10, 1]));
  const judge = judgeBy(context, ([first, second]) => Math.max(0, 20 - 20 * first - 10 * second));
  const repaired = (limits: object) =>
    play(repair(judge(plan(0, 0, 0)), { ...NO_LIMITS, ...limits }, 0, context), judge).plan;

  it("adds what removes most violation for its cost", () => {
    expect(repaired({})).toEqual(plan(0, 2, 0));
  });

  it("keeps away from avoided corridors, and within its budget", () => {
    expect(repaired({ avoided: new Set([1]) })).toEqual(plan(1, 0, 0));
    expect(repaired({ budget: 15 })).toEqual(plan(0, 1, 0));
  });

  it("crosses a plateau only with blind steps", () => {
    const plateau = judgeBy(context, (genes) => (genes.every(Boolean) ? 0 : 50));
    const end = (steps: number) => play(repair(plateau(plan(0, 0, 0)), NO_LIMITS, steps, context), plateau);
    expect(end(0).plan).toEqual(plan(0, 0, 0));
    expect(end(8).violation).toBe(0);
  });
});

describe("adding what pays", () => {
  const base = contextFor(chain([100, 10, 1]));
  const total = new Objective(builtIn("garver6-economic"), { ...CLASSICAL, objective: "total" });
  // Corridor 0 never earns its cost, corridor 1 does twice, and corridor 2 only beside those two.
  const judge = (genes: Uint8Array): Individual => {
    const saving = 90 * genes[0] + 15 * Math.min(2, genes[1]) + (genes[1] > 1 && genes[2] > 0 ? 2 : 0);
    const one = judgeBy(base, () => 0)(genes);
    const cost = 1000 + one.investment - saving;
    return { ...one, cost, fitness: cost };
  };
  const grown = (objective: Objective, limits = NO_LIMITS) =>
    play(addWhatPays(judge(plan(0, 0, 0)), limits, { ...base, objective }), judge).plan;

  it("builds each circuit that saves more than it costs, outside the avoided corridors", () => {
    expect(grown(total)).toEqual(plan(0, 2, 1));
    expect(grown(total, { ...NO_LIMITS, avoided: new Set([2]) })).toEqual(plan(0, 2, 0));
  });

  it("builds nothing when the objective is the investment", () => {
    expect(grown(BY_INVESTMENT)).toEqual(plan(0, 0, 0));
  });
});

describe("pruning", () => {
  const context = contextFor(chain([100, 10, 1]));
  const anyTwo = judgeBy(context, ([a, b, c]) => Math.max(0, 2 - a - b - c));
  const pruned = (last: number[]) => play(prune(anyTwo(plan(2, 1, 1)), new Set(last), context), anyTwo).plan;

  it("removes the dearest spare circuits first", () => expect(pruned([])).toEqual(plan(0, 1, 1)));
  it("comes to the move's own circuits last", () => expect(pruned([0])).toEqual(plan(2, 0, 0)));
});

describe("moves", () => {
  const network = builtIn("ieee24");
  const context = contextFor(network);
  const parent = parsePlan(network, "1-5 6-10x2 7-8x3 14-16 20-23");

  it("stay within bounds, leave the parent alone, and name only what they changed", () => {
    const before = parent.slice();
    for (let draw = 0; draw < 1000; draw++) {
      const move = (draw % 2 ? addition : removal)(parent, context);
      expect(move.plan.every((circuits, gene) => circuits <= context.genome.maxNew[gene])).toBe(true);
      expect(move.removed.size > 0).toBe(draw % 2 === 0);
      expect([...move.removed].every((gene) => move.plan[gene] < parent[gene])).toBe(true);
      expect(move.plan.every((circuits, gene) => circuits <= parent[gene] || move.added.has(gene))).toBe(
        true,
      );
    }
    expect(parent).toEqual(before);
  });

  it("crossover takes one connected region from the mate", () => {
    const line = contextFor(chain([1, 1, 1, 1, 1]));
    const children = Array.from({ length: 300 }, () =>
      regionalCrossover(plan(1, 1, 0, 0, 0), plan(0, 0, 0, 2, 2), line)?.plan.join(""),
    );
    expect(new Set(children)).toEqual(new Set(["00000", "11022"]));
    expect(regionalCrossover(plan(1, 0, 0, 0, 0), plan(0, 0, 0, 0, 0), line)).toBeNull();
  });
});

describe("replacement", () => {
  const { isAsGood } = FEASIBLE_FIRST;

  it("puts any feasible plan before an infeasible one, whatever the tolerance", () => {
    expect(isAsGood(individual(plan(3), 900), individual(plan(1), 10, 1))).toBe(true);
    expect(isAsGood(individual(plan(1), 10, 1), individual(plan(3), 900), 0.2)).toBe(false);
    expect(
      [0, 0.1].map((room) => isAsGood(individual(plan(1), 105), individual(plan(2), 100), room)),
    ).toEqual([false, true]);
  });

  it("turns a child away only for a member that is both like it and as good", () => {
    const child = individual(plan(1, 1, 1, 1, 1), 50);
    expect(isCrowdedOut(child, [individual(plan(1, 1, 1, 1, 0), 40)], FEASIBLE_FIRST)).toBe(true);
    expect(isCrowdedOut(child, [individual(plan(1, 1, 1, 1, 2), 60)], FEASIBLE_FIRST)).toBe(false);
    expect(isCrowdedOut(child, [individual(plan(1, 1, 0, 0, 0), 20)], FEASIBLE_FIRST)).toBe(false);
  });
});

describe("an oscillating penalty", () => {
  const feasible = individual(plan(2), 120);
  const violated = individual(plan(1), 100, 10);

  it("rises until an infeasible member gives way, and falls until a feasible one does", () => {
    const penalty = new OscillatingPenalty(1, 0);
    const childrenUntilReplaced = (member: Individual, child: Individual) => {
      let children = 0;
      for (; !penalty.isAsGood(child, member); children++) penalty.follow(member);
      return children;
    };
    // They break even at 2 per MW, and 1.02 ** 36 is the first power above 2.
    expect(childrenUntilReplaced(violated, feasible)).toBe(36);
    expect(childrenUntilReplaced(feasible, violated)).toBe(1);
  });

  it("stays finite in a run that is never feasible", () => {
    const penalty = new OscillatingPenalty(1, 0);
    for (let child = 0; child < 100_000; child++) penalty.follow(violated);
    expect([penalty.worth(feasible), penalty.worth(violated)]).toEqual([120, 100 + 1e7]);
  });
});

it("memory tries a removal that always fails ever more rarely, unless it is switched off", () => {
  const random = seededRandom(1);
  const tries = (learns: boolean, circuits: number) => {
    const memory = new Memory(1, learns);
    for (let failure = 0; failure < 99; failure++) memory.noteRemoval(0, 1, false);
    return Array.from({ length: 2000 }).filter(() => memory.isWorthRemoving(0, circuits, random)).length;
  };
  expect(tries(true, 1) / 2000).toBeCloseTo(0.05, 1);
  expect([tries(true, 2), tries(false, 1)]).toEqual([2000, 2000]);
});

it("a breath reaches the caller at once, and leaves the order of the stretches alone", () => {
  const events: string[] = [];
  function* stretch(name: string): Steps<void> {
    events.push(`${name} starts`);
    yield STOP_CHECK;
    events.push(`${name} asks`);
    yield [{ plan: plan(1), cutoff: 0 }];
  }
  const steps = lockstep([stretch("a"), stretch("b")]);
  expect([1, 2, 3].map(() => steps.next([]).value?.length)).toEqual([0, 0, 2]);
  expect(events).toEqual(["a starts", "a asks", "b starts", "b asks"]);
});

it("effort counts each plan once", () => {
  const effort = new Effort();
  function* propose(): Steps<void> {
    for (const genes of [plan(1), plan(2), plan(1)]) yield [{ plan: genes, cutoff: 0 }];
  }
  play(effort.metered(propose()), (genes) => individual(genes, 0));
  expect(effort.spent).toBe(2);
});

describe("the incumbent of several lanes", () => {
  const context = contextFor(chain([10, 20, 30]));
  const judge = judgeBy(context, (genes) => (genes[0] + genes[1] > 0 ? 0 : 5));
  const parent = judge(plan(1, 1, 1));

  it.each([
    ["takes two lanes' savings together", plan(1, 1, 0), plan(0, 1, 0)],
    ["keeps the first saving where the two do not go together", plan(1, 0, 1), plan(0, 1, 1)],
  ])("%s", (_, second, expected) => {
    const incumbent = new Incumbent(parent, context);
    for (const child of [plan(0, 1, 1), second]) play(incumbent.offer(parent, judge(child)), judge);
    expect(incumbent.best.plan).toEqual(expected);
  });
});

describe("a run of AGA-PET+", () => {
  const run = (id: string, search: object) =>
    runWhole(highs, specFor(builtIn(id), CLASSICAL, { algorithm: "aga-pet-plus", ...search }));

  it("has a plan for colombia93 in its first population, which the plain reference accepts", () => {
    const network = builtIn("colombia93");
    const { plans } = run("colombia93", { maxGenerations: 0 });
    expect(evaluatePlainly(highs, network, CLASSICAL, parsePlan(network, plans[0].plan)).feasible).toBe(true);
  });

  it("takes another path without any one of its parts", () => {
    const small = { population: 20, maxGenerations: 12 };
    const whole = run("ieee24-g1", small).history;
    for (const part of ["relaxation", "additions", "wandering", "oscillation", "diversity", "memory"]) {
      expect(run("ieee24-g1", { ...small, [part]: false }).history, part).not.toEqual(whole);
    }
  });
});
