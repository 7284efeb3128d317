import { expect, type Page } from "@playwright/test";
import { expectAccessible } from "./support/axe";
import { button, download, expectNoSidewaysScroll, showTab, toasts } from "./support/controls";
import { test } from "./support/test";
import {
  caseName,
  cell,
  expectSaved,
  goTo,
  importProject,
  openLibrary,
  openSample,
  PROJECT,
  planRows,
  RECORDS,
  typeInto,
} from "./support/workbench";

/** Leaves records as an earlier visit would have, from a page of the same origin that is not the app. */
async function store(page: Page, records: Record<string, unknown>) {
  await page.goto("./icon.svg");
  await page.evaluate(async (entries) => {
    const opening = indexedDB.open("aga-pet", 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore("records");
    await new Promise((resolve) => opening.addEventListener("success", resolve));
    const transaction = opening.result.transaction("records", "readwrite");
    for (const [key, record] of entries) transaction.objectStore("records").put(record, key);
    await new Promise((resolve) => transaction.addEventListener("complete", resolve));
    opening.result.close();
  }, Object.entries(records));
}

/** A new tab has no session of its own, so all that it shows comes from the database. */
async function newTab(page: Page) {
  const tab = await page.context().newPage();
  await tab.goto("./#/network");
  return tab;
}

const names = (page: Page) => page.locator(".my-work-entry strong");

async function downloadedLoads(page: Page) {
  const project = JSON.parse((await download(page, button(page, "Download my work"))).text);
  return project.cases[0].experiment.network.buses.map(({ load }: { load: number }) => load);
}

test("work stored by version 1 is listed, renamed, and deleted with undo", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await store(page, RECORDS);
  await page.goto("./");
  await expect(planRows(page)).toHaveCount(3);
  const library = await openLibrary(page);

  for (const [list, name] of [
    ["Studies", "Aula 3"],
    ["Runs", "AGA-PET, seed 7"],
    ["Cases", "Três barras"],
  ]) {
    await showTab(library, list);
    await button(library, `Rename ${name}`).press("Enter");
    await page.keyboard.type(`My ${list}\n`);
    await button(library, `Delete My ${list}`).press("Enter");
    await expect(names(page)).toHaveCount(0);
    await expectSaved(page);
    await expect(button(library, "Undo")).toBeFocused();
    await page.keyboard.press("Enter");
    await expect(names(page)).toHaveText([`My ${list}`]);
  }
  await button(library, "Rename My Cases").click();
  await page.keyboard.type("never mind");
  await page.keyboard.press("Escape");
  await expect(names(page)).toHaveText(["My Cases"]);
  await expectNoSidewaysScroll(page);
  await showTab(library, "Runs");
  await button(library, "Delete My Runs").click();
  await expect(library).toContainText("All changes saved");

  const tab = await newTab(page);
  await expect(caseName(tab)).toHaveValue("My Cases");
  await expect(await openLibrary(tab)).toContainText("Runs (0)");
  await showTab(tab, "Studies");
  await expect(tab.locator(".my-work-entry")).toContainText(/My Studies.*4 of 4 runs/);
});

test("a project file adds to the user's work, and comes out as it went in", async ({ page }) => {
  await page.goto("./#/network");
  await typeInto(page, 1, "load", "321\n");
  const library = await openLibrary(page);
  const text = JSON.stringify(PROJECT);
  await importProject(page, text.slice(0, 500));
  await expect(toasts(page)).toContainText("work.json: This project file is cut off or damaged");

  await importProject(page, JSON.stringify({ ...PROJECT, runs: [{ id: "broken" }, ...PROJECT.runs] }));
  await expect(toasts(page)).toContainText("1 case, 1 run, 1 study");
  await expect(toasts(page)).toContainText("Runs, 1: The field name is missing");
  await importProject(page, text);
  await expect(toasts(page)).toContainText("already in My work");

  const exported = JSON.parse((await download(page, button(library, "Export project"))).text);
  expect(exported).toMatchObject({ runs: PROJECT.runs, studies: PROJECT.studies });
  expect(exported.cases).toHaveLength(2);
  expect(exported.cases[0].experiment).toMatchObject(PROJECT.cases[0].experiment);
  await library.getByText("IEEE-RTS 24-bus").click();
  await expect(cell(page, 1, "load")).toHaveText("321");
});

test("two tabs that change one case keep both versions", async ({ page }) => {
  await openSample(page);
  await expectSaved(page);
  const other = await newTab(page);
  await expect(caseName(other)).toHaveValue("Três barras");

  await typeInto(page, 2, "load", "81\n");
  await expectSaved(page);
  await expect(await openLibrary(other)).toContainText("Cases (1)");
  await expect(async () => {
    const { cases } = JSON.parse((await download(other, button(other, "Export project"))).text);
    expect(cases).toMatchObject(
      [80, 81].map((load) => ({ experiment: { network: { buses: [{}, { load }, {}] } } })),
    );
  }).toPass();
  await other.keyboard.press("Escape");
  await expect(button(other, "My work")).toBeFocused();
  await typeInto(other, 2, "load", "82\n");
  await expect(toasts(other)).toContainText("also changed in another tab");
  await typeInto(page, 3, "load", "61\n");
  await expectSaved(other);
  await expectSaved(page);

  await other.reload();
  await expect(caseName(other)).toHaveValue("Três barras (copy)");
  await expect(cell(other, 2, "load")).toHaveText("82");
  await (await openLibrary(other)).getByText("Três barras", { exact: true }).click();
  await expect(other.locator("[data-field=load]")).toHaveText(["0", "81", "61"]);
  await openLibrary(page);
  await expect(names(page)).toHaveCount(2);
});

test("with storage blocked the app works, says so, and offers a download", async ({ page }) => {
  await page.addInitScript(() => {
    for (const name of ["indexedDB", "localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("Access is denied.", "SecurityError");
        },
      });
    }
  });
  await openSample(page);
  await expect(page.getByText("The browser does not let AGA-PET save")).toBeVisible();
  await typeInto(page, 2, "load", "75\n");
  expect(await downloadedLoads(page)).toEqual([0, 75, 60]);
  await goTo(page, "Optimise");
  await button(page, "Run").click();
  await expect(planRows(page).first()).toBeVisible();

  const warning = page.waitForEvent("dialog");
  await page.close({ runBeforeUnload: true });
  expect((await warning).type()).toBe("beforeunload");
  await (await warning).accept();
});

test("with storage full the app says so, offers a download, and catches up when there is room", async ({
  page,
  baseURL,
}) => {
  await store(page, {});
  const devTools = await page.context().newCDPSession(page);
  const origin = new URL(baseURL as string).origin;
  await devTools.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 1 });
  await openSample(page);
  await typeInto(page, 2, "load", "76\n");
  await expect(page.getByText("The browser's storage is full")).toBeVisible();
  expect(await downloadedLoads(page)).toEqual([0, 76, 60]);

  await devTools.send("Storage.overrideQuotaForOrigin", { origin });
  await button(page, "Try saving again").click();
  await expectSaved(page);
  await expect(cell(await newTab(page), 2, "load")).toHaveText("76");
});

test("damaged and newer records cost no others, and are offered as a download", async ({ page }) => {
  const caseKey = `case/${PROJECT.open}`;
  const damaged = { [caseKey]: { ...RECORDS[caseKey], data: { id: 5 } }, "run/noise": "\u0000\u0001" };
  const newer = { "run/later": { version: 99 } };
  await store(page, { ...RECORDS, ...damaged, ...newer });
  await page.goto("./");
  await expect(page.getByText("3 saved items could not be opened")).toBeVisible();
  await expect(planRows(page)).toHaveCount(3);
  await expectAccessible(page);
  const rescued: { key: string; value: unknown }[] = JSON.parse(
    (await download(page, button(page, "Download the data"))).text,
  );
  expect(Object.fromEntries(rescued.map(({ key, value }) => [key, value]))).toEqual({ ...damaged, ...newer });

  await button(page, "Remove damaged items").click();
  await expectSaved(page);
  const tab = await newTab(page);
  await expect(tab.getByText(/1 saved item could not be opened.*from a newer AGA-PET/)).toBeVisible();
  // The session had a copy of the damaged case.
  await openLibrary(tab);
  await expect(names(tab)).toHaveText(["Três barras"]);
});

test("a view that crashes offers ways to recover", async ({ page }) => {
  await openSample(page);
  await typeInto(page, 2, "load", "77\n");
  await page.evaluate(() => {
    const { observe } = ResizeObserver.prototype;
    ResizeObserver.prototype.observe = () => {
      throw new Error("Out of order");
    };
    addEventListener("repair", () => Object.assign(ResizeObserver.prototype, { observe }));
  });
  await showTab(page, "Generators");
  await expect(page.getByRole("alert")).toContainText("This view ran into a problem");
  expect(await downloadedLoads(page)).toEqual([0, 77, 60]);

  await page.evaluate(() => dispatchEvent(new Event("repair")));
  await button(page, "Open a built-in case").click();
  await expect(caseName(page)).toHaveValue("Garver 6-bus");
  await openLibrary(page);
  await expect(names(page)).toHaveText(["Três barras"]);
});
