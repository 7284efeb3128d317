import { expect, type Page } from "@playwright/test";
import { expectAccessible } from "./support/axe";
import { bodyRows, button, csvOf, expectNoSidewaysScroll } from "./support/controls";
import { corridor, drawnPlan, openCase } from "./support/lab";
import { test } from "./support/test";
import { expectSaved, goTo, typeInto } from "./support/workbench";

test.use({ viewport: { width: 1280, height: 720 } });

const circuit = { from: 1, resistance: 0, reactance: 0.1, capacity: 100, existing: 1, maxNew: 3 };

/** Under N-1, a radial load needs one circuit for each 100 MW begun, and a spare. */
const RADIAL = {
  format: "aga-pet-case",
  version: 1,
  name: "Radial",
  baseMVA: 100,
  costUnit: "M$",
  swingBus: 1,
  buses: [0, 90, 140].map((load, index) => ({ id: index + 1, load })),
  generators: [{ bus: 1, pmax: 900 }],
  corridors: [
    { ...circuit, to: 2, cost: 10 },
    { ...circuit, to: 3, cost: 7 },
  ],
} as Parameters<typeof openCase>[1];

const headline = (page: Page) => page.locator(".plan-investment");

async function run(page: Page, cost: string) {
  await goTo(page, "Optimise");
  await button(page, "Run").click();
  await expect(headline(page)).toHaveText(cost);
  await expect(page.locator(".progress-card")).toContainText("Finished");
}

test("change a load, run again, compare", async ({ page }) => {
  await openCase(page, RADIAL);
  await run(page, "24 M$");
  await goTo(page, "Network");
  await typeInto(page, 2, "load", "120\n");
  await run(page, "34 M$");
  await expect(
    page.locator(".convergence-legend").getByText("AGA-PET, seed 1", { exact: true }),
  ).toBeVisible();
  await page.getByRole("tab", { name: "Runs" }).click();
  await expect(page.locator(".run-name .algorithm-tag")).toHaveText([
    "AGA-PET, seed 1 · Load (bus 2): 90 → 120 MW",
    "AGA-PET, seed 1",
  ]);

  await button(page, "Compare").click();
  await expect(headline(page)).toHaveText("B costs 10 M$ more");
  await expect(bodyRows(page, "What differs").locator("th, td")).toHaveText([
    "Load (bus 2), MW",
    "90",
    "120",
  ]);
  await expect(bodyRows(page, "New circuits that differ").locator("th, td")).toHaveText([
    "1-2",
    "1",
    "2",
    "+10",
  ]);
  await expect(page.locator(".diagram")).toContainText("B +1");
  await expect(corridor(page, "1-3")).toHaveAttribute("data-new", "2");
  await expect(page.locator(".trial")).toHaveText([
    /A's plan is not feasible.* by 20\sMW/,
    /B's plan is feasible/,
  ]);
  await expectAccessible(page);
  await button(page, "Swap A and B").click();
  await expectSaved(page);
  await page.reload();
  await expect(headline(page)).toHaveText("B costs 10 M$ less");

  await goTo(page, "Optimise");
  const picker = page.getByLabel("Case", { exact: true });
  await picker.selectOption("garver6");
  await picker.selectOption({ label: "Your case: Radial" });
  await expect(headline(page)).toHaveText("34 M$");
});

test("a sweep plots the cost and when each circuit first appears, and outlives a reload", async ({
  page,
}) => {
  await openCase(page, RADIAL, "What if");
  await page.getByRole("radio", { name: "Load growth" }).click();
  await page.getByRole("textbox", { name: "Up to" }).fill("125");
  await page.getByRole("textbox", { name: "Steps" }).fill("5");
  // Without its workers, the sweep is sure to be in progress.
  await page.route("**/*worker*.js", () => {});
  await button(page, "Sweep").dblclick();
  await expectSaved(page);
  await expect(button(page, "Stop")).toBeVisible();
  await page.reload();
  await page.unrouteAll({ behavior: "ignoreErrors" });
  await expect(page.getByText("This sweep was interrupted")).toBeVisible();
  await button(page, "Go on").click();
  await expect(headline(page)).toHaveText("No feasible plan found");
  await expect(button(page, "Sweep")).toBeVisible();
  await expectSaved(page);
  await page.reload();

  await expect(page.locator(".sweep-plot .recharts-line-dot")).toHaveCount(5);
  await expect(page.locator('.appearance-chart [data-corridor="1-3"] text')).toHaveText(["1-3", ..."22333"]);
  await expectAccessible(page);
  await page.getByRole("tab", { name: "Circuits" }).click();
  expect(
    (await csvOf(page, "Growth at which each circuit first appears")).trim().split("\r\n").slice(1),
  ).toEqual(["1-2,1,2,1,0", "1-3,1,3,1,0", "1-3,1,3,2,0", "1-2,1,2,2,25", "1-3,1,3,3,50"]);
  await page.getByRole("slider").fill("2");
  await expect(headline(page)).toHaveText("41 M$");
  expect(await drawnPlan(page)).toBe("1-2x2 1-3x3");
  await page.setViewportSize({ width: 360, height: 740 });
  await expectNoSidewaysScroll(page);
  await button(page, "Inspect").click();
  await expect(page.locator(".plan-headline")).toContainText("41 M$Feasible");
});
