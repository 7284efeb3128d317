/** The flags that settle what a CASE argument leaves open. */
import { type Command, Option } from "commander";
import { BRANCHES_KEPT, DECIMAL_MARKS, EMERGENCY_RATINGS, type ImportOptions } from "../formats/import-types";
import { ROLES } from "../formats/matching-types";

export type ImportFlags = Pick<
  ImportOptions,
  | "decimal"
  | "emergencyRating"
  | "keepCandidates"
  | "keepUnits"
  | "keepBranches"
  | "column"
  | "table"
  | "period"
> & { typicalAc?: boolean };

export const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function addImportFlags(command: Command): Command {
  return command
    .option(
      "--column <HEADING=field>",
      'What a column of a table holds, as in "Rated power=capacity" or "lines.dat:4=reactance"; may be repeated.',
      repeated,
    )
    .option("--table <TABLE=kind>", `What a table lists: ${ROLES.join(", ")}; may be repeated.`, repeated)
    .option(
      "--period <name>",
      "The year or season to take, where tables give several; may be repeated.",
      repeated,
    )
    .addOption(
      new Option(
        "--decimal <mark>",
        "The decimal mark of tables, where a number such as 1.257 is ambiguous.",
      ).choices(DECIMAL_MARKS),
    )
    .addOption(
      new Option("--emergency-rating <column>", "The MATPOWER column to use after an outage.").choices(
        EMERGENCY_RATINGS,
      ),
    )
    .option(
      "--keep-candidates",
      "Keep the MATPOWER candidates whose status is 0, and branches that are off as candidates.",
    )
    .option("--typical-ac", "Assume typical reactive loads and limits, where the case has none.")
    .option("--keep-units", "Keep the generators that are off, as available.")
    .addOption(new Option("--keep-branches <as>", "Keep the branches that are off.").choices(BRANCHES_KEPT));
}

export function importOptionsFrom({
  decimal,
  emergencyRating,
  keepCandidates,
  keepUnits,
  keepBranches,
  column,
  table,
  period,
  typicalAc,
}: ImportFlags): ImportFlags {
  return {
    decimal,
    emergencyRating,
    keepCandidates,
    keepUnits,
    keepBranches,
    column,
    table,
    period,
    typicalAc,
  };
}
