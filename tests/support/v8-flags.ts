/** A test's page or command lives for seconds: too short to repay V8's early optimising and its frequent collections. */
export const SHORT_LIFE_FLAGS = [
  "--min-semi-space-size=64",
  "--initial-old-space-size=512",
  "--wasm-tiering-budget=300000000",
  "--wasm-lazy-validation",
  "--invocation-count-for-maglev=8000",
  "--invocation-count-for-turbofan=30000",
];
