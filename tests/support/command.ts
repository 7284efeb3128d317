/** The built command line, in a process of its own. */
import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { SHORT_LIFE_FLAGS } from "./v8-flags";

/** What Node is given before the command's own words. */
export const COMMAND = [...SHORT_LIFE_FLAGS, resolve("dist-cli/aga-pet.js")];

/** A line is split at its spaces. `input` is the standard input. */
export function runCommand(words: string | readonly string[], input?: string) {
  const all = typeof words === "string" ? words.split(" ") : words;
  return spawnSync(process.execPath, [...COMMAND, ...all], { encoding: "utf8", input });
}

/** What a command prints, if it succeeds. */
export function outputOf(...given: Parameters<typeof runCommand>): string {
  const { status, stdout, stderr } = runCommand(...given);
  if (status !== 0) throw new Error(`The command exited with ${status}: ${stderr}`);
  return stdout;
}
