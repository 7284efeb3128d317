import { expect } from "@playwright/test";
import { readToken } from "../../src/formats/link/token";
import { expectAccessible } from "./support/axe";
import { button, download, expectNoSidewaysScroll, toasts } from "./support/controls";
import { test, testOnOnePage } from "./support/test";
import {
  caseName,
  cell,
  goTo,
  headerAction,
  importProject,
  LINKS,
  openLibrary,
  openSample,
  shareLink,
  typeInto,
} from "./support/workbench";

const sharedTest = testOnOnePage();

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

sharedTest("a link never replaces the student's case or settings", async ({ page }) => {
  const seed = page.getByRole("textbox", { name: "Seed" });
  await page.goto("./");
  await seed.fill("42");
  await page.goto(`./#/link/${LINKS.builtIn}`);
  await expect(seed).toHaveValue("7");
  await expect(page).toHaveURL(/#\/optimise$/);
  await button(toasts(page), "Go back to it").click();
  await expect(seed).toHaveValue("42");

  await openSample(page);
  await typeInto(page, 2, "load", "99\n");
  await caseName(page).fill("Homework");
  await openSample(page);
  await expect(cell(page, 2, "load")).toHaveText("80");
  await (await openLibrary(page)).getByText("Homework").click();
  await expect(cell(page, 2, "load")).toHaveText("99");
});

sharedTest("a plan and a study open in their views, and are shared as they came", async ({ page }) => {
  const sharedNow = async () => readToken((await shareLink(page)).split("#/link/")[1]);
  await page.goto(`./#/link/${LINKS.plan}`);
  await expect(page.getByRole("textbox", { name: "Plan", exact: true }).first()).toHaveValue("1-2 1-3x2");
  expect(await sharedNow()).toMatchObject(readToken(LINKS.plan));

  await page.goto(`./#/link/${LINKS.study}`);
  await expect(button(page, "Start study")).toBeVisible();
  expect(await sharedNow()).toMatchObject(readToken(LINKS.study));
});

sharedTest("a link that cannot be opened says why, and a file does its job", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await openSample(page);
  await headerAction(page, "Share");
  await button(page, "Copy link").press("Enter");
  await expect(button(page, "Copied")).toBeVisible();
  await expectAccessible(page);
  const link = await page.evaluate(() => navigator.clipboard.readText());
  const file = await download(page, button(page, "Download as a file"));
  await page.keyboard.press("Escape");
  await caseName(page).fill("Mine");

  await page.goto(link.slice(0, -40));
  await expect(page.getByRole("alert")).toContainText("This link is cut off");
  await page.goto(`./#/link/1.70000.0000000.${"A".repeat(70_000)}`);
  await expect(page.getByRole("alert")).toContainText("This link is too long");
  await expectNoSidewaysScroll(page);
  await importProject(page, file.text);
  await expect(page).toHaveURL(/#\/optimise$/);
  await goTo(page, "Network");
  await expect(caseName(page)).toHaveValue("Três barras");
  await expect(await openLibrary(page)).toContainText("Mine");
});
