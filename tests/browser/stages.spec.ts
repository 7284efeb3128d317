import { expect, type Page } from "@playwright/test";
import { expectAccessible } from "./support/axe";
import { bodyRows, button } from "./support/controls";
import { corridor, setSecurity } from "./support/lab";
import { test } from "./support/test";
import { expectSaved, goTo, typeInto } from "./support/workbench";

const year = (page: Page, name: string) =>
  page.getByRole("radiogroup", { name: "Timeline" }).getByRole("radio", { name: new RegExp(`^${name}`) });
const headline = (page: Page) => page.locator(".plan-investment").first();

test("Garver gains stages, a schedule and its report", async ({ page }) => {
  await page.goto("./");
  await page.getByLabel("Case", { exact: true }).selectOption("garver6");
  await page.getByRole("switch", { name: "Ohmic losses" }).uncheck();
  await setSecurity(page, "None");

  await goTo(page, "Network");
  await button(page, "More data").click();
  await page.getByRole("menuitem", { name: "Plan in stages…" }).click();
  await page.getByRole("switch", { name: "Generation grows with the load" }).uncheck();
  await button(page, "Add stages").click();
  for (const [row, factor] of ["0.6", "0.8", "1"].entries())
    await typeInto(page, row + 1, "loadFactor", `${factor}\n`);
  await button(page, "Optimise this case").click();
  await button(page, "Settings").click();
  await page.getByRole("textbox", { name: "Population" }).fill("40");
  await button(page, "Run").click();
  await expect(page.locator(".progress-card").getByText("Finished")).toBeVisible({ timeout: 90_000 });
  await expect(headline(page)).toHaveText("72.612 k$");

  await year(page, "2035").check();
  for (const kind of ["earlier", "new", "later"])
    await expect(corridor(page, "4-6").locator(`.circuit-${kind}`)).toHaveCount(1);

  await button(page, "Plan three ways").click();
  await expect(page.getByRole("heading", { name: "Foresight saves 5.357 k$" })).toBeVisible({
    timeout: 90_000,
  });

  await button(page, "Inspect").click();
  await expect(bodyRows(page, "Circuits by year").nth(1)).toContainText("Without it, in 2035");
  await button(page, "Build one of 3-5 in 2035 a stage later").click();
  await expect(year(page, "2035")).toHaveAccessibleName(/Not feasible/);
  await year(page, "2035").check();
  await corridor(page, "3-5").press("Enter");
  await expect(bodyRows(page, "Circuits by year").filter({ hasText: "It can be left out" })).toHaveCount(1);
  await button(page, "Remove a circuit from 3-5 in 2040").click();
  await expect(headline(page)).toHaveText("72.612 k$");
  await expectAccessible(page);

  await expectSaved(page);
  await page.reload();
  await button(page, "Report").click();
  await expect(bodyRows(page, "Schedule")).toHaveText([
    /2030.*4-6.*30.*30/,
    /2035.*50.*31\.046/,
    /2040.*30.*11\.566/,
  ]);
  await expect(page.getByText("The network in 2035")).toBeVisible();
});
