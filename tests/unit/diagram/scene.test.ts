import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { Case, Position } from "../../../src/case/model";
import { createNumberFormat } from "../../../src/ui/i18n/numbers";
import { figuresOf, linesOf } from "../../../src/ui/shared/diagram/bus-lines";
import type { Box } from "../../../src/ui/shared/diagram/geometry";
import { corridorEnds, positionsOf } from "../../../src/ui/shared/diagram/layout";
import { pointOn } from "../../../src/ui/shared/diagram/route";
import { buildScene, type Scene, typicalSpacing } from "../../../src/ui/shared/diagram/scene";
import { placeTags } from "../../../src/ui/shared/diagram/tags";
import { builtIn } from "../../support/engine";

const format = createNumberFormat("en-US");
/** Pixels between buses: from the least that shows tags to one that shows every figure. */
const SPACINGS = [26, 45, 80];

function sceneOf(network: Case, spacing: number): Scene {
  const positions = positionsOf(network);
  const scale = spacing / typicalSpacing(positions);
  const lines = figuresOf(network).map((figures, bus) => linesOf(network.buses[bus].name, figures, format));
  return buildScene(network, positions, lines, { scale, spacing, typeScale: 1 });
}

/** Every bus that a corridor, a label or a tag with this text touches and does not belong to. */
function covered(network: Case, spacing: number, text = "+1"): string[] {
  const { buses, routes, radius, drawing, tagFontSize: fontSize } = sceneOf(network, spacing);
  const tags = placeTags(
    routes.map((on) => on && { parts: [{ text }], fontSize, on }),
    drawing,
    radius,
  );
  const touches = ([x, y]: Position, box: Box): boolean => {
    const nearest = (value: number, centre: number, size: number): number =>
      Math.min(Math.max(value, centre - size / 2), centre + size / 2);
    return Math.hypot(x - nearest(x, box.x, box.width), y - nearest(y, box.y, box.height)) < radius;
  };
  const found: string[] = [];
  corridorEnds(network).forEach((ends, corridor) => {
    const [route, tag] = [routes[corridor], tags[corridor]];
    // Where buses stand closest, a tag may wait for the zoom.
    if (!tag && spacing > SPACINGS[0]) found.push(`corridor ${corridor} has no tag`);
    if (!ends || !route) return;
    const line = Array.from({ length: 101 }, (_, step) => pointOn(route, step / 100));
    buses.forEach(({ at }, bus) => {
      if (ends.includes(bus)) return;
      if (line.some(([x, y]) => Math.hypot(x - at[0], y - at[1]) < radius))
        found.push(`corridor ${corridor} on bus ${bus}`);
      if (tag && touches(at, tag.box)) found.push(`tag ${corridor} on bus ${bus}`);
    });
  });
  for (const { label } of buses)
    if (label && buses.some(({ at }) => touches(at, label))) found.push("a label on a bus");
  return found;
}

function withoutPositions(network: Case): Case {
  return { ...network, buses: network.buses.map(({ id, load }) => ({ id, load, name: `Substation ${id}` })) };
}

function drawnCase(positions: Position[], links: number[][]): Case {
  const circuit = { resistance: 0, reactance: 0.1, capacity: 100, existing: 1, maxNew: 2, cost: 1 };
  return {
    ...builtIn("garver6"),
    buses: positions.map((position, bus) => ({ id: bus + 1, load: 10, position })),
    generators: [],
    corridors: links.map(([from, to]) => ({ ...circuit, from, to })),
  };
}

describe("no corridor, tag or label covers another bus", () => {
  it.each(["garver6", "ieee24", "south46", "colombia93"])("on %s, as drawn and as laid out anew", (id) => {
    for (const network of [builtIn(id), withoutPositions(builtIn(id))])
      for (const spacing of SPACINGS) {
        expect(covered(network, spacing)).toEqual([]);
        expect(covered(network, spacing, "150%")).toEqual([]);
      }
  });

  it("where parallel corridors skip buses that stand in a row", () => {
    const row = [0, 1, 2, 3, 4].map((step): Position => [100 * step, 0]);
    const network = drawnCase(row, [
      [1, 2],
      [1, 5],
      [5, 1],
      [4, 2],
    ]);
    for (const spacing of SPACINGS) expect(covered(network, spacing)).toEqual([]);
    const { routes, buses, radius } = sceneOf(network, 80);
    const [straight, there, back] = routes.filter((route) => route !== null);
    expect(straight.knots).toEqual([]);
    expect(pointOn(back, 0)).toEqual(buses[4].at);
    expect(Math.abs(pointOn(there, 0.5)[1] - pointOn(back, 0.5)[1])).toBeGreaterThan(radius);
  });

  it("between any buses of a grid", async () => {
    const grid = Array.from(
      { length: 20 },
      (_, bus): Position => [100 * (bus % 5), 100 * Math.floor(bus / 5)],
    );
    const link = fc.uniqueArray(fc.integer({ min: 1, max: 20 }), { minLength: 2, maxLength: 2 });
    const links = fc.uniqueArray(link, { maxLength: 12, selector: ([a, b]) => `${a + b} ${a * b}` });
    await fc.assert(
      fc.property(links, fc.constantFrom(...SPACINGS), (chosen, spacing) => {
        expect(covered(drawnCase(grid, chosen), spacing)).toEqual([]);
      }),
      { seed: 14, numRuns: 40 },
    );
  });
});

describe("the automatic layout", () => {
  it("moves no bus that has a position, even one on a corridor", () => {
    const stored: Position[] = [
      [0, 0],
      [100.5, 0],
      [200, 0],
    ];
    const network = drawnCase(stored, [
      [1, 3],
      [4, 1],
      [4, 3],
    ]);
    const positions = positionsOf({ ...network, buses: [...network.buses, { id: 4, load: 0 }] });
    expect(positions.slice(0, 3)).toEqual(stored);
    expect(Math.abs(positions[3][1])).toBeGreaterThan(50);
  });

  it("keeps buses apart, and is the same each time", () => {
    const positions = positionsOf(withoutPositions(builtIn("colombia93")));
    const gaps = positions.flatMap(([x, y], bus) =>
      positions.slice(0, bus).map((other) => Math.hypot(other[0] - x, other[1] - y)),
    );
    // A bus's radius is at most 0.3 of the spacing.
    expect(Math.min(...gaps)).toBeGreaterThan(0.6 * typicalSpacing(positions));
    positionsOf(withoutPositions(builtIn("garver6")));
    expect(positionsOf(withoutPositions(builtIn("colombia93")))).toEqual(positions);
  });
});
