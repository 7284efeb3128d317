import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, type Page } from "@playwright/test";

const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");
/** tests/unit/lint/themes.test.ts holds a theme to colours, so the other rules would find the same twice. */
const COLOUR_RULES = ["color-contrast", "link-in-text-block"];

/** Fails on any violation that axe finds in the page as it stands, in the light and the dark theme. */
export async function expectAccessible(page: Page) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(AXE);
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    const rules = colorScheme === "dark" ? { runOnly: COLOUR_RULES } : {};
    const violations = await page.evaluate(async (options) => {
      const results = await window.axe.run({ ...options, resultTypes: ["violations"] });
      return results.violations.flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`),
      );
    }, rules);
    expect(violations, `axe, ${colorScheme} theme`).toEqual([]);
  }
}
