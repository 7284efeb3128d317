import { describe, expect, it } from "vitest";
import type { Case, ModelSettings } from "../../../src/case/model";
import { listedCost } from "../../../src/case/objective";
import { circuitCount, corridorNames, emptyPlan, parsePlan } from "../../../src/case/plan";
import type { ConstructionStep } from "../../../src/search/algorithm";
import type { AlgorithmName } from "../../../src/search/parameters";
import { seededRandom } from "../../../src/search/random";
import type { RunSpec } from "../../../src/search/run";
import { runWhole } from "../../../src/search/run-whole";
import { builtIn, CLASSICAL, highs, inspect, smallCase } from "../../support/engine";
import { evaluatePlainly } from "../../support/reference/evaluate";
import { anglesOf, busAt, circuitsOf, endsOf, stateOf, swingsOf } from "../../support/reference/power-flow";
import { specFor, untimed } from "../../support/runs";
import { sample } from "../../support/sample";
import { bruteForce, cheapest, randomNetwork, spreadNetwork } from "../exact/random-networks";

const SECURE = { ...CLASSICAL, n1: true };

function construct(algorithm: AlgorithmName, network: Case, model = CLASSICAL, more: Partial<RunSpec> = {}) {
  const result = runWhole(highs, specFor(network, model, { algorithm }, more));
  return { ...result, steps: result.history.flatMap(({ step }) => step ?? []) };
}

/** Each addition, with the new circuits before it and those in service in the state that it looked at. */
function additions(algorithm: AlgorithmName, network: Case, model: ModelSettings) {
  const { steps } = construct(algorithm, network, model);
  return steps
    .filter(({ action }) => action === "add")
    .map((step, at) => {
      const plan = at === 0 ? emptyPlan(network) : parsePlan(network, steps[at - 1].plan);
      const out = corridorNames(network).indexOf(step.outage ?? "");
      const circuits = circuitsOf(network, plan).map((count, corridor) => count - Number(corridor === out));
      return { step, plan, circuits };
    });
}

/** With fixed generation. */
function injectionsOf(network: Case) {
  const injections = network.buses.map(({ load }) => -load);
  for (const { bus, pmax } of network.generators) injections[busAt(network, bus)] += pmax;
  return injections;
}

function expectRanking(network: Case, { ranking }: ConstructionStep, scores: number[]) {
  const names = corridorNames(network);
  const highest = scores.filter((score) => score > 1e-6).sort((a, b) => b - a);
  expect(ranking).toHaveLength(Math.min(6, highest.length));
  for (const [rank, { corridor, score }] of ranking.entries()) {
    expect(score / scores[names.indexOf(corridor)]).toBeCloseTo(1, 4);
    expect(score / highest[rank]).toBeCloseTo(1, 4);
  }
}

const FIXED_GENERATION = [
  ["garver6-fixed", SECURE],
  ["ieee24-g1", CLASSICAL],
  ["south46-fixed", CLASSICAL],
] as const;

it.each(FIXED_GENERATION)("least effort ranks by the angles of a plain power flow on %s", (id, model) => {
  const network = builtIn(id);
  const ends = endsOf(network);
  const added = additions("least-effort", network, model);
  for (const { step, plan, circuits } of added) {
    const withFictitious = circuits.map((count) => count || 0.001);
    const swings = swingsOf(network, withFictitious);
    const state = stateOf(ends, withFictitious, swings, -1);
    const angles = anglesOf(network, ends, state, swings, injectionsOf(network));
    const scores = network.corridors.map(({ reactance, cost, maxNew }, at) => {
      const across = angles[ends[at][0]] - angles[ends[at][1]];
      return plan[at] < maxNew ? (0.5 * (network.baseMVA / reactance) * across ** 2) / cost : 0;
    });
    expectRanking(network, step, scores);
  }
  expect(added.length).toBeGreaterThan(6);
  expect(added.some(({ step }) => step.outage)).toBe(model.n1);
});

/** n × capacity per corridor, from the hybrid model in its textbook form, as LP text. */
function hybridFlows(network: Case, plan: Uint8Array, circuits: number[]) {
  const term = (value: number, name: string) => `${value < 0 ? "-" : "+"} ${Math.abs(value)} ${name}`;
  const balances = network.buses.map((): string[] => []);
  const rows: string[] = [];
  const bounds = network.buses.map((_, bus) => `t${bus} free`);
  for (const [at, [from, to]] of endsOf(network).entries()) {
    const { reactance, capacity, maxNew } = network.corridors[at];
    const [rating, susceptance] = [capacity as number, (circuits[at] * network.baseMVA) / reactance];
    balances[from].push(`+ f${at} + u${at}`);
    balances[to].push(`- f${at} - u${at}`);
    rows.push(`f${at} ${term(-susceptance, `t${from}`)} ${term(susceptance, `t${to}`)} = 0`);
    rows.push(`u${at} - ${rating} n${at} <= 0`, `u${at} + ${rating} n${at} >= 0`);
    bounds.push(`u${at} free`, `n${at} <= ${maxNew - plan[at]}`);
    bounds.push(`${-circuits[at] * rating} <= f${at} <= ${circuits[at] * rating}`);
  }
  rows.push(...injectionsOf(network).map((power, bus) => `${balances[bus].join(" ")} = ${power}`));
  const costs = network.corridors.map(({ cost }, at) => term(cost, `n${at}`)).join(" ");
  const { Columns } = highs.solve(
    ["Minimize", costs, "Subject To", ...rows, "Bounds", ...bounds, "End"].join("\n"),
  );
  return network.corridors.map(({ capacity }, at) => Columns[`n${at}`].Primal * (capacity as number));
}

it.each(FIXED_GENERATION)("VGS ranks by the flows of the textbook's hybrid LP on %s", (id, model) => {
  // Uneven costs leave the LP one optimum.
  const random = seededRandom(1);
  const corridors = builtIn(id).corridors.map((each) => ({ ...each, cost: each.cost * (1 + random() / 10) }));
  const network = { ...builtIn(id), corridors };
  const added = additions("vgs", network, model);
  for (const { step, plan, circuits } of added)
    expectRanking(network, step, hybridFlows(network, plan, circuits));
  expect(added.length).toBeGreaterThan(6);
  expect(added.some(({ step }) => step.outage)).toBe(model.n1);
});

describe.each(["least-effort", "vgs"] as const)("%s", { timeout: 60_000 }, (algorithm) => {
  it("finds the published 200 on garver6-fixed", () => {
    const { plans, steps, stopReason } = construct(algorithm, builtIn("garver6-fixed"));
    expect(plans[0]).toEqual({ plan: "2-6x4 3-5 4-6x2", investment: 200 });
    expect(steps.map(({ action }) => action).join()).toBe(`${"add,".repeat(7)}keep,keep,keep`);
    expect(stopReason).toBe("finished");
  });

  it("goes on to a plan that the plain reference accepts with losses and N-1, whatever the seed or solver", () => {
    const spec = specFor(builtIn("ieee24"), {}, { algorithm });
    const result = runWhole(highs, spec);
    const plan = parsePlan(spec.network, result.plans[0].plan);
    expect(evaluatePlainly(highs, spec.network, spec.model, plan).feasible).toBe(true);
    expect(untimed(runWhole(highs, { ...spec, seed: 2, solver: "highs" }))).toEqual(untimed(result));
  });

  it("reinforces against the worst outage", () => {
    const network = builtIn("garver6");
    const withOutage = additions(algorithm, network, SECURE).filter(({ step }) => step.outage);
    for (const { step, plan } of withOutage) {
      const violations = new Map(
        inspect(network, SECURE, plan).outages.map(({ corridor, overload, islandingShed }) => [
          corridorNames(network)[corridor],
          overload + islandingShed,
        ]),
      );
      expect(violations.get(step.outage ?? "")).toBeCloseTo(Math.max(...violations.values()), 3);
    }
    expect(withOutage.length).toBeGreaterThan(1);
  });

  it.each([
    ["ieee24-scenarios", {}, 532],
    ["ieee24", { n1: true, dispatch: "corrective" }, 441],
    ["garver6-economic", { objective: "total" }, 96.238],
    ["garver6-economic", { n1: true, objective: "total" }, 102.505],
  ] as const)("comes within twice the optimum of %s with %j", (id, change, optimum) => {
    const [network, model] = [builtIn(id), { ...CLASSICAL, ...change }];
    const { plans, steps } = construct(algorithm, network, model);
    expect(inspect(network, model, plans[0].plan).feasible).toBe(true);
    expect(listedCost(plans[0])).toBeGreaterThanOrEqual(optimum);
    expect(listedCost(plans[0])).toBeLessThan(2 * optimum);
    expect(steps[0].rule).toBe(algorithm === "vgs" ? "flow" : "effort");
    expect(Boolean(steps[0].scenario)).toBe(id !== "ieee24");
    // Under total cost, no move makes a feasible plan dearer.
    const totals = steps.flatMap(({ action, totalCost }) => (action === "keep" ? [] : (totalCost ?? [])));
    expect(totals).toEqual(totals.toSorted((a, b) => b - a));
  });

  it("prunes the user's plan, dearest first", () => {
    const startPlans = ["1-6 2-6x4 3-5x2 4-6x2"];
    const { steps, plans } = construct(algorithm, builtIn("garver6-fixed"), CLASSICAL, { startPlans });
    const moves = steps.map(({ action, corridor }) => `${action} ${corridor}`);
    expect(moves).toEqual(["remove 1-6", "keep 2-6", "keep 4-6", "remove 3-5", "keep 3-5"]);
    expect(plans[0].investment).toBe(200);
  });

  it("stops building once only missing generation is to blame", () => {
    const { plans, nearest } = construct(algorithm, builtIn("garver6-fixed"), { ...CLASSICAL, losses: true });
    expect(plans).toEqual([]);
    expect(nearest?.investment).toBe(200);
  });

  it("passes over a circuit that cancels another, and mends a network whose own cancel", () => {
    const buses = [[0, 150], [{ bus: 1, pmax: 150 }]] as Parameters<typeof smallCase>;
    const negative = { reactance: -0.1, existing: 0, maxNew: 1, cost: 1 };
    const tempted = construct(algorithm, smallCase(buses[0], buses[1], [{ maxNew: 1 }, negative]));
    expect(tempted.plans[0].plan).toBe("1-2");
    const cancelling = [
      { capacity: 200, maxNew: 1 },
      { reactance: -0.1, capacity: 200 },
    ];
    expect(construct(algorithm, smallCase(buses[0], buses[1], cancelling)).steps[0]).toMatchObject({
      rule: "relief",
      plan: "1-2",
      violation: 0,
    });
  });

  it("ends on any network, a circuit at a time, and nearly always finds a plan where there is one", async () => {
    const uneven = spreadNetwork({ cost: [1, 1e9, 1e-6], rating: [1, 1, 1e-5, 1e8], reactance: [1, 1e-3] });
    const networks = [...(await sample(randomNetwork, 1, 60)), ...(await sample(uneven, 1, 60))];
    const seen = { found: 0, missed: 0, impossible: 0 };
    for (const [index, network] of networks.entries()) {
      const model = { ...CLASSICAL, n1: index % 2 === 0 };
      const { plans, steps, stopReason } = construct(algorithm, network, model);
      expect(stopReason).toBe("finished");
      let circuits = 0;
      for (const { action, plan } of steps) {
        circuits += { add: 1, remove: -1, keep: 0 }[action];
        expect(circuitCount(parsePlan(network, plan))).toBe(circuits);
      }
      const optimum = cheapest(bruteForce(network, model));
      expect(plans.at(0)?.investment ?? Infinity).toBeGreaterThanOrEqual(optimum);
      seen[plans.length > 0 ? "found" : optimum < Infinity ? "missed" : "impossible"]++;
    }
    expect(Math.min(seen.found, seen.impossible)).toBeGreaterThan(30);
    expect(seen.missed).toBeLessThan(seen.found / 10);
  });
});
