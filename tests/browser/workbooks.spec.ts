import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { button, chooseFile, saveFromMenu } from "./support/controls";
import { watchForTrouble } from "./support/main-job";
import { test } from "./support/test";

for (const place of ["host", "single file"]) {
  test(`from the ${place}, workbooks open and are exported within the policy`, async ({ page, host }) => {
    const url = place === "host" ? host.url : pathToFileURL(resolve("dist/aga-pet.html")).href;
    const trouble = await watchForTrouble(page, url);
    async function open(file: Parameters<typeof chooseFile>[2]) {
      await button(page, "Import").click();
      await chooseFile(page, "Choose files", file);
      await expect(page.getByRole("dialog")).toContainText("150.5 MW");
      await button(page, "Open this case").click();
    }

    await page.goto(`${url}#/network`);
    await open("tests/fixtures/field/two-buses.xls");
    await open("tests/fixtures/field/two-buses.ods");
    await open(await saveFromMenu(page, "Export", "Excel"));
    expect(trouble).toEqual([]);
  });
}

test("the spreadsheet library's licence travels with the app and the command line", () => {
  for (const path of ["dist/licences.txt", "dist/aga-pet.html", "dist-cli/licences.txt"]) {
    expect(readFileSync(path, "utf8").includes("## @e965/xlsx"), path).toBe(true);
  }
});
