import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import type { Plugin } from "vite";

/** The kernels allocate nothing, so all of the memory belongs to the caller. */
const FLAGS = "-O3 --enable simd --runtime stub --importMemory --noAssert --outFile kernels.wasm".split(" ");
/** Every build and every run of the tests needs the kernels, and the compiler takes seconds. */
const CACHE = "node_modules/.cache/aga-pet";

async function compile(file: string): Promise<Uint8Array> {
  const { default: asc } = await import("assemblyscript/asc");
  let bytes: Uint8Array = new Uint8Array();
  const writeFile = (_name: string, contents: Uint8Array | string): void => {
    bytes = contents as Uint8Array;
  };
  const { error, stderr } = await asc.main([relative(".", file), ...FLAGS], { writeFile });
  if (error) throw new Error(stderr.toString());
  return bytes;
}

async function compileOnce(file: string, sources: string[]): Promise<Uint8Array> {
  const texts = [...sources, "node_modules/assemblyscript/package.json"].map((path) =>
    readFileSync(path, "utf8"),
  );
  const key = createHash("sha256").update(JSON.stringify([relative(".", file), FLAGS, texts]));
  const cached = join(CACHE, `${key.digest("hex")}.wasm`);
  if (existsSync(cached)) return readFileSync(cached);
  const bytes = await compile(file);
  mkdirSync(CACHE, { recursive: true });
  // By a rename, so that a build beside this one never reads half a file.
  writeFileSync(`${cached}.${process.pid}`, bytes);
  renameSync(`${cached}.${process.pid}`, cached);
  return bytes;
}

const sourcesOf = (file: string): string[] =>
  readdirSync(dirname(file)).map((name) => join(dirname(file), name));

/** The text of a module whose default export is the compiled file's bytes. */
export async function kernelModule(file: string): Promise<string> {
  return `export default new Uint8Array([${[...(await compileOnce(file, sourcesOf(file)))]}]);`;
}

/** `import bytes from "./name.as.ts?wasm"` compiles AssemblyScript, and inlines the module. */
export const kernels = (): Plugin => ({
  name: "aga-pet:kernels",
  enforce: "pre",
  load: {
    filter: { id: /\.as\.ts\?wasm$/ },
    handler(id) {
      const file = id.replace("?wasm", "");
      for (const source of sourcesOf(file)) this.addWatchFile(source);
      return kernelModule(file);
    },
  },
});
