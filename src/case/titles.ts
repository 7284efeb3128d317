import { BUILT_IN_CASES, type BuiltInCase } from "./built-ins";
import { LOAD_BLOCKS } from "./load-blocks";
import type { Language } from "./localized";
import type { Case } from "./model";
import { sameNetwork } from "./references";

/** The built-in case whose name this one bears. An edit of its numbers leaves the name. */
export function namesakeOf({ name }: Case): BuiltInCase | undefined {
  return BUILT_IN_CASES.find(({ network }) => network.name === name);
}

/** A built-in case is stored under its English name, and shown in the reader's language. */
export function caseName(network: Case, language: Language): string {
  return namesakeOf(network)?.title[language] ?? network.name;
}

/** Its name, which an edit of a built-in case must not pass off as the original's. */
export function caseTitle(network: Case, language: Language): string {
  const original = namesakeOf(network)?.network ?? network;
  const mark = sameNetwork(original, network) ? "" : { en: " (edited)", pt: " (editado)" }[language];
  return caseName(network, language) + mark;
}

/** A built-in case's load blocks are translated too, unless the user has given the translation to another scenario. */
export function scenarioTitle(network: Case, name: string, language: Language): string {
  const title = LOAD_BLOCKS.find((block) => block.name.en === name)?.name[language];
  const isTaken = network.scenarios?.some((scenario) => scenario.name === title);
  return title && !isTaken && namesakeOf(network) ? title : name;
}
