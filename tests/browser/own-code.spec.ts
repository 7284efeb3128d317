import { execFile } from "node:child_process";
import { writeFile } from "node:fs/promises";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { expect, type Locator, type Page } from "@playwright/test";
import { expectAccessible } from "./support/axe";
import { button, download, field, saveFromMenu } from "./support/controls";
import { watchForTrouble } from "./support/main-job";
import { expectStatus, readCsv } from "./support/study";
import { test } from "./support/test";
import { goTo, headerAction, planRows, shareLink } from "./support/workbench";

const algorithms = (page: Page) => page.getByRole("combobox", { name: "Algorithm", exact: true });
const code = (page: Page) => page.getByRole("textbox", { name: /^Code/ });
const listedPlans = (page: Page) => planRows(page).allInnerTexts();

async function openGarver(page: Page, url: string, settings: Record<string, string> = {}) {
  await page.goto(url);
  await page.getByRole("combobox", { name: "Case", exact: true }).selectOption("garver6");
  await button(page, "Settings").click();
  const all = { Population: "20", "Evaluation limit": "400", Workers: "2", ...settings };
  for (const [name, value] of Object.entries(all)) await page.getByRole("textbox", { name }).fill(value);
  await button(page, "Close the settings").click();
}

async function saveCode(page: Page, source?: string) {
  if (source) await code(page).fill(source);
  await button(page, "Save").click();
  await expect(code(page)).toBeHidden();
}

async function run(page: Page) {
  await button(page, "Run").click();
  await expect(page.getByText("Ended at the evaluation limit.")).toBeVisible();
}

test("one line of the mutation is changed, raced, studied at equal effort and exported", async ({
  page,
  host,
}, testInfo) => {
  const trouble = await watchForTrouble(page, host.url);
  await openGarver(page, host.url, { "Stagnation limit": "0" });
  await run(page);
  const ours = await listedPlans(page);

  await test.step("unchanged, it gives AGA-PET's own plans", async () => {
    await algorithms(page).selectOption("Write your own…");
    await expect(code(page)).toContainText("(loading + self + others) / 3");
    await expectAccessible(page);
    await saveCode(page);
    await button(page, "Run").click();
    await expect(page.getByRole("heading", { name: /^Best plan\s*My EspMut/ })).toBeVisible();
    await expect.poll(() => listedPlans(page)).toEqual(ours);
  });

  await algorithms(page).selectOption("Edit the code…");
  await page.locator(".cm-line", { hasText: "const chance" }).click();
  await page.keyboard.press("End");
  await page.keyboard.press("Shift+Home");
  await page.keyboard.type("const chance = loading / 2;");
  await field(page, "Name").fill("Loading only");
  const module = (await download(page, button(page, "Download module"))).text;
  await button(page, "Race against AGA-PET").click();
  await expect(page.locator(".race-verdict").getByRole("status")).toHaveText("Finished");
  await expect(page.getByRole("region", { name: "Loading only", exact: true })).toBeVisible();

  await button(page, "Study over 20 seeds").click();
  await expectStatus(page, "finished");
  const table = await saveFromMenu(page, "Export", "Table as LaTeX");
  expect(table.text).toContain("Loading only");
  const runs = readCsv((await saveFromMenu(page, "Export", "All runs as CSV")).text);
  expect(runs.map(({ evaluations }) => evaluations)).toEqual(Array(40).fill("400"));
  const plansOf = (name: string) => runs.filter((row) => row.algorithm === name).map((row) => row.plan);
  expect(plansOf("Loading only")).not.toEqual(plansOf("aga-pet"));

  await test.step("the library runs the downloaded module to the same plans", async () => {
    await writeFile(testInfo.outputPath("mine.mjs"), module);
    const program = `import { loadCase, run } from "aga-pet"; import algorithm from "./mine.mjs";
      const options = { algorithm, population: 20, stagnation: 0, maxEvaluations: 400, solver: "fast", workers: 1 };
      for (const seed of [1, 2, 3]) {
        const { plans, nearest } = await run(await loadCase("garver6"), { ...options, seed });
        console.log((plans[0] ?? nearest).plan);
      }`;
    await writeFile(testInfo.outputPath("run.mjs"), program);
    const { stdout } = await promisify(execFile)(process.execPath, [testInfo.outputPath("run.mjs")]);
    expect(stdout.trim().split("\n")).toEqual(plansOf("Loading only").slice(0, 3));
  });
  expect(trouble).toEqual([]);
});

test("code reaches no host and no stored work, an error names its line, and Stop ends a loop", async ({
  page,
  host,
}) => {
  await openGarver(page, host.url);
  await algorithms(page).selectOption("Write your own…");
  await code(page).fill("const a = 1;\nconst b = ;");
  await button(page, "Save").click();
  await expect(page.getByRole("alert")).toContainText("see line 2");

  const probe = JSON.stringify(`${host.url}probe`);
  const attempts = {
    fetch: `fetch(${probe})`,
    request: `new XMLHttpRequest().open("GET", ${probe})`,
    socket: `new WebSocket(${probe})`,
    script: `importScripts(${probe})`,
    database: 'indexedDB.deleteDatabase("aga-pet")',
    storage: "localStorage.clear()",
    copy: "caches.keys()",
    page: "postMessage({})",
  };
  const tries = Object.entries(attempts).map(
    ([name, call]) => `try { ${call}; reached.push("${name}"); } catch {}`,
  );
  const searching = (body: string) =>
    `export default { name: "Mine", parameters: {}, *search({ genome, record }) {\n${body} } };`;
  const reaching = searching(
    `const reached = []; ${tries.join(" ")}\nthrow new Error(\`reached [\${reached}]\`);`,
  );
  await saveCode(page, `await import(${probe}).catch(() => {}); ${reaching}`);
  await button(page, "Run").click();
  await expect(page.getByRole("alert")).toContainText("Mine, line 3: Error: reached []");
  expect(host.misses).toEqual([]);

  await algorithms(page).selectOption("Edit the code…");
  await saveCode(page, searching("const again = () => again() + 1;\nagain();"));
  await button(page, "Run").click();
  await expect(page.getByRole("alert")).toContainText("Mine, line 2: InternalError: stack overflow");

  await algorithms(page).selectOption("Edit the code…");
  await saveCode(
    page,
    searching('record(yield [{ plan: genome.maxNew }]); console.log("looping"); for (;;);'),
  );
  const stop = button(page, "Stop and keep the best so far");
  async function startLoop(start: Locator) {
    const looping = page.waitForEvent("console", (message) => message.text() === "looping");
    await start.click();
    await looping;
  }
  await startLoop(button(page, "Run"));
  await stop.click();
  await expect(planRows(page)).toHaveCount(1);

  await test.step("in a race and a study too", async () => {
    await algorithms(page).selectOption("Edit the code…");
    await startLoop(button(page, "Race against AGA-PET"));
    await stop.click();
    await expect(stop).toBeDisabled();
    await startLoop(button(page, "Study over 20 seeds"));
    await button(page, "Stop").click();
    await expectStatus(page, "stopped");
    await goTo(page, "Optimise");
  });
  await algorithms(page).selectOption("AGA-PET");
  await run(page);

  await page.reload();
  await headerAction(page, "My work");
  await expect(page.getByRole("tab", { name: "Runs (2)" })).toBeVisible();
  await expect(page.getByRole("tab", { name: "Algorithms (1)" })).toBeVisible();
});

test.describe("with no network", () => {
  test.use({ serviceWorkers: "allow" });

  test("code is written offline, and its link runs in the single file once it is allowed", async ({
    page,
    context,
    host,
  }) => {
    await openGarver(page, host.url);
    await headerAction(page, "Use offline");
    await expect(page.getByText(/Saved in this browser/)).toBeVisible();
    host.stop();
    await context.setOffline(true);
    await (await context.newCDPSession(page)).send("Network.clearBrowserCache");
    await page.reload();
    await algorithms(page).selectOption("Write your own…");
    await page.getByRole("combobox", { name: "Start from" }).selectOption("Tournament selection");
    await saveCode(page);
    await button(page, "Settings").click();
    await field(page, "Tournament size").fill("4");
    await run(page);
    const plans = await listedPlans(page);
    const { hash } = new URL(await shareLink(page));

    const { href } = pathToFileURL(resolve("dist/aga-pet.html"));
    const trouble = await watchForTrouble(page, href);
    await page.goto(href + hash);
    await expect(code(page)).toContainText("settings.entrants");
    await button(page, "Not now").click();
    await button(page, "Run").click();
    await button(page, "Allow this code").click();
    await expect.poll(() => listedPlans(page)).toEqual(plans);
    expect(trouble).toEqual([]);
  });
});
