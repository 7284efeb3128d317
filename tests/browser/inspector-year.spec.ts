import { expect, type Page } from "@playwright/test";
import type { Case, ModelSettings } from "../../src/case/model";
import { expectAccessible } from "./support/axe";
import { bodyRows, button, cellsOf, expectNoSidewaysScroll, showTab } from "./support/controls";
import { bus, openInspector, planField, verdict } from "./support/inspector";
import { chainCase, corridor } from "./support/lab";
import { testOnOnePage } from "./support/test";

const sharedTest = testOnOnePage();

/** Solved by hand: power costs 10 at bus 1 and 50 at bus 2, which needs 150 MW at peak. A circuit carries 100. */
const TWO_BUSES: Case = chainCase({
  version: 2,
  buses: chainCase().buses.slice(0, 2),
  generators: [
    { bus: 1, pmax: 300, cost: 10 },
    { bus: 2, pmax: 100, cost: 50 },
  ],
  corridors: chainCase().corridors.slice(0, 1),
  scenarios: [
    { name: "Night", hours: 7760, loadFactor: 0.5 },
    { name: "Peak", hours: 1000 },
  ],
  economics: { annuity: 0.1, moneyPerCostUnit: 1e6, shedCost: 1000 },
});
const TOTAL: Partial<ModelSettings> = { objective: "total", n1: false, losses: false };

const choose = (page: Page, name: string) => page.getByRole("radio", { name, exact: true }).check();
const scenario = (page: Page) => page.getByRole("combobox", { name: "Scenario" });

sharedTest("the 24-bus case shows nothing of scenarios or costs", async ({ page }) => {
  await page.goto("./#/inspect");
  await expect(page.getByRole("tab")).toHaveText(["Circuits", "Intact", "N-1", "Indices", "Compare"]);
  await showTab(page, "Intact");
  await expect(page.locator(".lab-columns")).not.toContainText(/scenario|redispatch|\/yr|price/i);
});

sharedTest("it shows the scenario that binds, a year's costs, prices, rent and savings", async ({ page }) => {
  await openInspector(page, TWO_BUSES, TOTAL, "");
  await expect(verdict(page)).toContainText(/9\.32\sM\$\/yrFeasible without N-1, without losses/);
  await expect(verdict(page)).toContainText("with a line at its limit: “Peak”.");

  await showTab(page, "Scenarios");
  await expect(bodyRows(page, "Scenarios")).toHaveText([
    "NightPasses7,7607575.05.820",
    "PeakPasses1,000150100.03.500",
  ]);
  await expect(scenario(page)).toHaveValue("Peak");
  await choose(page, "MW");
  await expect(page.locator(".diagram .tag")).toHaveText(["100"]);
  await expect(bus(page, 2).locator(".bus-figures text")).toHaveText(["-5.7°", "50/100", "150"]);
  await button(page, "Night").click();
  await expect(page.locator(".diagram .tag")).toHaveText(["75"]);
  await expect(bus(page, 2).locator(".bus-figures text")).toHaveText(["-4.3°", "0/100", "75"]);

  await showTab(page, "Costs");
  await expect(bus(page, 2)).toContainText("Nodal price: 10 $/MWh");
  await scenario(page).selectOption("Peak");
  await expect(page.locator(".diagram .tag")).toHaveText(["10", "50"]);
  const fill = (id: number) =>
    bus(page, id)
      .locator(".bus-disc")
      .evaluate((disc) => getComputedStyle(disc).fill);
  expect(await fill(1)).not.toBe(await fill(2));
  await expect(page.getByText(/Congestion rent is 4\sM\$\/yr/)).toBeVisible();
  await expectAccessible(page);
  await choose(page, "Rent");
  await expect(cellsOf(bodyRows(page, "Congestion rent, Peak"))).toHaveText([
    "1-2",
    "100.0",
    "40.00",
    "4.000",
  ]);

  await planField(page).fill("1-2");
  await choose(page, "Total");
  await expect(page.getByRole("table", { name: "A year's cost" }).getByRole("row")).toHaveText([
    /Investment, a year12%1\sM/,
    /Generation88%7\.32\sM/,
    /Total cost8\.32\sM/,
  ]);
  await choose(page, "Savings");
  await expect(cellsOf(bodyRows(page, "Savings"))).toHaveText(["1-2", "2.000", "1.000", "Feasible"]);
  await showTab(page, "Circuits");
  await expect(bodyRows(page, "New circuits")).toContainText(/would be feasible but cost 1\sM\$\/yr more/);
  await expect(verdict(page)).toContainText("“Peak” comes nearest, at 75%.");

  await button(page, "Report").click();
  await expect(cellsOf(bodyRows(page, "Corridors, Night")).nth(1)).toHaveText("75.0");
  await expect(cellsOf(bodyRows(page, "Corridors, Peak")).nth(1)).toHaveText("150.0");
});

sharedTest("shed that is paid for is named, and is no violation", async ({ page }) => {
  await openInspector(page, { ...TWO_BUSES, generators: TWO_BUSES.generators.slice(0, 1) }, TOTAL, "");
  await expect(verdict(page)).toContainText(/56\.82\sM\$\/yrFeasible/);
  await expect(verdict(page)).toContainText(/Load shed, paid for50\sM\$\/yr/);
  await expect(page.getByText("but not all load is served")).toBeVisible();
  await expect(page.getByText(/“Peak”, .* 50\sMW is shed at bus 2\..* no violation/)).toBeVisible();
  await showTab(page, "Scenarios");
  await expect(bodyRows(page, "Scenarios")).toContainText([/^NightPasses/, /^PeakPays to shed/]);
});

sharedTest("under corrective N-1 it shows what moved, and what is still shed", async ({ page }) => {
  await openInspector(page, TWO_BUSES, { dispatch: "corrective" }, "");
  await expect(page.getByRole("list", { name: "What it violates" })).toHaveText(
    /^In scenario “Peak”, losing a circuit of 1-2 sheds 50\sMW at bus 2, even after redispatch\.$/,
  );
  await expect(verdict(page)).toContainText("Scenarios that fail: 1 of 2. The worst is “Peak”.");
  await expect(verdict(page)).toContainText(/Shed after outagesα × 50\sMW/);

  await planField(page).fill("1-2");
  await expect(verdict(page)).toContainText(/10\sM\$Feasible with redispatch/);
  await expect(page.getByText(/in every scenario\. Losing any one circuit .* redispatched\./)).toBeVisible();
  await showTab(page, "N-1");
  await expect(cellsOf(bodyRows(page, "Outages, Peak"))).toHaveText([
    "1-2",
    "Redispatch",
    "50.0",
    "50.0",
    "0.0",
  ]);
  await button(page, "1-2").click();
  await expect(page.getByText(/generation moves: .*−50\sMW at bus\s1/)).toContainText(/\+50\sMW at bus\s2/);
  await expect(bus(page, 2).locator(".tag")).toHaveText("+50");
  await expect(corridor(page, "1-2")).toContainText(/100\sMW from bus 1 to bus 2/);
  await expectAccessible(page);
  await choose(page, "Before");
  await expect(corridor(page, "1-2")).toHaveAttribute("data-loading", "over");
  await scenario(page).selectOption("Night");
  await expect(page.getByText("With a circuit of 1-2 out, no generation moves.")).toBeVisible();

  await page.setViewportSize({ width: 360, height: 740 });
  await scenario(page).selectOption("Peak");
  await expectNoSidewaysScroll(page);
});
