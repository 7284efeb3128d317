import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, type Page, test } from "@playwright/test";
import { runPlan } from "./support/main-job";
import { INSTALL, installPacked, shellIn, version } from "./support/package";

const BUILT_COMMAND = resolve("dist-cli/aga-pet.js");

let folder: string;
const servers: ChildProcess[] = [];

test.skip(process.platform === "win32", "npm lays its commands out differently on Windows");
test.beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "aga-pet-"));
});
test.afterEach(() => {
  for (const server of servers.splice(0)) server.kill();
  rmSync(folder, { recursive: true, force: true });
});

const shell = (command: string, cwd = folder) => shellIn(cwd, command);

async function serve(command: string, ...args: string[]): Promise<string> {
  const server = spawn(process.execPath, [command, ...args], { cwd: folder, stdio: "pipe" });
  servers.push(server);
  const [output] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
  expect(String(output)).toMatch(/^AGA-PET is at http:\/\/127\.0\.0\.1:\d+\//);
  return /http\S+/.exec(String(output))?.[0] as string;
}

async function expectWorkingInstall(command: string, page: Page) {
  expect((await shell(`"${command}" --version`)).stdout.trim()).toBe(version);
  expect((await shell(`"${command}" --help`)).stdout).toMatch(/serve[\s\S]+run/);

  const { stdout, stderr } = await shell(
    `"${command}" run ieee24 --no-n1 --solver fast --max-generations 10 --json`,
  );
  expect(stderr).toMatch(/plans evaluated/);
  const [{ plan, investment }] = JSON.parse(stdout).plans;
  const verdict = await shell(`"${command}" evaluate ieee24 --no-n1 --plan "${plan}" --json`);
  expect(JSON.parse(verdict.stdout)).toMatchObject({ feasible: true, investment });

  const address = await serve(command);
  await page.goto(address);
  await runPlan(page);
  expect((await page.request.head(`${address}aga-pet.html`)).ok()).toBe(true);
}

test("installed from `npm pack`, with no registry, it plans and serves the app", async ({ page }) => {
  await installPacked(folder);
  await expectWorkingInstall(join(folder, "node_modules/.bin/aga-pet"), page);
});

test("installed globally from a git URL, it builds itself, plans and serves the app", async ({ page }) => {
  test.setTimeout(420_000);
  // A repository of the working tree, so that what is not committed yet is tested too.
  const repository = join(folder, "repository");
  const leftOut = /^(\.git|node_modules|dist|dist-cli|test-results)$/;
  cpSync(".", repository, { recursive: true, filter: (path) => !leftOut.test(basename(path)) });
  // The clone builds the command line with the tools that it installed. The app is the one under test.
  const manifest = JSON.parse(readFileSync("package.json", "utf8"));
  manifest.scripts.build = `npm run build:cli && cp -R "${resolve("dist")}" dist`;
  writeFileSync(join(repository, "package.json"), JSON.stringify(manifest));
  const author = "-c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false";
  await shell(`git init -q && git add -A && git ${author} commit -qm Test`, repository);

  await shell(`${INSTALL} --global --prefix "${join(folder, "global")}" "git+${pathToFileURL(repository)}"`);
  rmSync(repository, { recursive: true });
  await expectWorkingInstall(join(folder, "global/bin/aga-pet"), page);
});

test("the server gives the app's files and nothing else", async ({ request }) => {
  const address = await serve(BUILT_COMMAND, "--port", "0");
  // Not `fetch`, which would tidy the path before sending it.
  const statusOf = async (path: string) => {
    const [response] = await once(get(address, { path, agent: false }), "response");
    return response.resume().statusCode;
  };
  for (const path of ["/", "/?x=1", "/index.html", "/icon.svg"]) expect(await statusOf(path), path).toBe(200);
  for (const path of [
    "/../package.json",
    "/%2e%2e/package.json",
    "/..%2fpackage.json",
    "/assets",
    "/%",
    "/%00",
  ])
    expect(await statusOf(path), path).toBe(404);
  expect((await request.post(address)).status()).toBe(405);
});

test("a busy port, a bad port and an unknown command are told apart", async () => {
  const first = await serve(BUILT_COMMAND);
  expect(await serve(BUILT_COMMAND, "serve")).not.toBe(first);

  const { port } = new URL(first);
  const refusals = [
    [`serve --port ${port}`, 1, `Port ${port} is in use`],
    ["--port 70000", 2, "whole number from 0 to 65535"],
    ["rnu ieee24", 2, "unknown command 'rnu'"],
    ["--prot 80", 2, "unknown option '--prot'"],
  ] as const;
  for (const [args, code, message] of refusals) {
    await expect(shell(`node "${BUILT_COMMAND}" ${args}`)).rejects.toMatchObject({
      code,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  }
});
