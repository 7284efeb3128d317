import { expect } from "@playwright/test";
import { expectAccessible } from "./support/axe";
import { button } from "./support/controls";
import { chainCase, openCase, setSecurity } from "./support/lab";
import { test, testOnOnePage } from "./support/test";
import { goTo, headerAction } from "./support/workbench";

const sharedTest = testOnOnePage();

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

sharedTest("the first screen shows what is wrong with the open case, and leads on", async ({ page }) => {
  const finding = page.locator(".today");
  const chain = chainCase();
  await openCase(page, chain);
  await expect(finding).toContainText("70 MW of electricity demand goes unserved");
  await expect(finding).toContainText("41.2% of the 170 MW");
  await expect(page.getByRole("list", { name: "Legend" })).toContainText("Load shed");
  await expectAccessible(page);

  const corridors = chain.corridors.map((corridor) => ({ ...corridor, capacity: 200 }));
  await openCase(page, { ...chain, corridors });
  await expect(finding).toContainText("One failure is enough");
  await setSecurity(page, "None");
  await expect(finding).toContainText("passes every check");
  await expect(page.getByRole("list", { name: "Legend" })).not.toContainText("Load shed");

  await page.getByRole("button", { name: /^Take the tour/ }).click();
  await expect(page).toHaveTitle(/^Learn/);
  await page.goBack();
  await page.getByRole("textbox", { name: "Seed" }).fill("7");
  await button(page, "On 46 buses: harder").click();
  await button(page, "Stop and keep the best so far").click();
  await expect(page.getByRole("combobox", { name: "Case", exact: true })).toHaveValue("south46");
  await expect(page.locator(".race-state")).toContainText("Seed 7");
});

sharedTest("five tabs hold every view, and About names the paper", async ({ page }) => {
  await page.goto("./#/what-if");
  const tabs = page.getByRole("navigation", { name: "Views" }).getByRole("link");
  await expect(tabs).toHaveText(["Network", "Optimise", "Inspect", "Compare", "Learn"]);
  await goTo(page, "Optimise");
  await goTo(page, "Compare");
  await expect(page).toHaveTitle(/^What if/);

  await headerAction(page, "About AGA-PET");
  await button(page, "Copy the citation").click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /^I\. S\. da Silva, .*Resende, “Planejamento da Transmissão com Critério de Segurança/,
  );
  await page.getByText("The licences of the lab").click();
  await expect(page.locator(".about pre")).toContainText("## highs");
  await page.keyboard.press("Escape");
  await expect(button(page, "Menu")).toBeFocused();
});
