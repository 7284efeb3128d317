import { expect, type Page } from "@playwright/test";
import economic from "../../src/case/built-in/garver6-economic.json" with { type: "json" };
import staged from "../../src/case/built-in/garver6-stages.json" with { type: "json" };
import { clipped } from "./support/clipping";
import { button } from "./support/controls";
import { planField } from "./support/inspector";
import { openCase, setSecurity } from "./support/lab";
import { expectStatus, setUpSmallStudy } from "./support/study";
import { test, testOnOnePage } from "./support/test";
import { goTo, headerAction } from "./support/workbench";

const sharedTest = testOnOnePage();

const LAPTOP = { width: 1366, height: 768 };
const PHONE = { width: 360, height: 740 };
const LANGUAGES = ["Português (Brasil)", "English"];

test.use({ viewport: LAPTOP, actionTimeout: 30_000 });

/** Each address, with something that shows once its view is whole. */
type Screens = Record<string, string>;

const BEFORE_RESULTS: Screens = {
  optimise: ".today[data-tone=danger]",
  network: "[role=grid]",
  race: ".race-chart .convergence-plot",
  compare: ".test-list",
  "what-if?ask=runs": ".diagram",
  "what-if?ask=growth": ".diagram",
  "learn?step=problem": ".tour .diagram",
  "learn?step=espmut": ".gene-bars",
  assignments: "main button",
};

const WITH_RESULTS: Screens = {
  optimise: ".results-card table",
  inspect: ".verdict-card",
  race: ".race-next",
  compare: ".corridor-use",
  "what-if?ask=runs": ".trial",
  "what-if?ask=growth": ".sweep-plot",
};

// Each pass starts with the theme and the size that the last one left, which halves the redrawing.
const themes: ("dark" | "light")[] = ["dark", "light"];
const sizes = [PHONE, LAPTOP];

async function expectWhole(page: Page, place: string) {
  for (const colorScheme of themes.reverse()) {
    await page.emulateMedia({ colorScheme });
    await expect.soft
      .poll(() => clipped(page), { message: `${place}, ${colorScheme}`, timeout: 2000 })
      .toEqual([]);
  }
}

async function expectWholeAtBothSizes(page: Page, place: string) {
  for (const size of sizes.reverse()) {
    await page.setViewportSize(size);
    await expectWhole(page, `${place}, ${size.width}`);
  }
}

/** Every screen and each of its tabs, at both sizes, in both languages and both themes. */
async function expectNothingClipped(page: Page, screens: Screens) {
  for (const language of LANGUAGES) {
    await headerAction(page, language);
    for (const [address, sign] of Object.entries(screens)) {
      await page.goto(`./#/${address}`);
      await page.locator(sign).first().waitFor();
      const tabs = await page.getByRole("tab").all();
      // Backwards, so as to leave the first one open.
      for (let index = Math.max(tabs.length - 1, 0); index >= 0; index--) {
        await tabs[index]?.click();
        await expect(page.locator("main .placeholder .spinning")).toHaveCount(0);
        await expectWholeAtBothSizes(page, `${address}, tab ${index}, ${language}`);
      }
    }
  }
  await page.setViewportSize(LAPTOP);
}

async function expectWholeToolbars(page: Page, views: string[]) {
  for (const language of LANGUAGES) {
    await headerAction(page, language);
    for (const view of views) {
      await page.goto(`./#/${view}`);
      await page.locator(".lab-toolbar").waitFor();
      await expectWhole(page, `${view}, ${language}`);
    }
  }
}

async function run(page: Page) {
  await button(page, "Run").click();
  await expect(page.locator(".results-card table")).toBeVisible();
}

sharedTest("no control is clipped in any view", async ({ page }) => {
  test.slow();
  await page.goto("./#/optimise");
  await page.getByRole("combobox", { name: "Case", exact: true }).selectOption("garver6");
  await expectNothingClipped(page, BEFORE_RESULTS);

  await goTo(page, "Optimise");
  await button(page, "Settings").click();
  await page.getByRole("textbox", { name: "Population" }).fill("30");
  await page.getByRole("textbox", { name: "Archive" }).fill("10");
  await page.getByRole("combobox", { name: "LP solver" }).selectOption("fast");
  await expectWhole(page, "settings");
  await button(page, "Close the settings").click();
  await setSecurity(page, "None");
  await run(page);
  await setSecurity(page, "Without redispatch");
  await run(page);
  await expect(button(page, "Compare")).toBeVisible();

  await test.step("the result is in sight on a laptop", async () => {
    await expect.soft(button(page, "Plan 5")).toBeInViewport({ ratio: 1 });
    await page.getByRole("tab", { name: "Prove it" }).click();
    await expect.soft(button(page, "Prove it")).toBeInViewport({ ratio: 1 });
  });

  await goTo(page, "Race");
  await button(page, "Race").click();
  await page.locator(WITH_RESULTS.race).waitFor();
  await page.goto("./#/what-if?ask=growth");
  await page.getByRole("textbox", { name: "Steps" }).fill("2");
  await button(page, "Sweep").click();
  await setUpSmallStudy(page, 2);
  await expect.soft(button(page, "Start study")).toBeInViewport({ ratio: 1 });
  await button(page, "Start study").click();
  await expectStatus(page, "finished");
  await expectNothingClipped(page, WITH_RESULTS);
});

sharedTest("the fullest toolbars keep to one line at 1280 px", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.goto("./#/optimise");
  // Its caption is the longest.
  await page.getByRole("combobox", { name: "Algorithm", exact: true }).selectOption("aga-pet-plus");
  await goTo(page, "Race");
  await page.getByRole("combobox", { name: "Case", exact: true }).selectOption("garver6-economic");
  await setSecurity(page, "Without redispatch");
  await page.getByRole("button", { name: /^Objective/ }).click();
  await page.getByRole("menuitemradio", { name: "Investment" }).click();
  await page.getByRole("button", { name: /^Algorithms/ }).click();
  await page.getByRole("menuitemcheckbox").last().click();
  await page.keyboard.press("Escape");
  await expectWholeToolbars(page, ["race", "optimise", "inspect", "what-if?ask=growth"]);

  // Stages add a question to What if, and economics add the objective.
  await openCase(page, { ...staged, economics: economic.economics });
  await expectWholeToolbars(page, ["what-if?ask=growth", "what-if?ask=foresight"]);

  // The check itself: it finds what is cut off.
  const toolbar = page.locator(".lab-toolbar");
  await toolbar.evaluate(({ style }) =>
    Object.assign(style, { width: "200px", height: "30px", overflow: "hidden" }),
  );
  expect(await clipped(page)).toEqual(
    expect.arrayContaining(["the toolbar wraps", expect.stringContaining("is cut off")]),
  );
  await toolbar.evaluate((bar) => bar.removeAttribute("style"));
});

sharedTest("nor in the panels of stages, reliability, AC and the user's code", async ({ page }) => {
  const chooseCase = (id: string) =>
    page.getByRole("combobox", { name: "Case", exact: true }).selectOption(id);
  async function expectWholePanel(sign: string) {
    await page.locator(sign).first().waitFor();
    for (const language of LANGUAGES) {
      await headerAction(page, language);
      await expectWholeAtBothSizes(page, `${sign}, ${language}`);
    }
    await page.setViewportSize(LAPTOP);
  }

  await page.goto("./#/optimise");
  await chooseCase("garver6-stages");
  await button(page, "Settings").click();
  await page.getByRole("textbox", { name: "Population" }).fill("10");
  await page.getByRole("textbox", { name: "Archive" }).fill("3");
  await page.getByRole("textbox", { name: "Stagnation limit" }).fill("2");
  await button(page, "Close the settings").click();
  await run(page);
  await expectWholePanel(".results-card table");
  await button(page, "Plan three ways").click();
  await expectWholePanel(".comparison-card button:enabled");
  await button(page, "Inspect").click();
  await expectWholePanel(".schedule-panel");

  await chooseCase("rbts6");
  await planField(page).fill("");
  await button(page, "Check reliability").click();
  await expectWholePanel(".reliability-status[data-state=done]");
  const rows = await page
    .getByRole("tab")
    .evaluateAll((tabs) => tabs.map((tab) => tab.getBoundingClientRect().top));
  expect(new Set(rows).size).toBe(1);

  await chooseCase("garver6-ac");
  await planField(page).fill("2-6 3-5 4-6x2");
  await page.getByRole("tab", { name: "AC", exact: true }).click();
  await expectWholePanel(".voltage-profile");

  // The dialog covers the header, so only in the language with the longer words.
  await goTo(page, "Optimise");
  await headerAction(page, LANGUAGES[0]);
  await page.getByRole("combobox", { name: "Algoritmo", exact: true }).selectOption("Escrever o seu…");
  await page.locator(".cm-editor").waitFor();
  await expectWholeAtBothSizes(page, "the code editor");
});
