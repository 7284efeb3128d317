import { expect } from "@playwright/test";
import { test } from "./support/test";

test("without WebAssembly SIMD, the page and a run name the browsers that will do", async ({ page }) => {
  await page.addInitScript(() => {
    WebAssembly.validate = () => false;
  });
  await page.goto("");
  await expect(page.locator("body > [role=alert]")).toContainText("Use Safari 16.4, Firefox 115");
  await page.getByRole("button", { name: "Run", exact: true }).click();
  await expect(page.getByRole("main")).toContainText("SIMD is missing or switched off. Use Safari 16.4");
});

test("the notice does not need the app's own script", async ({ page }) => {
  await page.addInitScript(() => Reflect.deleteProperty(Array.prototype, "toSorted"));
  await page.route("**/assets/*.js", (route) => route.abort());
  await page.goto("");
  await expect(page.getByRole("alert")).toContainText("does not work in this browser");
});
