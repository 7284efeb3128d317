import { expect, type Page } from "@playwright/test";
import { expectAccessible } from "./support/axe";
import { launchFullBrowser } from "./support/full-browser";
import { expectPlans, openEveryView, runPlan, setUpRun, watchForTrouble } from "./support/main-job";
import type { Site } from "./support/static-host";
import { test } from "./support/test";
import { headerAction, planTable } from "./support/workbench";

test.use({ serviceWorkers: "allow" });

const UPDATE_NOTICE = /A new version is ready/;

const buildOf = (page: Page) => page.locator('meta[name="aga-pet-build"]').getAttribute("content");
const savedBuilds = (page: Page) => page.evaluate(async () => (await caches.keys()).length);

async function expectCopy(page: Page, status: RegExp) {
  await headerAction(page, "Use offline");
  await expect(page.getByRole("dialog").getByText(status)).toBeVisible();
  await page.keyboard.press("Escape");
}

/** Where no view is the subject, by the lightest one. */
async function visit(page: Page, url: string, view = "assignments") {
  await page.goto(`${url}#/${view}`);
  await expectCopy(page, /Saved in this browser/);
}

/** Resolves to the new service worker's state once it has saved its build, or failed to. */
function checkForUpdate(page: Page): Promise<string> {
  return page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing;
    if (worker?.state === "installing")
      await new Promise((resolve) => worker.addEventListener("statechange", resolve, { once: true }));
    return worker?.state ?? "none";
  });
}

/** A later release, in which every hashed file has another name. */
function nextRelease(site: Site, build: string): Site {
  const assets = [...site.keys()].filter((file) => file.startsWith("assets/"));
  const names = new RegExp(assets.map((file) => file.slice("assets/".length)).join("|"), "g");
  const rename = (text: string) => text.replace(names, "next-$&").replaceAll(build, "next-build");
  return new Map(
    [...site].map(([file, body]) => [
      rename(file),
      /\.(js|css)$|^index/.test(file) ? Buffer.from(rename(String(body))) : body,
    ]),
  );
}

test("after one visit, every view and a run work with the network off", async ({ page, context, host }) => {
  await visit(page, host.url);
  await page.close();
  host.stop();
  await context.setOffline(true);

  const later = await context.newPage();
  await (await context.newCDPSession(later)).send("Network.clearBrowserCache");
  const trouble = await watchForTrouble(later, host.url);
  await later.goto(`${host.url}?from=course-page#/optimise`);
  await openEveryView(later);
  await runPlan(later);
  expect(trouble).toEqual([]);

  // The single file is not part of the saved copy.
  await headerAction(later, "Use offline");
  await later.getByRole("dialog").getByRole("button", { name: "Download" }).click();
  await expect(later.getByRole("alert")).toContainText("the network is off");
  await expectAccessible(later);
});

test("the browser finds the app installable", async ({ host }) => {
  const context = await launchFullBrowser();
  try {
    const page = await context.newPage();
    await page.goto(host.url);
    const browser = await context.newCDPSession(page);
    expect(await browser.send("Page.getAppManifest")).toMatchObject({
      errors: [],
      manifest: { startUrl: host.url, scope: host.url },
    });
    expect(await browser.send("Page.getInstallabilityErrors")).toEqual({ installabilityErrors: [] });
  } finally {
    await context.close();
  }
  for (const { src, sizes, type } of JSON.parse(String(host.site.get("manifest.webmanifest"))).icons) {
    const icon = host.site.get(src) as Buffer;
    if (type === "image/png") expect(`${icon.readUInt32BE(16)}x${icon.readUInt32BE(20)}`).toBe(sizes);
  }
});

test("an update leaves a run, and its page's scripts, alone in another tab", async ({
  page,
  context,
  host,
}) => {
  const trouble = await watchForTrouble(page, host.url);
  await visit(page, host.url, "optimise");
  const oldBuild = (await buildOf(page)) as string;
  await setUpRun(page);
  await page.getByRole("button", { name: "Step one generation" }).click();
  await expect(page.getByRole("button", { name: "Resume" })).toBeVisible();
  const idle = await context.newPage();
  await visit(idle, host.url, "optimise");
  const other = await context.newPage();
  await visit(other, host.url);

  host.site = nextRelease(host.site, oldBuild);
  await checkForUpdate(other);
  await expect(other.getByText(UPDATE_NOTICE)).toBeVisible();
  await other.getByRole("button", { name: "Reload", exact: true }).click();
  await expect.poll(() => buildOf(other).catch(() => null)).toBe("next-build");
  await expectCopy(other, /Saved in this browser/);
  await expect(other.getByText(UPDATE_NOTICE)).toHaveCount(0);

  // This tab has yet to load its views, its workers and the solver, which the host no longer has.
  await openEveryView(idle);
  await runPlan(idle);
  expect(await buildOf(idle)).toBe(oldBuild);
  expect(host.misses).toEqual([]);

  await expect(page.getByText(UPDATE_NOTICE)).toBeVisible();
  await expect(planTable(page)).toHaveCount(0);
  await page.getByRole("button", { name: "Resume" }).click();
  await expectPlans(page);
  expect(await buildOf(page)).toBe(oldBuild);
  expect(trouble).toEqual([]);

  expect(await savedBuilds(other)).toBe(2);
  await page.close();
  await idle.close();
  await expect(async () => {
    await other.reload();
    await expectCopy(other, /Saved in this browser/);
    expect(await savedBuilds(other)).toBe(1);
  }).toPass();
});

test("an update is announced although the page was loading files as it arrived", async ({ page, host }) => {
  await visit(page, host.url);
  host.site = nextRelease(host.site, (await buildOf(page)) as string);
  const requests = page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    const old = registration.active;
    const request = async () => (await fetch("theme.js")).text();
    while (!registration.waiting && registration.active === old) await request();
    for (const end = performance.now() + 300; performance.now() < end;) await request();
  });
  await checkForUpdate(page);
  await requests;
  await expect(page.getByText(UPDATE_NOTICE)).toBeVisible();
});

test("a release that is half uploaded does not replace the saved one", async ({ page, host }) => {
  await visit(page, host.url);
  const oldBuild = (await buildOf(page)) as string;
  const next = nextRelease(host.site, oldBuild);
  const withOldPage = new Map([...next, ["index.html", host.site.get("index.html") as Buffer]]);
  const withoutWorker = new Map([...next].filter(([file]) => !file.includes("browser-worker")));
  for (const site of [withoutWorker, withOldPage]) {
    host.site = site;
    expect(await checkForUpdate(page)).toMatch(/redundant|none/);
    await visit(page, `${host.url}?visit=${site.size}`);
    expect(await buildOf(page)).toBe(oldBuild);
  }

  host.site = next;
  await expect(async () => {
    await checkForUpdate(page);
    await expect(page.getByText(UPDATE_NOTICE)).toBeVisible({ timeout: 2000 });
  }).toPass();
});

test("a copy that fails says so, and one that was cleared is saved again", async ({ page, host }) => {
  const whole = host.site;
  host.site = new Map([...whole].filter(([file]) => !file.endsWith(".wasm")));
  await page.goto(host.url);
  await expectCopy(page, /could not be saved/);

  host.site = whole;
  await visit(page, `${host.url}?second`);
  await page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));
  await visit(page, `${host.url}?third`);
  host.stop();
  await visit(page, `${host.url}?offline`);
});
