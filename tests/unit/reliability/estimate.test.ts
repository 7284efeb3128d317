import { describe, expect, it } from "vitest";
import type { Case } from "../../../src/case/model";
import { parsePlan } from "../../../src/case/plan";
import { caseIn, scenariosOf } from "../../../src/case/scenarios";
import { BatchSolver } from "../../../src/reliability/batch";
import {
  estimateReliability,
  generationPartOf,
  type ReliabilitySpec,
  STATE_LIMITS,
} from "../../../src/reliability/estimate";
import { Z_95 } from "../../../src/reliability/indices";
import { exampleState, STATE_MODEL } from "../../../src/reliability/state-case";
import { pick, seededRandom } from "../../../src/search/random";
import { runReliability } from "../../../src/workers/reliability-session";
import rts1979 from "../../fixtures/ieee24-1979.json";
import EXPECTED from "../../fixtures/reliability.json";
import { builtIn, highs, resultOf, smallCase } from "../../support/engine";
import { poolOf } from "../../support/pool";
import { anyPlan, randomNetwork, withRandomYear } from "../../support/random-network";
import { componentsOf, enumerateOutages } from "../../support/reference/reliability";

const SAMPLED = { ...STATE_LIMITS, listed: 0 };
const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);

function specOf(network: Case, plans: string[], more: Partial<ReliabilitySpec> = {}): ReliabilitySpec {
  return { network, plans: plans.map((plan) => parsePlan(network, plan)), seed: 1, precision: 2, ...more };
}

function estimate(spec: ReliabilitySpec, limits = STATE_LIMITS) {
  const solver = new BatchSolver(highs, spec.network);
  const rounds = estimateReliability(spec, generationPartOf(spec.network), limits);
  let round = rounds.next();
  while (!round.done)
    round = rounds.next(round.value.batches.map((batch) => solver.solve(spec.plans, batch)));
  solver.dispose();
  return round.value;
}

/** A random network, with a year on odd seeds, in which at most six components can fail. */
function failing(seed: number) {
  const random = seededRandom(seed);
  const plain = randomNetwork(random, seed % 3 === 0);
  const network = seed % 2 ? withRandomYear(plain, random) : plain;
  const plan = anyPlan(network, random);
  for (let tries = 0; tries < 20; tries++) {
    const row = random() < 0.4 ? pick(network.generators, random) : pick(network.corridors, random);
    const before = { units: 1, outageRate: 0, failureRate: 0, ...row };
    const unit = { units: pick([1, 2, 3], random), outageRate: 0.3 * random() };
    Object.assign(row, "pmax" in row ? unit : { failureRate: 30 * random(), repairHours: 100 * random() });
    if (componentsOf(network, plan).length > 6) Object.assign(row, before);
  }
  return { network, plans: [plan], seed, precision: 2 };
}

it.each(EXPECTED)("$case with “$plan” matches an independent implementation", (expected) => {
  const network = expected.case === "ieee24-1979" ? (rts1979 as Case) : builtIn(expected.case);
  const { plans, buses, corridors } = estimate(specOf(network, [expected.plan]));
  const [{ generation, network: part, eens, lole, lolp }] = plans;
  expect(generation.lolp).toBeCloseTo(expected.generation.lolp, 7);
  expect(generation.eens).toBeCloseTo(expected.generation.eens, 1);
  const errors = {
    lolp: Math.hypot(part.lolpError, expected.network.lolpError),
    eens: Math.hypot(part.eensError, expected.network.eensError),
  };
  expect(Math.abs(part.lolp - expected.network.lolp)).toBeLessThan(3 * errors.lolp + 1e-7);
  expect(Math.abs(part.eens - expected.network.eens)).toBeLessThan(3 * errors.eens + 0.02);
  expect(part.eensError).toBeLessThanOrEqual(0.02 * part.eens);
  expect([eens, lole]).toEqual([generation.eens + part.eens, 8760 * lolp]);
  for (const shares of [buses, corridors]) expect(sum(shares) / part.eens).toBeCloseTo(1, 6);
});

describe("on small random networks", () => {
  const seeds = Array.from({ length: 30 }, (_, at) => at + 1);

  it("a costly outage's example, judged as an ordinary case, sheds what the estimate says", () => {
    let judged = 0;
    for (const spec of seeds.map(failing)) {
      for (const outage of estimate(spec).outages) {
        const { network, plan } = exampleState(spec.network, spec.plans[0], outage);
        const deficit =
          sum(network.buses.map(({ load }) => load)) - sum(network.generators.map(({ pmax }) => pmax));
        const { loadShed } = resultOf(network, STATE_MODEL, plan).states[0];
        expect(loadShed - Math.max(0, deficit), `seed ${spec.seed}`).toBeCloseTo(outage.example.shed, 2);
        judged++;
      }
    }
    expect(judged).toBeGreaterThan(30);
  });

  it("the indices are those of one fresh LP for every subset of the components", () => {
    let withNetworkPart = 0;
    for (const spec of seeds.map(failing)) {
      const years = scenariosOf(spec.network).map((scenario) => ({
        hours: scenario.hours,
        ...enumerateOutages(highs, caseIn(spec.network, scenario), spec.plans[0]),
      }));
      const yearly = (key: keyof (typeof years)[0]) => sum(years.map((year) => year.hours * year[key]));
      const {
        status,
        plans: [ours],
      } = estimate(spec);
      expect(status).toBe("exact");
      expect(ours.eens, `seed ${spec.seed}`).toBeCloseTo(yearly("shed"), 2);
      expect(ours.lole, `seed ${spec.seed}`).toBeCloseTo(yearly("lolp"), 6);
      expect(ours.generation.eens, `seed ${spec.seed}`).toBeCloseTo(yearly("lack"), 4);
      if (ours.network.eens > 0) withNetworkPart++;
    }
    expect(withNetworkPart).toBeGreaterThan(15);
  });

  it("sampling agrees with enumeration, or bounds it", () => {
    for (const spec of seeds.map(failing)) {
      const exact = estimate(spec).plans[0].network;
      const { eens, eensError, bound } = estimate(spec, { listed: 0, drawn: 0 }).plans[0].network;
      if (bound) expect(exact.eens).toBeLessThanOrEqual(bound.eens);
      else expect(Math.abs(eens - exact.eens), `seed ${spec.seed}`).toBeLessThan(4 * eensError + 1e-6 * eens);
    }
  });
});

it("over 200 seeds the 95% interval covers the exact value about 95% of the time", () => {
  const spec = specOf(builtIn("rbts6"), [""], { precision: 5 });
  const exact = EXPECTED[0].network.eens;
  const covered = Array.from(
    { length: 200 },
    (_, seed) => estimate({ ...spec, seed }, SAMPLED).plans[0].network,
  ).filter(({ eens, eensError }) => Math.abs(eens - exact) <= Z_95 * eensError);
  // Three standard deviations of the binomial count, around 190.
  expect(covered.length).toBeGreaterThanOrEqual(181);
  expect(covered.length).toBeLessThanOrEqual(199);
});

it("plans that meet the same states each get their own figure, and a sharper difference", () => {
  const { plans } = estimate(specOf(builtIn("rbts6"), ["", "5-6", "4-5"]));
  for (const [at, { network }] of plans.slice(0, 2).entries())
    expect(Math.abs(network.eens - EXPECTED[at].network.eens)).toBeLessThan(3 * network.eensError);
  expect(plans[2].differenceError).toBeLessThan(plans[0].network.eensError / 3);
});

it("the costliest outage of the RBTS is the only circuit to bus 6", () => {
  const { outages, buses } = estimate(specOf(builtIn("rbts6"), [""]), SAMPLED);
  expect(outages[0]).toMatchObject({ circuits: [[6, 1]], example: { units: [], shed: 20 } });
  expect(buses.indexOf(Math.max(...buses))).toBe(5);
});

it("a network that adds nothing ends at the limit, with a bound", () => {
  const units = Array.from({ length: 30 }, (_, at) => ({
    bus: 1,
    pmax: 10 + Math.sqrt(at),
    outageRate: 0.1,
  }));
  const network = smallCase([0, 350], units, [{ capacity: 500 }]);
  const { status, plans, lpCount } = estimate(specOf(network, [""]), { ...STATE_LIMITS, drawn: 20_000 });
  expect([status, plans[0].network.eens, lpCount]).toEqual(["limit", 0, 0]);
  expect(plans[0].network.bound?.lolp).toBeCloseTo(3 / (0.4 * 20_000), 8);
});

it("the convolution of many unlike units agrees with a sum over all their subsets", () => {
  const units = Array.from({ length: 18 }, (_, at) => ({
    bus: 1,
    pmax: 10 + 9 * Math.sqrt(at + 0.3),
    outageRate: 0.4,
  }));
  const load = 0.55 * sum(units.map(({ pmax }) => pmax));
  const states = units.reduce(
    (before, { pmax }) =>
      before.flatMap(([power, chance]) => [
        [power + pmax, 0.6 * chance],
        [power, 0.4 * chance],
      ]),
    [[0, 1]],
  );
  const { lolp, eens } = generationPartOf(smallCase([load, 0], units, [{}]));
  expect(lolp).toBeCloseTo(sum(states.map(([power, chance]) => (power < load ? chance : 0))), 4);
  expect(eens / sum(states.map(([power, chance]) => 8760 * chance * Math.max(0, load - power)))).toBeCloseTo(
    1,
    6,
  );
});

describe("on the pool", () => {
  const spec = specOf(builtIn("ieee24-reliability"), [EXPECTED[4].plan]);

  it("a seed gives the same figures on any number of workers, and the interval narrows", async () => {
    const errors: number[] = [];
    const onProgress = ({ plans }) => errors.push(plans[0].network.eensError);
    const onThree = await runReliability(poolOf(3).pool, spec, { onProgress });
    expect(onThree).toEqual(estimate(spec));
    expect(onThree?.plans[0].network.eensError).toBeLessThan(errors[0]);
  });

  it("a stop keeps the estimate so far", async () => {
    const stop = new AbortController();
    const options = { signal: stop.signal, onProgress: () => stop.abort() };
    const stopped = await runReliability(poolOf(1).pool, { ...spec, precision: 0.1 }, options);
    expect(stopped).toMatchObject({ status: "stopped", states: 7000 });
  });
});
