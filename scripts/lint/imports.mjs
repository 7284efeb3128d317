import { posix } from "node:path";
import { parseSync } from "vite";
import { LAYERS } from "./layers.mjs";

/** An import leaves out a file's extension. */
const ENDINGS = ["", ".ts", ".tsx", "/index.ts"];

const rowOf = (folder, entry) =>
  LAYERS[folder].findIndex((row) => row.includes(entry) || row.includes(`${entry}.ts`));

/** Every relative path that a module imports, re-exports or starts as a worker, with its offset. */
function relativeImports(file, source) {
  const { staticImports, staticExports, dynamicImports, importMetas } = parseSync(file, source).module;
  const requests = [...staticImports, ...staticExports.flatMap(({ entries }) => entries), ...dynamicImports]
    .flatMap(({ moduleRequest }) => moduleRequest ?? [])
    .map(({ start, end }) => ({ start, path: source.slice(start + 1, end - 1) }));
  const urls = importMetas.flatMap(({ start }) => {
    const path = /new URL\(\s*"([^"]+)",\s*$/.exec(source.slice(0, start))?.[1];
    return path ? [{ start, path }] : [];
  });
  return [...requests, ...urls].filter(({ path }) => path.startsWith("."));
}

/** Two paths are compared in the folder where they part. */
function wrongDirection(file, target) {
  const [from, to] = [file.split("/"), target.split("/")];
  const depth = from.findIndex((part, index) => part !== to[index]);
  const folder = from.slice(0, depth).join("/");
  if (!LAYERS[folder] || rowOf(folder, to[depth]) < rowOf(folder, from[depth])) return null;
  return `${folder}/${from[depth]} may not import ${folder}/${to[depth]}`;
}

/** What a module does against the table of layers. `file` is from the project's root, with forward slashes. */
export function layerErrors(file, source) {
  const unlisted = Object.keys(LAYERS)
    .filter((folder) => file.startsWith(`${folder}/`))
    .map((folder) => [folder, file.slice(folder.length + 1).split("/")[0]])
    .find(([folder, entry]) => rowOf(folder, entry) < 0);
  if (unlisted) return [`${file}: ${unlisted.join("/")} is in no layer`];

  const errors = relativeImports(file, source).flatMap(({ start, path }) => {
    const error = wrongDirection(file, posix.join(posix.dirname(file), path));
    return error ? [`${file}:${source.slice(0, start).split("\n").length}: ${error}`] : [];
  });
  return [...new Set(errors)];
}

/** One line for each import, of types too, that closes a cycle. `sources` maps each file to its text. */
export function cycleErrors(sources) {
  const errors = [];
  const done = new Set();
  function visit(file, importers) {
    if (importers.includes(file)) {
      errors.push(`Import cycle: ${[...importers.slice(importers.indexOf(file)), file].join(" -> ")}`);
      return;
    }
    if (done.has(file)) return;
    const targets = relativeImports(file, sources.get(file)).flatMap(({ path }) => {
      const stem = posix.join(posix.dirname(file), path);
      return ENDINGS.map((ending) => stem + ending).find((target) => sources.has(target)) ?? [];
    });
    for (const target of new Set(targets)) visit(target, [...importers, file]);
    done.add(file);
  }
  for (const file of sources.keys()) visit(file, []);
  return errors;
}
