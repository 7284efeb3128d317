import { describe, expect, test } from "vitest";
import { importFiles } from "../../../src/formats/import";
import { changed, file, read, refusal, said } from "./support";

const BUSES = "bus,load,name\n1,0,São João\n2,1257,Foz\n3,80.5,Itá\n";
const GENERATORS = "bus,pmax,cost\n1,1500,12.5\n";
const CORRIDORS =
  "from,to,resistance,reactance,capacity,existing,maxNew,cost\n1,2,0.01,0.1,700,1,3,40\n2,3,0.02,0.25,100,0,2,18.5\n";
const CLEAN = [BUSES, GENERATORS, CORRIDORS].join("\n");
const BRAZILIAN = `Sistema de teste – 2030;;\r
;;\r
BARRA;Carga (MW);Nome\r
1;0;São João\r
;;\r
2;1257;Foz\r
3;80,5;Itá\r
Total;1337,5;\r
\r
Geradores\r
Barra;Geração máxima [MW];Custo (R$/MWh)\r
1;1.500,00;R$ 12,50\r
De;Para;Resistência (%);Reatância (p.u.);Capacidade (MW);n0;nmax;Custo;;\r
1;2;1;0,1;700;1;3;40;;\r
2;3;2;0,25;100;0;2;18,5;;\r
Fonte: notas de aula\r
`;
const { network } = await read("t.csv", CLEAN);
const edited = (before: string, after: string) => read("t.csv", changed(CLEAN, before, after));

test("a clean file is read field by field", () => {
  expect(network).toEqual({
    format: "aga-pet-case",
    version: 1,
    name: "t",
    baseMVA: 100,
    costUnit: "$",
    swingBus: 1,
    buses: [
      { id: 1, load: 0, name: "São João" },
      { id: 2, load: 1257, name: "Foz" },
      { id: 3, load: 80.5, name: "Itá" },
    ],
    generators: [{ bus: 1, pmax: 1500, cost: 12.5 }],
    corridors: [
      { from: 1, to: 2, resistance: 0.01, reactance: 0.1, capacity: 700, existing: 1, maxNew: 3, cost: 40 },
      {
        from: 2,
        to: 3,
        resistance: 0.02,
        reactance: 0.25,
        capacity: 100,
        existing: 0,
        maxNew: 2,
        cost: 18.5,
      },
    ],
  });
});

test.each([
  ["by a Brazilian Excel", BRAZILIAN],
  ["with a byte-order mark", `\uFEFF${BRAZILIAN}`],
  ["in Windows-1252", Buffer.from(BRAZILIAN.replace("–", "\x96"), "latin1")],
  ["in UTF-16 with tabs", Buffer.from(`\uFEFF${BRAZILIAN.replaceAll(";", "\t")}`, "utf16le")],
  ["in big-endian UTF-16 with no mark", Buffer.from(BRAZILIAN, "utf16le").swap16()],
  [
    "in two encodings",
    Buffer.concat([Buffer.from(BUSES), Buffer.from(`Geração\n${GENERATORS}${CORRIDORS}`, "latin1")]),
  ],
  ["with a sep= line and old Mac line ends", `sep=|\r${CLEAN.replaceAll(",", "|").replaceAll("\n", "\r")}`],
  ["with every cell quoted", CLEAN.replace(/[^,\n]+/g, '"$&"')],
  ["with spaces after the commas", CLEAN.replaceAll(",", ", ")],
  [
    "in Spanish",
    changed(
      changed(CLEAN, "bus,load,name", "Nodo,Demanda MW,Nombre"),
      "from,to,resistance,reactance,capacity,existing,maxNew,cost",
      "Desde,Hasta,r,x_pu,fmax,Existentes,N máx,Costo",
    ),
  ],
  ["with a row of units", changed(CLEAN, "1,1500,12.5", "-,(GW),$/MWh\n1,1.5,12.5")],
  [
    "with corridors named 1-2",
    CLEAN.replace("from,to", "From-To").replace("1,2,0.01", "1-2,0.01").replace("2,3,0.02", "2 – 3,0.02"),
  ],
  [
    "with generation beside the load",
    `bus,load,name,pmax,cost\n1,0,São João,1500,12.5\n2,1257,Foz,0,\n3,80.5,Itá,-,\n${CORRIDORS}`,
  ],
])("saved %s, it is the same case with no warning", async (_, data) => {
  const result = await read("t.csv", data);
  expect(result.network).toEqual(network);
  expect(said(result, "warning")).toBe("");
});

test("separate files in any order are one case", async () => {
  const files = [file("c.csv", CORRIDORS), file("b.csv", BUSES), file("g.csv", GENERATORS)];
  expect((await importFiles(files, { name: "t" })).network).toEqual(network);
});

test("the case's own fields may be rows of a name and a value", async () => {
  const result = await read(
    "t.csv",
    `Nome,Sul\nbaseMVA,50\nSwing bus,2\n${changed(CLEAN, "maxNew,cost", "maxNew,cost (k€)")}`,
  );
  expect(result.network).toEqual({ ...network, name: "Sul", baseMVA: 50, swingBus: 2, costUnit: "k€" });
});

describe("a table of corridors alone", () => {
  test.each(["de\tpara\tx\tfmax\n3\t1\t0,5\t90", "from  to  x  capacity (MW)\n  3   1  0.5  90"])(
    "updates the open case",
    async (text) => {
      const result = await read("Pasted", text, { current: network });
      expect(result.report.updatesCurrent).toBe(true);
      expect(result.network).toEqual({
        ...network,
        corridors: [
          { from: 3, to: 1, resistance: 0, reactance: 0.5, capacity: 90, existing: 1, maxNew: 0, cost: 0 },
        ],
      });
      expect(said(result, "warning")).toMatch(/no "resistance" column.*\n.*no "existing" column/);
    },
  );

  test("is refused when no case is open", async () => {
    expect(await refusal(() => read("c.csv", CORRIDORS))).toContain("c.csv: no table of buses, generators");
  });
});

describe("1.257", () => {
  const text = changed(BRAZILIAN, "2;1257", "2;1.257");

  test("beside decimal commas names its cell, and an option settles it", async () => {
    expect(await refusal(() => read("t.csv", text))).toMatch(
      /^t\.csv, line 6, cell B6: load "1\.257" is ambiguous/,
    );
    expect((await read("t.csv", text, { decimal: "comma" })).network).toEqual(network);
    expect((await read("t.csv", text, { decimal: "point" })).network.buses[1].load).toBe(1.257);
  });

  test("beside decimal points is a fraction, and 1,257 there is ambiguous", async () => {
    expect((await edited("1257", "1.257")).network.buses[1].load).toBe(1.257);
    expect(await refusal(() => edited("1257", '"1,257"'))).toContain("cell B3");
  });

  test("is not settled by a file that was saved another way", async () => {
    const files = [file("b.csv", "bus;load\n1;0\n2;1.257\n3;8"), file("rest.csv", GENERATORS + CORRIDORS)];
    expect(await refusal(() => importFiles(files))).toMatch(/b\.csv, line 3.*ambiguous/);
  });
});

test.each([
  ["0.1,700", "0.1,", "blank capacity read as unlimited: E10"],
  ["2,1257", "2,", "blank load read as 0: B3"],
  ["bus,pmax,cost", "bus,pmax,cots", 'column C "cots" was not used'],
  ["2,3,0.02", "Candidates\n2,3,0.02", 'inside a table: 11 "Candidates"'],
])("%s as %s is warned of", async (before, after, warning) => {
  expect(said(await edited(before, after), "warning")).toContain(warning);
});

test.each([
  ["80.5", "80,5", /line 4: 4 cells, but the header on line 1 has 3/],
  ["0.25", "O.25", /line 11, cell D11: reactance "O.25" is not a number/],
  ["0.25", "0", /cell D11: reactance must not be zero/],
  ["2,3,0.02", "2,9,0.02", /cell B11: to names bus 9/],
  ["3,80.5", "2,80.5", /cell A4: id repeats bus 2/],
  ["2,18.5", "2,", /cell H11: cost is missing/],
  ["reactance", "reactance (ohm)", /cell D9: .*cannot be converted/],
  ["maxNew,cost", "maxNew,cost ($/km)", /cell H9: .*cannot be converted/],
  ["bus,pmax,cost", "unit,size,cost", /line 6: What are the columns\?/],
  ["bus,load,name", "bus,lod,name", /line 1: What are the columns\?.*B "lod": Load/],
  ["bus,load,name", "bus,load,Load", /Columns B "load" and C "Load"/],
  ["bus,load,", "bus,load (hp),", /What is the unit of column B/],
  ["Foz", '"Foz', /line 3: a quoted cell is not closed/],
  ["Foz\n3,80.5", '"Foz\ndo Sul"\n3,x', /line 5, cell B5/],
])("%s as %s is refused at its place", async (before, after, message) => {
  expect(await refusal(() => edited(before, after))).toMatch(message);
});
