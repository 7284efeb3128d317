/** Controls and gestures that every view has. */

import { readFileSync } from "node:fs";
import { expect, type Locator, type Page } from "@playwright/test";

export const button = (scope: Page | Locator, name: string) =>
  scope.getByRole("button", { name, exact: true });
export const field = (scope: Page | Locator, name: string) =>
  scope.getByRole("textbox", { name, exact: true });
export const bodyRows = (page: Page, table: string) =>
  page.getByRole("table", { name: table }).locator("tbody tr");
export const cellsOf = (row: Locator) => row.locator("th, td");
export const toasts = (page: Page) => page.getByRole("region", { name: "Notifications" });
export const readout = (scope: Page | Locator, label: string) =>
  scope.locator(".readouts > div", { hasText: label }).locator("dd");

export const showTab = (scope: Page | Locator, name: string) =>
  scope.getByRole("tab", { name: new RegExp(`^${name}`) }).click();

/** `text` is without its byte order mark. */
export async function download(page: Page, trigger: Locator) {
  const [file] = await Promise.all([page.waitForEvent("download"), trigger.click()]);
  const bytes = readFileSync(await file.path());
  return { name: file.suggestedFilename(), bytes, text: bytes.toString("utf8").replace(/^\uFEFF/, "") };
}

export async function saveFromMenu(page: Page, menu: string, item: string) {
  await button(page, menu).click();
  return download(page, page.getByRole("menuitem", { name: item }));
}

export async function csvOf(page: Page, table: string): Promise<string> {
  return (await download(page, button(page, `Download as CSV: ${table}`))).text;
}

/** Through the file chooser that the button opens. A file is a path, or a name and its bytes. */
export async function chooseFile(page: Page, opener: string, file: string | { name: string; bytes: Buffer }) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, opener).click()]);
  await chooser.setFiles(
    typeof file === "string" ? file : { name: file.name, mimeType: "", buffer: file.bytes },
  );
}

/** What a drag of these files from the desktop would carry. */
export function dragOf(page: Page, files: Record<string, string | Uint8Array>) {
  const contents = Object.entries(files).map(([name, data]) => [name, [...Buffer.from(data)]] as const);
  return page.evaluateHandle((all) => {
    const transfer = new DataTransfer();
    for (const [name, bytes] of all) transfer.items.add(new File([Uint8Array.from(bytes)], name));
    return transfer;
  }, contents);
}

export async function expectNoSidewaysScroll(page: Page) {
  await expect
    .poll(() => page.evaluate(() => document.documentElement.scrollWidth - innerWidth))
    .toBeLessThanOrEqual(0);
}
