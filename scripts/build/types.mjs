// Ships the library's types: the declarations that index.d.ts reaches, in a form that Node's resolution accepts.
import { execSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, posix } from "node:path";

const TARGET = "dist-cli/types";
const IMPORT = /(from |import\()"([^"]+)"/g;
const emitted = mkdtempSync(join(tmpdir(), "aga-pet-types-"));
const shipped = new Set();

function write(module, text) {
  mkdirSync(join(TARGET, posix.dirname(module)), { recursive: true });
  writeFileSync(join(TARGET, `${module}.d.ts`), text);
}

/** The package has no dependencies, so HiGHS's types travel with it. */
function resolve(importer, name) {
  if (name === "highs") return name;
  if (!name.startsWith(".")) throw new Error(`The public types reach "${name}" through ${importer}.`);
  const module = posix.join(posix.dirname(importer), name);
  return existsSync(join(emitted, `${module}.d.ts`)) ? module : `${module}/index`;
}

function ship(module) {
  if (shipped.has(module)) return;
  shipped.add(module);
  if (module === "highs") {
    // Only the DOM's types declare WebAssembly, and a Node project may not have them.
    const types = readFileSync("node_modules/highs/types.d.ts", "utf8");
    return write(module, types.replaceAll("WebAssembly.Module", "object"));
  }
  const text = readFileSync(join(emitted, `${module}.d.ts`), "utf8").replace(IMPORT, (_, lead, name) => {
    const imported = resolve(module, name);
    ship(imported);
    return `${lead}"./${posix.relative(posix.dirname(module), imported)}.js"`;
  });
  write(module, text);
}

try {
  execSync(`tsc -p src/library/tsconfig.types.json --outDir "${emitted}"`, { stdio: "inherit" });
  ship("library/index");
} finally {
  rmSync(emitted, { recursive: true, force: true });
}
