/** A theme changes nothing but colours. The browser tests rely on that, to run axe's other rules only once. */
import { globSync, readFileSync } from "node:fs";
import { parse } from "postcss";
import { expect, test } from "vitest";

const read = (file: string) => readFileSync(file, "utf8");

test("no script and no style asks which theme the system has", () => {
  const files = globSync("{src/**/*.{ts,tsx,css},public/*.js}");
  expect(files.length).toBeGreaterThan(100);
  expect(files.filter((file) => read(file).includes("prefers-color-scheme"))).toEqual([]);
});

test("a theme only picks between the two colours of light-dark()", () => {
  const themed = new Set<string>();
  for (const file of globSync("src/**/*.css"))
    parse(read(file)).walkRules(/data-theme=/, (rule) => rule.walkDecls(({ prop }) => void themed.add(prop)));
  expect([...themed]).toEqual(["color-scheme"]);
});
