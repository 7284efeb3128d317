import { type Command, Option } from "commander";
import { writeCaseJson } from "../formats/case-json";
import { DECIMAL_MARKS, EMERGENCY_RATINGS, type ImportOptions } from "../formats/import-types";
import { readCaseArgument } from "./read-case";

export type ImportFlags = Pick<ImportOptions, "decimal" | "emergencyRating">;

/** The flags that settle what a CASE argument leaves open. */
export function addImportFlags(command: Command): Command {
  return command
    .addOption(new Option("--decimal <mark>", "decimal mark in tables").choices(DECIMAL_MARKS))
    .addOption(
      new Option("--emergency-rating <column>", "MATPOWER column to use after an outage").choices(
        EMERGENCY_RATINGS,
      ),
    );
}

export function importOptionsFrom({ decimal, emergencyRating }: ImportFlags): ImportOptions {
  return { decimal, emergencyRating };
}

export function addConvertCommand(program: Command): void {
  addImportFlags(program.command("convert"))
    .description("print a case as a version 1 case file")
    .argument("<file>", "a built-in case or a file")
    .action(async (file: string, flags: ImportFlags) => {
      const { network } = await readCaseArgument(file, importOptionsFrom(flags));
      process.stdout.write(writeCaseJson(network));
    });
}
