/** Serves the built app to this computer only. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { type Command, InvalidArgumentError } from "commander";
import { UserError } from "../case/localized";
import { printLines } from "./terminal";

/** The build puts dist/ beside the folder of this module. */
const APP_FOLDER = fileURLToPath(new URL(/* @vite-ignore */ "../dist/", import.meta.url));
const HOST = "127.0.0.1";
/** Browsers keep saved work by port, so this never changes. It is no other tool's usual port. */
const DEFAULT_PORT = 8624;
const PORTS_TRIED = 20;
const HIGHEST_PORT = 65_535;

const MEDIA_TYPES: Record<string, string> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
  ".woff2": "font/woff2",
};

/** An address is only compared with the folder's listing, so none can lead outside it. */
function findFile(address: string): string | undefined {
  const path = address.replace(/\?.*/, "");
  const wanted = path === "/" ? "/index.html" : path;
  return readdirSync(APP_FOLDER, { recursive: true, encoding: "utf8" }).find(
    (file) => encodeURI(`/${file.replaceAll(sep, "/")}`) === wanted,
  );
}

async function respond({ method, url = "/" }: IncomingMessage, response: ServerResponse): Promise<void> {
  if (method !== "GET" && method !== "HEAD")
    return void response.writeHead(405, { Allow: "GET, HEAD" }).end();
  const file = findFile(url);
  if (!file) throw new Error("No such file");
  const body = await readFile(join(APP_FOLDER, file));
  response.writeHead(200, {
    "Content-Type": MEDIA_TYPES[extname(file)] ?? "application/octet-stream",
    "Content-Length": body.length,
    // An asset's name holds a hash of its bytes.
    "Cache-Control": file.startsWith(`assets${sep}`) ? "max-age=31536000, immutable" : "no-cache",
    "X-Content-Type-Options": "nosniff",
  });
  response.end(body);
}

/** False if the port is in use. */
async function listen(server: Server, port: number): Promise<boolean> {
  try {
    await once(server.listen(port, HOST), "listening");
    return true;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "EADDRINUSE") return false;
    throw new UserError({
      en: `Port ${port} cannot be opened (${code}). Choose another with --port.`,
      pt: `Não foi possível abrir a porta ${port} (${code}). Escolha outra com --port.`,
    });
  }
}

/** A port that the user named is the only one tried. */
async function listenOnFreePort(server: Server, chosen: number | undefined): Promise<number> {
  const first = chosen ?? DEFAULT_PORT;
  for (let port = first; port < first + (chosen === undefined ? PORTS_TRIED : 1); port++) {
    if (!(await listen(server, port))) continue;
    if (port !== first)
      process.stderr.write(
        `Note: port ${first} is in use. Work saved there does not show on port ${port}.\n`,
      );
    return (server.address() as AddressInfo).port;
  }
  throw new UserError({
    en: `Port ${first} is in use. Choose another with --port, or any free one with --port 0.`,
    pt: `A porta ${first} está em uso. Escolha outra com --port, ou qualquer uma livre com --port 0.`,
  });
}

function openInBrowser(address: string): void {
  const openers: Partial<Record<NodeJS.Platform, string>> = { darwin: "open", win32: "explorer" };
  spawn(openers[process.platform] ?? "xdg-open", [address], { stdio: "ignore", detached: true })
    .on("error", () =>
      process.stderr.write("Note: no browser could be started. Open the address yourself.\n"),
    )
    .unref();
}

async function serve(flags: { port?: number; open?: boolean }): Promise<void> {
  if (!existsSync(join(APP_FOLDER, "index.html"))) {
    throw new UserError({
      en: `There is no app in ${APP_FOLDER}. Build it with \`npm run build\`.`,
      pt: `Não há aplicativo em ${APP_FOLDER}. Gere-o com \`npm run build\`.`,
    });
  }
  const server = createServer((request, response) => {
    respond(request, response).catch(() => {
      response.writeHead(404, { "Content-Type": MEDIA_TYPES[".txt"] }).end("Not found\n");
    });
  });
  const address = `http://${HOST}:${await listenOnFreePort(server, flags.port)}/`;
  printLines([`AGA-PET is at ${address}`, "Ctrl-C stops it; `aga-pet --help` lists the other commands."]);
  if (flags.open) openInBrowser(address);
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= HIGHEST_PORT) return Number(text);
  throw new InvalidArgumentError(`It must be a whole number from 0 to ${HIGHEST_PORT}.`);
}

export function addServeCommand(program: Command): void {
  program
    .command("serve")
    .description("serve the app to this computer (the default command)")
    .option(
      "--port <n>",
      `The port; 0 is any free one. (default: ${DEFAULT_PORT}, or the next free)`,
      parsePort,
    )
    .option("--open", "Open the app in the browser.")
    .action(serve);
}

/** Not Commander's default command, which would be handed a misspelt one too. */
export function withDefaultCommand(args: readonly string[]): readonly string[] {
  return args.length === 0 || /^--(port|open)(=|$)/.test(args[0]) ? ["serve", ...args] : args;
}
