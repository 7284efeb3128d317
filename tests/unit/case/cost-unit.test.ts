import { expect, test } from "vitest";
import { type BuiltInCase, findBuiltIn } from "../../../src/case/built-ins";
import { withCostUnit } from "../../../src/case/cost-unit";
import type { Case } from "../../../src/case/model";
import { findWarnings } from "../../../src/case/warnings";

const { network: garver, model } = findBuiltIn("garver6") as BuiltInCase;
const priced = (costUnit: string, moneyPerCostUnit: number): Case => ({
  ...garver,
  version: 2,
  costUnit,
  economics: { annuity: 0.1, moneyPerCostUnit },
});

test.each([
  ["M$", 1e6, "k$", 1e3],
  ["k$", 1e3, "R$ milhões", 1e6],
  ["M$", 1e6, "$", 1],
  ["M$", 5.2e6, "k$", 5200],
  ["points", 7, "k$", 1e3],
])("%s worth %d becomes %s worth %d, and no cost changes", (from, money, to, expected) => {
  expect(withCostUnit(priced(from, money), to)).toEqual(priced(to, expected));
});

test("a unit that does not tell its size leaves one assumption, until a plain one follows", () => {
  const unclear = withCostUnit(withCostUnit(priced("M$", 1e6), "lakh"), "crore");
  expect(unclear.assumptions?.map(({ en }) => en)).toEqual([expect.stringContaining("1,000,000")]);
  expect(withCostUnit(unclear, "k$")).toEqual(priced("k$", 1e3));
});

test("a case whose economics are a thousand times off its unit is warned about", () => {
  const warns = (network: Case) => findWarnings(network, model).some(({ kind }) => kind === "cost-unit");
  expect([priced("k$", 1e6), priced("M$", 1e3), priced("M$", 5.2e6)].map(warns)).toEqual([true, true, false]);
});
