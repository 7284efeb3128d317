/** The licences that have to travel with a copy of the app. */
import { readFileSync } from "node:fs";
import type { Plugin } from "vite";
import { LICENCES } from "../../src/ui/offline/protocol.ts";

/** Vite lists the packages in the page's scripts. These reach the user another way. */
const UNLISTED = {
  "AGA-PET": "LICENSE",
  "Inter (font)": "node_modules/@fontsource-variable/inter/LICENSE",
};

export function licences(): Plugin {
  return {
    name: "aga-pet:licences",
    config: () => ({ build: { license: { fileName: LICENCES } } }),
    generateBundle: {
      order: "post",
      handler(_options, bundle) {
        const file = bundle[LICENCES];
        if (file?.type !== "asset") return this.error(`The build made no ${LICENCES}.`);
        for (const [name, path] of Object.entries(UNLISTED))
          file.source += `\n## ${name}\n\n${readFileSync(path, "utf8")}`;
      },
    },
  };
}
