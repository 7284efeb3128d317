import { defineConfig } from "vite";
import { kernels } from "../../scripts/build/kernels.ts";

export default defineConfig({
  root: import.meta.dirname,
  plugins: [kernels()],
  worker: { format: "es", plugins: () => [kernels()] },
  preview: {
    // These give the benchmark a finer clock; the app does not need them.
    headers: { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" },
  },
});
