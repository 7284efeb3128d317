import { readdirSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { expect, test } from "vitest";
import { OPTIONAL } from "../../../scripts/browsers/optional.mjs";
import { tooNewInScript } from "../../../scripts/browsers/scripts.mjs";
import { tooNewInStyles } from "../../../scripts/browsers/styles.mjs";
import { tooNewInModule } from "../../../scripts/browsers/webassembly.mjs";

const CHECKS = { ".js": tooNewInScript, ".css": tooNewInStyles, ".wasm": tooNewInModule };
const ADVICE =
  "Do without it. If the page works where it is missing, list it in scripts/browsers/optional.mjs.";

test.each(Object.keys(CHECKS))(
  "the %s files of dist/ use nothing that an oldest browser lacks",
  (extension) => {
    const files = readdirSync("dist", { recursive: true }).filter((file) => extname(file) === extension);
    const faults = files.flatMap((file) =>
      [...CHECKS[extension](readFileSync(join("dist", file)))]
        .filter(([name]) => !OPTIONAL.has(name))
        .map(([name, browsers]) => `dist/${file}: ${name} is not in ${browsers.join(", ")}`),
    );
    expect(files).not.toEqual([]);
    expect(faults, ADVICE).toEqual([]);
  },
);
