import { expect, type Page } from "@playwright/test";
import { expectAccessible } from "./support/axe";
import { bodyRows, button } from "./support/controls";
import { bus, planField } from "./support/inspector";
import { securityChoice } from "./support/lab";
import { testOnOnePage } from "./support/test";

const sharedTest = testOnOnePage();

const modelChoice = (page: Page) => page.getByRole("button", { name: /^Network model/ }).first();

async function chooseModel(page: Page, name: string) {
  await modelChoice(page).click();
  await page.getByRole("menuitemradio", { name, exact: true }).click();
}

sharedTest(
  "the transport model is chosen in the settings, says what it switches, and is kept",
  async ({ page }) => {
    await page.setViewportSize({ width: 1280, height: 720 });
    await page.goto("./");
    await page.getByLabel("Case", { exact: true }).selectOption("garver6");
    await expect(modelChoice(page)).toBeHidden();
    const toolbarHeight = async () => (await page.locator(".lab-toolbar").boundingBox())?.height;
    const height = await toolbarHeight();

    await button(page, "Settings").click();
    await page.getByRole("textbox", { name: "Population" }).fill("60");
    await chooseModel(page, "Transport");
    await expect(page.getByText(/Losses are off.*N-1 is off/).first()).toBeVisible();
    expect(await toolbarHeight()).toBe(height);
    await securityChoice(page).click();
    await expect(page.getByRole("menuitemradio", { name: "With redispatch" })).toBeDisabled();
    await page.keyboard.press("Escape");

    await button(page, "Run").click();
    await expect(page.locator(".plan-headline")).toContainText(/110.*Feasible in the transport model/);
    await page.reload();
    await expect(modelChoice(page)).toHaveText("Transport");

    await chooseModel(page, "DC");
    await expect(page.getByRole("switch", { name: "Ohmic losses" })).toBeFocused();
    await button(page, "Undo").click();
    await expect(modelChoice(page)).toHaveText("Transport");
  },
);

sharedTest("Garver's DC optimum fails the check in AC, and a search from it finds 160", async ({ page }) => {
  const verdict = page.locator(".ac-verdict");
  await page.goto("./#/inspect");
  await page.getByLabel("Case", { exact: true }).selectOption("garver6-ac");
  await chooseModel(page, "DC");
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
