import { defineConfig } from "@playwright/test";
import { findLightBrowser } from "./scripts/find-browser.mjs";
import { SHORT_LIFE_FLAGS } from "./tests/support/v8-flags";

const port = Number(process.env.E2E_PORT ?? 4173);
const baseURL = `http://127.0.0.1:${port}/`;

/** Tests the production build that is in dist/: build first. */
export default defineConfig({
  testDir: "tests/browser",
  workers: 2,
  // A test that needs its second try is listed as flaky.
  retries: process.env.CI ? 1 : 0,
  forbidOnly: true,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  use: {
    baseURL,
    // A control that never comes fails its test here, and not at the test's own limit.
    actionTimeout: 60_000,
    locale: "en-US",
    viewport: { width: 1440, height: 900 },
    reducedMotion: "reduce",
    // Only the offline tests want one: it would hide requests from the others.
    serviceWorkers: "block",
    screenshot: "only-on-failure",
    launchOptions: {
      executablePath: findLightBrowser(),
      args: [`--js-flags=${SHORT_LIFE_FLAGS.join(" ")}`],
    },
  },
  webServer: { command: `node dist-cli/aga-pet.js serve --port ${port}`, url: baseURL },
});
