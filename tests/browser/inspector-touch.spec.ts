import { expect, type Page } from "@playwright/test";
import { expectAccessible } from "./support/axe";
import { button, expectNoSidewaysScroll } from "./support/controls";
import { bus, planField } from "./support/inspector";
import { corridor, openCase } from "./support/lab";
import { test, testOnOnePage } from "./support/test";
import { goTo } from "./support/workbench";

const sharedTest = testOnOnePage();

test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

interface Point {
  x: number;
  y: number;
}

async function centreOf(page: Page, id: number): Promise<Point> {
  const box = await bus(page, id).locator(".bus-disc").boundingBox();
  if (!box) throw new Error(`Bus ${id} is not drawn.`);
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/** Fingers land one after the other, and then each slides by its own shift. */
async function slide(page: Page, fingers: Point[], shifts: Point[]) {
  const device = await page.context().newCDPSession(page);
  const at = (share: number) =>
    fingers.map(({ x, y }, id) => ({ id, x: x + share * shifts[id].x, y: y + share * shifts[id].y }));
  for (const down of fingers.keys())
    await device.send("Input.dispatchTouchEvent", {
      type: "touchStart",
      touchPoints: at(0).slice(0, down + 1),
    });
  for (const share of [0.25, 0.5, 0.75, 1])
    await device.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: at(share) });
  await device.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

/** The same at any zoom, unless a bus has moved. */
async function shape(page: Page): Promise<number[]> {
  const [origin, unit, ...others] = await Promise.all([5, 20, 4, 11].map((id) => centreOf(page, id)));
  return others.flatMap(({ x, y }) =>
    [x - origin.x, y - origin.y].map((part) => Math.round((50 * part) / (unit.x - origin.x))),
  );
}

sharedTest("a pinch that lands on two buses zooms, and moves neither", async ({ page }) => {
  await openCase(page, "ieee24", "Inspect");
  await expect(page.locator(".verdict-bar")).toBeVisible();
  const [left, right, before] = [await centreOf(page, 4), await centreOf(page, 11), await shape(page)];
  const half = { x: (right.x - left.x) / 2, y: (right.y - left.y) / 2 };
  await slide(page, [left, right], [{ x: -half.x, y: -half.y }, half]);

  const gap = async () => (await centreOf(page, 11)).x - (await centreOf(page, 4)).x;
  await expect.poll(async () => (await gap()) / (right.x - left.x)).toBeCloseTo(2, 1);
  expect(await shape(page)).toEqual(before);
  await expect(button(page, "Undo")).toBeDisabled();
  expect(await page.evaluate(() => visualViewport?.scale)).toBe(1);
});

sharedTest("one finger moves a bus, and that can be undone in Inspect and in Optimise", async ({ page }) => {
  await openCase(page, "ieee24", "Inspect");
  await expect(page.locator(".verdict-bar")).toBeVisible();
  const before = await shape(page);
  for (const view of ["Inspect", "Optimise"]) {
    await goTo(page, view);
    await expect(page.locator(".verdict-bar")).toHaveCount(view === "Inspect" ? 1 : 0);
    await bus(page, 4).scrollIntoViewIfNeeded();
    await slide(page, [await centreOf(page, 4)], [{ x: -20, y: -20 }]);
    await expect.poll(() => shape(page)).not.toEqual(before);
    await button(page, "Undo").click();
    await expect.poll(() => shape(page)).toEqual(before);
  }
});

sharedTest("the diagram and the verdict of a tap are on the first screen", async ({ page }) => {
  await openCase(page, "ieee24", "Inspect");
  const bar = page.locator(".verdict-bar");
  await expect(bar).toContainText(/^0\sM\$Not feasibleViolates/);
  await expect(page.getByText(/^Tap a corridor/)).toBeVisible();
  await expect(page.locator(".diagram-canvas")).toBeInViewport({ ratio: 1 });
  expect((await page.locator(".lab-toolbar").boundingBox())?.height).toBeLessThan(740 / 6);

  await corridor(page, "11-14").tap();
  await expect(planField(page)).toHaveValue("11-14");
  await expect(bar).toContainText(/^58\sM\$/);
  await button(page, "Remove a circuit from 11-14").tap();
  await expect(bar).toContainText(/^0\sM\$/);
  await expect(bar).toBeInViewport({ ratio: 1 });

  await page.getByRole("button", { name: /^Case, model and report/ }).tap();
  await expect(button(page, "Report")).toBeVisible();
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);
});
