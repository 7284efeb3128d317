import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { defineConfig } from "vitest/config";
import { kernels } from "./scripts/build/kernels.ts";

/** These replace modules or globals. The others share one loaded engine, which is then already optimised. */
const ISOLATED = ["tests/unit/stores/*.test.ts", "tests/unit/study/{store,tabs}.test.ts"];
/** These run dist-cli/, so they need a build. */
const BUILT = [
  "tests/unit/{cli,library}/*.test.ts",
  "tests/unit/*/{command,own-files,library,build}.test.ts",
];

const LOADED_BY_NODE = {
  isolate: false,
  execArgv: [
    // Searches make many short-lived arrays.
    "--min-semi-space-size=32",
    "--max-semi-space-size=64",
    "--import",
    "./tests/support/load-sources.mjs",
  ],
  experimental: { viteModuleRunner: false, nodeLoader: false },
};

const project = (test: object) => ({
  plugins: [kernels()],
  // No test asserts a time; the limit only ends a hang.
  test: { testTimeout: 180_000, hookTimeout: 180_000, restoreMocks: true, ...test },
});

export default defineConfig({
  test: {
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // Each start of the command line would compile its scripts again.
    env: { NODE_COMPILE_CACHE: resolve("node_modules/.cache/node") },
    projects: [
      project({
        name: "shared",
        include: ["tests/unit/**/*.test.ts"],
        exclude: [...ISOLATED, ...BUILT],
        ...LOADED_BY_NODE,
      }),
      project({ name: "isolated", include: ISOLATED }),
      project({ name: "built", include: BUILT, ...LOADED_BY_NODE }),
    ],
  },
});
