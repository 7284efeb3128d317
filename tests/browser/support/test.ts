import { type BrowserContext, test as base, expect, type Page } from "@playwright/test";
import { type StaticHost, startHost } from "./static-host";

/** A test fails on any uncaught error, in any tab. */
export const test = base.extend<{ host: StaticHost; uncaughtErrors: undefined }>({
  uncaughtErrors: [
    async ({ context }, use) => {
      const errors: string[] = [];
      const note = (failure: { error(): Error }) => errors.push(failure.error().message);
      context.on("weberror", note);
      await use(undefined);
      context.off("weberror", note);
      expect(errors).toEqual([]);
    },
    { auto: true },
  ],

  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  host: async ({}, use) => {
    const host = await startHost();
    await use(host);
    host.stop();
  },
});

async function tidy(page: Page) {
  await page.emulateMedia({ media: "screen", colorScheme: "light" });
  const dialog = page.locator("[role=dialog]");
  while ((await dialog.count()) > 0) await page.keyboard.press("Escape");
  await page.locator(".toast [aria-label=Close]").evaluateAll((buttons: HTMLElement[]) => {
    for (const button of buttons) button.click();
  });
}

/**
 * A `test` whose tests take turns on one page, as loading it and warming its workers costs seconds.
 * Each starts by opening its own case. It must pass alone too, as it gets a new page after a failure.
 */
export function testOnOnePage() {
  let shared: BrowserContext | undefined;
  test.afterAll(async () => {
    await shared?.close();
    shared = undefined;
  });
  return test.extend({
    context: async ({ browser }, use) => {
      shared ??= await browser.newContext();
      await use(shared);
    },
    page: async ({ context, viewport }, use) => {
      const page = context.pages()[0] ?? (await context.newPage());
      if (viewport) await page.setViewportSize(viewport);
      await tidy(page);
      await use(page);
    },
  });
}
