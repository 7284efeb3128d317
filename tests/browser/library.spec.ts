import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { expect } from "@playwright/test";
import { build, createServer, preview } from "vite";
import { expectWorkingInstall, installPacked, stopServers } from "./support/package";
import { test } from "./support/test";

const examples = [...readFileSync("docs/library.md", "utf8").matchAll(/^```ts\n(.*?)^```/gms)].map(
  ([, code]) => code,
);
const [functions, operator, annealing, year] = examples;
/** What the example says that it prints. */
const promisedBy = (code: string) =>
  [...code.matchAll(/^console\.log.* \/\/ (.*)$/gm)].map(([, line]) => line);

let folder: string;
const node = (...args: string[]) =>
  promisify(execFile)(process.execPath, args, { cwd: folder, env: { ...process.env, FORCE_COLOR: "0" } });

test.describe.configure({ mode: "serial" });
test.beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), "aga-pet-"));
  await installPacked(folder);
});
test.afterAll(() => {
  stopServers();
  rmSync(folder, { recursive: true, force: true });
});

test("installed from `npm pack`, with no registry, it plans and serves the app", async ({ page }) => {
  test.skip(process.platform === "win32", "npm lays its commands out differently on Windows");
  await expectWorkingInstall(folder, "node_modules/.bin/aga-pet", page);
});

test("installed from `npm pack`, the manual's examples type-check, run in Node and end by themselves", async () => {
  for (const [at, code] of examples.entries()) writeFileSync(join(folder, `example${at}.mts`), code);
  writeFileSync(
    join(folder, "wrong.mts"),
    `import { defineAlgorithm, loadCase, run } from "aga-pet";
    const network = await loadCase("garver6");
    const own = defineAlgorithm({ name: "own", parameters: { on: { kind: "switch", default: true } }, *search() {} });
    await run(network, { algorithm: own, on: false });
    // @ts-expect-error
    await run(network, { algorithm: own, on: 3 });
    // @ts-expect-error
    await run(network, { populaton: 10 });
    // @ts-expect-error
    await run(network, { algorithm: "tabu" });
    // @ts-expect-error
    (await run(network)).plans[0].cost;`,
  );
  const compilerOptions = { strict: true, target: "es2022", module: "nodenext", types: [] };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, include: ["*.mts"] }));
  const tsc = resolve("node_modules/typescript/bin/tsc");
  expect((await node(tsc).catch((failure) => failure)).stdout).toBe("");

  for (const code of [functions, operator, year]) {
    const { stdout } = await node(`example${examples.indexOf(code)}.mjs`);
    expect(stdout.trim().split("\n")).toEqual(promisedBy(code));
  }
  expect(annealing.split("\n").length).toBeLessThan(60);
  expect((await node("example2.mjs")).stdout).toMatch(
    /^AGA-PET: T_S [1-9]\d*%, D_Best [\d.]+%.*\nannealing: T_S [1-9]\d*%, D_Best [\d.]+%.*\np = \d/,
  );
});

for (const how of ["build", "dev server"]) {
  test(`through Vite's ${how}, with no setup, the same lines run in a browser`, async ({ page }) => {
    const root = join(folder, how.replace(" ", "-"));
    mkdirSync(root);
    const own = `import { InputError, loadCase } from "aga-pet";
      const network = await loadCase(new File([JSON.stringify(await loadCase("garver6"))], "mine.json"));
      console.log(network.buses.length); // 6
      console.log(await loadCase("mine.json").catch((error) => error instanceof InputError)); // true`.replace(
      /^ +/gm,
      "",
    );
    const modules = how === "build" ? [functions, operator, own] : [operator, own];
    for (const [at, code] of modules.entries()) writeFileSync(join(root, `part${at}.js`), code);
    const imports = modules.map((_, at) => `await import("./part${at}.js");`).join("");
    writeFileSync(join(root, "index.html"), `<script type="module">${imports}</script>`);

    const config = { root, configFile: false, logLevel: "silent" } as const;
    if (how === "build") await build(config);
    const address = { host: "127.0.0.1", port: 0 };
    const server = await (how === "build"
      ? preview({ ...config, preview: address })
      : createServer({ ...config, server: address }).then((created) => created.listen()));
    try {
      const printed: string[] = [];
      page.on("console", (message) => message.type() === "log" && printed.push(message.text()));
      page.on("pageerror", (error) => printed.push(String(error)));
      await page.goto(server.resolvedUrls?.local[0] as string);
      await expect.poll(() => printed, { timeout: 90_000 }).toEqual(modules.flatMap(promisedBy));
    } finally {
      await server.close();
    }
  });
}
