import { expect } from "@playwright/test";
import { expectAccessible } from "./support/axe";
import { bus, planField } from "./support/inspector";
import { bodyRows } from "./support/lab";
import { button, goTo, test } from "./support/workbench";

test("Garver's DC optimum fails the check in AC, and a search from it finds 160", async ({ page }) => {
  const verdict = page.locator(".ac-verdict");
  await page.goto("./");
  await page.getByLabel("Case", { exact: true }).selectOption("garver6-ac");
  await goTo(page, "Inspect");
  await page.getByRole("button", { name: /^Network model/ }).click();
  await page.getByRole("menuitemradio", { name: "DC", exact: true }).click();
  await planField(page).fill("2-6 3-5 4-6x2");
  await expect(page.locator(".verdict-card")).toContainText(/110\sM\$\s*Feasible/);

  await button(page, "Check in AC").click();
  await expect(verdict).toContainText("The plan fails in AC");
  await expect(verdict).toContainText(/44\.1\sMVAr/);
  await expect(verdict).toContainText("does not prove");
  await expect(bus(page, 2)).toContainText(/0\.950 min · −14\sMVAr/);
  await expect(page.getByRole("img", { name: "Voltage profile" })).toBeVisible();
  await expectAccessible(page);

  await button(page, "Add the reactive sources").click();
  await expect(verdict).toContainText("The plan works in AC");
  await expect(page.locator(".verdict-card")).toContainText("reactive sources were added");
  await page.locator(".toast", { hasText: "Reactive sources" }).getByRole("button", { name: "Undo" }).click();
  await expect(verdict).toContainText("The plan fails in AC");

  await page.getByRole("radio", { name: "Flows" }).check();
  await expect(bodyRows(page, "Flows in DC and AC")).toHaveCount(8);

  await button(page, "Search in AC from this plan").click();
  await expect(page.locator(".picture-caption")).toContainText("Best plan", { timeout: 60_000 });
  await expect(page.locator(".plan-headline")).toContainText(/160\sM\$\s*Feasible in AC/, {
    timeout: 60_000,
  });
});
