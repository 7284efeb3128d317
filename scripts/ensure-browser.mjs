// The browser tests are never skipped: this finds a Chrome or Chromium, gets one, or fails.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { chromium } from "@playwright/test";
import { findBrowser } from "./find-browser.mjs";

const hasBrowser = () => findBrowser() !== undefined || existsSync(chromium.executablePath());
const attempt = (command) => spawnSync(command, { shell: true, stdio: "inherit" });

if (!hasBrowser() && process.getuid?.() === 0 && existsSync("/etc/debian_version")) {
  attempt(
    "apt-get update -qq; DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends chromium fonts-liberation",
  );
}
if (!hasBrowser()) attempt("npx playwright install chromium");
if (!hasBrowser()) {
  console.error("The browser tests need Chrome or Chromium. Install one, or set CHROME_PATH to its program.");
  process.exit(1);
}
