import { writeFileSync } from "node:fs";
import { utils, write } from "@e965/xlsx";
import { expect, type Page } from "@playwright/test";
import garver from "../../src/case/built-in/garver6.json" with { type: "json" };
import { expectAccessible } from "./support/axe";
import { button, chooseFile, readout } from "./support/controls";
import { setSecurity, shortenSearch } from "./support/lab";
import { test } from "./support/test";

/** Garver's network in German, with the ratings in GW and no limit on new circuits. */
function workbook() {
  const book = utils.book_new();
  const pmaxAt = (id) => garver.generators.find(({ bus }) => bus === id)?.pmax ?? 0;
  const sheets = {
    Knoten: [["Knoten", "Last", "Erzeugung"], ...garver.buses.map(({ id, load }) => [id, load, pmaxAt(id)])],
    Leitungen: [
      ["Von", "Nach", "Blindwiderstand", "Grenze", "Bestand", "Kosten"],
      ...garver.corridors.map((row) => [
        row.from,
        row.to,
        row.reactance,
        row.capacity / 1000,
        row.existing,
        row.cost,
      ]),
    ],
  };
  for (const [name, rows] of Object.entries(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  const path = test.info().outputPath("netz.xlsx");
  writeFileSync(path, write(book, { type: "buffer" }));
  return path;
}

async function pick(page: Page, path: string) {
  await page.goto("#/network");
  await button(page, "Import").click();
  await chooseFile(page, "Choose files", path);
}

test("a workbook with unknown headings is matched, planned at the published cost, and remembered", async ({
  page,
}) => {
  const path = workbook();
  await pick(page, path);
  await expect(button(page, "Continue")).toBeDisabled();
  await expect(page.getByLabel("Field of Blindwiderstand")).toHaveValue("reactance");
  await expectAccessible(page);

  await page.getByLabel("Field of Grenze").selectOption("capacity");
  await page.getByLabel("Unit of Grenze").selectOption("GW");
  await page.getByLabel("Field of Kosten").selectOption("cost");
  await expect(readout(page.getByRole("dialog"), "Load")).toHaveText("760 MW");
  await expect(readout(page.getByRole("dialog"), "Existing circuits")).toHaveText("6");
  for (const sheet of ["Knoten", "Leitungen"]) {
    const block = page.getByRole("region", { name: sheet, exact: true });
    await block.getByRole("button", { name: "That is right" }).click();
    await expect(block.locator(".match-question")).toHaveCount(0);
  }
  await button(page, "Continue").click();
  await button(page, "Open this case").click();

  await page.goto("#/optimise");
  await page.getByRole("switch", { name: "Ohmic losses" }).uncheck();
  await setSecurity(page, "None");
  await shortenSearch(page, 50);
  await button(page, "Run").click();
  await expect(page.getByText("Finished").first()).toBeVisible({ timeout: 90_000 });
  const headline = page.locator(".plan-headline").first();
  await expect(headline).toContainText(/^110\s\$Feasible/);
  // Beside the diagram they take one line until they are unfolded.
  await expect(page.locator(".assumptions > ul").first()).toBeHidden();
  await page.locator(".assumptions > summary").first().click();
  await expect(page.locator(".assumptions").getByText("each corridor takes up to 3")).toBeVisible();

  await page.reload();
  await expect(page.locator(".assumptions").first()).toContainText("each corridor takes up to 3");
  await pick(page, path);
  await expect(page.getByRole("dialog")).toContainText("as you answered before");
  await expect(readout(page.getByRole("dialog"), "Candidate circuits")).toHaveText("45");
  await expect(button(page, "Open this case")).toBeEnabled();
});
