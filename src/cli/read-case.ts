import { readFile } from "node:fs/promises";
import { findBuiltIn } from "../case/built-ins";
import { InputError } from "../case/localized";
import { type Case, DEFAULT_MODEL, type ModelSettings } from "../case/model";
import { readCase } from "../formats/case-json";
import type { ImportOptions } from "../formats/import-types";

/** A built-in name gives its network and the model that suits it; anything else is a path. */
export async function readCaseArgument(
  argument: string,
  _options: ImportOptions = {},
): Promise<{ network: Case; model: ModelSettings }> {
  const builtIn = findBuiltIn(argument);
  if (builtIn) return { network: builtIn.network, model: { ...builtIn.model } };
  let value: unknown;
  try {
    value = JSON.parse(await readFile(argument, "utf8"));
  } catch {
    throw new InputError({
      en: `${argument} is neither a built-in case nor a readable case file.`,
      pt: `${argument} não é um caso embutido nem um arquivo de caso legível.`,
    });
  }
  return { network: readCase(value), model: { ...DEFAULT_MODEL } };
}
