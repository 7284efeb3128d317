import { expect, type Page } from "@playwright/test";
import { expectAccessible } from "./support/axe";
import { bodyRows, button, cellsOf, download, expectNoSidewaysScroll } from "./support/controls";
import { openHeatMap } from "./support/inspector";
import { chainCase, openCase } from "./support/lab";
import { testOnOnePage } from "./support/test";
import { expectSaved, goTo, LINKS } from "./support/workbench";

const sharedTest = testOnOnePage();

const NOTES = "<b>Two</b> lines\nof notes.";
const report = (page: Page) => page.getByRole("article");
const printButton = (page: Page) => button(page, "Print or save as PDF");

/** From the PDF's own bytes: Chromium compresses neither, and writes a title that is not ASCII in UTF-16. */
async function printed(page: Page) {
  const pdf = (await page.pdf()).toString("latin1");
  const title = Buffer.from(/\/Title <FEFF(\w+)>/.exec(pdf)?.[1] ?? "", "hex")
    .swap16()
    .toString("utf16le");
  return { link: /\/URI \((.*)\)/.exec(pdf)?.[1] ?? "", title };
}

async function savedSvg(page: Page, figure: RegExp) {
  await page.getByRole("button", { name: figure }).click();
  return (await download(page, page.getByRole("menuitem", { name: /^SVG/ }))).text;
}

sharedTest(
  "a run's report has all that is to be handed in, and its link repeats the run",
  async ({ page, browser }) => {
    const network = chainCase();
    await openCase(page, network);
    await page.getByRole("textbox", { name: "Seed" }).fill("7");
    await button(page, "Run").click();
    await expect(page.locator(".progress-card")).toContainText("Finished");
    const cost = await page.locator(".plan-investment").innerText();
    await page.getByRole("tab", { name: "Prove it" }).click();
    const limit = page.getByRole("textbox", { name: "Time limit" });
    await limit.pressSequentially("o");
    await button(page, "Prove it").click();
    await expect(limit).toBeFocused();
    await limit.press("Escape");
    await button(page, "Prove it").click();
    await expect(page.locator(".proof-plan")).toBeVisible();
    await expect(button(page, "Stop")).toHaveCount(0);

    await button(page, "Report").click();
    await expect(report(page).getByRole("heading", { level: 3 })).toHaveText([
      "Case",
      "Model",
      "Plan",
      "Found by the run “AGA-PET, seed 7”",
      "Proof",
      "Angles and flows",
      "Outages",
      "Data",
      "To reproduce this",
    ]);
    await page.getByLabel("Your name").fill("Student 7");
    await page.getByLabel("Notes").fill(NOTES);
    await expectSaved(page);
    await page.reload();
    await expect(printButton(page)).toBeEnabled();
    await expect(report(page).locator(".plan-investment")).toHaveText(cost);
    await expect(cellsOf(bodyRows(page, "Data: Corridors").first()).nth(3)).toHaveText(
      `${network.corridors[0].reactance}`,
    );
    await expect(page.getByRole("table", { name: "Buses", exact: true })).toContainText("Angle");
    await expect(report(page).locator(".convergence-plot")).toBeVisible();
    await expectAccessible(page);
    const { link, title } = await printed(page);
    expect(title).toBe("Chain · Expansion plan report");
    await expect(page).toHaveTitle(/^Inspect/);

    await page.emulateMedia({ media: "print" });
    await expect(page.locator(".report-printed")).toHaveText(["Student 7", NOTES], { useInnerText: true });
    await expect(page.getByRole("button").or(page.getByRole("textbox"))).toHaveCount(0);
    await page.emulateMedia({ media: "screen" });
    await page.setViewportSize({ width: 360, height: 740 });
    await expectNoSidewaysScroll(page);
    await button(page, "Back").click();
    await expect(page).toHaveTitle(/^Optimise/);

    const reader = await browser.newPage();
    await reader.goto(link);
    await expect(reader.locator(".verdict-card .plan-investment")).toHaveText(cost);
    // From the address that a PDF gave, too.
    await button(reader, "Report").click();
    await expect(printButton(reader)).toBeEnabled();
    expect((await printed(reader)).link).toContain("#/link/");
    await goTo(reader, "Optimise");
    await expect(reader.getByRole("textbox", { name: "Seed" })).toHaveValue("7");
    await reader.close();
  },
);

sharedTest("a link that is too long to print is whole in the PDF", async ({ page }) => {
  const description = Array.from({ length: 300 }, (_, index) => Math.sin(index + 1).toString(36)).join(" ");
  await openCase(page, chainCase({ description }), "Inspect");
  await button(page, "Report").click();
  await expect(report(page)).toContainText("It can be clicked in the PDF");
  const { link } = await printed(page);
  expect(link.length).toBeGreaterThan(2000);
  expect(link).toBe(await report(page).getByRole("link").getAttribute("href"));
});

sharedTest("a study's report fits the paper", async ({ page }) => {
  await page.goto(`./#/link/${LINKS.study}`);
  await button(page, "Start study").click();
  await expect(page.locator(".study-heading").getByRole("status")).toHaveText("Finished");
  await button(page, "Report").click();
  await expect(printButton(page)).toBeEnabled();
  for (const heading of ["Tests", "Convergence", /^The cheapest plan found/, "Angles and flows", "Data"])
    await expect(report(page).getByRole("heading", { name: heading })).toBeVisible();
  // A4 less its margins.
  await page.setViewportSize({ width: 688, height: 1000 });
  await page.emulateMedia({ media: "print" });
  await expectNoSidewaysScroll(page);
  for (const table of await report(page).getByRole("table").all())
    expect((await table.boundingBox())?.width).toBeLessThanOrEqual(688);
});

sharedTest("a saved diagram is cropped and whole, and the heat map is saved too", async ({ page }) => {
  await openCase(page, "ieee24", "Inspect");
  await openHeatMap(page);
  expect(await savedSvg(page, /^Save figure: Heat map/)).toMatch(/>21-22<.*100%/s);

  await goTo(page, "Optimise");
  await page.getByLabel("Case", { exact: true }).selectOption("garver6");
  const svg = await savedSvg(page, /^Save figure: Garver/);
  const panel = await page.locator(".diagram-canvas").boundingBox();
  await page.goto("about:blank");
  await page.setContent(svg);
  const margins = await page.locator("svg svg").evaluate((frame: SVGSVGElement) => {
    const [crop, drawn] = [frame.viewBox.baseVal, frame.getBBox()];
    const [left, top] = [drawn.x - crop.x, drawn.y - crop.y];
    return {
      width: crop.width,
      sides: [left, top, crop.width - drawn.width - left, crop.height - drawn.height - top],
    };
  });
  expect(margins.width).toBeLessThan(panel?.width ?? 0);
  for (const side of margins.sides) {
    expect(side).toBeGreaterThanOrEqual(0);
    expect(side).toBeLessThan(25);
  }
});
