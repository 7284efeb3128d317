import { expect, type Page } from "@playwright/test";
import loadHighs from "highs";
import type { Case, ModelSettings } from "../../src/case/model";
import { expectAccessible } from "./support/axe";
import { button, download } from "./support/controls";
import { chainCase, drawnPlan, openCase, setSecurity } from "./support/lab";
import { testOnOnePage } from "./support/test";

const sharedTest = testOnOnePage();

const SOLVING = { timeout: 120_000 };

/** The panel stands beside a run's result, so this makes a small run first. */
async function openPanel(page: Page, network: Case | string, model: Partial<ModelSettings>) {
  const search = { population: 20, archive: 3, stagnation: 4 };
  await openCase(page, network, "Optimise", { model, search, solver: "fast" });
  // The second click must not pause what the first began.
  await button(page, "Run").dblclick();
  await expect(page.getByText("Finished", { exact: true })).toBeVisible(SOLVING);
  await page.getByRole("tab", { name: "Prove it" }).click();
  return page.getByRole("region", { name: "Exact solver" });
}

const chartLegend = (page: Page) => page.getByRole("list", { name: "Curves" });

sharedTest("the optimum is proved, drawn as a bound, exported, kept and inspected", async ({ page }) => {
  const panel = await openPanel(page, "garver6", { losses: false, n1: false });
  await panel.getByRole("button", { name: "Prove it" }).click();
  await expect(panel).toContainText(/the cheapest feasible plan costs 110\sk\$/, SOLVING);
  await expect(panel).toContainText(/The run's best plan is optimal|less than the run's best plan/);
  await expect(chartLegend(page)).toContainText("Lower bound");
  await expectAccessible(page);

  await panel.getByRole("button", { name: "Export model" }).click();
  const file = await download(page, page.getByRole("menuitem", { name: "MPS file" }));
  expect(file.name).toBe("garver-6-bus.mps");
  const highs = await loadHighs();
  highs.withModel({ format: "mps", data: file.bytes }, (model) => {
    model.options.set({ output_flag: false });
    model.run();
    expect(model.getObjectiveValue()).toBeCloseTo(110);
  });

  await page.reload();
  await page.getByRole("tab", { name: "Prove it" }).click();
  await expect(panel).toContainText(/the cheapest feasible plan costs 110\sk\$/);
  await expect(chartLegend(page)).toContainText("Lower bound");

  await setSecurity(page, "Without redispatch");
  await expect(page.getByText("Out of date").locator("..")).toContainText("None → Without redispatch");
  await expect(panel).not.toContainText("Proved");
  await button(page, "Go back to this run's case and settings").click();

  const plan = await panel.locator("code").innerText();
  await panel.getByRole("button", { name: "Inspect this plan" }).click();
  await expect(page).toHaveURL(/inspect/);
  await expect.poll(() => drawnPlan(page)).toBe(plan);
});

sharedTest(
  "with losses, a lossless optimum is not shown as a proof or as a bound, but is one click away",
  async ({ page }) => {
    const corridors = chainCase().corridors.map((line) => ({ ...line, resistance: 0.01 }));
    const panel = await openPanel(page, chainCase({ corridors }), { losses: true, n1: false });
    await expect(panel).toContainText("Your model has losses, so this is no proof for it");
    await panel.getByRole("button", { name: "Prove it", exact: true }).click();
    await expect(panel).toContainText("in the model without losses and without N-1, the cheapest", SOLVING);
    await expect(panel).toContainText("Solved for another model");
    await expect(panel).not.toContainText(/optimal/i);
    await expect(chartLegend(page)).toContainText("AGA-PET: best feasible");
    await expect(chartLegend(page)).not.toContainText("Lower bound");

    await panel.getByRole("button", { name: "Switch to that model and prove it" }).click();
    await expect(page.getByRole("switch", { name: "Ohmic losses" }).first()).not.toBeChecked();
    await expect(panel.getByText("Optimal", { exact: true })).toBeVisible(SOLVING);
    await expect(chartLegend(page)).toContainText(/Lower bound: 10(?!\d)/);
  },
);

sharedTest("the least total cost is proved, and a proof can be deleted", async ({ page }) => {
  const panel = await openPanel(page, "garver6-economic", { losses: false, n1: false, objective: "total" });
  await panel.getByRole("button", { name: "Prove it" }).click();
  await expect(panel).toContainText(/costs 96\.239\sM\$ a year, in investment and operation/, SOLVING);
  await panel.getByRole("button", { name: "Delete this proof" }).click();
  await expect(panel).not.toContainText("Proved");
  await button(page, "Undo").click();
  await expect(panel).toContainText("Proved");
});

sharedTest("the bound moves during a solve, and outlasts a stop and a time limit", async ({ page }) => {
  const panel = await openPanel(page, "ieee24", { losses: false, n1: true });
  const limit = panel.getByRole("textbox", { name: "Time limit" });
  await limit.fill("0");
  await panel.getByRole("button", { name: "Prove it" }).click();
  await expect(panel.getByRole("alert")).toContainText("Time limit must be a number from");
  await expect(limit).toBeFocused();

  await limit.fill("3600");
  await limit.press("Enter");
  await expect(panel).toContainText(/Lower bound[1-9]/, SOLVING);
  await panel.getByRole("button", { name: "Stop proving" }).click();
  await expect(panel).toContainText("Stopped");
  await expect(panel).toContainText(/Proved only: .* no feasible plan costs less than [1-9]/);

  await limit.fill("0.01");
  await limit.press("Enter");
  await expect(panel).toContainText("Time limit reached");
  await expect(panel).toContainText(/no feasible plan costs less than [1-9]/);
});
