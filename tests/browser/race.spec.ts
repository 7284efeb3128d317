import { expect, type Locator, type Page } from "@playwright/test";
import { expectAccessible } from "./support/axe";
import { button, expectNoSidewaysScroll } from "./support/controls";
import { openHeatMap } from "./support/inspector";
import { test, testOnOnePage } from "./support/test";
import { goTo, headerAction, shareLink } from "./support/workbench";

const sharedTest = testOnOnePage();

test.use({ viewport: { width: 1280, height: 720 } });

const lane = (page: Page, name: string) => page.getByRole("region", { name, exact: true });
const verdict = (page: Page) => page.locator(".race-verdict");
const state = (page: Page) => verdict(page).getByRole("status");
const scrubber = (page: Page) => page.getByRole("slider");
const costOf = async (card: Locator) =>
  Number((await card.locator(".lane-cost").innerText()).replace(/[^\d.]/g, ""));
const styleOf = (target: Locator, property: string) =>
  target.first().evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), property);

/** What the new circuits in a lane's diagram cost, by the prices in their tooltips. */
const drawnCost = (card: Locator) =>
  card
    .locator(".corridor:has(.circuit-new)")
    .evaluateAll((corridors) =>
      corridors.reduce(
        (total, drawn) =>
          total + Number(drawn.dataset.new) * Number(/(\d+)\sM\$/.exec(drawn.textContent)?.[1]),
        0,
      ),
    );

async function openSmallRace(page: Page) {
  await page.goto("./#/race");
  await page.getByLabel("Case", { exact: true }).selectOption("garver6");
  await button(page, "Settings").click();
  await page.getByRole("textbox", { name: "Population" }).fill("40");
  await page.getByRole("textbox", { name: "Generation limit" }).fill("20");
}

sharedTest(
  "one click on arrival races AGA-PET against AGC, to a true verdict that can be played back",
  async ({ page }) => {
    await page.goto("./");
    const offer = button(page, "On this grid");
    await expect(offer).toBeInViewport({ ratio: 1 });
    await offer.click();
    await expect(state(page)).toHaveText("Finished", { timeout: 100_000 });

    const cards = [lane(page, "AGA-PET"), lane(page, "AGC")];
    for (const part of [...cards, verdict(page), page.locator(".race-chart")])
      await expect(part).toBeInViewport({ ratio: 1 });
    const [ours, classic] = [await costOf(cards[0]), await costOf(cards[1])];
    expect([await drawnCost(cards[0]), await drawnCost(cards[1])]).toEqual([ours, classic]);
    await expect(verdict(page).getByRole("heading")).toHaveText(
      ours === classic ? `A tie at ${ours} M$` : ours < classic ? "AGA-PET wins" : "AGC wins",
    );
    await expect(page.locator(".convergence-plot")).toContainText("Uneven scale: stretched near 643");
    await expectAccessible(page);

    await scrubber(page).fill("18");
    await expect(state(page)).toHaveText("Looking back");
    expect(await costOf(cards[1])).toBeGreaterThan(classic);
    for (const card of cards) expect(await drawnCost(card)).toBe(await costOf(card));
    await page.getByRole("radio", { name: "Generations" }).check();
    const heads = page.locator(".convergence-head circle");
    await expect(heads).toHaveCount(2);
    await expect
      .poll(() => heads.evaluateAll(([a, b]) => a.getAttribute("cx") === b.getAttribute("cx")))
      .toBe(true);
    await scrubber(page).press("End");
    await expect(state(page)).toHaveText("Finished");

    await button(page, "Inspect the plan of AGC").click();
    await expect(page.locator(".plan-headline")).toContainText(`${classic} M$Feasible`);
  },
);

sharedTest(
  "three algorithms step together, and keep their colours in a study and in Optimise",
  async ({ page }) => {
    await openSmallRace(page);
    await page.getByRole("button", { name: /^Algorithms/ }).click();
    await expect(page.getByRole("menuitemcheckbox", { name: "AGC" })).toBeDisabled();
    await page.getByRole("menuitemcheckbox", { name: "AGA-PET+" }).click();
    await page.keyboard.press("Escape");
    for (const generation of ["0", "1", "2"]) {
      await button(page, "Step one generation").click();
      await expect(scrubber(page)).toHaveValue(generation);
      await expect(state(page)).toHaveText("Paused");
    }
    await expect(page.locator(".race-lane")).toHaveCount(3);
    await button(page, "Resume").click();
    await expect(state(page)).toHaveText("Finished");
    const colour = await styleOf(lane(page, "AGC").locator(".circuit-new"), "stroke");
    expect(await styleOf(lane(page, "AGA-PET").locator(".circuit-new"), "stroke")).not.toBe(colour);
    const cost = await costOf(lane(page, "AGC"));
    await page.setViewportSize({ width: 360, height: 740 });
    await expectNoSidewaysScroll(page);

    await button(page, "Study over 20 seeds").click();
    await expect(page.getByRole("heading", { name: "AGA-PET × AGC × AGA-PET+" })).toBeVisible();
    await expect(page.locator(".study-heading").getByRole("status")).not.toHaveText("Paused");
    const sample = page.locator(".convergence-legend li", { hasText: "AGC" }).locator("path");
    expect(await styleOf(sample, "stroke")).toBe(colour);
    await button(page, "Pause").click();

    await goTo(page, "Optimise");
    await button(page, "Settings").click();
    await expect(page.getByRole("combobox", { name: "LP solver" })).toHaveValue("highs");
    await button(page, "Close the settings").click();
    await page.getByRole("combobox", { name: "Algorithm" }).selectOption("agc");
    await button(page, "Run").click();
    await expect(page.locator(".progress-card")).toContainText("Finished");
    await expect(page.locator(".plan-investment")).toHaveText(`${cost} k$`);
    const entry = page.getByRole("listitem").filter({ hasText: "AGC: best feasible" });
    expect(await styleOf(entry.locator("path"), "stroke")).toBe(colour);
  },
);

test("a race is shared as a link, paused and stopped, and names no winner then", async ({ page }) => {
  await openSmallRace(page);
  for (const name of ["Generation limit", "Stagnation limit"])
    await page.getByRole("textbox", { name }).fill("10000");
  await page.getByRole("button", { name: /^Algorithms/ }).click();
  for (const name of [/^AGA-PET\+/, /^AGC/]) await page.getByRole("menuitemcheckbox", { name }).click();
  await page.keyboard.press("Escape");
  const link = await shareLink(page);
  await page.goto("about:blank");
  await page.goto(link);
  await expect(page.locator(".race-lane h2")).toHaveText(["AGA-PET", "AGA-PET+"]);

  await button(page, "Race").click();
  await expect(lane(page, "AGA-PET+").locator(".lane-cost")).toBeVisible();
  await button(page, "Pause").click();
  await expect(state(page)).toHaveText("Paused");
  await button(page, "Stop and keep the best so far").click();
  await expect(state(page)).toHaveText("Stopped");
  await expect(verdict(page).getByRole("heading")).toHaveText(/is ahead|^Level at/);
  await button(page, "Draw a new seed").click();
  await expect(page.locator(".notice")).toContainText(/Out of date.*Seed: \d+ → \d+/);
});

test("large type lasts, and a chart, a diagram and the heat map fill the screen", async ({ page }) => {
  await page.goto("./#/race");
  await headerAction(page, "Presentation mode: large type");
  await page.reload();
  await expect(page.locator("html")).toHaveCSS("font-size", "20px");
  await expect(verdict(page)).toBeInViewport({ ratio: 1 });

  for (const subject of ["Cost of the best plan", "Plan of AGC"]) {
    const opener = button(page, `Full screen: ${subject}`);
    await opener.click();
    const figure = page.locator("[data-full-screen]");
    expect(await figure.boundingBox()).toEqual({ x: 0, y: 0, width: 1280, height: 720 });
    await expect(page.locator(".app-header")).toHaveAttribute("inert");
    await page.keyboard.press("Escape");
    await expect(page.locator("[data-full-screen], [inert]")).toHaveCount(0);
    await expect(opener).toBeFocused();
  }

  await goTo(page, "Inspect");
  await openHeatMap(page);
  await button(page, "Full screen: Heat map").click();
  await expect(page.locator(".heat-map")).toBeInViewport({ ratio: 0.99 });
  expect((await page.locator(".heat-map").boundingBox())?.height).toBeGreaterThan(650);
  // Leaving the view leaves the full screen too.
  await page.goBack();
  await expect(page.locator("[data-full-screen], [inert]")).toHaveCount(0);
});
