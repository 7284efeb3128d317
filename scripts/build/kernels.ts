import { readdirSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import asc from "assemblyscript/asc";
import type { Plugin } from "vite";

/** The kernels allocate nothing, so all of the memory belongs to the caller. */
const FLAGS = "-O3 --enable simd --runtime stub --importMemory --noAssert --outFile kernels.wasm".split(" ");

/** `import bytes from "./name.as.ts?wasm"` compiles AssemblyScript, and inlines the module. */
export const kernels = (): Plugin => ({
  name: "aga-pet:kernels",
  enforce: "pre",
  load: {
    filter: { id: /\.as\.ts\?wasm$/ },
    async handler(id) {
      const file = id.replace("?wasm", "");
      for (const name of readdirSync(dirname(file))) this.addWatchFile(join(dirname(file), name));
      let bytes: number[] = [];
      const writeFile = (_name: string, contents: Uint8Array | string): void => {
        bytes = [...(contents as Uint8Array)];
      };
      const { error, stderr } = await asc.main([relative(".", file), ...FLAGS], { writeFile });
      if (error) this.error(stderr.toString());
      return `export default new Uint8Array([${bytes}]);`;
    },
  },
});
