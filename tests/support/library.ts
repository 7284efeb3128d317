import { createRequire } from "node:module";
import type * as Library from "../../src/library";

/** The built library, as a program meets it. */
export const library: typeof Library = createRequire(import.meta.url)("../../dist-cli/index.js");
