import * as fc from "fast-check";
import { expect, test } from "vitest";
import { BUILT_IN_CASES } from "../../../src/case/built-ins";
import { type Case, emergencyRating } from "../../../src/case/model";
import { exportCase } from "../../../src/formats/export";
import { EXPORT_FORMATS } from "../../../src/formats/import-types";
import { templateCase } from "../../../src/formats/templates";
import { read, said } from "./support";

const RUNS = { seed: 6, numRuns: 40 };
const positive = fc.oneof(
  fc.integer({ min: 1, max: 999_999 }).map((thousandths) => thousandths / 1000),
  fc.double({ min: 1e-9, max: 1e12, noNaN: true }),
);
const signed = fc.tuple(positive, fc.constantFrom(1, -1)).map(([size, sign]) => size * sign);
const rating = fc.option(positive);
const count = fc.nat(3);
/** Cells are trimmed, and MATLAB strings have one line. */
const text = fc
  .string({
    unit: fc.constantFrom(..."=+-@'\",;%#|<&1.5 ãx😀", "load", "Total", "_x000D_"),
    minLength: 1,
    maxLength: 6,
  })
  .filter((value) => value === value.trim());
const record = (required, optional) =>
  fc.record({ ...required, ...optional }, { requiredKeys: Object.keys(required), noNullPrototype: true });

const cases = fc
  .uniqueArray(fc.integer({ min: 1, max: 99_999 }), { minLength: 2, maxLength: 5 })
  .chain((ids) => {
    const bus = fc.constantFrom(...ids);
    return record(
      {
        format: fc.constant("aga-pet-case"),
        version: fc.constant(1),
        name: text,
        baseMVA: positive,
        costUnit: text,
        swingBus: bus,
        buses: fc.tuple(
          ...ids.map((id) =>
            record({ id: fc.constant(id), load: signed }, { name: text, position: fc.tuple(signed, signed) }),
          ),
        ),
        generators: fc.array(
          record({ bus, pmax: positive }, { pmin: positive.map((size) => -size), cost: signed }),
          { maxLength: 3 },
        ),
        corridors: fc.array(
          record(
            {
              from: bus,
              to: bus,
              resistance: positive,
              reactance: signed,
              capacity: rating,
              existing: count,
              maxNew: count,
              cost: positive,
            },
            { emergencyCapacity: rating, contingency: fc.boolean() },
          ).filter(({ from, to }) => from !== to),
          { maxLength: 5 },
        ),
      },
      { description: text },
    );
  }) as fc.Arbitrary<Case>;

async function there(network: Case, format, options = {}) {
  const { name, data } = await exportCase(network, format, options);
  return await read(name, data, { emergencyRating: "rateB" });
}

test.each([
  ["json", {}],
  ["csv", {}],
  ["csv", { language: "pt", decimal: "comma" }],
  ["xlsx", { language: "pt" }],
])("%s %o holds all of a case", async (format, options) => {
  await fc.assert(
    fc.property(
      cases,
      async (network) => void expect((await there(network, format, options)).network).toEqual(network),
    ),
    RUNS,
  );
});

/** MATPOWER knows circuits, not corridors, and has no contingency flag. */
function asCircuits({ assumptions: _, corridors, generators, ...rest }: Case) {
  const circuits = corridors.flatMap((row) => {
    const circuit = [
      [row.from, row.to].sort(),
      row.resistance,
      row.reactance,
      row.capacity,
      emergencyRating(row),
    ].join();
    return [...Array(row.existing).fill(circuit), ...Array(row.maxNew).fill(`${circuit} at ${row.cost}`)];
  });
  return {
    ...rest,
    generators: generators.map((unit) => ({ pmin: 0, cost: 0, ...unit })),
    circuits: circuits.sort(),
  };
}

test("MATPOWER holds every bus, generator and circuit", async () => {
  await fc.assert(
    fc.property(
      cases,
      async (network) =>
        void expect(asCircuits((await there(network, "matpower")).network)).toEqual(asCircuits(network)),
    ),
    RUNS,
  );
});

test.each(EXPORT_FORMATS)(
  "built-in cases and templates come back from %s with no warning",
  async (format) => {
    for (const network of [
      ...BUILT_IN_CASES.map((builtIn) => builtIn.network).filter(
        ({ version }) => version === 1 || format !== "matpower",
      ),
      templateCase("en"),
      templateCase("pt"),
    ]) {
      const result = await there(network, format);
      expect(asCircuits(result.network)).toEqual(asCircuits(network));
      expect(said(result, "warning")).toBe("");
    }
  },
);

test.each(EXPORT_FORMATS)("in %s a built plan's circuits exist", async (format) => {
  const { corridors } = (await there(templateCase("en"), format, { plan: Uint8Array.of(2, 0, 1, 0) }))
    .network;
  expect(corridors.map(({ existing, maxNew }) => [existing, maxNew])).toEqual([
    [3, 1],
    [1, 3],
    [1, 2],
    [0, 3],
  ]);
});
