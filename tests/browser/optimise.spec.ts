import { expect, type Page } from "@playwright/test";
import { expectAccessible } from "./support/axe";
import { bodyRows, button, cellsOf, csvOf, download, expectNoSidewaysScroll } from "./support/controls";
import {
  chainCase,
  drawnPlan,
  importCase,
  openCase,
  phase,
  securityChoice,
  setSecurity,
} from "./support/lab";
import { test, testOnOnePage } from "./support/test";
import { goTo } from "./support/workbench";

const sharedTest = testOnOnePage();

const ARCHIVE = "Cheapest feasible plans";
const headline = (page: Page) => page.locator(".plan-headline");
const generation = (page: Page) => page.locator("dt:text-is('Generation') + dd");

async function openSmallRun(page: Page, fields: Record<string, string> = {}) {
  await openCase(page, "garver6", "Optimise", {
    search: { population: 30, archive: 8, stagnation: 5 },
    solver: "fast",
  });
  await button(page, "Settings").click();
  for (const [name, value] of Object.entries(fields)) await page.getByRole("textbox", { name }).fill(value);
}

async function runToTheEnd(page: Page) {
  await button(page, "Run").click();
  await expect(phase(page)).toHaveText("Finished", { timeout: 500_000 });
}

sharedTest(
  "one click on arrival gives feasible plans, drawn on the diagram with their costs",
  async ({ page }) => {
    test.slow();
    await page.goto("./");
    await expect(page.getByLabel("Case", { exact: true })).toHaveValue("ieee24");
    await expect(page.locator(".bus")).toHaveCount(24);
    await runToTheEnd(page);

    await expect(headline(page)).toContainText("Feasible");
    const rows = (await csvOf(page, ARCHIVE))
      .trim()
      .split("\r\n")
      .slice(1)
      .map((line) => line.split(","));
    expect(rows).toHaveLength(50);
    expect(Number(rows[0][1])).toBeLessThan(700);
    for (const rank of [0, 49]) {
      const [, investment, , plan] = rows[rank];
      await button(page, `Plan ${rank + 1}`).click();
      await expect(cellsOf(bodyRows(page, ARCHIVE).nth(rank)).nth(1)).toHaveText(investment);
      await expect.poll(() => drawnPlan(page)).toBe(plan);
      const chips = await page
        .getByRole("list", { name: "New circuits and their costs" })
        .locator("li")
        .allInnerTexts();
      expect(chips.reduce((total, chip) => total + Number(/(\d+)\sM\$/.exec(chip)?.[1]), 0)).toBe(
        Number(investment),
      );
    }
    await expect(page.locator(".convergence-curve")).toHaveCount(1);
    await expect(page.locator(".convergence")).not.toContainText(/Uneven|fitness/i);
    await button(page, "Fitness").click();
    await expect(page.locator(".convergence-curve")).toHaveCount(3);
    await expect(page.getByRole("list", { name: "Curves" })).toContainText("Best known: 643");
    await page.locator(".convergence-plot").hover();
    await expect(page.locator(".convergence-tooltip")).toContainText(/Generation \d+.*Best fitness: \d/);

    await button(page, "Inspect").click();
    await expect(page.getByRole("textbox", { name: "Plan", exact: true })).toHaveValue(rows[49][3]);
    await expect(headline(page)).toContainText("Feasible");
  },
);

sharedTest("two runs share the chart, and a result keeps the settings that made it", async ({ page }) => {
  await openSmallRun(page);
  await runToTheEnd(page);
  await page.getByRole("combobox", { name: "Algorithm" }).selectOption("agc");
  await expect(page.getByText("The search settings have changed")).toBeVisible();
  await runToTheEnd(page);
  await expect(page.getByRole("list", { name: "Curves" })).toContainText("AGA-PET, seed 1");
  await button(page, "Fitness").click();
  await expect(page.locator(".convergence-curve")).toHaveCount(4);
  await page.getByRole("button", { name: /Save figure: Convergence/ }).click();
  expect((await download(page, page.getByRole("menuitem", { name: /SVG/ }))).text).toContain(
    "AGA-PET, seed 1",
  );

  await setSecurity(page, "None");
  await expect(page.getByText("The model has changed")).toBeVisible();
  await expectAccessible(page);
  await button(page, "Go back to this run's case and settings").click();
  await expect(securityChoice(page)).toHaveText("Without redispatch");
  await expect(page.getByText("Out of date")).toBeHidden();

  await page.getByRole("tab", { name: "Runs" }).click();
  await page
    .getByRole("checkbox", { name: "Overlay on the chart: AGA-PET, seed 1", disabled: false })
    .uncheck();
  await expect(page.locator(".convergence-curve")).toHaveCount(3);
  await page.setViewportSize({ width: 360, height: 740 });
  await expectNoSidewaysScroll(page);
});

sharedTest(
  "a run steps, pauses, goes on behind another view, and keeps its best when stopped",
  async ({ page }) => {
    await openSmallRun(page, { "Generation limit": "10000", "Stagnation limit": "10000" });
    for (const shown of [0, 1, 2]) {
      await button(page, "Step one generation").click();
      await expect(generation(page)).toHaveText(`${shown} / 10,000`);
      await expect(phase(page)).toHaveText("Paused");
    }
    await button(page, "Resume").click();
    await goTo(page, "Inspect");
    await expect(page.getByRole("region", { name: "Verdict" })).toBeVisible();
    await goTo(page, "Optimise");
    await expect(headline(page)).toContainText("Feasible");
    await button(page, "Pause").click();
    await expect(phase(page)).toHaveText("Paused");

    const best = await page.locator(".plan-investment").innerText();
    await button(page, "Stop and keep the best so far").click();
    await expect(phase(page)).toHaveText("Stopped");
    expect(Number(await cellsOf(bodyRows(page, ARCHIVE).first()).nth(1).innerText())).toBeLessThanOrEqual(
      Number.parseInt(best, 10),
    );
  },
);

sharedTest("a setting out of range is named, and no run starts", async ({ page }) => {
  await openSmallRun(page, { "Crossover rate": "1.5" });
  await button(page, "Run").click();
  await expect(page.getByRole("alert")).toHaveText("Crossover rate must be a number from 0 to 1.");
  await expect(page.getByRole("textbox", { name: "Crossover rate" })).toBeFocused();
  await expect(button(page, "Stop and keep the best so far")).toBeDisabled();
});

sharedTest(
  "with no feasible plan, it shows the nearest, what that violates and what to try",
  async ({ page }) => {
    await importCase(page, chainCase({ generators: [{ bus: 1, pmax: 120 }] }), "Optimise");
    await expect(page.getByLabel("Case", { exact: true }).locator(":checked")).toHaveText("Your case: Chain");
    await runToTheEnd(page);
    await expect(page.getByText("No feasible plan was found")).toBeVisible();
    await expect(headline(page)).toContainText("Not feasible");
    await expect(page.getByRole("list", { name: "What it violates" })).toContainText(/\d+\sMW is shed/);
    await expect(page.getByRole("list", { name: "What to try" })).toContainText(
      /170\sMW, but generation reaches only 120\sMW/,
    );
  },
);

sharedTest("a network that needs nothing is told so, and one that is broken is refused", async ({ page }) => {
  const corridors = chainCase().corridors.map((line) => ({ ...line, existing: 3 }));
  await openCase(page, chainCase({ corridors }));
  await runToTheEnd(page);
  await expect(page.getByText("This network needs no new circuit")).toBeVisible();
  await expect(headline(page)).toContainText(/^0\sM\$/);

  await goTo(page, "Network");
  await page.getByRole("tab", { name: "Corridors" }).click();
  await page.getByRole("gridcell", { name: "0.1", exact: true }).first().dblclick();
  await page.getByRole("grid").getByRole("textbox").fill("0");
  await page.keyboard.press("Enter");
  await goTo(page, "Optimise");
  await expect(page.getByText("The case has changed since this run")).toBeVisible();
  await button(page, "Run").click();
  await expect(page.getByRole("alert")).toContainText("row 1 (1-2): reactance must not be zero");
  await expect(button(page, "Fix it in Network")).toBeFocused();
});

test("a solver that fails to load gives a readable error, and can be tried again", async ({ page }) => {
  await page.route("**/*.wasm", (route) => route.fulfill({ status: 404 }));
  await openSmallRun(page);
  await button(page, "Run").click();
  await expect(page.getByRole("alert")).toContainText("The HiGHS solver (WebAssembly) could not be loaded");
  await page.unroute("**/*.wasm");
  await button(page, "Try again").click();
  await expect(phase(page)).toHaveText("Finished");
});

test("workers that are killed are replaced, and the run gives the same plans", async ({ page }) => {
  await openSmallRun(page, { Workers: "2" });
  // The worker that judged the case on arrival has no part in a run.
  await expect(page.locator(".today")).toContainText("unserved");
  const [inspector] = page.workers();
  await runToTheEnd(page);
  const undisturbed = await csvOf(page, ARCHIVE);

  await button(page, "Step one generation").click();
  await expect(phase(page)).toHaveText("Paused");
  const workers = page.workers().filter((worker) => worker !== inspector);
  expect(workers.length).toBeGreaterThanOrEqual(2);
  // Each dies on receiving its next job, before it can answer.
  for (const worker of workers) {
    await worker.evaluate(() => {
      self.postMessage = () => {};
      self.addEventListener("message", () => self.close());
    });
  }
  await button(page, "Resume").click();
  await expect(phase(page)).toHaveText("Finished");
  expect(await csvOf(page, ARCHIVE)).toBe(undisturbed);
  expect(page.workers().filter((worker) => workers.includes(worker))).toEqual([]);
});

sharedTest(
  "AGA-PET+ is marked as ours, shows its own settings, and finds Garver's best plan",
  async ({ page }) => {
    await openSmallRun(page, { "Generation limit": "4" });
    await page.getByRole("combobox", { name: "Algorithm" }).selectOption("aga-pet-plus");
    await expect(page.getByText("Algorithm: ours, not the paper's")).toBeVisible();
    await expect(page.getByRole("switch", { name: "Relaxed LP" })).toBeChecked();
    await expect(page.getByRole("switch", { name: "PerMut" })).toHaveCount(0);
    await runToTheEnd(page);
    await expect(cellsOf(bodyRows(page, ARCHIVE).first()).nth(1)).toHaveText("200");
  },
);
