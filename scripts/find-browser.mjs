import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";

const COMMANDS = ["google-chrome", "google-chrome-stable", "chromium", "chromium-browser", "chrome.exe"];
const MAC_APPS = ["Google Chrome", "Chromium"];
const WINDOWS_ROOTS = ["PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA"];
const WINDOWS_APPS = ["Google/Chrome", "Chromium"];

function onPath(command) {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, command));
}

/**
 * As `findBrowser`, but Chromium without its window frame if that is installed: tests take a third less time.
 * @returns {string | undefined}
 */
export function findLightBrowser() {
  const shell = onPath("chromium-headless-shell").find((path) => existsSync(path));
  return process.env.CHROME_PATH || !shell ? findBrowser() : shell;
}

/**
 * The path of an installed Chrome or Chromium; `undefined` leaves Playwright to use its own.
 * @returns {string | undefined}
 */
export function findBrowser() {
  const { CHROME_PATH } = process.env;
  if (CHROME_PATH) {
    if (existsSync(CHROME_PATH)) return CHROME_PATH;
    throw new Error(`CHROME_PATH is ${CHROME_PATH}, which does not exist.`);
  }
  return [
    ...COMMANDS.flatMap(onPath),
    ...["/Applications", join(homedir(), "Applications")].flatMap((folder) =>
      MAC_APPS.map((app) => join(folder, `${app}.app`, "Contents/MacOS", app)),
    ),
    ...WINDOWS_ROOTS.flatMap((name) => process.env[name] ?? []).flatMap((root) =>
      WINDOWS_APPS.map((app) => join(root, app, "Application/chrome.exe")),
    ),
  ].find((path) => existsSync(path));
}
