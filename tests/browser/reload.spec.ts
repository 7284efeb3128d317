import { expect, type Page } from "@playwright/test";
import { button } from "./support/controls";
import { phase } from "./support/lab";
import { test } from "./support/test";
import { expectSaved, goTo, openLibrary } from "./support/workbench";

async function openSmallRun(page: Page) {
  await page.goto("./");
  await page.getByLabel("Case", { exact: true }).selectOption("garver6");
  await button(page, "Settings").click();
  await page.getByRole("textbox", { name: "Population" }).fill("30");
  await page.getByRole("textbox", { name: "Generation limit" }).fill("5");
}

test("a reload during a run or a race says so, and its seed gives the same run", async ({ page }) => {
  await openSmallRun(page);
  await button(page, "Run").click();
  await expect(phase(page)).toHaveText("Finished");
  const counts = page.locator("dt:text-is('Plans tried') + dd, .plan-investment");
  const first = await counts.allInnerTexts();

  await button(page, "Step one generation").click();
  await expect(phase(page)).toHaveText("Paused");
  await page.getByRole("textbox", { name: "Seed" }).fill("2");
  for (let reloads = 0; reloads < 2; reloads++) {
    await page.reload();
    await expect(page.getByText("The run was interrupted")).toBeVisible();
    await expect(page.getByText("Finished")).toHaveCount(0);
  }
  await button(page, "Run it again").click();
  await expect(phase(page)).toHaveText("Finished");
  await expect(counts).toHaveText(first);

  await goTo(page, "Race");
  await button(page, "Step one generation").click();
  await expect(page.locator(".race-verdict")).toContainText("Paused");
  await page.reload();
  await button(page, "Race again").click();
  await expect(page.locator(".race-verdict")).toContainText("Finished");
  await goTo(page, "Optimise");
  await expect(phase(page)).toHaveText("Finished");
  await expect(page.getByText("The run was interrupted")).toHaveCount(0);
});

test("persistent storage is asked for once, when there is work to keep", async ({ page }) => {
  let requests = 0;
  await page.exposeFunction("notePersist", () => ++requests > 0);
  await page.addInitScript("navigator.storage.persist = () => notePersist()");
  await openSmallRun(page);
  await expectSaved(page);
  await expect(await openLibrary(page)).toContainText("may clear it by itself");
  await page.keyboard.press("Escape");
  expect(requests).toBe(0);

  await goTo(page, "Network");
  await page.getByRole("textbox", { name: "Case name" }).pressSequentially("Mine");
  await expect(await openLibrary(page)).toContainText("has agreed to keep it");
  expect(requests).toBe(1);
});
