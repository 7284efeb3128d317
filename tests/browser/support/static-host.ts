import { once } from "node:events";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, sep } from "node:path";

export type Site = Map<string, Buffer>;

export interface StaticHost {
  /** The folder that holds the app. */
  url: string;
  site: Site;
  /** By extension. Any other file is sent with no media type. */
  types: Record<string, string>;
  /** Paths that were asked for and are not there. */
  misses: string[];
  stop(): void;
}

const FOLDER = "/~teacher/power%20systems/lab/";

export function readDist(): Site {
  const files = readdirSync("dist", { recursive: true, encoding: "utf8" });
  return new Map(
    files
      .filter((file) => statSync(join("dist", file)).isFile())
      .map((file) => [file.replaceAll(sep, "/"), readFileSync(join("dist", file))]),
  );
}

/** Serves dist/ on the plainest of servers, deep in a sub-path. */
export async function startHost(): Promise<StaticHost> {
  const server = createServer(({ url = "" }, response) => {
    const path = url.replace(/\?.*/, "");
    const file = path.slice(FOLDER.length) || "index.html";
    const body = path.startsWith(FOLDER) && host.site.get(file);
    if (!body) host.misses.push(path);
    const type = host.types[extname(file)];
    response.writeHead(body ? 200 : 404, type ? { "Content-Type": type } : {}).end(body || "");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const host: StaticHost = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${FOLDER}`,
    site: readDist(),
    types: { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" },
    misses: [],
    stop: () => server.close().closeAllConnections(),
  };
  return host;
}
