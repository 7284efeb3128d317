import { expect, type Page } from "@playwright/test";
import { button, saveFromMenu } from "./support/controls";
import {
  editTest,
  expectMoreRunsThan,
  expectStatus,
  finishedRuns,
  readCsv,
  setUpSmallStudy,
} from "./support/study";
import { test } from "./support/test";
import { goTo } from "./support/workbench";

/** Far more than can finish while a test looks. */
const ENDLESS = 500;

async function startEndlessStudy(page: Page) {
  await setUpSmallStudy(page, ENDLESS);
  await editTest(page, "AGC", { "Stagnation limit": "200" });
  await page.getByRole("textbox", { name: "Workers" }).fill("1");
  await button(page, "Start study").click();
  await expectMoreRunsThan(page, 3);
}

/** A run that was done again would have another time. */
async function timesOfRuns(page: Page) {
  const runs = readCsv((await saveFromMenu(page, "Export", "All runs as CSV")).text);
  return runs.map(({ algorithm, seed, seconds }) => `${algorithm} ${seed} ${seconds}`);
}

test("a study pauses, goes on behind another view, and survives a reload in its middle", async ({ page }) => {
  await startEndlessStudy(page);
  await expect(page.locator(".study-progress")).toContainText(/of 1,000 runs · about .* left/);
  await button(page, "Pause").click();
  await expect.poll(() => page.workers().length).toBe(0);
  const before = await timesOfRuns(page);
  expect(await finishedRuns(page)).toBe(before.length);

  await button(page, "Resume").click();
  await expectMoreRunsThan(page, before.length + 1);
  await page.reload();
  await expectStatus(page, "running");
  await expectMoreRunsThan(page, await finishedRuns(page));

  await goTo(page, "Optimise");
  await expect(page.locator(".study-header")).toBeHidden();
  // Each finished run is announced to other tabs.
  await page.evaluate(
    () =>
      new Promise((heard) =>
        new BroadcastChannel("aga-pet.records").addEventListener("message", () => heard(true)),
      ),
  );
  await goTo(page, "Study");

  await button(page, "Stop").click();
  const after = await timesOfRuns(page);
  expect(after).toEqual(expect.arrayContaining(before));
  expect(new Set(after.map((run) => run.replace(/ \S+$/, ""))).size).toBe(after.length);
});

for (const locks of [true, false]) {
  test(`of two tabs one works and the other follows, then takes over (${locks ? "with" : "without"} locks)`, async ({
    page,
    context,
  }) => {
    // As on plain http.
    if (!locks) await context.addInitScript(() => Reflect.deleteProperty(Navigator.prototype, "locks"));
    await startEndlessStudy(page);
    const second = await context.newPage();
    await second.goto("./#/compare");
    await expect(second.locator(".study-progress")).toContainText("running in another tab", {
      timeout: 90_000,
    });
    await expectMoreRunsThan(second, await finishedRuns(page));

    await page.close();
    await expect(second.locator(".study-progress")).toContainText("left", { timeout: 90_000 });
    await expectMoreRunsThan(second, await finishedRuns(second));
  });
}
