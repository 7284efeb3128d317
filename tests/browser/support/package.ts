import { type ChildProcess, exec, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, type Page } from "@playwright/test";
import { runPlan } from "./main-job";

export const INSTALL = "npm install --prefer-offline --no-audit --no-fund";
export const { version } = JSON.parse(readFileSync("package.json", "utf8"));
/** Without what `npm test` tells its scripts about this checkout. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(INIT_CWD|npm_(package|lifecycle|command|config_(local_)?prefix))/.test(name),
  ),
);

export const shellIn = (cwd: string, command: string) => promisify(exec)(command, { cwd, env });

/** Installs the package in an empty folder, with no registry. */
export async function installPacked(folder: string) {
  // Without scripts it packs the build under test, and does not rebuild it under the other tests.
  await shellIn(".", `npm pack --ignore-scripts --pack-destination "${folder}"`);
  writeFileSync(join(folder, "package.json"), "{}");
  await shellIn(folder, `${INSTALL} --offline ./aga-pet-${version}.tgz`);
}

const servers: ChildProcess[] = [];

export function stopServers() {
  for (const server of servers.splice(0)) server.kill();
}

/** Resolves to the address that the command prints. */
export async function serve(folder: string, command: string, ...args: string[]): Promise<string> {
  const server = spawn(process.execPath, [command, ...args], { cwd: folder, stdio: "pipe" });
  servers.push(server);
  const [output] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
  expect(String(output)).toMatch(/^AGA-PET is at http:\/\/127\.0\.0\.1:\d+\//);
  return /http\S+/.exec(String(output))?.[0] as string;
}

/** `path` is the installed command, from `folder`. */
export async function expectWorkingInstall(folder: string, path: string, page: Page) {
  const command = join(folder, path);
  const shell = (line: string) => shellIn(folder, line);
  expect((await shell(`"${command}" --version`)).stdout.trim()).toBe(version);
  expect((await shell(`"${command}" --help`)).stdout).toMatch(/serve[\s\S]+run/);

  const { stdout, stderr } = await shell(
    `"${command}" run ieee24 --no-n1 --solver fast --max-generations 10 --json`,
  );
  expect(stderr).toMatch(/plans evaluated/);
  const [{ plan, investment }] = JSON.parse(stdout).plans;
  const verdict = await shell(`"${command}" evaluate ieee24 --no-n1 --plan "${plan}" --json`);
  expect(JSON.parse(verdict.stdout)).toMatchObject({ feasible: true, investment });

  const address = await serve(folder, command);
  await page.goto(address);
  await runPlan(page);
  expect((await page.request.head(`${address}aga-pet.html`)).ok()).toBe(true);
}
