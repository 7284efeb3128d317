import { expect, type Page } from "@playwright/test";
import axe from "axe-core";

/** Fails on any violation that axe finds in the page as it stands, in the light and the dark theme. */
export async function expectAccessible(page: Page) {
  await page.evaluate(axe.source);
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    const violations = await page.evaluate(async () => {
      const results = await window.axe.run({ resultTypes: ["violations"] });
      return results.violations.flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`),
      );
    });
    expect(violations, `axe, ${colorScheme} theme`).toEqual([]);
  }
}
