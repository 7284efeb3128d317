import { posix, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { expect } from "@playwright/test";
import { openEveryView, runPlan, watchForTrouble } from "./support/main-job";
import { type Site, test } from "./support/static-host";

const FIRST_PAINT_BYTES = 250_000;

/** Scripts with all that they import statically. */
function withImports(site: Site, scripts: string[]): Set<string> {
  const all = new Set(scripts);
  for (const script of all) {
    for (const [, path] of String(site.get(script)).matchAll(/(?:from|import)\s*"(\.\/[^"]+\.js)"/g))
      all.add(posix.join(posix.dirname(script), path));
  }
  return all;
}

test("from a sub-path, every view and a run keep to the policy and to the host", async ({ page, host }) => {
  const trouble = await watchForTrouble(page, host.url);
  await page.goto(host.url);
  await openEveryView(page);
  await runPlan(page);

  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: /^Save/ }).first().click();
  await page.getByRole("menuitem", { name: /PNG/ }).click();
  expect((await download).suggestedFilename()).toMatch(/\.png$/);

  expect(trouble).toEqual([]);
  expect(host.misses).toEqual([]);
});

test("the solver loads when the host calls it plain text", async ({ page, host }) => {
  host.types[".wasm"] = "text/plain";
  await page.goto(`${host.url}index.html`);
  await runPlan(page);
});

test("the policy allows no eval, no inline script and no other host", async ({ host }) => {
  for (const file of ["index.html", "aga-pet.html"]) {
    const [, policy] = /"Content-Security-Policy" content="([^"]+)"/.exec(String(host.site.get(file))) ?? [];
    expect(policy).toContain("default-src 'none'");
    expect(policy).toMatch(/script-src( '(self|wasm-unsafe-eval|sha256-[^']+)')+;/);
    const sources = policy.split("; ").flatMap((directive) => directive.split(" ").slice(1));
    expect(sources.filter((source) => !/^('.+'|data:|blob:)$/.test(source))).toEqual([]);
  }
});

test("the first view paints without the solver, on under 250 kB of compressed script", async ({
  page,
  host,
}) => {
  const { site } = host;
  const inPage = [...String(site.get("index.html")).matchAll(/"\.\/([^"]+\.js)"/g)].map(([, path]) => path);
  const view = [...site.keys()].filter((file) => /OptimiseView.*\.js$/.test(file));
  const needed = withImports(site, [...inPage, ...view]);
  // Any other script, and the solver, never arrive.
  await page.route(/\.(js|wasm)$/, (route) => {
    if (needed.has(route.request().url().slice(host.url.length))) return route.continue();
  });
  await page.goto(host.url, { waitUntil: "commit" });
  await expect(page.getByRole("button", { name: "Run", exact: true })).toBeVisible();
  await expect(page.getByRole("main").locator("svg text", { hasText: /^24$/ })).toBeVisible();

  const sizes = [...needed].map((file) => [file, gzipSync(site.get(file) ?? "").length] as const);
  const bytes = sizes.reduce((total, [, size]) => total + size, 0);
  console.log(`First paint: ${Math.round(bytes / 1000)} kB of gzipped JavaScript`);
  expect(bytes, sizes.join("\n")).toBeLessThan(FIRST_PAINT_BYTES);
});

test("the downloaded single file plans the 24-bus case from file://", async ({ page, host }, testInfo) => {
  await page.goto(host.url);
  await page.getByRole("button", { name: "Use offline" }).click();
  const download = page.waitForEvent("download");
  await page.getByRole("dialog").getByRole("button", { name: "Download" }).click();
  const path = testInfo.outputPath("USB stick", (await download).suggestedFilename());
  await (await download).saveAs(path);
  host.stop();

  const { href } = pathToFileURL(path);
  const trouble = await watchForTrouble(page, href);
  await page.goto(href);
  await openEveryView(page);
  await runPlan(page, { caseId: "ieee24", generations: 20 });
  const fonts = await page.evaluate(() =>
    [...document.fonts].map(({ family, status }) => `${family} ${status}`),
  );
  expect(fonts).toContain("Inter Variable loaded");
  expect(trouble).toEqual([]);
});

test("index.html opened from disk leads to the single file", async ({ page }) => {
  await page.goto(`${pathToFileURL(resolve("dist/index.html"))}#/compare`, { waitUntil: "commit" });
  await expect(page).toHaveURL(/aga-pet\.html#\/compare$/);
  await expect(page).toHaveTitle(/^Compare/);
});
