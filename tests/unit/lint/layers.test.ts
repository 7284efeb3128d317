import { expect, test } from "vitest";
import { cycleErrors, layerErrors } from "../../../scripts/lint/imports.mjs";

test.each([
  ["src/case/a.ts", 'import { b } from "../grid/b";', "src/case may not import src/grid"],
  ["src/workers/a.ts", 'import type { B } from "../library";', "src/workers may not import src/library"],
  ["src/cli/a.ts", 'export * from "../ui/state/ids";', "src/cli may not import src/ui"],
  ["src/ui/state/a.ts", 'import "../shell/shell.css";', "src/ui/state may not import src/ui/shell"],
  [
    "src/ui/views/learn/steps/A.tsx",
    'const view = () => import("../../inspect/InspectorView");',
    "src/ui/views/learn may not import src/ui/views/inspect",
  ],
  [
    "src/ui/shared/diagram/a.ts",
    'new Worker(new URL("../import/import-worker.ts", import.meta.url));',
    "src/ui/shared/diagram may not import src/ui/shared/import",
  ],
])("%s may not hold %s", (file, source, error) => {
  expect(layerErrors(file, `// Ação\n${source}`)).toEqual([`${file}:2: ${error}`]);
});

test("imports from lower layers, from the same folder and from packages pass", () => {
  const source = ["react", "./grid/Grid", "../../shared/diagram", "../../kit", "../../../grid/topology"]
    .map((path) => `import "${path}";`)
    .join("\n");
  expect(layerErrors("src/ui/views/network/A.tsx", source)).toEqual([]);
});

test("a new folder must be given a layer", () => {
  expect(layerErrors("src/ui/extras/a.ts", "")).toEqual(["src/ui/extras/a.ts: src/ui/extras is in no layer"]);
});

test("a cycle is refused, even through types or an index, and two paths to one file are not", () => {
  const sources = new Map([
    ["src/a.ts", 'import "./b"; import "./kit";'],
    ["src/b.tsx", 'import "./kit";'],
    ["src/kit/index.ts", 'export * from "./c";'],
    ["src/kit/c.ts", ""],
  ]);
  expect(cycleErrors(sources)).toEqual([]);
  expect(cycleErrors(sources.set("src/kit/c.ts", 'import type { B } from "../b";'))).toEqual([
    "Import cycle: src/b.tsx -> src/kit/index.ts -> src/kit/c.ts -> src/b.tsx",
  ]);
});
