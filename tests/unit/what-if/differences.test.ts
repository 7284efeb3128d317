import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { BUILT_IN_CASES } from "../../../src/case/built-ins";
import { type Case, DEFAULT_MODEL } from "../../../src/case/model";
import { prepareCase } from "../../../src/case/prepare";
import { electricalSignature } from "../../../src/case/references";
import { caseTitle } from "../../../src/case/titles";
import { DEFAULT_SEARCH } from "../../../src/search/parameters";
import type { RunSpec } from "../../../src/search/run";
import { createNumberFormat } from "../../../src/ui/i18n/numbers";
import { caseDifferences, summarise, type Voice } from "../../../src/ui/shared/runs/differences";
import { plainName, runNames } from "../../../src/ui/shared/runs/naming";
import { builtIn } from "../../support/engine";

const EN: Voice = { language: "en", format: createNumberFormat("en-US") };
const PT: Voice = { language: "pt", format: createNumberFormat("pt-BR") };
const garver = builtIn("garver6");

const plain = (text: string): string => text.replaceAll("\u00a0", " ");
const told = (a: Case, b: Case): string => plain(summarise(caseDifferences(a, b, EN), 9, "en"));
const withLoad = (network: Case, id: number, load: number): Case => ({
  ...network,
  buses: network.buses.map((bus) => (bus.id === id ? { ...bus, load } : bus)),
});

describe("two cases", () => {
  test("a change is named with its place and unit", () => {
    expect(told(garver, withLoad(garver, 5, 240.001))).toBe("Load (bus 5): 240 → 240.001 MW");
  });

  test("a removed row shifts no other, and order, direction, names and positions are no change", () => {
    const [first, ...rest] = garver.corridors;
    const corridors = rest.map((each) => ({ ...each, from: each.to, to: each.from })).reverse();
    const buses = garver.buses.map(({ id, load }) => ({ id, load, name: "x" }));
    expect(told(garver, { ...garver, name: "Other", buses, corridors })).toBe(
      `Corridor ${first.from}-${first.to}: present → absent`,
    );
  });

  test("scaling is one change", () => {
    expect(told(garver, prepareCase(garver, { loadScale: 1.1 }))).toBe(
      "Load (all in proportion): 100% → 110%",
    );
  });

  test("any one number that changes the problem is found, and nothing else", async () => {
    const networks = BUILT_IN_CASES.map(({ network }) => network);
    await fc.assert(
      fc.property(fc.constantFrom(...networks), fc.nat(), fc.nat(), fc.nat(), (network, a, b, c) => {
        const copy = structuredClone(network);
        const tables = [
          copy.buses,
          copy.generators,
          copy.corridors,
          copy.scenarios,
          copy.economics && [copy.economics],
        ];
        const present = tables.filter(Boolean) as unknown as Record<string, unknown>[][];
        const rows = present[a % present.length];
        const row = rows[b % rows.length];
        const keys = Object.keys(row).filter(
          (key) => typeof row[key] === "number" && !["id", "bus", "from", "to"].includes(key),
        );
        fc.pre(keys.length > 0);
        (row[keys[c % keys.length]] as number) += 1;
        fc.pre(electricalSignature(copy) !== electricalSignature(network));
        expect(caseDifferences(network, copy, EN)).toHaveLength(1);
      }),
      { seed: 1, numRuns: 150 },
    );
  });

  test("an edited built-in case says so in its title, unless it has another name", () => {
    expect(caseTitle(withLoad(garver, 5, 1), "pt")).toBe("Garver, 6 barras (editado)");
    expect(caseTitle(structuredClone(garver), "pt")).toBe("Garver, 6 barras");
    expect(caseTitle({ ...garver, name: "Mine" }, "pt")).toBe("Mine");
  });
});

describe("run names", () => {
  const base: RunSpec = {
    network: garver,
    model: DEFAULT_MODEL,
    search: DEFAULT_SEARCH,
    solver: "highs",
    seed: 1,
  };
  const loaded = { ...base, network: withLoad(garver, 5, 300.5) };

  /** Oldest first. */
  function namesOf(specs: (RunSpec & { name?: string })[], voice = EN): string[] {
    const runs = specs.map((spec, id) => ({ id: `${id}`, name: spec.name ?? plainName(spec, "en"), spec }));
    const names = runNames([...runs].reverse(), voice);
    return runs.map(({ id }) => plain(names.get(id) ?? ""));
  }

  test("say what changed since the first run of the case, the newest change first", () => {
    const noN1 = { ...loaded, model: { ...DEFAULT_MODEL, n1: false } };
    const other = { ...base, network: builtIn("garver6-fixed") };
    expect(namesOf([base, loaded, other, { ...loaded, seed: 2 }, noN1, base])).toEqual([
      "AGA-PET, seed 1",
      "AGA-PET, seed 1 · Load (bus 5): 240 → 300.5 MW",
      "AGA-PET, seed 1",
      "AGA-PET, seed 2 · Load (bus 5): 240 → 300.5 MW",
      "AGA-PET, seed 1 · N-1 security: Without redispatch → None; Load (bus 5): 240 → 300.5 MW",
      "AGA-PET, seed 1 (2)",
    ]);
  });

  test("follow a copy under another name, the reader's language, and the user's own name", () => {
    const copy = { ...loaded, network: { ...loaded.network, name: "Copy" } };
    expect(namesOf([base, copy, { ...loaded, name: "Mine" }], PT)).toEqual([
      "AGA-PET, semente 1",
      "AGA-PET, semente 1 · Carga (barra 5): 240 → 300,5 MW",
      "Mine",
    ]);
  });
});
