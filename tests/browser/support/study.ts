import { expect, type Page } from "@playwright/test";
import Papa from "papaparse";
import { button, field } from "./controls";

export const readCsv = (text: string) =>
  Papa.parse<Record<string, string>>(text, { header: true, skipEmptyLines: true }).data;

export async function editTest(page: Page, label: string, values: Record<string, string>) {
  await button(page, `Edit: ${label}`).click();
  const dialog = page.getByRole("dialog");
  for (const [name, value] of Object.entries(values)) {
    await dialog.getByRole("textbox", { name, exact: true }).fill(value);
  }
  await button(page, "Save").click();
}

/** AGA-PET against AGC on Garver's six buses, with a population of 12. */
export async function setUpSmallStudy(page: Page, runs: number) {
  await page.goto("./#/compare");
  await page.getByRole("combobox", { name: "Case", exact: true }).selectOption("garver6");
  await field(page, "Runs per test").fill(String(runs));
  await editTest(page, "AGA-PET", { Population: "30" });
  await editTest(page, "AGC, population 200", { Population: "30" });
}

export async function finishedRuns(page: Page) {
  return Number(await page.getByRole("progressbar", { name: "Finished runs" }).getAttribute("value"));
}

export async function expectMoreRunsThan(page: Page, count: number) {
  await expect.poll(() => finishedRuns(page), { timeout: 60_000 }).toBeGreaterThan(count);
}

export async function expectStatus(page: Page, status: string) {
  await expect(page.locator(".study-header [data-status]")).toHaveAttribute("data-status", status, {
    timeout: 90_000,
  });
}
