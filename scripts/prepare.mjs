// Builds the package for `npm pack`, and for an install from a git URL or a folder.
import { execSync } from "node:child_process";
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { join } from "node:path";

const { env } = process;
const here = realpathSync(".");
const isGlobal = env.npm_config_global === "true" || env.npm_config_location === "global";
const isInstallHere =
  ["ci", "install"].includes(env.npm_command) && realpathSync(env.INIT_CWD ?? ".") === here;
/** npm sets this for the `npm install` that it runs in its temporary clone, before it prepares the clone again. */
const isInClone = env._PACOTE_NO_PREPARE_ !== undefined;

/**
 * That inner install inherits `--global`, so it installs no packages and links the global folder to the clone,
 * which is soon deleted. This puts back the empty folder that npm is about to unpack into.
 */
function undoGlobalLink() {
  const lib = process.platform === "win32" ? "" : "lib";
  const installed = join(env.npm_config_global_prefix, lib, "node_modules", env.npm_package_name);
  if (!lstatSync(installed, { throwIfNoEntry: false })?.isSymbolicLink()) return;
  if (realpathSync(installed) !== here) return;
  unlinkSync(installed);
  mkdirSync(installed);
}

function build() {
  const local = {
    ...env,
    npm_config_global: "false",
    npm_config_location: "project",
    npm_config_dry_run: "",
  };
  // On standard error, as `npm pack` prints the tarball's name on standard output.
  const run = (command) => execSync(command, { env: local, stdio: ["ignore", 2, 2] });
  if (!existsSync("node_modules/vite")) run("npm ci --include=dev --ignore-scripts --no-audit --no-fund");
  run("npm run build");
}

if (isInstallHere && isInClone) {
  if (isGlobal) undoGlobalLink();
} else if (env.npm_config_ignore_scripts !== "true" && (isGlobal || !isInstallHere)) {
  // A checkout that only installs its own packages is left to `npm start` or `npm test`, which build anyway.
  build();
}
