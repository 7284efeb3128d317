import { fileURLToPath } from "node:url";
import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import oldest from "./scripts/browsers/oldest.json" with { type: "json" };
import { hosted } from "./scripts/build/hosted.ts";
import { kernels } from "./scripts/build/kernels.ts";
import { licences, noteWorkerPackages } from "./scripts/build/licences.ts";
import { singleFile } from "./scripts/build/single-file.ts";
import { inlineEngine, trimSolverLoader } from "./scripts/build/solver.ts";

/** `vite build` makes dist/; `vite build --mode single-file` then adds dist/aga-pet.html to it. */
export default defineConfig(({ command, mode }) => {
  // Under an inherited NODE_ENV=development, Vite would ship React's debugging build.
  if (command === "build") process.env.NODE_ENV = "production";
  return {
    // Relative addresses let dist/ work from any sub-path.
    base: "./",
    // Routes are in the fragment, so a missing file is a 404 here as on a static host.
    appType: "mpa",
    plugins: [
      react(),
      kernels(),
      mode === "single-file" ? [inlineEngine(), singleFile()] : [hosted(), licences()],
    ],
    resolve: {
      alias: {
        "react-remove-scroll": fileURLToPath(new URL("scripts/build/no-scroll-lock.ts", import.meta.url)),
      },
    },
    worker: { format: "es", plugins: () => [trimSolverLoader(), kernels(), noteWorkerPackages()] },
    build: {
      outDir: "dist",
      reportCompressedSize: false,
      target: Object.entries(oldest).map(([browser, version]) => browser + version),
    },
  };
});
