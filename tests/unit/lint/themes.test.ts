/** A theme changes nothing but colours. The browser tests rely on that, to run axe's other rules only once. */
import { globSync, readFileSync } from "node:fs";
import { parse } from "postcss";
import { expect, test } from "vitest";

const filesOf = (pattern: string) =>
  globSync(pattern).map((file) => ({ file: file.replaceAll("\\", "/"), text: readFileSync(file, "utf8") }));

test("no script and no style asks which theme the system has", () => {
  const files = filesOf("{src/**/*.{ts,tsx,css},public/*.js}");
  expect(files.length).toBeGreaterThan(100);
  const asking = files.filter(({ text }) => text.includes("prefers-color-scheme"));
  expect(asking.map(({ file }) => file)).toEqual([]);
});

test("a theme only picks between the two colours of light-dark()", () => {
  const themed = new Set<string>();
  for (const { text } of filesOf("src/**/*.css"))
    parse(text).walkRules(/data-theme=/, (rule) => rule.walkDecls(({ prop }) => void themed.add(prop)));
  expect([...themed]).toEqual(["color-scheme"]);
});
