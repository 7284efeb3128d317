import { once } from "node:events";
import { cpSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import { expectWorkingInstall, INSTALL, serve, shellIn, stopServers } from "./support/package";

const BUILT_COMMAND = resolve("dist-cli/aga-pet.js");

let folder: string;

test.skip(process.platform === "win32", "npm lays its commands out differently on Windows");
test.beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "aga-pet-"));
});
test.afterEach(() => {
  stopServers();
  rmSync(folder, { recursive: true, force: true });
});

const shell = (command: string, cwd = folder) => shellIn(cwd, command);

test("installed globally from a git URL, it builds itself, plans and serves the app", async ({ page }) => {
  test.setTimeout(420_000);
  // A repository of the working tree, so that what is not committed yet is tested too.
  const repository = join(folder, "repository");
  const leftOut = /^(\.git|node_modules|dist|dist-cli|test-results)$/;
  cpSync(".", repository, { recursive: true, filter: (path) => !leftOut.test(basename(path)) });
  const author = "-c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false";
  await shell(`git init -q && git add -A && git ${author} commit -qm Test`, repository);

  await shell(`${INSTALL} --global --prefix "${join(folder, "global")}" "git+${pathToFileURL(repository)}"`);
  rmSync(repository, { recursive: true });
  await expectWorkingInstall(folder, "global/bin/aga-pet", page);
});

test("the server gives the app's files and nothing else", async ({ request }) => {
  const address = await serve(folder, BUILT_COMMAND, "--port", "0");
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
  const cachingOf = async (path: string) => (await request.head(address + path)).headers()["cache-control"];
  expect(await cachingOf("index.html")).toBe("no-cache");
  expect(await cachingOf(`assets/${readdirSync("dist/assets")[0]}`)).toContain("immutable");
  expect((await request.post(address)).status()).toBe(405);
});

test("a busy port, a bad port and an unknown command are told apart", async () => {
  const first = await serve(folder, BUILT_COMMAND);
  expect(await serve(folder, BUILT_COMMAND, "serve")).not.toBe(first);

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
