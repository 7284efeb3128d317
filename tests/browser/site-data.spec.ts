/** A browser that lets the page keep nothing, as inside some learning platforms. */

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, type FrameLocator, type Page } from "@playwright/test";
import { launchFullBrowser } from "./support/full-browser";
import { test } from "./support/test";
import { LINKS } from "./support/workbench";

async function expectStudyToRunAndDownload(page: Page, app: Page | FrameLocator) {
  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(error.message));
  const banner = app.locator(".storage-notices");
  await expect(banner).toContainText("The browser does not let AGA-PET save");
  await app.getByRole("button", { name: "Start study" }).click();
  await expect(app.locator(".study-heading").getByRole("status")).toHaveText("Finished");

  const saving = page.waitForEvent("download");
  await banner.getByRole("button", { name: "Download my work" }).click();
  const project = JSON.parse(readFileSync(await (await saving).path(), "utf8"));
  expect(project.studies).toHaveLength(1);
  expect(errors).toEqual([]);
}

test("with site data blocked in the browser's settings, a study runs and is downloaded", async ({
  host,
}, info) => {
  const profile = info.outputPath("profile");
  mkdirSync(`${profile}/Default`, { recursive: true });
  const dontAllowSitesToSaveData = { profile: { default_content_setting_values: { cookies: 2 } } };
  writeFileSync(`${profile}/Default/Preferences`, JSON.stringify(dontAllowSitesToSaveData));
  const context = await launchFullBrowser(profile);
  try {
    const [page] = context.pages();
    await page.goto(`${host.url}#/link/${LINKS.study}`);
    await expect(page.evaluate(() => navigator.locks.request("any", () => {}))).rejects.toThrow();
    await expectStudyToRunAndDownload(page, page);
  } finally {
    await context.close();
  }
});

test("in a sandboxed frame with no origin and no forms, a study runs and is downloaded", async ({
  page,
  host,
}) => {
  const frame = `<iframe sandbox="allow-scripts allow-downloads" width="1300" height="850" src="./#/link/${LINKS.study}"></iframe>`;
  host.site.set("course.html", Buffer.from(frame));
  await page.goto(`${host.url}course.html`);
  const app = page.frameLocator("iframe");
  await expect(app.locator(".storage-notices")).toContainText("may forbid downloads");
  await expectStudyToRunAndDownload(page, app);
});
