// The browser tests are never skipped: this finds a Chrome or Chromium, gets one, or fails.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { chromium } from "@playwright/test";
import { findBrowser, findLightBrowser } from "./find-browser.mjs";

const hasBrowser = () => findBrowser() !== undefined || existsSync(chromium.executablePath());
const attempt = (command) => spawnSync(command, { shell: true, stdio: "inherit" });

const install = (names) =>
  attempt(`DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends ${names}`);

const canUseApt = process.getuid?.() === 0 && existsSync("/etc/debian_version");
const needsBrowser = !hasBrowser();
// The headless shell only saves time, so it is not forced on a person's machine that has a browser.
const wantsShell = needsBrowser || (process.env.CI && findLightBrowser() === findBrowser());
if (canUseApt && wantsShell) {
  attempt("apt-get update -qq");
  if (needsBrowser) install("chromium fonts-liberation");
  install("chromium-headless-shell");
}
if (!hasBrowser()) attempt("npx playwright install chromium");
if (!hasBrowser()) {
  console.error("The browser tests need Chrome or Chromium. Install one, or set CHROME_PATH to its program.");
  process.exit(1);
}
