import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { expect } from "@playwright/test";
import { download } from "./support/controls";
import { openEveryView, runPlan, watchForTrouble } from "./support/main-job";
import { test } from "./support/test";
import { headerAction } from "./support/workbench";

const FIRST_PAINT_BYTES = 250_000;

/** Runs in the page: resolves to the scripts that had arrived when the first view drew its last bus. */
function scriptsAtFirstPaint(): Promise<string[]> {
  return new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (![...document.querySelectorAll("main svg text")].some((label) => label.textContent === "24"))
        return;
      observer.disconnect();
      const loaded = performance.getEntriesByType("resource").map(({ name }) => name);
      resolve([...new Set(loaded)].filter((name) => name.endsWith(".js")));
    });
    observer.observe(document, { childList: true, subtree: true });
  });
}

test("from a sub-path, every view and a run keep to the policy and to the host", async ({ page, host }) => {
  const trouble = await watchForTrouble(page, host.url);
  await page.goto(host.url);
  await openEveryView(page);
  await runPlan(page);

  await page.getByRole("button", { name: /^Save/ }).first().click();
  const figure = await download(page, page.getByRole("menuitem", { name: /PNG/ }));
  expect(figure.name).toMatch(/\.png$/);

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
  // The solver never arrives.
  await page.route(/\.wasm$/, () => {});
  await page.addInitScript(`window.firstPaint = (${scriptsAtFirstPaint})()`);
  await page.goto(host.url);
  await expect(page.getByRole("button", { name: "Run", exact: true })).toBeVisible();

  const scripts = (await page.evaluate<string[]>("window.firstPaint")).map((url) =>
    url.slice(host.url.length),
  );
  expect(scripts.join()).toContain("assets/index-");
  const sizes = scripts.map((file) => [file, gzipSync(host.site.get(file) as Buffer).length] as const);
  const bytes = sizes.reduce((total, [, size]) => total + size, 0);
  console.log(`First paint: ${Math.round(bytes / 1000)} kB of gzipped JavaScript`);
  expect(bytes, sizes.join("\n")).toBeLessThan(FIRST_PAINT_BYTES);
});

test("the downloaded single file plans the 24-bus case from file://", async ({ page, host }, testInfo) => {
  await page.goto(host.url);
  await headerAction(page, "Use offline");
  const saving = page.waitForEvent("download");
  await page.getByRole("dialog").getByRole("button", { name: "Download" }).click();
  const path = testInfo.outputPath("USB stick", (await saving).suggestedFilename());
  await (await saving).saveAs(path);
  host.stop();

  const { href } = pathToFileURL(path);
  const trouble = await watchForTrouble(page, href);
  await page.goto(href);
  await openEveryView(page);
  await runPlan(page, { caseId: "ieee24", population: 60, generations: 20 });
  const fonts = await page.evaluate(() =>
    [...document.fonts].map(({ family, status }) => `${family} ${status}`),
  );
  expect(fonts).toContain("Inter Variable loaded");
  await headerAction(page, "About AGA-PET");
  await page.getByText("The licences of the lab").click();
  await expect(page.locator(".about pre")).toContainText("## highs");
  expect(trouble).toEqual([]);
});

test("index.html opened from disk leads to the single file", async ({ page }) => {
  await page.goto(`${pathToFileURL(resolve("dist/index.html"))}#/compare`, { waitUntil: "commit" });
  await expect(page).toHaveURL(/aga-pet\.html#\/compare$/);
  await expect(page).toHaveTitle(/^Study/);
});
