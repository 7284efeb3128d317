import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { kernels } from "./scripts/build/kernels.ts";

export default defineConfig({
  plugins: [kernels()],
  // No test asserts a time; the limit only ends a hang.
  test: {
    include: ["tests/unit/**/*.test.ts"],
    maxWorkers: Math.max(2, availableParallelism() - 1),
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
