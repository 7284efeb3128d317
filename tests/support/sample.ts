import * as fc from "fast-check";

/** Seeded draws without fast-check's bias to small values, which would make most networks trivial. */
export const sample = <Value>(arbitrary: fc.Arbitrary<Value>, seed: number, numRuns: number) =>
  fc.sample(arbitrary, { seed, numRuns, plugins: [fc.unbiased()] });
