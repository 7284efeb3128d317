import { expect, type Page, test } from "@playwright/test";
import { button, securityChoice } from "./support/lab";

const modelChoice = (page: Page) => page.getByRole("button", { name: /^Network model/ }).first();

async function chooseModel(page: Page, name: string) {
  await modelChoice(page).click();
  await page.getByRole("menuitemradio", { name, exact: true }).click();
}

test("the transport model is chosen in the settings, says what it switches, and is kept", async ({
  page,
}) => {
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
});
