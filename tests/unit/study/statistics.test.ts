import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { rankTest } from "../../../src/study/rank-test";
import { boxPlot, quartiles, wilsonInterval } from "../../../src/study/statistics";

const repeat = (value: number, times: number) => new Array<number>(times).fill(value);
const range = (from: number, count: number) => Array.from({ length: count }, (_, step) => from + step);

describe("quartiles", () => {
  test("interpolate between neighbours", () => {
    // Positions 0.75, 1.5 and 2.25 in 1, 2, 4, 8.
    expect(quartiles([8, 1, 4, 2])).toEqual({ lower: 1.75, median: 3, upper: 5 });
  });

  test("of one value are that value", () => {
    expect(quartiles([7])).toEqual({ lower: 7, median: 7, upper: 7 });
  });

  test("are infinite only where an infinite value takes part", () => {
    expect(quartiles([Infinity, 1, Infinity, 3, 2])).toEqual({ lower: 2, median: 3, upper: Infinity });
  });
});

describe("a box plot", () => {
  test("ends its whiskers on values, and keeps one that lies on the fence", () => {
    // Quartiles 2 and 6, so the fences are at -4 and 12.
    expect(boxPlot([-5, 1, 2, 3, 4, 5, 6, 12, 13])).toEqual({
      count: 9,
      lower: 2,
      median: 4,
      upper: 6,
      whiskers: [1, 12],
      outliers: [-5, 13],
    });
  });

  test("of mostly tied values is flat, with the rest as outliers", () => {
    expect(boxPlot([...repeat(0, 7), 1, 1])).toMatchObject({ upper: 0, whiskers: [0, 0], outliers: [1, 1] });
  });

  test("never draws a whisker into the box", () => {
    expect(boxPlot([0, 0, 0, 100])).toMatchObject({ upper: 25, whiskers: [0, 25], outliers: [100] });
  });
});

describe("Wilson's interval", () => {
  // From SciPy 1.17's binomtest(k, n).proportion_ci(method="wilson").
  test.each([
    [47, 50, 0.837829083, 0.97938503],
    [3, 4, 0.300641843, 0.954412739],
    [0, 10, 0, 0.2775328],
    [10, 10, 0.7224672, 1],
  ])("on %i of %i", (successes, trials, low, high) => {
    expect(wilsonInterval(successes, trials)).toEqual([expect.closeTo(low, 8), expect.closeTo(high, 8)]);
  });
});

describe("the rank test", () => {
  test("gives 2 in 20 when three values all lie below three others", () => {
    expect(rankTest([1, 2, 3], [4, 5, 6])).toEqual({
      lower: 9,
      equal: 0,
      higher: 0,
      pValue: 0.1,
      exact: true,
    });
  });

  test("shares ranks between ties", () => {
    // Ranks 1.5, 1.5, 3.5 against 3.5, 5.5, 5.5. Of 20 picks, two sum to 6.5 and two to 14.5.
    expect(rankTest([1, 1, 2], [2, 3, 3])).toMatchObject({ lower: 8, equal: 1, higher: 0, pValue: 0.2 });
  });

  test("sees no difference where all values tie", () => {
    expect(rankTest([5, 5], [5, 5, 5]).pValue).toBe(1);
    expect(rankTest(repeat(5, 50), repeat(5, 50))).toMatchObject({ equal: 2500, pValue: 1, exact: false });
    expect(rankTest([Infinity], [Infinity, Infinity])).toMatchObject({ equal: 2, pValue: 1 });
  });

  // From SciPy 1.17's mannwhitneyu(a, b, method="asymptotic").
  test.each([
    [
      [...repeat(0, 20), ...repeat(1, 6), ...repeat(3, 4)],
      [...repeat(0, 11), ...repeat(1, 8), ...repeat(2, 5), ...repeat(3, 6)],
      0.022810206721568943,
    ],
    [range(0, 25), range(3.5, 25), 0.11603618751300343],
    [range(0, 50), range(50, 50), 7.066071930388932e-18],
  ])("agrees with SciPy on large samples (%#)", (first, second, pValue) => {
    expect(rankTest(first, second).pValue / pValue).toBeCloseTo(1, 9);
  });

  test("agrees with trying every way to deal the values", async () => {
    const lead = (first: number[], second: number[]) =>
      Math.abs(first.flatMap((a) => second.map((b) => Math.sign(a - b))).reduce((sum, sign) => sum + sign));
    const sample = fc.array(fc.integer({ min: 0, max: 3 }), { minLength: 1, maxLength: 5 });
    await fc.assert(
      fc.property(sample, sample, (first, second) => {
        const all = [...first, ...second];
        const deals = range(0, 2 ** all.length)
          .map((mask) => [1, 0].map((side) => all.filter((_, place) => ((mask >> place) & 1) === side)))
          .filter(([hand]) => hand.length === first.length);
        const asFar = deals.filter(([hand, rest]) => lead(hand, rest) >= lead(first, second));
        expect(rankTest(first, second).pValue).toBeCloseTo(asFar.length / deals.length, 12);
      }),
      { seed: 1, numRuns: 60 },
    );
  });
});
