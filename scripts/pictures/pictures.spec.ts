/** One visit to the 24-bus case. The seed and the search's parameters are the defaults. */
import { expect, type Page } from "@playwright/test";
import { button } from "../../tests/browser/support/controls";
import { test } from "../../tests/browser/support/test";
import { goTo } from "../../tests/browser/support/workbench";

async function take(page: Page, name: string, sign: string) {
  await expect(page.locator(sign).first()).toBeVisible();
  await expect(page.locator("[aria-busy=true], .spinning, .toast")).toHaveCount(0);
  await page.mouse.move(0, 0);
  await page.evaluate(() => (document.activeElement as HTMLElement).blur());
  // Charts and diagrams are drawn a moment after their figures.
  await page.waitForTimeout(1000);
  await page.screenshot({ path: `docs/${name}.png` });
}

test("the manual's pictures", async ({ page }) => {
  await page.goto("./");
  await take(page, "arrival", ".today[data-tone=danger]");
  await goTo(page, "Network");
  await take(page, "network", "[role=grid]");
  await goTo(page, "Learn");
  await take(page, "learn", ".tour .diagram");

  await goTo(page, "Optimise");
  await button(page, "Run").click();
  await take(page, "screenshot", ".results-card table");
  await button(page, "Inspect").click();
  await take(page, "inspect", ".details-card table");

  await goTo(page, "Race");
  await button(page, "Race").click();
  await take(page, "race", ".race-next");

  await goTo(page, "What if");
  await page.getByRole("radio", { name: "Load growth" }).click();
  await button(page, "Sweep").click();
  await expect(page.locator(".sweep-plot")).toBeVisible();
  await expect(button(page, "Sweep")).toBeVisible();
  await take(page, "what-if", ".sweep-plot");

  await goTo(page, "Study");
  await button(page, "Start study").click();
  await take(page, "study", ".study-header [data-status=finished]");
});
