import { readFileSync } from "node:fs";
import { describe, expect, it, vi } from "vitest";
import { InteriorPoint } from "../../../src/ac/interior-point";
import { type Case, DEFAULT_MODEL, type ModelSettings } from "../../../src/case/model";
import { parsePlan } from "../../../src/case/plan";
import { importFiles } from "../../../src/formats/import";
import { createPlanBatch } from "../../../src/operation/batch";
import { UNSOLVED_VIOLATION } from "../../../src/operation/evaluation";
import { createEvaluator } from "../../../src/operation/evaluator";
import { findingWords } from "../../../src/operation/finding-words";
import { total } from "../../../src/operation/findings";
import { violationOf } from "../../../src/operation/objective";
import { evaluatePlan, type PlanResult } from "../../../src/operation/result";
import { seededRandom } from "../../../src/search/random";
import { builtIn, highs, inspect, resultOf, smallCase } from "../../support/engine";
import { expectNear } from "../../support/near";
import { publicFile } from "../../support/public-files";
import { anyPlan, randomNetwork, withRandomAcData, withRandomYear } from "../../support/random-network";
import { acFaults, circuitPowers } from "../../support/reference/ac";

const AC: ModelSettings = { ...DEFAULT_MODEL, network: "ac", n1: false };
const WITH_OUTAGES: ModelSettings = { ...AC, n1: true, dispatch: "corrective" };
const [garver, ieee24] = [builtIn("garver6-ac"), builtIn("ieee24-ac")];

/** Every operating point meets the AC equations, with just the shed and reactive power that the verdict counts. */
function expectConfirmed({ states, violations, findings, feasible }: PlanResult): void {
  const sizeOf = ({ shed, spill, reactiveAdded = [] }: Parameters<typeof acFaults>[2]) =>
    total([...shed, ...spill, ...reactiveAdded].map(Math.abs));
  let violation = 0;
  for (const state of states) {
    const circuits = state.network.corridors.map(({ existing }, at) => existing + state.plan[at]);
    expect(acFaults(state.network, circuits, state)).toEqual([]);
    for (const at of state.limiting ?? []) expect(state.indices.loading[at]).toBeCloseTo(1, 3);
    violation += sizeOf(state);
    for (const { corridor, redispatch } of state.outages) {
      const after = redispatch?.operation as typeof state;
      expect(acFaults(state.network, circuits.with(corridor, circuits[corridor] - 1), after, true)).toEqual(
        [],
      );
      violation += Math.max(0, sizeOf(after) - sizeOf(state));
    }
  }
  expect(feasible).toBe(violation < 0.01);
  const found = total(findings.map((finding) => (finding.violation ? finding.amount : 0)));
  expectNear([violationOf(violations), found], [violation, violation], "violation", 0.01);
}

const sentencesOf = ({ network, findings }: PlanResult, language: "en" | "pt" = "en") => {
  const words = findingWords(network, language);
  return [...words.failures(findings, 4), ...words.caveats(findings)];
};

function acCase(...[loads, generators, corridors]: Parameters<typeof smallCase>): Case {
  const units = generators.map((unit) => ({ qmin: -500, qmax: 500, ...unit }));
  return { ...smallCase(loads, units, corridors), version: 3 };
}

const withBus = (network: Case, at: number, fields: object): Case => ({
  ...network,
  buses: network.buses.with(at, { ...network.buses[at], ...fields }),
});

describe("a plan in AC", () => {
  // By SLSQP; MATPOWER agreed on the connected plans that it was given.
  it.each([
    ["garver6-ac", "", 342.623],
    ["garver6-ac", "3-5 4-6x3", 90.162],
    ["garver6-ac", "2-6 3-5 4-6x2", 44.084],
    ["garver6-ac", "2-6x2 3-5 4-6x2", 8.828],
    ["garver6-ac", "1-5 2-6x2 3-5 4-6x2", 0.368],
    ["garver6-ac", "2-6x2 3-5x2 4-6x2", 0],
    ["ieee24-ac", "", 446.598],
    ["ieee24-ac", "6-10 7-8x2", 90.342],
    ["ieee24-ac", "6-10 7-8 14-16", 0],
    ["ieee24-ac", "6-10 7-8x2 10-12", 0],
  ])("violates what another solver found: %s with %j, %f", (id, plan, violation) => {
    const result = resultOf(builtIn(id), AC, plan);
    expect(violationOf(result.violations)).toBeCloseTo(violation, 2);
    expectConfirmed(result);
  });

  it.each([
    ["garver6-ac", 60],
    ["ieee24-ac", 40],
  ])("is confirmed by the AC equations, for random plans of %s", (id, count) => {
    const [network, random] = [builtIn(id), seededRandom(1)];
    const evaluator = createEvaluator(highs, network, AC);
    const verdicts = Array.from({ length: count }, (_, at) => {
      const result = evaluatePlan(
        evaluator,
        anyPlan(network, random).map((added) => (random() < at / count ? added : 0)),
      );
      expectConfirmed(result);
      return result.feasible;
    });
    expect(new Set(verdicts).size).toBe(2);
  });

  it("is confirmed on random networks with islands, taps, shunts, scenarios and outages", () => {
    for (let seed = 1; seed <= Number(process.env.PROPERTY_RUNS ?? 100); seed++) {
      const random = seededRandom(seed);
      const drawn = withRandomAcData(randomNetwork(random, seed % 4 === 0), random);
      const network = seed % 5 === 0 ? withRandomYear(drawn, random) : drawn;
      expectConfirmed(resultOf(network, seed % 2 ? AC : WITH_OUTAGES, anyPlan(network, random)));
    }
  });

  it("is feasible on a network where the first attempt ends at a local minimum of 0.67", () => {
    const random = seededRandom(2831);
    const network = withRandomAcData(randomNetwork(random), random);
    const result = resultOf(network, AC, anyPlan(network, random));
    expect(result.feasible).toBe(true);
    expectConfirmed(result);
  });

  it("is the same to the last bit whatever was solved before, and the same in a search", () => {
    const plans = ["2-6 3-5 4-6x2", "", "2-6x3 3-5x2 4-6x3"].map((plan) => parsePlan(garver, plan));
    const evaluator = createEvaluator(highs, garver, WITH_OUTAGES);
    const results = plans.map((plan) => evaluatePlan(evaluator, plan));
    expect(plans.toReversed().map((plan) => evaluatePlan(evaluator, plan))).toEqual(results.toReversed());
    const batch = createPlanBatch(plans.length, garver.corridors.length);
    batch.plans.set(plans.flatMap((plan) => [...plan]));
    expect([...evaluator.score(batch, "fast").fitness]).toEqual(results.map(({ fitness }) => fitness));
  });

  it("does not depend on the size of the powers", () => {
    const scaled = (power = 0) => power / 100;
    const feeder: Case = {
      ...garver,
      baseMVA: 1,
      buses: garver.buses.map((bus) => ({
        ...bus,
        load: scaled(bus.load),
        reactiveLoad: scaled(bus.reactiveLoad),
      })),
      generators: garver.generators.map(({ bus, pmax, qmin, qmax }) => ({
        bus,
        pmax: scaled(pmax),
        qmin: scaled(qmin),
        qmax: scaled(qmax),
      })),
      corridors: garver.corridors.map((corridor) => ({
        ...corridor,
        capacity: scaled(corridor.capacity ?? 0),
      })),
    };
    expect(violationOf(resultOf(feeder, AC, "3-5 4-6x3").violations)).toBeCloseTo(0.90162, 3);
  });

  it("reports flows and losses as the equations give them", () => {
    const result = inspect(ieee24, AC, "6-10 7-8 14-16");
    const plan = parsePlan(ieee24, "6-10 7-8 14-16");
    for (const [at, corridor] of ieee24.corridors.entries()) {
      const [from, to] = circuitPowers(ieee24, corridor, result).map((power) =>
        power.map((part) => part * (corridor.existing + plan[at])),
      );
      const { fromEnds, toEnds, flows, corridorLosses, apparentFlows } = result as Required<typeof result>;
      expectNear(
        [
          fromEnds.active,
          fromEnds.reactive,
          toEnds.active,
          toEnds.reactive,
          flows,
          corridorLosses,
          apparentFlows,
        ].map((values) => values[at]),
        [
          ...from,
          ...to,
          (from[0] - to[0]) / 2,
          from[0] + to[0],
          Math.max(Math.hypot(...from), Math.hypot(...to)),
        ],
        `corridor ${at}`,
      );
    }
    expectNear(
      [total(result.generation), total(result.demand)],
      [8550 + result.losses, 8550 + result.losses],
      "MW",
    );
    expect(result.angles[ieee24.buses.findIndex(({ id }) => id === ieee24.swingBus)]).toBe(0);
  });

  it("has the yearly cost of its cheapest dispatch", () => {
    const units = [30, 10, 20].map((cost) => ({ bus: 1, pmax: 60, cost }));
    const network = { ...acCase([0, 80], units, [{}]), economics: { annuity: 0.1, moneyPerCostUnit: 8760 } };
    const result = resultOf(network, AC, "");
    expect(result.costs.generationCost).toBeCloseTo(60 * 10 + 20 * 20, 0);
    expectConfirmed(result);
  });

  it("is refused for a case without AC data", () => {
    expect(() => resultOf(builtIn("garver6"), AC, "")).toThrow("no AC data");
  });

  for (const name of ["pglib_opf_case118_ieee.m", "pglib_opf_case300_ieee.m"]) {
    it(`has an answer for ${name}`, async ({ skip }) => {
      const { network } = await importFiles([{ name, bytes: readFileSync(publicFile(name, skip)) }]);
      const result = resultOf(network, AC, "");
      expectConfirmed(result);
    });
  }
});

describe("what a plan lacks in AC", () => {
  const line = acCase([0, 0], [{ bus: 1, pmax: 500 }], [{ reactance: 0.5, capacity: null }]);

  it("is the reactive power that a line cannot bring within the voltage limits", () => {
    // With no active flow, the line brings V2 (V1 - V2) / x = 19 MVAr at most.
    const result = resultOf(withBus(line, 1, { reactiveLoad: 30 }), AC, "");
    expectNear(result.states[0].voltages ?? [], [1.05, 0.95], "voltages");
    expect(result.findings[0]).toMatchObject({
      kind: "reactiveLack",
      unit: "MVAr",
      buses: [2],
      amounts: [expect.closeTo(11, 3)],
    });
    expect(sentencesOf(result)).toEqual([
      "11 MVAr of reactive power is lacking at bus 2.",
      "In AC this means that no operating point was found, which does not prove that there is none.",
    ]);
    expect(sentencesOf(result, "pt")[0]).toBe("Faltam 11 MVAr de potência reativa (barra 2).");
  });

  it("is a surplus where a capacitor gives too much", () => {
    // The line takes V2 (V2 - V1) / x = 21 MVAr of 40 × 1.05².
    const result = resultOf(withBus(line, 1, { shunt: 40 }), AC, "");
    expect(sentencesOf(result)[0]).toBe("23.1 MVAr of surplus reactive power must be absorbed at bus 2.");
  });

  it("is shed behind the circuits whose ratings cause it, and no other", () => {
    const units = [
      { bus: 1, pmax: 500 },
      { bus: 3, pmax: 0 },
    ];
    const network = acCase(
      [0, 0, 130],
      units,
      [{ capacity: 101 }, { from: 2, to: 3 }].map((each) => ({ ...each, reactance: 0.001 })),
    );
    expect(sentencesOf(resultOf(network, AC, ""))[0]).toBe(
      "With every circuit in service, 30 MW is shed at bus 3, behind 2-3 at full rating.",
    );
  });

  it("is all the load of an island with no generator, and nothing for an empty bus", () => {
    const corridors = [{}, { from: 3, to: 4, resistance: 0.01 }];
    const network = withBus(acCase([0, 50, 20, 7, 0], [{ bus: 1, pmax: 500 }], corridors), 2, {
      reactiveLoad: 5,
    });
    const result = resultOf(network, AC, "");
    expectNear(result.states[0].shed, [0, 0, 20, 7, 0], "shed", 1e-3);
    expect(result.violations.reactiveLack).toBe(0);
  });

  it("counts for an outage what it lacks beyond the intact network, on emergency ratings", () => {
    const twoCircuits = { reactance: 0.5, existing: 2, capacity: null, emergencyCapacity: 10.5 };
    const result = resultOf(
      withBus(acCase([0, 0], line.generators, [twoCircuits]), 1, { reactiveLoad: 50 }),
      WITH_OUTAGES,
      "",
    );
    // Two bring 38 MVAr. One may take 10.5 in, at 1.05 p.u., and so delivers 10.
    expectNear(
      [result.violations.reactiveLack ?? 0, result.violations.outageShed ?? 0],
      [12, 28],
      "MVAr",
      1e-3,
    );
    expectNear([result.indices.self[0], result.indices.others[0]], [28, 28], "indices", 1e-3);
    expect(sentencesOf(result)[1]).toBe("Losing a circuit of 1-2 leaves 28 MVAr lacking at bus 2.");
  });

  it("gives the voltage index to the corridors that would bring reactive power, and none if nothing lacks", () => {
    const corridors = [line.corridors[0], { from: 1, to: 3 }, { from: 3, to: 2, existing: 0, maxNew: 1 }];
    const roomy = withBus(acCase([0, 0, 0], line.generators, corridors), 2, { vmax: 1.1 });
    const network = withBus(roomy, 1, { reactiveLoad: 30 });
    const { indices } = resultOf(network, AC, "");
    expectNear(indices.voltage ?? [], [11, 0, 11], "voltage index", 0.01);
    expect(resultOf(network, AC, "3-2").indices.voltage).toEqual([0, 0, 0]);
  });
});

describe("with no answer from the AC solver", () => {
  // The charging alone puts 135 MVAr through each end.
  const impossible = acCase([0, 10], [{ bus: 1, pmax: 50 }], [{}, { charging: 3, existing: 0, maxNew: 1 }]);

  it("a plan is neither feasible nor infeasible, and a search goes on", () => {
    const evaluator = createEvaluator(highs, impossible, AC);
    expect(() => evaluatePlan(evaluator, Uint8Array.of(0, 1))).toThrow("not known whether the plan works");
    const batch = createPlanBatch(2, 2);
    batch.plans.set([0, 1, 0, 0]);
    expect([...evaluator.score(batch, "fast").violation]).toEqual([UNSOLVED_VIOLATION, 0]);
  });

  it("a point that the equations do not confirm is no answer", () => {
    const { solve } = InteriorPoint.prototype;
    vi.spyOn(InteriorPoint.prototype, "solve").mockImplementation(function (this: InteriorPoint, ...problem) {
      const isSolved = solve.apply(this, problem);
      this.voltages.turn(1, 1e-4);
      return isSolved;
    });
    expect(() => resultOf(garver, AC, "2-6x2 3-5x2 4-6x2")).toThrow("found no answer");
  });

  it("the next attempt takes over", () => {
    vi.spyOn(InteriorPoint.prototype, "solve").mockReturnValueOnce(false);
    expect(violationOf(resultOf(garver, AC, "").violations)).toBeCloseTo(342.623, 2);
  });
});
