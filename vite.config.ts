import react from "@vitejs/plugin-react";
import { defineConfig, type Plugin } from "vite";
import { hosted } from "./scripts/build/hosted.ts";
import { kernels } from "./scripts/build/kernels.ts";
import { licences, noteWorkerPackages } from "./scripts/build/licences.ts";
import { singleFile } from "./scripts/build/single-file.ts";

/**
 * Workers are handed the compiled solver, so its loader needs no address and no Node.
 * Left as it is, it would put a second copy of the solver into the single file.
 */
const trimSolverLoader = (): Plugin => ({
  name: "aga-pet:trim-solver-loader",
  enforce: "pre",
  transform: {
    filter: { id: /highs\.mjs$/ },
    handler: (code) =>
      code
        .replace('new URL("highs.wasm",import.meta.url).href', '""')
        .replace('await import("node:module")', "{}")
        .replaceAll("import.meta.url", '""'),
  },
});

/** `vite build` makes dist/; `vite build --mode single-file` then adds dist/aga-pet.html to it. */
export default defineConfig(({ mode }) => ({
  // Relative addresses let dist/ work from any sub-path.
  base: "./",
  // Routes are in the fragment, so a missing file is a 404 here as on a static host.
  appType: "mpa",
  plugins: [react(), kernels(), mode === "single-file" ? singleFile() : [hosted(), licences()]],
  worker: { format: "es", plugins: () => [trimSolverLoader(), kernels(), noteWorkerPackages()] },
  build: { outDir: "dist" },
}));
