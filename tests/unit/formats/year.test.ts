import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { oddFigures } from "../../../src/case/assumptions";
import { byScenario } from "../../../src/case/edit-year";
import type { Case } from "../../../src/case/model";
import { readCase } from "../../../src/formats/case-json";
import { exportCase } from "../../../src/formats/export";
import { builtIn } from "../../support/engine";
import { firstChoices, fixture, read, refusal, said } from "./support";

const SAMPLE = readCase(JSON.parse(fixture("case-v2.json")));

/** Names that look like something else to a reader of tables. */
const name = fc.oneof(
  fc.constantFrom(
    ..."__proto__|constructor|Total|#1|% wet|2030|1,5|Peak load|Load|Bus|From|Name|Hours|Base|MW|(kW)|a (MW)|-|=A1|2-6|Existing|peak|Peak|in|x;y".split(
      "|",
    ),
  ),
  fc
    .string({ unit: fc.constantFrom(..."=+-@'\",;%#|<&1.5 ãx😀:()"), minLength: 1, maxLength: 6 })
    .filter((text) => text === text.trim()),
);
const amount = fc.option(
  fc.nat(999_999).map((thousandths) => thousandths / 1000),
  { nil: undefined, freq: 2 },
);
const years = fc.uniqueArray(name, { minLength: 1, maxLength: 4 }).chain((names) => {
  const values = fc
    .tuple(...names.map(() => amount))
    .map((drawn) => byScenario(names.map((one, at) => [one, drawn[at]])));
  return fc
    .record({
      scenarios: fc.tuple(
        ...names.map((one) => fc.record({ name: fc.constant(one), hours: amount, loadFactor: amount })),
      ),
      buses: fc.tuple(...SAMPLE.buses.map((bus) => values.map((loadIn) => ({ ...bus, loadIn })))),
      generators: fc.tuple(...SAMPLE.generators.map((unit) => values.map((pmaxIn) => ({ ...unit, pmaxIn })))),
      economics: fc.constantFrom(undefined, SAMPLE.economics, { annuity: 0.125, moneyPerCostUnit: 1 }),
    })
    .map((year) => readCase({ ...SAMPLE, ...year }));
});

test.each([
  ["json", {}, 20],
  ["csv", {}, 60],
  ["csv", { language: "pt", decimal: "comma" }, 60],
  ["xlsx", { language: "pt" }, 15],
] as const)("%s %o holds scenarios and economics, whatever the names", async (format, options, numRuns) => {
  await fc.assert(
    fc.property(years, async (network) => {
      const file = await exportCase(network, format, options);
      const result = await read(file.name, file.data);
      expect(result.network).toEqual(network);
      const odd = oddFigures(network).map(({ text }) => text.en);
      expect([said(result, "warning"), file.leftOut]).toEqual([odd.join("\n"), undefined]);
    }),
    { seed: 13, endOnFailure: true, numRuns },
  );
});

test("a MATPOWER export says what it leaves out, in the file too", async () => {
  const { data, leftOut } = await exportCase(SAMPLE, "matpower");
  expect(leftOut?.en).toMatch(/cannot hold scenarios or economics/);
  expect(data).toContain(`% ${leftOut?.en}`);
  expect((await exportCase(builtIn("garver6"), "matpower")).leftOut).toBeUndefined();
});

describe("tables as users write them", () => {
  const LINES = "from,to,resistance,reactance,capacity,existing,nmax,cost\n1,2,0,0.1,100,1,2,10\n";
  const BLOCKS = "Scenario,Hours,Load factor\nPeak,1000,100%\nLow,7760,60%\nTotal,8760\n";
  const whole = (buses: string, units = "bus,pmax\n1,200\n") => [buses, units, LINES, BLOCKS].join("\n");

  test.each(["Load,Load in Low", "Load,Low", "Load,low load (MW)", "Carga,Demanda_Low"])(
    "%s",
    async (headings) => {
      const { network } = await read(
        "a.csv",
        whole(`bus,${headings}\n1,0,\n2,90,30\n`, "bus,pmax,Peak\n1,200,150\n"),
      );
      expect(network).toMatchObject({
        version: 2,
        buses: [{ load: 0 }, { load: 90, loadIn: { Low: 30 } }],
        generators: [{ pmax: 200, pmaxIn: { Peak: 150 } }],
      });
      expect(network.scenarios).toEqual([
        { name: "Peak", hours: 1000, loadFactor: 1 },
        { name: "Low", hours: 7760, loadFactor: 0.6 },
      ]);
    },
  );

  test("with loads by scenario only, the first is the usual one too", async () => {
    const { network } = await read(
      "a.csv",
      whole("bus,Peak load (kW),Low load (kW)\n1,0,0\n2,90000,30000\n"),
    );
    expect(network.buses[1]).toEqual({ id: 2, load: 90, loadIn: { Peak: 90, Low: 30 } });
  });

  test("a misspelt scenario is a question, and its flag settles it", async () => {
    const text = whole("bus,load,Load in Peak,Load in Lo\n1,0,,\n2,90,95,30\n");
    const message = await refusal(() => read("a.csv", text));
    expect(message).toMatch(/"Load in Lo" names a scenario that is not listed/);
    const { network } = await read("a.csv", text, firstChoices(message));
    expect(network.buses[1].loadIn).toEqual({ Peak: 95, Low: 30 });
  });

  test.each([
    [whole("bus,load\n1,0\n2,9\n").replace("Low,", "Peak,"), /line 13, cell A13: name repeats "Peak"/],
    [
      whole("bus,load\n1,0\n2,9\n", "bus,pmax,Pmax in Low\n1,200,-1\n"),
      /cell C6: pmaxIn in "Low" must not be/,
    ],
    [
      `Scenario,Hours\n${Array.from({ length: 49 }, (_, at) => `S${at},1\n`).join("")}`,
      /49 scenarios are past the limit. A case holds up to 48/,
    ],
  ])("a fault is named at its cell: %#", async (text, message) => {
    expect(await refusal(() => read("a.csv", text))).toMatch(message);
  });

  const update = (text: string, current: Case = SAMPLE) => read("a.csv", text, { current });

  test("a table of corridors keeps the open case's year", async () => {
    const { network } = await update(LINES.replace("1,2,0", "7,2,0"));
    expect({ ...network, corridors: [] }).toEqual({ ...SAMPLE, corridors: [] });
  });

  test("a whole case takes nothing from the open one", async () => {
    const { network } = await update(
      ["bus,Peak load\n1,0\n2,9\n", "bus,pmax\n1,20\n", LINES].join("\n"),
      builtIn("garver6-economic"),
    );
    expect([network.version, network.scenarios, network.economics]).toEqual([1, undefined, undefined]);
  });

  test("scenarios alone replace the open case's, and what they drop is named", async () => {
    const result = await update("Scenario,Hours\n__proto__,8000\nWet,760\n");
    expect(result.network.generators[0].pmaxIn).toEqual(byScenario([["__proto__", 1300]]));
    expect(said(result, "warning")).toMatch(/were dropped: "Seca, à noite"/);
  });

  test("other generators do not inherit the limits of the old ones", async () => {
    const result = await update("bus,pmax\n2,3000\n");
    expect(result.network.generators).toEqual([{ bus: 2, pmax: 3000 }]);
    expect(said(result, "warning")).toMatch(/were dropped/);
  });

  test("economics come as a table or as rows, and are not used in part", async () => {
    const plain = builtIn("garver6");
    const { network } = await update("Anuidade;10%\n\nMoeda por unidade de custo;1000\n", plain);
    expect(network.economics).toEqual({ annuity: 0.1, moneyPerCostUnit: 1000 });
    const partial = await update("VOLL,3000\n", plain);
    expect(partial.network.economics).toBeUndefined();
    expect(said(partial, "warning")).toMatch(/lack: "Annuity", "Money per cost unit"/);
  });
});
