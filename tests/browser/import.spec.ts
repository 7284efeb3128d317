import { readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { expectAccessible } from "./support/axe";
import { button, chooseFile, download, dragOf, readout } from "./support/controls";
import { openCase } from "./support/lab";
import { testOnOnePage } from "./support/test";

const sharedTest = testOnOnePage();

const caseName = (page: Page) => page.locator(".case-name");
const TRIANGLE = "tests/fixtures/formats/triangle.m";

async function drop(page: Page, files: Record<string, string>) {
  const dataTransfer = await dragOf(page, files);
  await page.dispatchEvent("main", "dragenter", { dataTransfer });
  await expect(page.getByText("Drop to import")).toBeVisible();
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await expect(page.getByText("Drop to import")).toBeHidden();
}

sharedTest.beforeEach(async ({ page }) => {
  await openCase(page, "ieee24", "Network");
  await expect(caseName(page)).toHaveValue(/24/);
});

sharedTest("a picked MATPOWER case is previewed, prepared, opened and exported", async ({ page }) => {
  await button(page, "Import").click();
  await chooseFile(page, "Choose files", TRIANGLE);
  await expect(readout(page.getByRole("dialog"), "Load")).toHaveText("200.5 MW");
  await expect(page.getByRole("region", { name: "Import report" })).toContainText("rateB, rateC");
  await expect(caseName(page)).toHaveValue(/24/);

  await page.getByLabel("Scale load").fill("1.5");
  await page.getByLabel("Allow duplicating").check();
  await page.getByLabel("Capacity after an outage").selectOption("rateC");
  await expect(readout(page.getByRole("dialog"), "Candidate circuits")).toHaveText("5");
  await expect(page.getByRole("dialog")).toContainText("rateC is the capacity");
  await expectAccessible(page);
  await button(page, "Open this case").click();
  await expect(caseName(page)).toHaveValue("triangle");
  await expect(button(page, "Import")).toBeFocused();

  await button(page, "Export").click();
  await page.getByRole("menuitemcheckbox", { name: "Decimal commas" }).click();
  const csv = String((await download(page, page.getByRole("menuitem", { name: "CSV" }))).bytes);
  expect(csv).toMatch(/^\uFEFFName;/);
  expect(csv).toContain("\r\n3;120,75;");
  expect(csv).toContain("\r\n1;2;0,01;0,1;100;1;2;10;120;");
});

sharedTest("a failed drop names the cell and changes nothing; a good one can be undone", async ({ page }) => {
  const buses = "barra;carga;pmax\n1;0;2000\n2;1.257;0";
  await drop(page, { "barras.csv": buses, "linhas.csv": "de;para;x;fmax\n1;2;0,1;90" });
  await expect(page.getByRole("alert")).toContainText(
    'barras.csv, line 3, cell B3: load "1.257" is ambiguous',
  );
  await expect(button(page, "Open this case")).toHaveCount(0);
  await expect(caseName(page)).toHaveValue(/24/);

  await page.getByRole("button", { name: "Decimal comma" }).click();
  await expect(readout(page.getByRole("dialog"), "Load")).toHaveText("1,257 MW");
  await button(page, "Open this case").click();
  await expect(caseName(page)).toHaveValue("Imported case");
  await page.locator(".toast").getByRole("button", { name: "Undo" }).click();
  await expect(caseName(page)).toHaveValue(/24/);
});

sharedTest("a workbook template imports, and pasted corridors update it", async ({ page }) => {
  await button(page, "Import").click();
  await chooseFile(page, "Choose files", await download(page, page.getByRole("button", { name: "Excel" })));
  await expect(page.getByRole("dialog")).toContainText("nothing was changed or left out");
  await button(page, "Open this case").click();

  await button(page, "Import").click();
  const paste = page.getByLabel("Or paste cells");
  await paste.fill("from\tto\tx\n1\t9\t0.1");
  await button(page, "Preview").click();
  await expect(page.getByRole("alert")).toContainText("cell B2: to names bus 9");
  await button(page, "Back").click();
  await paste.fill((await paste.inputValue()).replace("9", "4"));
  await button(page, "Preview").click();
  await button(page, "Update the open case").click();

  await button(page, "Export").click();
  const saved = JSON.parse((await download(page, page.getByRole("menuitem", { name: "AGA-PET" }))).text);
  expect(saved).toMatchObject({ name: "Template", corridors: [{ from: 1, to: 4, reactance: 0.1 }] });
  expect(saved.buses).toHaveLength(4);
});

sharedTest(
  "a dropped project goes to the saved work, and its plan can be exported as built",
  async ({ page }) => {
    await drop(page, { "work.json": readFileSync("tests/fixtures/stored/project-v1.json", "utf8") });
    await expect(page.locator(".toast[data-tone=success]")).toContainText("Added to your work");
    await expect(page.getByRole("dialog")).toHaveCount(0);

    await button(page, "Export").click();
    await page.getByRole("menuitemcheckbox", { name: /plan built: 3 circuits, 29/ }).click();
    const saved = JSON.parse((await download(page, page.getByRole("menuitem", { name: "AGA-PET" }))).text);
    expect(saved.corridors).toMatchObject([{ existing: 2 }, { existing: 1 }, { existing: 1, maxNew: 1 }]);
  },
);

sharedTest(
  "a year and a unit are asked for, economics choose total cost, and an edit withdraws Undo",
  async ({ page }) => {
    const table = (name: string) => readFileSync(`tests/fixtures/formats/tables/${name}`, "utf8");
    await drop(page, { "years.csv": `${table("load-by-year.csv")}\nAnnuity,Money per cost unit\n10,1\n` });
    await button(page, "Yes: the others have none").click();
    await button(page, "2030").click();
    await expect(readout(page.getByRole("dialog"), "Load")).toHaveText("80 MW");
    await page.getByLabel(/^Period of/).selectOption("2035");
    await expect(readout(page.getByRole("dialog"), "Load")).toHaveText("150 MW");
    await button(page, "%").click();
    await button(page, "Continue").click();
    await button(page, "Open this case").click();
    const undo = page.locator(".toast").getByRole("button", { name: "Undo" });
    await expect(undo).toBeVisible();
    await caseName(page).fill("Mine");
    await caseName(page).blur();
    // Not waited for: the toast would also go by itself.
    expect(await undo.count()).toBe(0);
    await page.goto("#/optimise");
    await expect(page.getByRole("button", { name: /^Objective:/ })).toHaveText("Total cost");
  },
);
