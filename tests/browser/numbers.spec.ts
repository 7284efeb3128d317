import { expect } from "@playwright/test";
import { expectAccessible } from "./support/axe";
import { button, showTab } from "./support/controls";
import { test, testOnOnePage } from "./support/test";
import { cell, openSample, paste, typeInto } from "./support/workbench";

const sharedTest = testOnOnePage();

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

sharedTest(
  "a number is typed as the diagram prints it, and a doubtful one is asked about",
  async ({ page }) => {
    await openSample(page);
    await typeInto(page, 2, "load", "1,200\n");
    await expect(cell(page, 2, "load")).toHaveText("1200");
    await expect(page.locator('[data-bus="2"]')).toContainText("1,200");

    await showTab(page, "Corridors");
    await typeInto(page, 2, "reactance", "1,200\n");
    await expect(page.getByRole("alert")).toHaveText(
      "Reactance could be 1.2 or 1200: type the one that you mean.",
    );
    await page.keyboard.press("Escape");
    await expect(cell(page, 2, "reactance")).toHaveText("0.1");

    await showTab(page, "Case");
    const base = page.getByRole("textbox", { name: "Base power" });
    await base.clear();
    await base.pressSequentially("1,200");
    await base.blur();
    await expect(base).toHaveValue("1200");
  },
);

sharedTest("a paste with two readings waits for an answer", async ({ page }) => {
  await openSample(page);
  const before = await cell(page, 2, "load").innerText();
  await cell(page, 2, "load").click();
  await paste(page, "1.200\n0,5");
  const dialog = page.getByRole("dialog", { name: "What does “1.200” mean?" });
  await expect(dialog).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(cell(page, 2, "load")).toHaveText(before);
  await expect(cell(page, 2, "load")).toBeFocused();

  await paste(page, "1.200\n0,5");
  await button(dialog, "1200 (it parts thousands)").click();
  await expect(cell(page, 2, "load")).toHaveText("1200");
  await expect(cell(page, 3, "load")).toHaveText("0.5");
});

test("the Portuguese page reads its own notation, on an English computer too", async ({ page }) => {
  await page.addInitScript(() => localStorage.setItem("aga-pet.language", "pt"));
  await page.goto("./#/network");
  await typeInto(page, 1, "load", "1.200\n1,257\n");
  await expect(cell(page, 1, "load")).toHaveText("1200");
  await expect(page.locator('[data-bus="1"]')).toContainText("1.200");
  await expect(cell(page, 2, "load")).toHaveText("1,257");

  await cell(page, 2, "load").click();
  await page.keyboard.press("ControlOrMeta+c");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ControlOrMeta+v");
  await expect(cell(page, 3, "load")).toHaveText("1,257");

  await paste(page, "2,500");
  await button(page, "2,5 (a vírgula é decimal)").click();
  await expect(cell(page, 3, "load")).toHaveText("2,5");
});
