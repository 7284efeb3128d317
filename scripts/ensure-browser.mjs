// The browser tests are never skipped: this finds a full Chrome or Chromium, gets one, or fails.
// Most of them can use the headless shell, but those of installing and of blocked site data cannot.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { findBrowser, findLightBrowser } from "./find-browser.mjs";

const attempt = (command) => spawnSync(command, { shell: true, stdio: "inherit" }).status === 0;
const install = (names) =>
  attempt(`DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends ${names}`);

function fail(message) {
  console.error(message);
  process.exit(1);
}

if (/headless.shell[^/\\]*$/.test(findBrowser() ?? ""))
  fail("CHROME_PATH names the headless shell, but some tests need a full Chrome or Chromium.");

const isDebian = existsSync("/etc/debian_version");
const isRoot = process.getuid?.() === 0;
const needsBrowser = !findBrowser();
// The headless shell only saves time, so it is not forced on a person's machine that has a browser.
const wantsShell = needsBrowser || (process.env.CI && findLightBrowser() === findBrowser());
if (isDebian && isRoot && wantsShell) {
  attempt("apt-get update -qq");
  if (needsBrowser) install("chromium fonts-liberation");
  install("chromium-headless-shell");
}

// Playwright's own pair, the full browser and the shell. Their system libraries need root or sudo.
const libraries = isDebian && (isRoot || process.env.CI) ? "--with-deps" : "";
if (!findBrowser() && !attempt(`npx playwright install ${libraries} chromium`))
  fail("The browser tests need Chrome or Chromium. Install one, or set CHROME_PATH to its program.");
