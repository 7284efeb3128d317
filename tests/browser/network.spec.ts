import { expect } from "@playwright/test";
import { expectAccessible } from "./support/axe";
import { button, download, expectNoSidewaysScroll, showTab, toasts } from "./support/controls";
import { openCase } from "./support/lab";
import { test, testOnOnePage } from "./support/test";
import {
  busDisc,
  caseName,
  cell,
  clickBus,
  expectSaved,
  headerAction,
  importProject,
  largestProject,
  openLibrary,
  openSample,
  paste,
  typeInto,
} from "./support/workbench";

const sharedTest = testOnOnePage();

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

sharedTest("the diagram and the tables stay in step, through undo and redo", async ({ page }) => {
  await page.goto("./#/network");
  await button(page, "New").click();
  await page.getByRole("menuitem", { name: "Copy of a built-in case…" }).click();
  await button(page, "Make a copy").click();
  await expect(button(page, "New")).toBeFocused();
  await expect(caseName(page)).toHaveValue("Garver 6-bus (copy)");

  const x = await cell(page, 2, "x").innerText();
  await busDisc(page, 2).dragTo(busDisc(page, 4), { force: true, targetPosition: { x: -80, y: 0 } });
  await expect(cell(page, 2, "x")).not.toHaveText(x);
  await typeInto(page, 2, "id", "20\n");
  await showTab(page, "Corridors");
  await expect(cell(page, 1, "to")).toHaveText("20");
  await cell(page, 1, "contingency").click();
  await expect(cell(page, 1, "contingency")).toHaveAccessibleName("no");
  await expect(page.locator('[data-corridor="1-20"]')).toHaveAttribute("data-selected", "true");

  await clickBus(page, 20);
  await expect(cell(page, 2, "load")).toHaveAttribute("aria-selected", "true");
  await page.keyboard.press("Delete");
  await expect(toasts(page)).toContainText("Deleted with it: 0 generators and 5 corridors.");
  await expect(page.locator("[data-corridor]")).toHaveCount(10);
  for (let step = 0; step < 4; step++) await page.keyboard.press("ControlOrMeta+z");
  await expect(cell(page, 2, "x")).toHaveText(x);
  await expect(button(page, "Undo")).toBeDisabled();
  await button(page, "Redo").click();
  await expect(cell(page, 2, "x")).not.toHaveText(x);

  await button(page, "Scale").click();
  await page.getByRole("textbox", { name: "Multiply load by" }).fill("1,5");
  await page.keyboard.press("Enter");
  await expect(cell(page, 1, "load")).toHaveText("120");
  // A click on the active cell leaves it ready to be typed over; a double click goes on from its text.
  await cell(page, 6, "load").focus();
  await cell(page, 6, "load").click();
  await page.keyboard.type("3\n");
  await cell(page, 6, "load").dblclick();
  await page.keyboard.type("5\n");
  await expect(page.getByRole("region", { name: "Checks" })).toContainText(
    "Generation (1,110 MW) is less than the load (1,175 MW)",
  );
});

sharedTest("problems show at their cell, in words, and survive a reload", async ({ page }) => {
  await openSample(page);
  await typeInto(page, 3, "id", "2\n");
  await expect(cell(page, 3, "id")).toContainText("Bus repeats bus 2.");
  await showTab(page, "Generators");
  await typeInto(page, 1, "pmin", "300\n");
  await expect(cell(page, 1, "pmin")).toContainText("Pmin is above pmax (200 MW).");
  await showTab(page, "Corridors");
  await typeInto(page, 1, "to", "1");
  for (const key of ["Tab", "Tab", "0", "Enter"]) await page.keyboard.press(key);
  await expect(cell(page, 1, "to")).toContainText("To joins bus 1 to itself.");
  await expect(cell(page, 2, "to")).toContainText("To names bus 3, which does not exist.");
  await page.keyboard.type("low\n");
  await expect(page.getByRole("alert")).toHaveText("Reactance must be a number.");
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(cell(page, 2, "reactance")).toHaveText("0.1");

  await page.reload();
  await page.getByRole("listitem").filter({ hasText: "row 1: Reactance" }).getByRole("button").click();
  await expect(cell(page, 1, "reactance")).toBeFocused();
  await expect(cell(page, 1, "reactance")).toContainText("Reactance must not be zero.");
  await expect(button(page, "Optimise this case")).toBeDisabled();
});

sharedTest("cells are pasted from a spreadsheet and copied back", async ({ page }) => {
  await openSample(page);
  await cell(page, 3, "id").click();
  await paste(page, "3\t65,5\tSul\r\n4\t12\t=A1\r\n");
  await expect(cell(page, 3, "load")).toHaveText("65.5");
  await expect(busDisc(page, 4)).toBeVisible();
  await page.keyboard.press("ControlOrMeta+c");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe("3\t65.5\tSul\n4\t12\t'=A1");

  await paste(page, "7\t1\n8\tmany");
  await expect(toasts(page)).toContainText('Row 2, column 2 of the copied cells has "many"');
  await expect(cell(page, 3, "id")).toHaveText("3");

  await paste(page, "Carga (MW)\tBarra\n1\t1\n2\t2\n3\t3");
  await expect(page.getByRole("dialog", { name: /Import/ })).toBeVisible();
});

test("a case is built by keyboard alone, at 360 px", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto("./#/network");
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  async function tabTo(selector: string, key = "Tab") {
    const target = page.locator(`:is(${selector}):focus`);
    for (let stops = 0; stops < 40 && (await target.count()) === 0; stops++) await press(key);
    await expect(target).toBeVisible();
  }
  await expect(caseName(page)).toBeVisible();
  await tabTo(".network-toolbar [aria-haspopup=menu]");
  await press("Enter");
  await expect(page.getByRole("menuitem", { name: "Blank network" })).toBeFocused();
  await press("Enter");
  await expect(button(page, "New")).toBeFocused();

  await tabTo("[role=grid]");
  await press("Control+Enter", "Control+Enter", "5", "0", "Tab", "S", "u", "l", "ArrowUp", "Home");
  await expect(cell(page, 1, "id")).toBeFocused();
  await expect(cell(page, 2, "name")).toHaveText("Sul");

  await tabTo("[type=radio]", "Shift+Tab");
  await press("ArrowRight");
  await tabTo("[data-bus]");
  await press("Enter");
  await tabTo("[type=radio]", "Shift+Tab");
  await press("ArrowRight");
  await tabTo("[data-bus]");
  await press("Enter", "ArrowRight", "Enter", "F2", "0", ".", "2", "Enter");
  await expect(cell(page, 1, "reactance")).toHaveText("0.2");
  await expect(page.getByText("Ready to optimise")).toBeVisible();
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);

  await press("Control+Delete");
  await expect(page.getByRole("grid")).toBeFocused();
  await expect(page.getByRole("region", { name: "Checks" })).toContainText("to the load at bus 2");
});

test("a case at the size limits is edited, and shared as a file", async ({ page }) => {
  await page.goto("./#/network");
  await openLibrary(page);
  await importProject(page, largestProject());
  await expect(page.locator("[data-bus]")).toHaveCount(1000);
  await page.keyboard.press("Escape");

  // Finding an element by its role takes seconds among 2,500 shapes.
  await page.locator(".tab", { hasText: "Corridors" }).click();
  await cell(page, 1, "cost").click();
  await page.keyboard.press("Control+ArrowDown");
  await page.keyboard.type("7\n");
  await expect(cell(page, 1500, "cost")).toHaveText("7");
  await expect(cell(page, 1500, "cost")).toBeInViewport();
  expect(await page.locator("[data-row]").count()).toBeLessThan(60);
  await page.keyboard.press("Control+Enter");
  await expect(page.locator(".toasts")).toContainText("A case holds at most 1500 corridors.");
  await expectSaved(page);

  await headerAction(page, "Share");
  const dialog = page.locator(".dialog");
  await expect(dialog).toContainText("Too much for a link");
  const project = JSON.parse((await download(page, button(dialog, "Download as a file"))).text);
  expect(project.cases[0].experiment.network.corridors[1499].cost).toBe(7);
});

sharedTest("outage data and AC data come with their columns, and go again", async ({ page }) => {
  await openCase(page, "garver6", "Network");
  async function choose(name: string) {
    await page.getByRole("button", { name: "More data" }).click();
    await page.getByRole("menuitem", { name, exact: true }).click();
  }
  for (const [own, kind, field] of [
    ["Outage data of your own", "outage", "outageRate"],
    ["AC data of your own", "AC", "reactiveLoad"],
  ]) {
    const first = page.locator(`[data-row="0"] [data-field="${field}"]`);
    await choose(own);
    await expect(first).toBeVisible();
    await choose(`Typical ${kind} figures`);
    await expect(first).toHaveText(/[1-9]/);
    await choose(`Remove ${kind} data`);
    await expect(first).toHaveCount(0);
  }
});
