/** The Mann-Whitney U test, two-sided, with ties; the sign test; an effect size; and Holm's correction. */

export interface RankTest {
  /** Of all pairs of a first and a second value: how many have the first lower, equal and higher. */
  lower: number;
  equal: number;
  higher: number;
  /** The chance of a lead this large, either way, if both samples came from one source. */
  pValue: number;
  /** Whether `pValue` is counted, rather than taken from the normal curve. */
  exact: boolean;
}

export const SIGNIFICANCE_LEVEL = 0.05;

/** Values in both samples together. Counting takes about n⁴/2 steps. */
export const MOST_VALUES_COUNTED = 40;

/** Twice each value's rank, which is a whole number even where ties share their mean rank. */
function doubledRanks(values: readonly number[]): number[] {
  const sorted = values.toSorted((a, b) => Number(a > b) - Number(a < b));
  return values.map((value) => sorted.indexOf(value) + sorted.lastIndexOf(value) + 2);
}

/** The share of all ways to pick `size` of the ranks whose sum is at least `lead` away from its mean. */
function countedPValue(ranks: readonly number[], size: number, lead: number): number {
  const total = ranks.length * (ranks.length + 1);
  // ways[k][sum]: how many sets of k ranks have that sum.
  const ways = Array.from({ length: size + 1 }, () => new Float64Array(total + 1));
  ways[0][0] = 1;
  for (const rank of ranks) {
    for (let picked = size; picked > 0; picked--) {
      for (let sum = rank; sum <= total; sum++) ways[picked][sum] += ways[picked - 1][sum - rank];
    }
  }
  const centre = size * (ranks.length + 1);
  const all = ways[size].reduce((count, sets) => count + sets, 0);
  const far = ways[size].reduce((count, sets, sum) => count + (Math.abs(sum - centre) >= lead ? sets : 0), 0);
  return far / all;
}

const FRACTION_TERMS = 200;

/** P(|Z| ≥ z) for a standard normal Z: a power series near 0, Laplace's continued fraction in the tail. */
function twoSidedTail(z: number): number {
  const density = Math.exp(-(z * z) / 2) / Math.sqrt(2 * Math.PI);
  let nested = z;
  if (z < 2) {
    for (let term = FRACTION_TERMS; term > 0; term--) nested = z + (nested * z * z) / (2 * term + 1);
    return 1 - 2 * density * nested;
  }
  for (let term = FRACTION_TERMS; term > 0; term--) nested = z + term / nested;
  return (2 * density) / nested;
}

/** The variance comes from the ranks themselves, which corrects for ties; the 1 is the continuity correction. */
function approximatePValue(ranks: readonly number[], size: number, lead: number): number {
  if (lead <= 1) return 1;
  const count = ranks.length;
  const squares = ranks.reduce((total, rank) => total + (rank - count - 1) ** 2, 0);
  return twoSidedTail((lead - 1) / Math.sqrt((size * (count - size) * squares) / (count * (count - 1))));
}

function countPairs(first: readonly number[], second: readonly number[]): Omit<RankTest, "pValue" | "exact"> {
  const pairs = { lower: 0, equal: 0, higher: 0 };
  for (const a of first) {
    for (const b of second) {
      if (a === b) pairs.equal++;
      else if (a < b) pairs.lower++;
      else pairs.higher++;
    }
  }
  return pairs;
}

/** Each sample needs at least one value. Values may be `Infinity`. */
export function rankTest(first: readonly number[], second: readonly number[]): RankTest {
  const pairs = countPairs(first, second);
  const ranks = doubledRanks([...first, ...second]);
  // Equal to the distance of the first sample's doubled rank sum from its mean.
  const lead = Math.abs(pairs.lower - pairs.higher);
  const exact = ranks.length <= MOST_VALUES_COUNTED;
  return { ...pairs, exact, pValue: (exact ? countedPValue : approximatePValue)(ranks, first.length, lead) };
}

/** Where one side is a single value that owes nothing to chance: the two-sided sign test, without the ties. */
export function signTest(first: readonly number[], second: readonly number[]): RankTest {
  const pairs = countPairs(first, second);
  const tosses = pairs.lower + pairs.higher;
  let tail = 0;
  let chance = 0.5 ** tosses;
  for (let heads = 0; heads <= Math.min(pairs.lower, pairs.higher); heads++) {
    tail += chance;
    chance *= (tosses - heads) / (heads + 1);
  }
  return { ...pairs, exact: true, pValue: Math.min(1, 2 * tail) };
}

/** Vargha and Delaney's A: the chance that a first value is lower than a second, with ties counting half. */
export function effectSize({ lower, equal, higher }: RankTest): number {
  return (lower + equal / 2) / (lower + equal + higher);
}

export type Magnitude = "negligible" | "small" | "medium" | "large";

/** By their thresholds of 0.56, 0.64 and 0.71, either way. */
export function magnitudeOf(effect: number): Magnitude {
  const lead = Math.max(effect, 1 - effect) + 1e-12;
  if (lead >= 0.71) return "large";
  if (lead >= 0.64) return "medium";
  return lead >= 0.56 ? "small" : "negligible";
}

/** Holm's step-down correction: of m values, the k-th smallest is multiplied by m − k + 1, and order is kept. */
export function holm(pValues: readonly number[]): number[] {
  const adjusted = [...pValues];
  let highest = 0;
  for (const [rank, at] of [...pValues.keys()].sort((a, b) => pValues[a] - pValues[b]).entries()) {
    highest = Math.max(highest, Math.min(1, (pValues.length - rank) * pValues[at]));
    adjusted[at] = highest;
  }
  return adjusted;
}
