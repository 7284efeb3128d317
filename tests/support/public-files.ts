/** Case files of other projects, which are not ours to ship. docs/architecture.md says where to get them. */
import { existsSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";

const { PUBLIC_CASES } = process.env;
if (PUBLIC_CASES && !existsSync(PUBLIC_CASES))
  throw new Error(`PUBLIC_CASES: there is no folder ${PUBLIC_CASES}.`);

/** Every file under that folder, at any depth. */
const publicFiles = PUBLIC_CASES
  ? readdirSync(PUBLIC_CASES, { recursive: true, encoding: "utf8" }).map((path) => join(PUBLIC_CASES, path))
  : [];

/** Skips the test if the file is not there. */
export function publicFile(name: string, skip: (reason: string) => never): string {
  return publicFiles.find((path) => basename(path) === name) ?? skip(`${name} is not under PUBLIC_CASES`);
}
