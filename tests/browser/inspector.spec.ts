import { expect } from "@playwright/test";
import { expectAccessible } from "./support/axe";
import { bodyRows, button, cellsOf, csvOf, expectNoSidewaysScroll, showTab } from "./support/controls";
import { bus, openHeatMap, planField, verdict } from "./support/inspector";
import { chainCase, corridor, drawnPlan, openCase } from "./support/lab";
import { testOnOnePage } from "./support/test";
import { goTo } from "./support/workbench";

const sharedTest = testOnOnePage();

sharedTest(
  "a plan built by clicks is judged term by term, and each circuit is explained",
  async ({ page }) => {
    await openCase(page, chainCase(), "Inspect");
    await expect(page.getByRole("list", { name: "What it violates" })).toContainText(/70\sMW is shed/);

    await corridor(page, "1-2").click();
    await expect(verdict(page).getByRole("row")).toHaveText([
      /Investment10\sM\$/,
      /Cut off by outagesα × 20\sMW17\s/,
      /Overloads after outagesα × 70\sMW59\.5\s/,
      /α = 0\.85\sM\$\/MW86\.5\s/,
    ]);
    await corridor(page, "2-3").click();
    await expect(planField(page)).toHaveValue("1-2 2-3");
    await button(page, "Add a circuit to 1-2").click();
    await button(page, "Add a circuit to 1-2").click();
    await expect(page.getByText("Corridor 1-2 is full")).toBeVisible();
    await expect(verdict(page)).toContainText(/27\sM\$Feasible/);
    await expect(verdict(page).getByRole("row")).toHaveCount(0);
    await expect(bodyRows(page, "New circuits")).toHaveText([
      /With one fewer, losing a circuit of 1-2 would overload the rest of that corridor by 70\sMW/,
      /Without it, losing 2-3 would cut off bus 3 and shed 20\sMW/,
    ]);

    await button(page, "Add a circuit to 2-3").click();
    await expect(bodyRows(page, "New circuits").last()).toContainText(
      /would be feasible and cost 7\sM\$ less/,
    );
    await page.locator(".tag-new").last().click({ button: "right" });
    await expect(planField(page)).toHaveValue("1-2x2 2-3");
    await page.getByRole("main").getByRole("button", { name: "Undo" }).click();
    await expect(planField(page)).toHaveValue("1-2x2 2-3x2");
  },
);

sharedTest("a run that starts from a plan is at least as good as it", async ({ page }) => {
  await openCase(page, "ieee24", "Inspect", { search: { population: 2, maxGenerations: 0 } });
  await button(page, "Choose a plan: Plan").click();
  await page
    .getByRole("menuitem", { name: /Best known/ })
    .first()
    .click();
  await expect(verdict(page)).toContainText("Equals the best known");
  const plan = await planField(page).inputValue();

  await button(page, "Run from this plan").click();
  await expect(cellsOf(bodyRows(page, "Cheapest feasible plans").first()).nth(1)).toHaveText("643");
  await expect.poll(() => drawnPlan(page)).toBe(plan);
});

sharedTest(
  "the tab opens the plan just found, spares one built by hand, and lists earlier runs",
  async ({ page }) => {
    async function run() {
      await goTo(page, "Optimise");
      await page.getByRole("button", { name: /^Run( again)?$/ }).click();
      await goTo(page, "Inspect");
    }
    await openCase(page, chainCase());
    await run();
    await expect(planField(page)).toHaveValue("1-2x2 2-3");
    await button(page, "Choose a plan: Plan").click();
    await page.getByRole("menuitem", { name: "No new circuits" }).click();
    await page.reload();
    await expect(verdict(page)).toContainText("No new circuits");

    await planField(page).fill("2-3");
    await goTo(page, "Network");
    await page.locator('[data-row="1"] [data-field="load"]').focus();
    await page.keyboard.type("50\n");
    await run();
    await expect(button(page, "Show the run's plan")).toBeVisible();
    await expect(planField(page)).toHaveValue("2-3");
    await button(page, "Show the run's plan").click();
    await expect(planField(page)).toHaveValue("1-2 2-3");

    await button(page, "Choose a plan: Plan").click();
    await page
      .getByRole("group", { name: /before a change/ })
      .getByRole("menuitem")
      .click();
    await expect(planField(page)).toHaveValue("1-2x2 2-3");
    await expect(verdict(page)).toContainText("dearer than your best run");
  },
);

sharedTest(
  "flows, outages, indices and a second plan show in tables and on the diagram",
  async ({ page }) => {
    await openCase(page, chainCase(), "Inspect");
    await planField(page).fill("1-3");
    await planField(page).press("Enter");
    await expect(page.getByRole("alert")).toContainText("the case has no corridor 1-3");
    await planField(page).fill("2-1");

    await showTab(page, "Intact");
    await expect(cellsOf(bodyRows(page, "Corridors").first())).toHaveText([
      "1-2",
      "170.0",
      "200",
      "85.0",
      "170.0",
      "1-2",
    ]);
    await expect(corridor(page, "1-2")).toHaveAttribute("data-loading", "high");

    await showTab(page, "N-1");
    const outages = bodyRows(page, "Outages");
    await expect(cellsOf(outages.first())).toHaveText(["1-2", "Fails", "70.0", "0.0", "170.0", "1-2"]);
    await expect(corridor(page, "1-2")).toContainText("Worst loading: 170%, with a circuit of 1-2 out");
    await button(page, "Cut off (MW)").click();
    await expect(cellsOf(outages.first())).toHaveText(["2-3", "Fails", "0.0", "20.0", "75.0", "1-2"]);
    await outages.first().click();
    await expect(page.locator('.bus[data-cut-off="true"]')).toHaveAttribute("data-bus", "3");
    await expect(corridor(page, "2-3").locator(".circuit-out")).toHaveCount(1);
    await expectAccessible(page);

    await openHeatMap(page);
    expect(await csvOf(page, "Loading by outage and corridor")).toMatch(
      /\r\n1-2,1,2,170,20\r\n2-3,2,3,75,\r\n$/,
    );

    await showTab(page, "Indices");
    await expect(cellsOf(bodyRows(page, "Indices").first())).toHaveText([
      "1-2",
      "85.0",
      "70.0",
      "70.0",
      "1.000",
    ]);
    await page.getByRole("radio", { name: "Harm to others" }).check();
    await expect(corridor(page, "2-3")).toContainText("Harm to others: 0.29");

    await showTab(page, "Compare");
    await planField(page, "Plan B").fill("2-3x2");
    await expect(page.locator(".diagram .tag")).toHaveText(["A +1", "B +2"]);
    await expect(page.getByRole("region", { name: "Plan B" })).toContainText(/14\sM\$/);
    await expectAccessible(page);
  },
);

sharedTest("it works by keyboard at 360 px", async ({ page }) => {
  await openCase(page, chainCase(), "Inspect");
  await page.setViewportSize({ width: 360, height: 740 });
  await page.getByRole("group", { name: /Network diagram/ }).focus();
  for (const key of ["Tab", "Enter", "ArrowRight", "Enter", "Enter", "Delete"])
    await page.keyboard.press(key);
  await expect(planField(page)).toHaveValue("1-2 2-3");
  await page.keyboard.press("Control+z");
  await expect(planField(page)).toHaveValue("1-2 2-3x2");

  await page.getByRole("tab", { name: "Circuits" }).focus();
  for (const name of ["Intact", "N-1"]) {
    await page.keyboard.press("ArrowRight");
    await expect(page.getByRole("tab", { name })).toBeFocused();
    await expectNoSidewaysScroll(page);
  }
  await page.getByRole("radio", { name: "List" }).press("ArrowRight");
  await expectNoSidewaysScroll(page);
  await page.getByRole("application").focus();
  await page.keyboard.press("ArrowDown");
  await expect(page.getByText(/With a circuit of 1-2 out, 1-2 carries 170\sMW: 170%/)).toBeVisible();
  await expect(corridor(page, "1-2")).toHaveAttribute("data-loading", "over");
  await expectAccessible(page);
});

sharedTest("names stay text on the page, in a CSV file and in the report", async ({ page }) => {
  const markup = '<img src=x onerror="document.title=1">';
  const names = [markup, "=SUM(A1)", "@home"];
  const buses = chainCase().buses.map((bus, index) => ({ ...bus, name: names[index] }));
  await openCase(page, chainCase({ name: markup, description: markup, buses }), "Inspect");
  await planField(page).fill("1-2x2 2-3");
  await showTab(page, "Intact");
  await page.getByRole("radio", { name: "Buses" }).check();
  await expect(bodyRows(page, "Buses")).toContainText(names);
  expect(await csvOf(page, "Buses")).toContain("\r\n2,'=SUM(A1),150,0,0,0,-3.24676083907\r\n3,'@home,");
  await expect(bus(page, 2).locator(".figure-name")).toHaveText(names[1]);
  await expect(page.locator("img")).toHaveCount(0);

  await button(page, "Report").click();
  const report = page.getByRole("article");
  await expect(report.getByRole("heading", { level: 2 })).toHaveText(markup);
  await expect(bodyRows(page, "Buses")).toContainText(names);
  await expect(report).toContainText("Outages that fail: 0 of 2.");
  await expect(button(page, "Print or save as PDF")).toBeEnabled();
  // The plan is drawn twice: by itself, and with its flows.
  await expect.poll(() => drawnPlan(page)).toBe("1-2x2 2-3 1-2x2 2-3");
  await expect(page.locator("img")).toHaveCount(0);
  await expectAccessible(page);

  await page.emulateMedia({ media: "print", colorScheme: "dark" });
  await expect(page.getByRole("banner")).toBeHidden();
  await expect(report).toHaveCSS("background-color", "rgb(255, 255, 255)");
});
