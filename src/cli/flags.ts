/** Command-line flags, made from the table of parameters. */
import { Command, InvalidArgumentError, Option } from "commander";
import type { Case, ModelSettings } from "../case/model";
import { referencesFor } from "../case/references";
import { assertOffered, type Remedy, readModel } from "../search/combinations";
import {
  checkParameter,
  MODEL_PARAMETERS,
  type Parameter,
  RUN_PARAMETERS,
  type RunSettings,
  SEARCH_PARAMETERS,
  WORKERS_PARAMETER,
} from "../search/parameters";
import { addImportFlags, type ImportFlags, importOptionsFrom } from "./import-flags";
import { noteNothingToBuild, readCaseArgument } from "./read-case";
import { printNotice } from "./terminal";

export type CaseFlags = Partial<ModelSettings> &
  ImportFlags & { json?: boolean; algorithm?: string; algorithms?: string[] };

const DECIMAL_NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Commander's parser for one value of a parameter. */
export function parserFor(parameter: Parameter): (text: string) => string | number {
  return (text) => {
    const value = parameter.kind !== "choice" && DECIMAL_NUMBER.test(text) ? Number(text) : text;
    const wrong = checkParameter(parameter, value);
    if (wrong) throw new InvalidArgumentError(`It ${wrong.en}.`);
    return value;
  };
}

/** `maxGenerations` becomes `--max-generations <n>`, and a switch `--no-…`. */
export function optionFor(key: string, parameter: Parameter): Option {
  const name = key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  const { label, help } = parameter;
  if (parameter.kind === "switch") return new Option(`--no-${name}`, `Switch off: ${label.en}.`);
  const placeholder =
    parameter.kind === "choice" ? parameter.choices.map((choice) => choice.value).join("|") : "n";
  const option = new Option(`--${name} <${placeholder}>`, help.en).argParser(parserFor(parameter));
  return parameter.default === null ? option : option.default(parameter.default);
}

export function addParameterFlags(command: Command, table: Record<string, Parameter>): Command {
  for (const [key, parameter] of Object.entries(table)) command.addOption(optionFor(key, parameter));
  return command;
}

/** The CASE argument, the model's flags and `--json`. */
export function addCaseFlags(command: Command): Command {
  command.argument("<case>", "a built-in case (see `aga-pet cases`), a file or a folder");
  for (const [key, parameter] of Object.entries<Parameter>(MODEL_PARAMETERS)) {
    const option = optionFor(key, parameter);
    // The default is only shown: a value that was typed is never switched for another.
    if (option.defaultValue !== undefined) option.description += ` (default: "${option.defaultValue}")`;
    command.addOption(option.default(undefined));
  }
  command.option("--json", "Print the result as JSON.");
  return addImportFlags(command);
}

/** Every search parameter, `--seed`, `--solver` and `--workers`. `solver` overrides the default solver. */
export function addSearchFlags(command: Command, solver: RunSettings["solver"] = "highs"): Command {
  return addParameterFlags(command, {
    ...SEARCH_PARAMETERS,
    ...RUN_PARAMETERS,
    solver: { ...RUN_PARAMETERS.solver, default: solver },
    workers: WORKERS_PARAMETER,
  });
}

/** The flags that give a model. */
export function modelFlags({ network, losses, n1, dispatch, objective }: ModelSettings): string[] {
  return [
    ...(network === MODEL_PARAMETERS.network.default ? [] : [`--network ${network}`]),
    ...(losses ? [] : ["--no-losses"]),
    ...(n1 ? [] : ["--no-n1"]),
    ...(dispatch === MODEL_PARAMETERS.dispatch.default ? [] : [`--dispatch ${dispatch}`]),
    ...(objective === MODEL_PARAMETERS.objective.default ? [] : [`--objective ${objective}`]),
  ];
}

export const asFlag: Remedy = (change) => {
  const [[key, value]] = Object.entries(change);
  const flag = typeof value === "boolean" ? `--no-${key}` : `--${key} ${value}`;
  return value === true
    ? { en: `Leave out ${flag}.`, pt: `Retire ${flag}.` }
    : { en: `Use ${flag}.`, pt: `Use ${flag}.` };
};

/** The flags alone set the model, whatever the case; a built-in that suits another gets a notice. */
export async function readProblemFlags(
  argument: string,
  flags: CaseFlags,
): Promise<{ network: Case; model: ModelSettings }> {
  const { network, model: suited } = await readCaseArgument(argument, importOptionsFrom(flags));
  noteNothingToBuild(network);
  // A switch can be typed only as off.
  const typed = Object.entries(flags).filter(([, value]) => value !== true);
  const { model, switched } = readModel(Object.fromEntries(typed), asFlag);
  for (const algorithm of flags.algorithms ?? [flags.algorithm])
    assertOffered({ ...model, algorithm }, asFlag);
  for (const { en } of switched) printNotice("Note", en);
  const missing = modelFlags(suited).filter((flag) => !modelFlags(model).includes(flag));
  const isOtherByChoice = flags.network !== undefined && flags.network !== suited.network;
  if (missing.length > 0 && !isOtherByChoice && referencesFor(network, model).length === 0)
    process.stderr.write(`Note: ${argument} is usually planned with ${missing.join(" ")}.\n`);
  return { network, model };
}

/** The flags that were typed, as the library's options: its defaults are theirs. */
export function typedOptions(command: Command): object {
  const typed = Object.entries(command.opts()).filter(([key]) => command.getOptionValueSource(key) === "cli");
  const elsewhere = [
    ...addImportFlags(new Command()).options.map((option) => option.attributeName()),
    "json",
    "export",
  ];
  return Object.fromEntries(typed.filter(([key]) => !elsewhere.includes(key)));
}
