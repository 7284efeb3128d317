/** A case with scenarios and economics, saved again as people and spreadsheets save it. */
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../../src/case/localized";
import type { Case } from "../../../src/case/model";
import { caseTables } from "../../../src/formats/tables/write";
import { templateCase } from "../../../src/formats/templates";
import { read } from "./support";

const plain = templateCase("pt");
const NETWORK: Case = {
  ...plain,
  version: 2,
  buses: plain.buses.with(1, { ...plain.buses[1], load: 1250, loadIn: { Média: 1100 } }),
  generators: plain.generators.with(0, {
    ...plain.generators[0],
    pmax: 2400,
    cost: 31.5,
    pmaxIn: { Leve: 0 },
  }),
  scenarios: [
    { name: "Pesada", hours: 1095, loadFactor: 1.125 },
    { name: "Média", hours: 4380 },
    { name: "Leve", hours: 3285, loadFactor: 0.6 },
  ],
  economics: { annuity: 0.08386, moneyPerCostUnit: 1e6, shedCost: 5000 },
};

const sometimes = fc.nat(2).map((draw) => draw === 0);
const habits = fc.record({
  language: fc.constantFrom("en", "pt"),
  locale: fc.constantFrom("en-US", "pt-BR", "fr-FR"),
  separator: fc.constantFrom(",", ";", "\t"),
  encoding: fc.constantFrom("utf8", "utf16le", "latin1"),
  lineEnd: fc.constantFrom("\n", "\r\n"),
  blankRows: fc.nat(2),
  order: fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 6 }),
  grouped: sometimes,
  percent: sometimes,
  scientific: sometimes,
  padded: sometimes,
  indented: sometimes,
  allQuoted: sometimes,
  titled: sometimes,
  capitals: sometimes,
  reversed: sometimes,
  withoutUnits: sometimes,
  downwards: sometimes,
});

function saved(how): Buffer {
  const number = (value: number, heading: string): string => {
    const style =
      how.percent && heading.match(/^(Annuity|Anuidade|Load factor|Fator)/) ? "percent" : "decimal";
    const notation = how.scientific && value >= 1e6 ? "scientific" : "standard";
    const options = { style, notation, useGrouping: how.grouped, maximumFractionDigits: 9 } as const;
    return value.toLocaleString(how.locale, options).replace(/\s/g, "\u00a0");
  };
  const tables = caseTables(NETWORK, how.language);
  const rows: string[][] = how.order.flatMap((index: number) => {
    const [header, ...body] = tables[index].rows as [string[], ...(string | number | undefined)[][]];
    const headings = header
      .map((text) => (how.withoutUnits ? text.replace(/ \(.*\)$/, "") : text))
      .map((text) => (how.capitals ? text.toUpperCase() : text));
    const cells = body.map((row) =>
      row.map((cell, at) => (typeof cell === "number" ? number(cell, header[at]) : (cell ?? ""))),
    );
    const table =
      how.downwards && [0, 5].includes(index)
        ? headings.map((text, at) => [text, cells[0][at]])
        : [headings, ...cells].map((row) => (how.reversed ? row.toReversed() : row));
    return [...(how.titled ? [[tables[index].title]] : []), ...table, ...Array(how.blankRows).fill([])];
  });
  const width = Math.max(...rows.map(({ length }) => length));
  const quoted = (cell: string): string =>
    how.allQuoted || cell.includes(how.separator) ? `"${cell}"` : cell;
  const lines = rows.map((row) =>
    [...(how.indented ? [""] : []), ...row, ...Array(how.padded ? width - row.length : 0).fill("")]
      .map(quoted)
      .join(how.separator),
  );
  return Buffer.from((how.encoding === "latin1" ? "" : "\uFEFF") + lines.join(how.lineEnd), how.encoding);
}

test("it is the same case, or its ambiguous number is named and the decimal mark settles it", async () => {
  await fc.assert(
    fc.property(habits, async (how) => {
      const bytes = saved(how);
      const { network } = await read("t.csv", bytes).catch((error) => {
        if (!(error instanceof InputError && error.message.includes("is ambiguous"))) throw error;
        return read("t.csv", bytes, { decimal: how.locale === "en-US" ? "point" : "comma" });
      });
      expect(network).toEqual(NETWORK);
    }),
    { seed: 18, numRuns: Number(process.env.PROPERTY_RUNS ?? 100) },
  );
});
