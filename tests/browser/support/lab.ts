/** Steps that the tests of Optimise and of the inspector share. */
import { expect, type Page } from "@playwright/test";
import type { Case, ModelSettings } from "../../../src/case/model";
import { writeToken } from "../../../src/formats/link/token";
import type { SearchSettings } from "../../../src/search/parameters";
import { button, toasts } from "./controls";
import { goTo } from "./workbench";

export const phase = (page: Page) => page.locator(".progress-card").getByRole("status").first();
export const viewTab = (page: Page, name: string) => page.getByRole("link", { name, exact: true });
export const corridor = (page: Page, name: string) => page.locator(`.corridor[data-corridor="${name}"]`);

/**
 * Small enough to solve by hand: 1 feeds 2 (150 MW), which feeds 3 (20 MW), over single lossless
 * circuits of 100 MW. Under N-1 the optimum is `1-2x2 2-3`, at 27. The automatic penalty is 0.85.
 */
export function chainCase(changes: Partial<Case> = {}): Case {
  const line = { resistance: 0, reactance: 0.1, capacity: 100, existing: 1, maxNew: 2 };
  return {
    format: "aga-pet-case",
    version: 1,
    name: "Chain",
    baseMVA: 100,
    costUnit: "M$",
    swingBus: 1,
    buses: [
      { id: 1, load: 0, position: [0, 0] },
      { id: 2, load: 150, position: [200, 100] },
      { id: 3, load: 20, position: [400, 0] },
    ],
    generators: [{ bus: 1, pmax: 300 }],
    corridors: [
      { ...line, from: 1, to: 2, cost: 10 },
      { ...line, from: 2, to: 3, cost: 7 },
    ],
    ...changes,
  };
}

interface Setup {
  model?: Partial<ModelSettings>;
  search?: Partial<SearchSettings>;
  solver?: "highs" | "fast";
  plan?: string;
}

/** The quick way to a case and its settings, where choosing them is not the subject. The rest is default. */
export async function openCase(page: Page, network: Case | string, view = "Optimise", setup: Setup = {}) {
  const link = { case: network, model: {}, search: {}, solver: "highs", seed: 1, ...setup };
  await page.goto(`./#/link/${writeToken(link)}`);
  await toasts(page).getByRole("button", { name: "Close", exact: true }).click();
  if (view !== (setup.plan === undefined ? "Optimise" : "Inspect")) await goTo(page, view);
}

/** A smaller search than the default, where a run or a race is only a step of the errand. */
export async function shortenSearch(page: Page, population: number) {
  await button(page, "Settings").click();
  await page.getByRole("textbox", { name: "Population" }).fill(String(population));
  await page.getByRole("textbox", { name: "Archive" }).fill("5");
  await button(page, "Close the settings").click();
}

/** Imports a case as a user would, and goes on to `view`. */
export async function importCase(page: Page, network: Case, view: string) {
  await page.goto("./#/network");
  await button(page, "Import").click();
  const buffer = Buffer.from(JSON.stringify(network));
  await page
    .getByRole("dialog")
    .locator("input[type=file]")
    .setInputFiles({ name: "case.json", mimeType: "application/json", buffer });
  await button(page, "Open this case").click();
  await goTo(page, view);
}

/** The new circuits that the diagram draws, in plan notation. */
export function drawnPlan(page: Page): Promise<string> {
  return page.locator(".corridor:has(.circuit-new)").evaluateAll((corridors) =>
    corridors
      .map((drawn) => {
        const strokes = drawn.querySelectorAll(".circuit-new").length;
        return `${drawn.getAttribute("data-corridor")}${strokes > 1 ? `x${strokes}` : ""}`;
      })
      .join(" "),
  );
}

export const securityChoice = (page: Page) => page.getByRole("button", { name: /^N-1 security:/ }).first();

export async function setSecurity(page: Page, choice: "None" | "With redispatch" | "Without redispatch") {
  await securityChoice(page).click();
  await page.getByRole("menuitemradio", { name: choice, exact: true }).click();
  await expect(page.getByRole("menu")).toBeHidden();
}
