#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { description, version } from "../../package.json";
import { describeError, InputError } from "../case/localized";
import { addApproachesCommand } from "./approaches";
import { addCasesCommand } from "./cases";
import { addCheckCommand } from "./check";
import { addConvertCommand } from "./convert";
import { addEvaluateCommand } from "./evaluate";
import { addExactCommand } from "./exact";
import { addReliabilityCommand } from "./reliability";
import { addRunCommand } from "./run";
import { addServeCommand, withDefaultCommand } from "./serve";
import { addStudyCommand } from "./study";
import { printable } from "./terminal";

const EXIT_FAILURE = 1;
const EXIT_BAD_INPUT = 2;

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  process.exit(error.code === "EPIPE" ? 0 : EXIT_FAILURE);
});

const program = new Command("aga-pet").description(description).version(version).exitOverride();
addServeCommand(program);
addEvaluateCommand(program);
addRunCommand(program);
addApproachesCommand(program);
addStudyCommand(program);
addExactCommand(program);
addReliabilityCommand(program);
addCheckCommand(program);
addConvertCommand(program);
addCasesCommand(program);

try {
  await program.parseAsync(withDefaultCommand(process.argv.slice(2)), { from: "user" });
} catch (error) {
  if (error instanceof CommanderError) {
    // Commander has printed its own message, or the help.
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
  } else {
    process.stderr.write(`error: ${printable(describeError(error).en)}\n`);
    process.exitCode = error instanceof InputError ? EXIT_BAD_INPUT : EXIT_FAILURE;
  }
}
