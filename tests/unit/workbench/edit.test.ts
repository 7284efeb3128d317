import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  addBus,
  addCorridor,
  addGenerator,
  addRows,
  blankCase,
  removeRows,
  renumberBus,
} from "../../../src/case/edit";
import type { Table } from "../../../src/case/fields";
import { type Case, LIMITS } from "../../../src/case/model";
import { checkCase } from "../../../src/case/validate";
import { readPastedCells, splitPastedCells } from "../../../src/formats/paste";
import { notationOf } from "../../../src/formats/typed-numbers";
import { positionsOf } from "../../../src/ui/shared/diagram/layout";
import { withBlock, withCell } from "../../../src/ui/views/network/cells";
import { COLUMNS, columnOf } from "../../../src/ui/views/network/columns";
import { builtIn, smallCase } from "../../support/engine";

const garver = builtIn("garver6");
const paste = (network: Case, table: Table, row: number, field: string, text: string) =>
  withBlock(
    network,
    table,
    { row, column: columnOf(table, field) },
    readPastedCells(splitPastedCells(text), { notation: notationOf("en-US") }),
  );

describe("editing a case", () => {
  it("deletes a bus with what is attached to it, and finds another swing", () => {
    const edited = removeRows(garver, "buses", [0]);
    expect(edited.generators.map(({ bus }) => bus)).toEqual([3, 6]);
    expect(edited.corridors).toHaveLength(10);
    expect(edited.swingBus).toBe(3);
  });

  it("keeps the corridors of a number that another bus still has", () => {
    const twice = renumberBus(addBus(garver), 6, 2);
    expect(checkCase(twice)).toMatchObject([{ table: "buses", row: 6, field: "id" }]);
    expect(removeRows(twice, "buses", [6])).toEqual(garver);
  });

  it("carries generators, corridors and the swing along with a renumbered bus", () => {
    const edited = renumberBus(garver, 0, 101);
    expect([edited.swingBus, edited.generators[0].bus, edited.corridors[0].from]).toEqual([101, 101, 101]);
    expect(renumberBus(edited, 0, 1)).toEqual(garver);
  });

  it("refuses to grow past the limits", () => {
    expect(() => addRows(garver, "corridors", LIMITS.corridors)).toThrow("at most 1500 corridors");
    expect(() => addBus(addRows(blankCase(""), "buses", LIMITS.buses))).toThrow("at most 1000 buses");
  });

  it("stays valid under any sequence of drawing, renumbering and deleting", async () => {
    const steps = fc.array(fc.tuple(fc.nat(5), fc.nat(), fc.nat()), { maxLength: 40 });
    await fc.assert(
      fc.property(steps, (sequence) => {
        let network = addBus(blankCase("Drawn"));
        for (const [step, a, b] of sequence) {
          const { buses } = network;
          const [row, other] = [a % buses.length, b % buses.length];
          if (step < 2) network = addBus(network);
          if (step === 2) network = addGenerator(network, buses[row].id);
          if (step === 3 && row !== other) network = addCorridor(network, buses[row].id, buses[other].id);
          if (step === 4) network = renumberBus(network, row, Math.max(...buses.map(({ id }) => id)) + 1);
          if (step === 5 && buses.length > 1) network = removeRows(network, "buses", [row]);
          expect(checkCase(network)).toEqual([]);
        }
      }),
      { seed: 1 },
    );
  });
});

describe("cells", () => {
  it("reach every field of the case format", () => {
    let network = paste(blankCase("All"), "buses", 0, "id", "7\t10\tNorte\t1\t2\n9\t-5");
    network = paste(network, "generators", 0, "bus", "7\t100\t20\t3,5");
    network = paste(network, "corridors", 0, "from", "7\t9\t0,01\t-0,2\t\t1\t2\t30\tinf\tnão\r\n");
    expect(network).toMatchObject({ swingBus: 7, generators: [{ bus: 7, pmax: 100, pmin: 20, cost: 3.5 }] });
    expect(network.buses).toEqual([
      { id: 7, load: 10, name: "Norte", position: [1, 2] },
      { id: 9, load: -5 },
    ]);
    expect(network.corridors).toEqual([
      {
        from: 7,
        to: 9,
        resistance: 0.01,
        reactance: -0.2,
        capacity: null,
        existing: 1,
        maxNew: 2,
        cost: 30,
        emergencyCapacity: null,
        contingency: false,
      },
    ]);
  });

  it("name the cell that stops a paste", () => {
    expect(() => paste(garver, "buses", 0, "load", "10\nmuch")).toThrow(
      'Row 2, column 1 of the copied cells has "much": Load must be a number.',
    );
    expect(() => paste(garver, "buses", 0, "load", "0,5\n1.257")).toThrow(/Row 2.*"1.257"/);
    expect(() => paste(garver, "generators", 0, "cost", "1\t2")).toThrow(
      /column 2.*past the table's last column/,
    );
  });

  it("move no bus of an automatic layout when a corridor is rerouted", () => {
    const chain = smallCase(
      [0, 0, 0, 0, 0],
      [],
      [1, 2, 3, 4].map((from) => ({ from, to: from + 1 })),
    );
    const rerouted = withCell(chain, "corridors", 3, COLUMNS.corridors[0], 1);
    expect(rerouted.corridors[3]).toMatchObject({ from: 1, to: 5 });
    expect(positionsOf(rerouted)).toEqual(positionsOf(chain));
  });
});
