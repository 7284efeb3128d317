import { expect } from "@playwright/test";
import { strFromU8, unzipSync } from "fflate";
import Papa from "papaparse";
import { expectAccessible } from "./support/axe";
import { button, download, saveFromMenu, showTab } from "./support/controls";
import { testOnOnePage } from "./support/test";
import {
  busDisc,
  caseName,
  cell,
  clickBus,
  expectSaved,
  goTo,
  openLibrary,
  openSample,
  planRows,
  shareLink,
  startNew,
  typeInto,
} from "./support/workbench";

const sharedTest = testOnOnePage();

sharedTest(
  "a new user draws four buses, optimises, inspects an outage, reloads and shares",
  async ({ page, browser }) => {
    await page.goto("./#/network");
    await startNew(page, "Blank network");
    await caseName(page).fill("My ring");
    const canvas = page.getByRole("group", { name: /^Network diagram/ });
    for (const [x, y] of [
      [150, 150],
      [450, 150],
      [450, 450],
      [150, 450],
    ])
      await canvas.click({ position: { x, y } });
    await typeInto(page, 2, "load", "60\n70\n40\n");
    await expect(page.getByRole("region", { name: "Checks" })).toContainText("less than the load (170 MW)");

    await page.getByRole("radio", { name: "Generator" }).check();
    await clickBus(page, 1);
    await typeInto(page, 1, "pmax", "250\n");
    await page.getByRole("radio", { name: "Corridor" }).check();
    for (const id of [1, 2, 2, 3, 3, 4, 4, 1]) await clickBus(page, id);
    await typeInto(page, 1, "existing", "1\n1\n");
    await expect(page.getByText("Ready to optimise")).toBeVisible();

    await button(page, "Optimise this case").click();
    await button(page, "Run").click();
    // By hand: three new circuits leave a bus exposed, or 110 MW on one line after an outage. One more
    // in every corridor passes, with at most 94 MW on the last circuit of 1-2. Each costs 10.
    await expect(planRows(page).first().getByRole("cell").first()).toHaveText("40");
    const plans = await planRows(page).allTextContents();
    const listed = await download(page, button(page, "Download as CSV: Cheapest feasible plans"));
    const link = await shareLink(page);

    await button(page, "Inspect").click();
    await showTab(page, "N-1");
    await button(page.getByRole("table", { name: "Outages" }), "1-2").click();
    await expect(page.getByRole("heading", { name: "Flows with a circuit of 1-2 out" })).toBeVisible();
    const plan = await page.getByRole("textbox", { name: "Plan" }).inputValue();

    await expectSaved(page);
    await page.reload();
    await expect(page.getByRole("textbox", { name: "Plan" })).toHaveValue(plan);
    await goTo(page, "Optimise");
    await expect(planRows(page)).toHaveText(plans);
    await goTo(page, "Network");
    await expect(caseName(page)).toHaveValue("My ring");
    await expect(cell(page, 3, "load")).toHaveText("70");
    await expect(page.locator("[data-corridor]")).toHaveCount(4);

    const student = await (await browser.newContext()).newPage();
    await student.goto(link);
    await button(student, "Run").click();
    await expect(planRows(student)).toHaveText(plans);
    expect((await download(student, button(student, "Download as CSV: Cheapest feasible plans"))).text).toBe(
      listed.text,
    );
    await student.context().close();
  },
);

sharedTest("markup and formulas in names stay text, on the page and in every export", async ({ page }) => {
  const markup = "<img src=x onerror=alert(1)>";
  const formula = "=SUM(A1)";
  const alerts: string[] = [];
  page.on("dialog", (dialog) => {
    alerts.push(dialog.message());
    return dialog.dismiss();
  });
  const expectNoImage = () => expect(page.locator("img")).toHaveCount(0);
  const exported = async (menu: string, item: string) => {
    const file = await saveFromMenu(page, menu, item);
    expect(file.name).toMatch(/^[\w.-]+$/);
    return file;
  };
  const expectGuarded = (csv: string) => {
    const cells = Papa.parse<string[]>(csv).data.flat();
    expect(cells).toContain(`'${formula}`);
    expect(cells.filter((text) => text.startsWith("="))).toEqual([]);
  };

  await openSample(page);
  await caseName(page).fill(markup);
  await typeInto(page, 1, "name", `${markup}\n${formula}\n`);
  await expect(cell(page, 1, "name")).toHaveText(markup);
  await expect(busDisc(page, 1).locator("../..")).toContainText(markup);
  await expectNoImage();

  expectGuarded((await exported("Export", "CSV")).text);
  const sheets = Object.values(unzipSync((await exported("Export", "Excel")).bytes))
    .map((part) => strFromU8(part))
    .join("");
  expect(sheets).toContain(formula);
  expect(sheets).not.toMatch(/<f[ >]|<img/);
  const outsideText = (await exported("Export", "MATPOWER")).text.replace(/'[^'\n]*'|%.*/g, "");
  expect(outsideText).toContain("mpc.bus");
  expect(outsideText).not.toMatch(/<img|SUM/);
  expect(JSON.parse((await exported("Export", "AGA-PET")).text)).toMatchObject({ name: markup });

  await page.goto(await shareLink(page));
  await expect(page.getByText(`Opened “${markup}” from a link.`)).toBeVisible();
  await goTo(page, "Inspect");
  await showTab(page, "Intact");
  const figure = (await exported(`Save figure: ${markup}`, "SVG")).text;
  expect(figure).toContain("&lt;img");
  expect(figure).not.toContain("<img");
  await page.getByRole("radio", { name: "Buses" }).check();
  expectGuarded((await download(page, page.getByRole("button", { name: /^Download as CSV/ }))).text);
  await button(page, "Report").click();
  await expect(page.getByRole("heading", { name: markup })).toBeVisible();
  await expectNoImage();

  const library = await openLibrary(page);
  await expect(library.getByText(markup)).toBeVisible();
  const project = JSON.parse((await download(page, button(library, "Export project"))).text);
  expect(project.cases[0].experiment.network.buses[1].name).toBe(formula);
  await expectNoImage();
  await expectAccessible(page);
  expect(alerts).toEqual([]);
});
