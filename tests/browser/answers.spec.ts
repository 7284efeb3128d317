import { readdirSync } from "node:fs";
import { expect } from "@playwright/test";
import { bodyRows } from "./support/controls";
import { test } from "./support/test";

const FOLDER = "tests/fixtures/field/answers/each";

test("the page loads its readers of mail and documents, and marks what they find", async ({ page }) => {
  await page.goto("./#/assignments");
  await page
    .locator("main input[type=file]")
    .first()
    .setInputFiles(readdirSync(FOLDER).map((name) => `${FOLDER}/${name}`));
  await expect(bodyRows(page, "Marks")).toHaveCount(13);
  await expect(bodyRows(page, "Not marked")).toHaveCount(0);
});
