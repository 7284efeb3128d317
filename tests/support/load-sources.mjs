/**
 * Lets Node itself import src/ and the tests, as Vite would resolve them. Vitest's own module runner reads
 * every import through a getter, which V8 cannot inline, and that slows the engine's inner loops.
 */
import { readFileSync, statSync } from "node:fs";
import { registerHooks } from "node:module";
import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import { transformSync } from "rolldown/utils";
import { kernelModule } from "../../scripts/build/kernels.ts";

const ENDINGS = ["", ".ts", ".tsx", "/index.ts"];
/** A hook cannot wait for the compiler. */
const KERNELS = await kernelModule("src/grid/kernels/kernels.as.ts");

const isOurs = (url = "") => url.startsWith("file:") && !url.includes("/node_modules/");
const isRequired = ({ conditions }) => [...conditions].includes("require");

function jsonModule(text) {
  const data = JSON.parse(text);
  const keys = Array.isArray(data) ? [] : Object.keys(data).filter((key) => key !== "default");
  const named = keys.map((key, at) => {
    const name = JSON.stringify(key);
    return `const field${at} = data[${name}]; export { field${at} as ${name} };`;
  });
  return `const data = JSON.parse(${JSON.stringify(text)}); export default data; ${named.join(" ")}`;
}

function scriptModule(text, file) {
  const { code, map, errors } = transformSync(file, text, { sourcemap: true });
  if (errors.length > 0) throw errors[0];
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString("base64")}`;
}

/** By an import's query, or else by its file's extension. */
const LOADERS = {
  "?wasm": () => KERNELS,
  "?raw": (text) => `export default ${JSON.stringify(text)};`,
  ".css": () => "",
  ".json": jsonModule,
  ".ts": scriptModule,
  ".tsx": scriptModule,
};

registerHooks({
  resolve(specifier, context, next) {
    if (!isOurs(context.parentURL) || !specifier.startsWith(".") || isRequired(context))
      return next(specifier, context);
    const found = ENDINGS.map((ending) => new URL(specifier + ending, context.parentURL)).find((url) =>
      statSync(url, { throwIfNoEntry: false })?.isFile(),
    );
    return next(found?.href ?? specifier, context);
  },

  load(url, context, next) {
    const { pathname, search } = new URL(url);
    const loader = isOurs(url) && !isRequired(context) && (LOADERS[search] ?? LOADERS[extname(pathname)]);
    if (!loader) return next(url, context);
    const file = fileURLToPath(url);
    return { format: "module", source: loader(readFileSync(file, "utf8"), file), shortCircuit: true };
  },
});
