import type { Command } from "commander";
import { BUILT_IN_CASES } from "../case/built-ins";
import { costUnitOf, listedCost } from "../case/objective";
import { referencesFor } from "../case/references";
import { modelFlags } from "./flags";
import { amount, columns, printLines } from "./terminal";

function listCases(): void {
  const rows = BUILT_IN_CASES.map(({ id, title, network, model }) => {
    const known = referencesFor(network, model).at(0);
    const best = known ? `${amount(listedCost(known))} ${costUnitOf(network, model)}` : "";
    return [id, title.en, best, modelFlags(model).join(" ")];
  });
  printLines(columns([["Name", "System", "Best known", "With"], ...rows]));
}

export function addCasesCommand(program: Command): void {
  program.command("cases").description("list the built-in cases").action(listCases);
}
