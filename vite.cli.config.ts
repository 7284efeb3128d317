import { defineConfig, type Plugin } from "vite";
import { kernels } from "./scripts/build/kernels.ts";
import { solverBytes } from "./scripts/build/solver.ts";

/** Copies the solver beside the scripts, and points them at the copy. */
const bundledSolver = (): Plugin => ({
  name: "aga-pet:bundled-solver",
  transform: {
    filter: { id: /workers\/node\.ts$/ },
    handler(code) {
      this.emitFile({ type: "asset", fileName: "highs.wasm", source: solverBytes() });
      return code.replace('"highs/runtime"', '"./highs.wasm"');
    },
  },
});

export default defineConfig({
  publicDir: false,
  plugins: [bundledSolver(), kernels()],
  // With no dependencies a tarball installs offline, and npm cannot lose them in a global install from git.
  ssr: { noExternal: true },
  build: {
    ssr: true,
    ssrEmitAssets: true,
    license: { fileName: "licences.txt" },
    reportCompressedSize: false,
    target: "node26",
    outDir: "dist-cli",
    rolldownOptions: {
      input: {
        "aga-pet": "src/cli/main.ts",
        index: "src/library/index.ts",
        "node-worker": "src/workers/node-worker.ts",
      },
      // One flat folder, where the pool looks for its worker.
      output: { chunkFileNames: "[name]-[hash].js" },
    },
  },
});
