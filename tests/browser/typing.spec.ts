import { expect, type Page } from "@playwright/test";
import { expectAccessible } from "./support/axe";
import { button, field, showTab, toasts } from "./support/controls";
import { testOnOnePage } from "./support/test";
import { cell, expectSaved, goTo, openSample, typeInto } from "./support/workbench";

const sharedTest = testOnOnePage();

/** Key by key, as a person does: `fill` would skip the first digits. */
async function type(page: Page, name: string, keys: string) {
  await field(page, name).selectText();
  await page.keyboard.type(keys);
}

async function expectBlocked(page: Page, action: string, name: string) {
  await button(page, action).click();
  await expect(field(page, name)).toBeFocused();
  await expect(toasts(page)).toContainText("Correct this entry first.");
}

sharedTest("a refused setting or plan changes nothing, and blocks what needs it", async ({ page }) => {
  await page.goto("./");
  await page.getByRole("combobox", { name: "Case", exact: true }).selectOption("garver6");
  await button(page, "Settings").click();
  await type(page, "Mutation rate", "8%");
  await field(page, "Mutation rate").blur();
  await expect(field(page, "Mutation rate")).toHaveValue("0.08");
  await type(page, "Mutation rate", "15");
  for (const action of ["Run", "Share"]) await expectBlocked(page, action, "Mutation rate");
  await expect(button(page, "Stop and keep the best so far")).toBeDisabled();
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await expectAccessible(page);
  await button(page, "Close the settings").click();
  await expect(toasts(page)).toHaveText(
    "Mutation rate must be a number from 0 to 1. The earlier value stays.",
  );
  await button(page, "Settings").click();
  await expect(field(page, "Mutation rate")).toHaveValue("0.08");

  for (const [view, action] of [
    ["Race", "Race"],
    ["What if", "Sweep"],
  ]) {
    await goTo(page, view);
    if (view === "What if") await page.getByText("Load growth", { exact: true }).click();
    await expect(button(page, action)).toBeVisible();
    await type(page, "Seed", "42x");
    await expectBlocked(page, action, "Seed");
    await page.keyboard.press("Escape");
    await expect(field(page, "Seed")).toHaveValue("1");
  }
  await goTo(page, "Study");
  await type(page, "Runs per test", "5.5");
  await expectBlocked(page, "Start study", "Runs per test");

  await goTo(page, "Inspect");
  await type(page, "Plan", "4-6*3\n");
  await expect(field(page, "Plan")).toHaveValue("4-6x3");
  await type(page, "Plan", "2-6x30");
  await expectBlocked(page, "Report", "Plan");
  await expectSaved(page);
  await page.reload();
  await expect(field(page, "Plan")).toHaveValue("4-6x3");
});

sharedTest(
  "economics are typed as people write them, and follow the cost unit and Undo",
  async ({ page }) => {
    await openSample(page);
    await typeInto(page, 2, "load", "7o");
    await expectBlocked(page, "Optimise this case", "Load, row 2");
    await button(page, "Export").click();
    await expect(page.getByRole("menu")).toHaveCount(0);
    await cell(page, 3, "load").click();
    await expect(toasts(page)).toHaveText("Load must be a number. The earlier value stays.");
    await typeInto(page, 2, "load", "1 075 MW\n");
    await expect(cell(page, 2, "load")).toHaveText("1075");

    await showTab(page, "Case");
    await type(page, "Cost unit", "M$");
    await button(page, "More data").click();
    await page.getByRole("menuitem", { name: "Add economics" }).click();
    await type(page, "Interest rate", "10%");
    await type(page, "Lifetime", "2500");
    await button(page, "Add").click();
    await expect(field(page, "Lifetime")).toBeFocused();
    await type(page, "Lifetime", "25\n");
    await expect(field(page, "Annuity")).toHaveValue("0.1102");
    for (const [keys, value] of [
      ["10 000", "10000"],
      ["R$ 8.000", "8000"],
    ]) {
      await type(page, "Shed cost", `${keys}\n`);
      await expect(field(page, "Shed cost")).toHaveValue(value);
    }

    await showTab(page, "Case");
    await type(page, "Cost unit", "k$");
    await showTab(page, "Economics");
    await expect(field(page, "Money per cost unit")).toHaveValue("1000");
    // A refused entry leaves no step to undo.
    await type(page, "Annuity", "0.2x");
    await button(page, "Undo").click();
    await expect(field(page, "Money per cost unit")).toHaveValue("1000000");

    await button(page, "Remove economics").click();
    await button(page, "Undo").click();
    await showTab(page, "Economics");
    await expect(page.getByRole("button", { name: /Total cost/ })).toBeVisible();
    await expectSaved(page);
    await page.reload();
    await showTab(page, "Economics");
    await page.getByText("Work out the annuity").click();
    await expect(field(page, "Interest rate")).toHaveValue("10");
    await expect(field(page, "Lifetime")).toHaveValue("25");

    await showTab(page, "Corridors");
    for (const width of [1240, 1280, 1366]) {
      await page.setViewportSize({ width, height: 720 });
      await expect.poll(() => page.locator(".grid-scroll").evaluate(valuesAcrossEdge)).toEqual([]);
    }
  },
);

/** Runs in the page. Text that is too long for its own box ends in an ellipsis, but the frame gives it none. */
function valuesAcrossEdge(frame: Element) {
  const edge = frame.getBoundingClientRect().left + frame.clientWidth;
  return [...frame.querySelectorAll(".grid-value")]
    .filter((value) => {
      const { left, right } = value.getBoundingClientRect();
      return left < edge - 1 && right > edge + 1 && getComputedStyle(value).opacity !== "0";
    })
    .map((value) => value.textContent);
}
