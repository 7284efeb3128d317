import { writeFile } from "node:fs/promises";
import { extname, parse } from "node:path";
import { type Command, InvalidArgumentError, Option } from "commander";
import { withoutAcData } from "../case/ac-data";
import { LANGUAGES, type Language } from "../case/localized";
import { LIMITS } from "../case/model";
import { parsePlan } from "../case/plan";
import {
  COST_RULES,
  type CostRule,
  DEFAULT_DUPLICATES,
  defaultPrice,
  describePreparation,
  type Preparation,
  prepareCase,
} from "../case/prepare";
import { exportCase } from "../formats/export";
import { DECIMAL_MARKS, type DecimalMark, EXPORT_FORMATS, type ExportFormat } from "../formats/import-types";
import { refuse } from "../formats/report";
import { addImportFlags, type ImportFlags, importOptionsFrom } from "./import-flags";
import { noteNothingToBuild, readCaseArgument } from "./read-case";
import { printNotice } from "./terminal";

interface ConvertFlags extends ImportFlags {
  to?: ExportFormat;
  output?: string;
  outputDecimal: DecimalMark;
  language: Language;
  base?: string;
  plan?: string;
  scaleLoad?: number;
  scaleGeneration?: number;
  duplicates?: number;
  costRule?: CostRule;
  price?: number;
  rating?: number;
  acData: boolean;
}

const FORMAT_BY_EXTENSION: Record<string, ExportFormat> = {
  ".csv": "csv",
  ".xlsx": "xlsx",
  ".m": "matpower",
};

function positive(text: string): number {
  const value = Number(text);
  if (value > 0 && value <= LIMITS.magnitude) return value;
  throw new InvalidArgumentError("It must be a number above 0.");
}

function circuits(text: string): number {
  const value = Number(text);
  if (Number.isInteger(value) && value > 0 && value <= LIMITS.circuitsPerCorridor) return value;
  throw new InvalidArgumentError(`It must be a whole number from 1 to ${LIMITS.circuitsPerCorridor}.`);
}

function preparationFrom(flags: ConvertFlags): Preparation {
  const { duplicates, costRule, price } = flags;
  return {
    loadScale: flags.scaleLoad,
    generationScale: flags.scaleGeneration,
    rating: flags.rating,
    duplicates:
      duplicates || costRule || price
        ? {
            maxNew: duplicates ?? DEFAULT_DUPLICATES.maxNew,
            rule: costRule ?? DEFAULT_DUPLICATES.rule,
            price: price ?? defaultPrice(costRule ?? DEFAULT_DUPLICATES.rule),
          }
        : undefined,
  };
}

async function convert(file: string, flags: ConvertFlags): Promise<void> {
  const { output, language } = flags;
  const format = flags.to ?? FORMAT_BY_EXTENSION[extname(output ?? "").toLowerCase()] ?? "json";
  if (format === "xlsx" && !output && process.stdout.isTTY) {
    refuse("--to xlsx", "a workbook needs --output FILE.", "uma planilha precisa de --output ARQUIVO.");
  }
  const options = importOptionsFrom(flags);
  // The answers on columns are about the file's tables, not the base's.
  const base =
    flags.base === undefined
      ? undefined
      : (
          await readCaseArgument(flags.base, {
            ...options,
            column: undefined,
            table: undefined,
            period: undefined,
            typicalAc: undefined,
          })
        ).network;
  const { network } = await readCaseArgument(file, { ...options, base });
  const preparation = preparationFrom(flags);
  const prepared = prepareCase(flags.acData ? network : withoutAcData(network), preparation, language);
  for (const step of describePreparation(network, preparation)) printNotice("Note", step.en);
  noteNothingToBuild(prepared);
  const { data, leftOut } = await exportCase(prepared, format, {
    plan: flags.plan === undefined ? undefined : parsePlan(prepared, flags.plan),
    language,
    decimal: flags.outputDecimal,
    stem: output && parse(output).name,
  });
  if (leftOut) printNotice("Warning", leftOut.en);
  if (!output) {
    process.stdout.write(data);
    return;
  }
  // Without a byte-order mark Excel garbles the accents of a UTF-8 CSV.
  await writeFile(output, format === "csv" ? `\uFEFF${data}` : data).catch(
    ({ code }: NodeJS.ErrnoException) =>
      refuse(output, `cannot be written (${code}).`, `não pode ser gravado (${code}).`),
  );
}

export function addConvertCommand(program: Command): void {
  const { maxNew, rule, price } = DEFAULT_DUPLICATES;
  addImportFlags(program.command("convert"))
    .description("print a case as a case file, or in another format")
    .argument("<file>", "a built-in case, a file, a folder, or - for standard input")
    .option("--base <case>", "The case that supplies the tables that the file lacks.")
    .addOption(
      new Option(
        "--to <format>",
        "The format to write. Default: by --output's extension, else json.",
      ).choices(EXPORT_FORMATS),
    )
    .option("-o, --output <file>", "Write to this file instead of standard output.")
    .addOption(
      new Option("--output-decimal <mark>", "In CSV; comma also puts semicolons between cells.")
        .choices(DECIMAL_MARKS)
        .default("point"),
    )
    .addOption(
      new Option("--language <language>", "Of the headings that are written.")
        .choices(LANGUAGES)
        .default("en"),
    )
    .option("--plan <plan>", 'Write these circuits as existing ones, as in "2-6x4 3-5".')
    .option("--scale-load <factor>", "Multiply every load.", positive)
    .option("--scale-generation <factor>", "Multiply generator limits and fixed injections.", positive)
    .option(
      "--duplicates <n>",
      `Let existing corridors that have no candidates take n more circuits (${maxNew} if only their cost is given).`,
      circuits,
    )
    .addOption(
      new Option(
        "--cost-rule <rule>",
        `A duplicate costs price × reactance in p.u., just the price, or price × length in km. Default: ${rule}.`,
      ).choices(COST_RULES),
    )
    .option(
      "--price <cost>",
      `The price in the cost rule. Default: ${price}, or ${defaultPrice("length")} a km.`,
      positive,
    )
    .option("--rating <MW>", "The capacity of circuits that have none.", positive)
    .option("--no-ac-data", "Leave out the AC data, which need version 3 of the case file.")
    .action(convert);
}
