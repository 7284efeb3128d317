import { describe, expect, it } from "vitest";
import { BlockLdl } from "../../../src/ac/block-ldl";
import { BusTerms } from "../../../src/ac/bus-terms";
import { CircuitTerms } from "../../../src/ac/circuit-terms";
import { Inequalities } from "../../../src/ac/inequalities";
import { compileAcNetwork } from "../../../src/ac/network";
import { ACTIVE, ANGLE, NewtonSystem, REACTIVE, VOLTAGE } from "../../../src/ac/newton-system";
import { Voltages } from "../../../src/ac/voltages";
import type { Case } from "../../../src/case/model";
import { planElimination } from "../../../src/grid/elimination";
import { compileGrid } from "../../../src/grid/grid";
import { Topology } from "../../../src/grid/topology";
import { type Random, seededRandom } from "../../../src/search/random";
import { builtIn, smallCase } from "../../support/engine";
import { expectNear } from "../../support/near";
import { randomNetwork, withRandomAcData } from "../../support/random-network";
import { circuitPowers } from "../../support/reference/ac";

const SEEDS = Array.from({ length: 12 }, (_, seed) => seed + 1);
const STEP = 1e-5;

/** The buses' and circuits' terms at random voltages and multipliers, with slacks so wide that the barrier adds nothing. */
function randomPoint(network: Case, random: Random) {
  const grid = compileGrid(network);
  const ac = compileAcNetwork(grid);
  const topology = new Topology(grid);
  topology.update(Uint8Array.from(network.corridors, ({ existing, maxNew }) => existing + maxNew));
  const [voltages, system, limits] = [
    new Voltages(grid.busCount),
    new NewtonSystem(grid),
    new Inequalities(200),
  ];
  const parts = [
    new BusTerms(ac, topology, voltages, system, limits),
    new CircuitTerms(ac, topology, voltages, system, limits),
  ] as const;
  parts[0].start(0);
  const firstRating = limits.count;
  parts[1].start(grid.rating, 0);
  limits.slack.fill(1e30);
  for (let at = firstRating; at < limits.count; at++) limits.dual[at] = 20 * random();
  // Each unknown's value: θ, V or λ.
  const unknowns = system.prices.map((_, row) =>
    row % 4 === VOLTAGE ? 0.9 + 0.2 * random() : random() - 0.5,
  );
  const byBus = (values: Float64Array, kind: number) =>
    Array.from(system.first, (first) => values[first + kind]);

  function assemble(values: Float64Array): number[] {
    system.prices.set(values);
    voltages.magnitude.set(byBus(values, VOLTAGE));
    voltages.cos.set(byBus(values, ANGLE).map(Math.cos));
    voltages.sin.set(byBus(values, ANGLE).map(Math.sin));
    system.clear();
    for (const part of parts) part.assemble(0);
    return [...system.residual];
  }

  /** λᵀg + zᵀh, from the reference's flows. */
  function lagrangian(values: Float64Array): number[] {
    const point = { voltages: byBus(values, VOLTAGE), angles: byBus(values, ANGLE) };
    const [onP, onQ] = [byBus(values, ACTIVE), byBus(values, REACTIVE)];
    let sum = -network.buses.reduce(
      (all, { shunt = 0 }, bus) => all + onQ[bus] * shunt * point.voltages[bus] ** 2,
      0,
    );
    let limit = firstRating;
    for (const [at, corridor] of network.corridors.entries()) {
      if (topology.circuits[at] === 0) continue;
      for (const [end, [p, q]] of circuitPowers(network, corridor, point).entries()) {
        const bus = [grid.from[at], grid.to[at]][end];
        sum += topology.circuits[at] * (onP[bus] * p + onQ[bus] * q);
        if (corridor.capacity) sum += limits.dual[limit++] * ((p * p + q * q) / corridor.capacity ** 2 - 1);
      }
    }
    return [sum];
  }

  function slopeOf(valuesAt: (values: Float64Array) => number[], unknown: number): number[] {
    const [above, below] = [STEP, -STEP].map((step) =>
      valuesAt(unknowns.with(unknown, unknowns[unknown] + step)),
    );
    return above.map((value, row) => (value - below[row]) / (2 * STEP));
  }
  return { system, unknowns, assemble, lagrangian, slopeOf };
}

describe("the Newton system", () => {
  const pointOf = (seed: number) => {
    const random = seededRandom(seed);
    return randomPoint(withRandomAcData(randomNetwork(random), random), random);
  };

  it.each(SEEDS)("has the gradient of the Lagrangian as its residual, by finite differences (%i)", (seed) => {
    const { unknowns, assemble, lagrangian, slopeOf } = pointOf(seed);
    const expected = [...unknowns.keys()].map((unknown) => slopeOf(lagrangian, unknown)[0]);
    expectNear(assemble(unknowns), expected, "gradient", 1e-3);
  });

  it.each(SEEDS)("has the derivative of its residual as its matrix, by finite differences (%i)", (seed) => {
    const { system, unknowns, assemble, slopeOf } = pointOf(seed);
    const columns = [...unknowns.keys()].map((unknown) => slopeOf(assemble, unknown));
    assemble(unknowns);
    for (const [column, expected] of columns.entries()) {
      const actual = expected.map((slope, row) => {
        const entry = system.ldl.matrix[system.ldl.placeOf(row, column)] ?? 0;
        const isHeldAngle = row === column && entry > 1e50;
        return isHeldAngle ? slope : entry;
      });
      expectNear(actual, expected, `column ${column}`, 1e-3);
    }
  });
});

describe("the block factorisation", () => {
  it("solves a system with no diagonal in half of its pivots", () => {
    const random = seededRandom(1);
    const ldl = new BlockLdl(planElimination(compileGrid(builtIn("ieee24-ac"))));
    const rows = [...Array(96).keys()];
    for (let place = 0; place < ldl.matrix.length; place++) ldl.matrix[place] = random() - 0.5;
    for (const row of rows) {
      if (row % 4 < 2) ldl.matrix[ldl.placeOf(row, row)] = 0;
      if (row % 2 === 0) ldl.matrix[ldl.placeOf(row, row + 1)] = 10;
    }
    const solution = rows.map(() => random());
    const vector = Float64Array.from(rows, (row) =>
      solution.reduce((sum, value, column) => sum + value * (ldl.matrix[ldl.placeOf(row, column)] ?? 0), 0),
    );
    expect(ldl.factorise(0)).toBe(true);
    ldl.solve(vector);
    expectNear(vector, solution, "solution", 1e-10);
  });

  it("tells a Hessian that is not convex along the balances, until it is shifted enough", () => {
    const ldl = new BlockLdl(planElimination(compileGrid(smallCase([0], [], []))));
    // Eliminating λ leaves h + b² / d = -3 + 1.
    for (const row of [0, 2]) {
      ldl.matrix[ldl.placeOf(row, row)] = row === 0 ? -3 : 1;
      ldl.matrix[ldl.placeOf(row, row + 1)] = 1;
      ldl.matrix[ldl.placeOf(row + 1, row + 1)] = -1;
    }
    expect([0, 1.9, 2.1].map((shift) => ldl.factorise(shift))).toEqual([false, false, true]);
  });
});
