/** Makes dist/ ready for a static host: the policy, the manifest and the service worker. */
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { type Plugin, type ResolvedConfig, transformWithOxc } from "vite";
import { BUILD_META, type Build, SERVICE_WORKER, SINGLE_FILE } from "../../src/ui/shared/offline/protocol.ts";
import { addToHead, HOSTED_POLICY, withPolicy } from "./policy.ts";

/** From file://, or in a sandboxed frame that has no origin, browsers load no modules: the page would be blank. */
const OPEN_SINGLE_FILE = `if (location.protocol === "file:" || origin === "null") location.replace("${SINGLE_FILE}" + location.hash);`;

function describeBuild(folder: string, workerCode: string): Build {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, "/"))
    .filter((file) => file !== SERVICE_WORKER && file !== SINGLE_FILE)
    .sort();
  const hash = createHash("sha256").update(workerCode);
  for (const file of files) hash.update(file).update(readFileSync(join(folder, file)));
  return { id: hash.digest("hex").slice(0, 16), files };
}

export function hosted(): Plugin {
  let config: ResolvedConfig;
  return {
    name: "aga-pet:hosted",
    apply: "build",

    configResolved(resolved) {
      config = resolved;
    },

    transformIndexHtml: {
      order: "post",
      handler(html) {
        const page = addToHead(
          html,
          `<script>${OPEN_SINGLE_FILE}</script>`,
          '<link rel="manifest" href="./manifest.webmanifest" />',
          '<link rel="apple-touch-icon" href="./icon-maskable.png" />',
        );
        return withPolicy(page, HOSTED_POLICY, [OPEN_SINGLE_FILE]);
      },
    },

    // Reads the finished folder, so that no list of views or chunks has to be kept.
    async writeBundle() {
      const folder = resolve(config.root, config.build.outDir);
      const source = join(config.root, "src/ui/shared/offline/service-worker.ts");
      const { code } = await transformWithOxc(readFileSync(source, "utf8"), source);
      // It imports only types. Without the mark of a module it runs as a classic worker, as older browsers need.
      const script = code.replace(/^export \{\};$/m, "");
      const build = describeBuild(folder, script);
      writeFileSync(join(folder, SERVICE_WORKER), `const BUILD = ${JSON.stringify(build)};\n${script}`);
      const page = join(folder, "index.html");
      const mark = `<meta name="${BUILD_META}" content="${build.id}" />`;
      writeFileSync(page, addToHead(readFileSync(page, "utf8"), mark));
    },
  };
}
