import type { Page } from "@playwright/test";
import type { Case, ModelSettings } from "../../../src/case/model";
import { field, showTab } from "./controls";
import { openCase } from "./lab";

export const planField = (page: Page, name = "Plan") => field(page, name);
export const verdict = (page: Page) => page.getByRole("region", { name: "Verdict" });
export async function openHeatMap(page: Page) {
  await showTab(page, "N-1");
  await page.getByRole("radio", { name: "Heat map" }).check();
}
export const bus = (page: Page, id: number) => page.locator(`.bus[data-bus="${id}"]`);

/** Opens a plan in Inspect by a link. */
export async function openInspector(page: Page, network: Case, model: Partial<ModelSettings>, plan: string) {
  await openCase(page, network, "Inspect", { model, plan });
  await verdict(page).waitFor();
  await showTab(page, "Circuits");
}
