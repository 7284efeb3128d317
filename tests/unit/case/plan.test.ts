import { expect, it } from "vitest";
import { corridorNames, formatPlan, investmentOf, parsePlan } from "../../../src/case/plan";
import { seededRandom } from "../../../src/search/random";
import { smallCase } from "../../support/engine";
import { anyPlan, randomNetwork } from "../../support/random-network";

const network = smallCase(
  [0, 0, 0],
  [],
  [
    { maxNew: 3, cost: 0.1 },
    { from: 2, to: 3, maxNew: 1, cost: 0.2 },
    { from: 2, to: 1, maxNew: 2, cost: 0.3 },
  ],
);

it("numbers the second corridor between two buses, in either direction", () => {
  expect(corridorNames(network)).toEqual(["1-2", "2-3", "2-1#2"]);
});

it.each(["1-2x3 2-3 2-1#2x2", "1-2#2×2, 3-2,2-1X3", " 1-2 1-2x2\n2-3 ; 2-1#2 x 2"])("reads %j", (text) => {
  expect([...parsePlan(network, text)]).toEqual([3, 1, 2]);
});

it.each([
  ["1-3", /no corridor 1-3/],
  ["2-3#2", /no corridor 2-3#2/],
  ["2-3x2", /limit of new circuits is 1/],
  ["1-2x256", /limit of new circuits is 3/],
  ["all", /"all", which is not a corridor/],
])("refuses %j", (text, message) => {
  expect(() => parsePlan(network, text)).toThrow(message);
});

it("reads back what it writes", () => {
  for (let seed = 0; seed < 200; seed++) {
    const random = seededRandom(seed);
    const other = randomNetwork(random);
    const plan = anyPlan(other, random);
    expect(parsePlan(other, formatPlan(other, plan))).toEqual(plan);
  }
});

it("gives plans of equal cost exactly the same investment", () => {
  const costs = ["1-2x3", "1-2 2-3", "1-2#2"].map((text) => investmentOf(network, parsePlan(network, text)));
  expect(costs).toEqual([0.3, 0.3, 0.3]);
});

it("a star multiplies, as an x does", () => {
  expect(formatPlan(network, parsePlan(network, "1-2*2 2-3 * 1"))).toBe("1-2x2 2-3");
});
