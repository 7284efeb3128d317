import { defineConfig } from "vite";

export default defineConfig({
  publicDir: false,
  build: {
    ssr: true,
    target: "node20",
    outDir: "dist-cli",
    rolldownOptions: {
      input: { "aga-pet": "src/cli/main.ts", "node-worker": "src/workers/node-worker.ts" },
      // One flat folder, where the pool looks for its worker.
      output: { chunkFileNames: "[name]-[hash].js" },
    },
  },
});
