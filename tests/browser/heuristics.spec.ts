import { expect } from "@playwright/test";
import { expectAccessible } from "./support/axe";
import { button, expectNoSidewaysScroll } from "./support/controls";
import { drawnPlan } from "./support/lab";
import { test } from "./support/test";

test("Step shows each choice of a heuristic and its ranking, and the steps outlast a reload", async ({
  page,
}) => {
  await page.goto("./");
  await page.getByLabel("Case", { exact: true }).selectOption("garver6-fixed");
  await page.getByRole("combobox", { name: "Algorithm" }).selectOption("vgs");
  await expect(page.getByRole("textbox", { name: "Seed" })).toBeDisabled();
  const card = page.locator(".step-card");
  await button(page, "Step").click();
  await expect(card).toContainText("Before the first step");
  await expect(card).toContainText("Paused");
  await button(page, "Step").click();
  await expect(card).toContainText("Add a circuit to 4-6");
  await expect(card.locator("tbody th").first()).toHaveText("4-6");
  await expect.poll(() => drawnPlan(page)).toBe("4-6");
  await expectAccessible(page);

  await button(page, "Resume").click();
  await expect(card).toContainText("Step 10 of 10");
  await expect(page.locator(".plan-headline")).toContainText(/200\sk\$/);
  await expect.poll(() => drawnPlan(page)).toBe("2-6x4 3-5 4-6x2");

  await page.setViewportSize({ width: 360, height: 740 });
  await page.reload();
  await card.getByRole("slider").press("Home");
  await expect(card).toContainText("Step 1 of 10");
  await expect.poll(() => drawnPlan(page)).toBe("4-6");
  await expectNoSidewaysScroll(page);
});
