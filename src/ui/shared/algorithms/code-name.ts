/** An algorithm's name is written in its code, so that the downloaded module has it too. */
import type { OwnAlgorithm } from "../../../search/parameters";
import { algorithmNamed } from "../../state/algorithms";

const NAMING =
  /(\bgeneticAlgorithm\(\s*|\bdefineAlgorithm\(\s*\{\s*name:\s*)("(?:[^"\\\n]|\\["\\])*"|'[^'\\\n]*')/;

/** `undefined` if it is not a plain text in its usual place. */
export function nameIn(source: string): string | undefined {
  return NAMING.exec(source)?.[2].slice(1, -1).replace(/\\(.)/g, "$1");
}

export function withName(source: string, name: string): string {
  return source.replace(NAMING, (_, before: string) => before + JSON.stringify(name));
}

export function renamed(own: OwnAlgorithm, name: string): OwnAlgorithm {
  return { ...own, name, source: withName(own.source ?? "", name) };
}

/** The name, or with the first number that none of the user's algorithms has. */
export function freeName(name: string): string {
  const stem = name.replace(/ \d+$/, "");
  let free = name;
  for (let number = 2; algorithmNamed(free); number++) free = `${stem} ${number}`;
  return free;
}
