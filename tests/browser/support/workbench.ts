import { readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { button, chooseFile, showTab, toasts } from "./controls";

const fixture = (name: string) => JSON.parse(readFileSync(`tests/fixtures/stored/${name}-v1.json`, "utf8"));

/** All three hold a three-bus case, "Três barras", with a small search. */
export const LINKS: Record<"builtIn" | "custom" | "plan" | "study", string> = fixture("links");
export const RECORDS: Record<string, { version: number; data: unknown }> = fixture("records");
export const PROJECT = fixture("project");

export const caseName = (page: Page) => page.getByRole("textbox", { name: "Case name" });
export const cell = (page: Page, row: number, field: string) =>
  page.locator(`[data-row="${row - 1}"] [data-field="${field}"]`);
export const busDisc = (page: Page, id: number) => page.locator(`[data-bus="${id}"] .bus-disc`);
export const planTable = (page: Page) => page.getByRole("table", { name: "Cheapest feasible plans" });
export const planRows = (page: Page) => planTable(page).locator("tbody tr");

const IN_COMPARE = ["Race", "Study", "What if", "Corrida", "Estudo", "E se"];
const IN_SIGHT = ["My work", "Share", "Meu trabalho", "Compartilhar"];

/** Opens a view by its title, in either language, wherever the header keeps it. */
export async function goTo(page: Page, view: string) {
  const link = (name: RegExp) => page.getByRole("banner").getByRole("link", { name });
  const own = link(new RegExp(`^${view}`));
  if (IN_COMPARE.includes(view) && !(await own.isVisible())) await link(/^Compar/).click();
  await own.click();
}

/** Chooses an action of the header by its label, wherever the header keeps it. */
export async function headerAction(page: Page, name: string) {
  if (IN_SIGHT.includes(name)) return button(page.getByRole("banner"), name).click();
  await button(page, "Menu").click();
  const item = page.getByRole("menu").getByText(name, { exact: true });
  const staysOpen = (await item.getAttribute("role")) === "menuitemcheckbox";
  await item.click();
  if (staysOpen) await page.keyboard.press("Escape");
  await expect(page.getByRole("menu")).toBeHidden();
}

export const expectSaved = (page: Page) =>
  expect(page.locator("[data-storage]")).toHaveAttribute("data-storage", "saved");

export async function typeInto(page: Page, row: number, field: string, keys: string) {
  await cell(page, row, field).focus();
  await page.keyboard.type(keys);
}

export async function clickBus(page: Page, id: number) {
  // The bus's number lies over its disc.
  await busDisc(page, id).click({ force: true });
}

export async function startNew(page: Page, item: string) {
  await button(page, "New").click();
  await page.getByRole("menuitem", { name: item, exact: true }).click();
  await expect(button(page, "New")).toBeFocused();
}

export async function openSample(page: Page) {
  await page.goto(`./#/link/${LINKS.custom}`);
  await button(toasts(page), "Close").click();
  await goTo(page, "Network");
  await expect(caseName(page)).toHaveValue("Três barras");
  // On a page that an earlier test has used.
  if ((await cell(page, 1, "load").count()) === 0) await showTab(page, "Buses");
}

export async function openLibrary(page: Page) {
  await headerAction(page, "My work");
  await expect(page.getByRole("dialog", { name: "My work" })).toBeVisible();
  return page.getByRole("dialog");
}

export async function shareLink(page: Page) {
  await headerAction(page, "Share");
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  await page.keyboard.press("Escape");
  return link;
}

export async function importProject(page: Page, text: string) {
  await chooseFile(page, "Import project", { name: "work.json", bytes: Buffer.from(text) });
}

/** Through the real clipboard. The test needs the clipboard's permissions. */
export async function paste(page: Page, text: string) {
  await page.evaluate((cells) => navigator.clipboard.writeText(cells), text);
  await page.keyboard.press("ControlOrMeta+v");
}

/** At the size limits, with no positions, and with numbers that do not compress. */
export function largestProject() {
  const figure = (index: number) => 1 + Math.abs(Math.sin(index));
  const project = structuredClone({ ...PROJECT, runs: [], studies: [] });
  const [{ experiment }] = project.cases;
  Object.assign(experiment, { plan: "", studyDraft: null });
  Object.assign(experiment.network, {
    name: "Largest",
    buses: Array.from({ length: 1000 }, (_, index) => ({ id: index + 1, load: figure(index) / 20 })),
    corridors: Array.from({ length: 1500 }, (_, index) => ({
      from: (index % 999) + 1,
      to: (index % 999) + (index < 999 ? 2 : 32),
      resistance: figure(index + 0.1) / 100,
      reactance: figure(index + 0.2) / 10,
      capacity: 100,
      existing: 1,
      maxNew: 2,
      cost: figure(index + 0.3),
    })),
  });
  return JSON.stringify(project);
}
