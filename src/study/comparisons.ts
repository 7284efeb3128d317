/** Every pair of a study's tests, as one family of hypotheses. */
import { effectSize, holm, type RankTest } from "./rank-test";
import { compareTests, type TestSummary } from "./summary";

export interface Comparison extends RankTest {
  /** Indices of tests. */
  first: number;
  second: number;
  /** By Holm's method, over all pairs that have a p-value. */
  adjustedPValue: number;
  /** Above 0.5, the first tends to end cheaper. */
  effectSize: number;
}

/** The first test against each later one, then the second, and so on. */
export function compareAll(tests: readonly TestSummary[]): Comparison[] {
  const pairs = tests.flatMap((one, first) =>
    tests.flatMap((other, second) => {
      const result = second > first && compareTests(one, other);
      return result ? [{ first, second, ...result }] : [];
    }),
  );
  const adjusted = holm(pairs.map(({ pValue }) => pValue));
  return pairs.map((pair, at) => ({ ...pair, adjustedPValue: adjusted[at], effectSize: effectSize(pair) }));
}

/** Of two tests in either order, from the side of the one that is named first. */
export function findComparison(
  all: readonly Comparison[],
  first: number,
  second: number,
): Comparison | undefined {
  if (first <= second) return all.find((pair) => pair.first === first && pair.second === second);
  const pair = findComparison(all, second, first);
  const turned = pair && { ...pair, first, second, lower: pair.higher, higher: pair.lower };
  return turned && { ...turned, effectSize: effectSize(turned) };
}
