import * as fc from "fast-check";
import { expect, test } from "vitest";
import { type PasteOptions, readPastedCells, splitPastedCells } from "../../../src/formats/paste";
import {
  notationOf,
  readFormattedNumber,
  readTypedNumber,
  splitTypedList,
} from "../../../src/formats/typed-numbers";
import { createNumberFormat } from "../../../src/ui/i18n/numbers";

test.each([
  ["en-US", "1,200", "any", [1200]],
  ["pt-BR", "1.200", "any", [1200]],
  ["en-US", "1.200", "any", [1.2]],
  ["pt-BR", "1,200", "any", [1.2]],
  ["en-US", "-12,500", "any", [-12500]],
  ["en-US", "0,125", "small", [0.125]],
  ["pt-BR", "1.5", "any", [1.5]],
  ["en-US", "1.257,5", "any", [1257.5]],
  ["en-US", "1,200", "small", [1.2, 1200]],
  ["pt-BR", "1.200", "small", [1.2, 1200]],
  ["en-US", "1,000", "whole", [1000]],
  ["en-US", "1.200", "whole", [1200]],
  ["en-US", "1.000", "whole", [1, 1000]],
  ["en-US", "10 000", "any", [10_000]],
  ["pt-BR", "1 250,5", "any", [1250.5]],
  ["en-US", "10 00", "any", []],
  ["pt-PT", "100 200", "any", [100200]],
  ["en-US", "1,2,3", "any", []],
  ["en-US", "1e999", "any", []],
] as const)("in %s, %s typed as %s number is %j", (locale, text, kind, values) => {
  expect(readTypedNumber(text, notationOf(locale), kind)).toEqual(values);
});

const SHED_COST = { unit: "/MWh", measures: "money" } as const;

test.each([
  ["en-US", "8%", { measures: "share" }, [0.08]],
  ["pt-BR", "8,386 %", { measures: "share" }, [0.08386]],
  ["en-US", "8%", { unit: "%" }, [8]],
  ["en-US", "8%", { unit: "MW" }, []],
  ["en-US", "150 mw", { unit: "MW" }, [150]],
  ["en-US", "150 kW", { unit: "MW" }, []],
  ["en-US", "0.2 p.u.", { unit: "p.u.", measures: "share" }, [0.2]],
  ["pt-BR", "R$ 8.000", SHED_COST, [8000]],
  ["en-US", "R$ 8.000", SHED_COST, [8000]],
  ["en-US", "R$ 8.000,50/MWh", SHED_COST, [8000.5]],
  ["en-US", "$8,000", SHED_COST, [8000]],
  ["en-US", "8.50 €", SHED_COST, [8.5]],
  ["en-US", "8.000 €", SHED_COST, [8, 8000]],
  ["pt-BR", "US$ 8,000", SHED_COST, [8, 8000]],
  ["en-US", "8 k$/MWh", SHED_COST, []],
  ["en-US", "R$ 8 mil", SHED_COST, []],
  ["en-US", "10 M$", { unit: "M$" }, [10]],
  ["en-US", "$8,000,000", { unit: "M$" }, []],
  ["en-US", "1e-3", {}, [0.001]],
  ["en-US", "1e", {}, []],
] as const)("in %s, %s typed for %j is %j", (locale, text, quantity, values) => {
  expect(readTypedNumber(text, notationOf(locale), "any", quantity)).toEqual(values);
});

test.each([
  ["0,1 0,2  0,3", ["0,1", "0,2", "0,3"]],
  ["100 200,", ["100", "200,"]],
  ["500 1 000 10 000", ["500", "1 000", "10 000"]],
  ["1 500; 2 500", ["1 500", "2 500"]],
  ["1 500, 2 500", ["1 500", "2 500"]],
  ["5 % 10%", ["5 %", "10%"]],
])("the list %j is %j", (text, words) => {
  expect(splitTypedList(text)).toEqual(words);
});

test.each([
  ["R$ 8.000", [8000]],
  ["$8,000.50", [8000.5]],
  ["10 000", [10_000]],
  ["$8,000", []],
  ["100 200", []],
])("%s pasted as a cost per MWh is %j", (text, values) => {
  expect(readFormattedNumber(text, "any", SHED_COST)).toEqual(values);
});

test.each(["en-US", "en-IN", "en-ZA", "en-CH", "en-DE", "pt-BR", "pt-PT"])(
  "whatever the page prints in %s reads back, typed or pasted",
  async (locale) => {
    const { number, fixed, editable, notation } = createNumberFormat(locale);
    const amounts = fc
      .tuple(
        fc.oneof(fc.integer({ min: -999_999, max: 999_999 }), fc.integer()),
        fc.constantFrom(1, 10, 1000),
      )
      .map(([digits, scale]) => digits / scale);
    await fc.assert(
      fc.property(fc.array(amounts, { minLength: 1, maxLength: 3 }), (values) => {
        for (const print of [
          editable,
          (value: number) => number(value, 3),
          (value: number) => fixed(value, 3),
        ]) {
          const texts = values.map(print);
          expect(texts.flatMap((text) => readTypedNumber(text, notation))).toEqual(values);
          expect(readPastedCells([texts], { notation })[0].flatMap((cell) => cell.values)).toEqual(values);
        }
      }),
      { seed: 1, numRuns: 200 },
    );
  },
);

test.each<[string, string, Partial<PasteOptions>, number[]]>([
  ["1,200", "alone", {}, [1200]],
  ["1,200\t0.5", "beside the page's mark", { systemDecimal: "comma" }, [1200]],
  ["1,200\t0,5", "beside a decimal comma", {}, [1.2]],
  ["1,200\t0,5", "beside a name", { kinds: ["any", "text"] }, [1200]],
  ["1.200\t0,5", "against its neighbour", {}, [1.2, 1200]],
  ["1.200\t0,5\t0.5", "among both marks", {}, [1.2, 1200]],
  ["1.200", "on a computer with decimal commas", { systemDecimal: "comma" }, [1.2, 1200]],
  ["1,200", "as a reactance", { kinds: ["small"] }, [1.2, 1200]],
  ["1.200\t0,5", "once answered", { decimal: "comma" }, [1200]],
])("%j pasted into the English page, %s", (text, _, options, values) => {
  const [[first]] = readPastedCells(splitPastedCells(text), { notation: notationOf("en-US"), ...options });
  expect(first.values).toEqual(values);
});

test("a negative number that rounds to zero is printed without its sign", () => {
  const { number, fixed } = createNumberFormat("en-US");
  expect([number(-0), number(-0.004), fixed(-0.04, 1), number(-0.006)]).toEqual(["0", "0", "0.0", "-0.01"]);
});
