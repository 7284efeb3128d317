// Biome restricts imports by their text, one block per folder. This resolves them, against one table.
import { globSync, readdirSync, readFileSync } from "node:fs";
import { cycleErrors, layerErrors } from "./imports.mjs";

const root = new URL("../../", import.meta.url);
const sources = new Map(
  readdirSync(new URL("src", root), { recursive: true })
    .map((name) => `src/${name.replaceAll("\\", "/")}`)
    .filter((file) => /\.tsx?$/.test(file) && !file.endsWith(".d.ts"))
    .map((file) => [file, readFileSync(new URL(file, root), "utf8")]),
);
const errors = [
  ...[...sources].flatMap(([file, source]) => layerErrors(file, source)),
  ...cycleErrors(sources),
];

if (errors.length > 0) errors.push("The layers are listed in scripts/lint/layers.mjs.");

// A property that is not awaited lets its test pass, whatever it finds.
for (const file of globSync("tests/**/*.ts", { cwd: root })) {
  if (/(?<!await )\bfc\.assert\(/.test(readFileSync(new URL(file, root), "utf8")))
    errors.push(`${file}: fc.assert must be awaited.`);
}

if (errors.length > 0) {
  console.error(errors.join("\n"));
  process.exitCode = 1;
}
