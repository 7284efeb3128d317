import { defineConfig } from "@playwright/test";
import tests from "../../playwright.config";

/** `npm run pictures` retakes the manual's pictures, from the production build in dist/. */
export default defineConfig({
  ...tests,
  testDir: ".",
  outputDir: "../../test-results",
  timeout: 900_000,
  expect: { timeout: 300_000 },
  webServer: { ...tests.webServer, cwd: "../.." },
  use: { ...tests.use, viewport: { width: 1366, height: 768 }, colorScheme: "light" },
});
