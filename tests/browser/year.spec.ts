import { expect, type Page } from "@playwright/test";
import { expectAccessible } from "./support/axe";
import {
  bodyRows,
  button,
  cellsOf,
  download,
  expectNoSidewaysScroll,
  saveFromMenu,
  showTab,
  toasts,
} from "./support/controls";
import { drawnPlan, securityChoice, setSecurity, shortenSearch } from "./support/lab";
import { test, testOnOnePage } from "./support/test";
import { cell, expectSaved, goTo, shareLink, typeInto } from "./support/workbench";

const sharedTest = testOnOnePage();

const item = (page: Page, name: string) => page.getByRole("menuitem", { name });
const objective = (page: Page) => page.getByRole("button", { name: /^Objective:/ });
const headline = (page: Page) => page.locator(".plan-investment");

async function fromYearMenu(page: Page, name: string) {
  await button(page, "More data").click();
  await item(page, name).click();
}

async function run(page: Page) {
  await button(page, "Settings").click();
  await page.getByRole("combobox", { name: "LP solver" }).selectOption("fast");
  await button(page, "Close the settings").click();
  await button(page, "Run").click();
  await expect(page.locator(".progress-card").getByText("Finished")).toBeVisible({ timeout: 90_000 });
}

sharedTest(
  "a peak hour becomes a year, which is planned for total cost and travels whole",
  async ({ page }) => {
    await page.goto("./");
    await expect(securityChoice(page)).toHaveText("Without redispatch");
    await expect(objective(page)).toHaveCount(0);
    await page.getByLabel("Case", { exact: true }).selectOption("garver6");
    await page.getByRole("switch", { name: "Ohmic losses" }).uncheck();
    await setSecurity(page, "None");

    await test.step("Network builds Garver's year", async () => {
      await goTo(page, "Network");
      await expect(page.getByRole("tab")).toHaveCount(4);
      await fromYearMenu(page, "Three load blocks");
      await expect(button(page, "More data")).toBeFocused();
      await typeInto(page, 2, "name", "Peak\n");
      await expect(toasts(page)).toContainText('There is already a scenario named "Peak"');
      await typeInto(page, 2, "name", "__proto__\n");
      await showTab(page, "Generators");
      for (const [row, cost] of ["40", "30", "15"].entries())
        await typeInto(page, row + 1, "cost", `${cost}\n`);

      await fromYearMenu(page, "sometimes unavailable");
      await page.getByRole("combobox", { name: "Generator" }).selectOption("2");
      await button(page, "Add").click();
      await expect(page.getByRole("region", { name: "Checks" })).toContainText(
        'Scenario "Peak, unit at 6 out"',
      );
      await button(page, "Undo").click();
      await expect(page.getByRole("tab", { name: "Scenarios (3)" })).toBeVisible();

      await showTab(page, "Case");
      await page.getByRole("textbox", { name: "Cost unit" }).fill("M$");
      await fromYearMenu(page, "Add economics");
      await button(page, "Add").click();
      await page.getByRole("textbox", { name: "Shed cost" }).fill("1000");
      await expect(page.getByRole("dialog")).toBeHidden();
      await expectAccessible(page);
    });

    await test.step("Optimise finds its published optimum, and the plans around it", async () => {
      await goTo(page, "Optimise");
      await expect(objective(page)).toHaveText("Total cost");
      await run(page);
      await expect(headline(page)).toHaveText("96.239 M$/yr");
      await expect(cellsOf(bodyRows(page, "Cheapest feasible plans").first())).toHaveText([
        "Plan 1",
        "96.239",
        "211",
        "78.545",
        "–",
      ]);

      await showTab(page, "Trade-off");
      const csv = await download(page, page.getByRole("button", { name: /Efficient plans/ }));
      const efficient = csv.text
        .trim()
        .split("\r\n")
        .slice(1)
        .map((line) => line.split(","));
      const column = (index: number) => efficient.map((row) => Number(row[index]));
      expect(column(1)).toEqual(column(1).toSorted((a, b) => a - b));
      expect(column(2)).toEqual(column(2).toSorted((a, b) => b - a));
      await page.getByRole("radio", { name: "All", exact: true }).check();
      await expect(page.locator(".efficient-plan")).toHaveCount(efficient.length);
      await page.locator(".efficient-plan").first().click({ force: true });
      await expect(page.locator(".picture-caption")).toContainText("Efficient plan");
      await page.getByRole("button", { name: "The efficient plan with more investment" }).click();
      await expect.poll(() => drawnPlan(page)).toBe(efficient[1][3]);
      await expectAccessible(page);
    });

    await test.step("a workbook, a link and a reload hold it, and MATPOWER says that it cannot", async () => {
      await goTo(page, "Network");
      await showTab(page, "Buses");
      await cell(page, 2, "loadIn").nth(1).focus();
      await page.keyboard.type("200\n");
      const exported = (format: string) => saveFromMenu(page, "Export", format);
      const json = (await exported("AGA-PET")).text;
      expect(json).toContain('"loadIn": {"__proto__":200}');
      await exported("MATPOWER");
      await expect(toasts(page)).toContainText("MATPOWER cannot hold scenarios or economics");
      const workbook = await exported("Excel");
      const link = await shareLink(page);
      await expectSaved(page);
      await page.reload();
      expect((await exported("AGA-PET")).text).toBe(json);

      await showTab(page, "Economics");
      await button(page, "Remove economics").click();
      await button(page, "Import").click();
      await page
        .locator("input[type=file]")
        .first()
        .setInputFiles({ name: workbook.name, mimeType: "application/octet-stream", buffer: workbook.bytes });
      await page.getByRole("dialog").getByRole("button", { name: /^Open/ }).click();
      expect((await exported("AGA-PET")).text).toBe(json);

      await page.goto(link);
      await expect(objective(page)).toHaveText("Total cost");
      await goTo(page, "Network");
      expect((await exported("AGA-PET")).text).toBe(json);
    });
  },
);

sharedTest("a race and a study are in total cost, on a phone", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto("./#/race");
  await page.getByLabel("Case", { exact: true }).selectOption("garver6-economic");
  await shortenSearch(page, 60);
  await page
    .locator(".lab-toolbar")
    .getByRole("button", { name: /^(Race|Start)/ })
    .first()
    .click();
  await expect(page.locator(".lane-cost").first()).toHaveText("96.239 M$/yr", { timeout: 90_000 });
  await expectNoSidewaysScroll(page);

  await goTo(page, "Study");
  await page.locator(".setup-model summary").click();
  await setSecurity(page, "With redispatch");
  await expect(page.locator(".setup-model summary")).toContainText("N-1 with redispatch, total cost");
  await expect(page.getByLabel("Dispatch rule", { exact: true })).toHaveCount(0);
  await expectNoSidewaysScroll(page);
});

sharedTest("Learn works each of the three ideas", async ({ page }) => {
  const findings = page.locator(".tour-findings");
  const choose = (name: string) => page.getByRole("radio", { name, exact: true }).check();
  await page.goto("./#/learn?step=scenarios");
  // 760 MW of load, against 150 and 120 at buses 1 and 3 and three circuits of 100 from bus 6.
  await expect(findings.getByRole("button", { name: /^Dry/ })).toContainText("190 MW");
  await choose("All three");
  await expect(findings).toContainText("Feasible · 220 k$");

  await button(page, "Next: Redispatch").click();
  await expect(findings).toContainText("Not feasible · 220 k$");
  await choose("With redispatch");
  await expect(page.locator(".tour-caption")).toContainText(
    /3-5 out, generation moves: (−([\d.]+)\sMW at bus\s3, \+\2\sMW at bus\s6|\+([\d.]+)\sMW at bus\s6, −\3\sMW at bus\s3)/,
  );
  await expect(findings).toContainText("Feasible · 220 k$");

  await button(page, "Next: Total cost").click();
  await choose("Total cost");
  await expect(findings).toContainText("96.2");
  await button(page, "Try it in Optimise").click();
  await expect(page.getByLabel("Case", { exact: true })).toHaveValue("garver6-economic");
});

test.describe("in Portuguese", () => {
  test.use({ locale: "pt-BR" });

  test("a built-in case's load blocks are named in the page's language", async ({ page }) => {
    await page.goto("./");
    await page.getByLabel("Caso", { exact: true }).selectOption("garver6-economic");
    await goTo(page, "Rede");
    await expect(page.getByRole("columnheader", { name: /^Pesada/ })).toBeVisible();
    await goTo(page, "Inspecionar");
    await showTab(page, "Cenários");
    await expect(page.locator(".scenario-name")).toHaveText(["Pesada", "Média", "Leve"]);
    await expect(page.locator(".verdict-text").first()).toContainText("Pesada");
  });
});
