/** One cell of a workbook, as the table reader takes it. */
import { type CellObject, SSF } from "@e965/xlsx";
import type { Localized } from "../../case/localized";
import { tidy } from "../../case/model";
import { readings } from "../numbers";
import type { Cell } from "../sheet";

export interface ReadCell {
  value: Cell;
  unit?: string;
  fault?: Localized;
  /** Its format shows it in thousands or millions, and either number may be the one meant. */
  scaled?: boolean;
}

/** What the workbook as a whole tells of its cells. */
export interface CellContext {
  /** A formula's saved 0 is a placeholder. */
  zeroIsUncomputed: boolean;
  /** So is its saved blank. */
  blankIsUncomputed: boolean;
  /** A number with no format of its own may be shown in thousands if one of these stands beside it. */
  scaledTexts: ReadonlySet<string>;
}

const UNCOMPUTED: Localized = {
  en: "is a formula with no saved result. Open the workbook in a spreadsheet, recalculate it and save it.",
  pt: "é uma fórmula sem resultado salvo. Abra a planilha em um editor, recalcule-a e salve-a.",
};
const DATE: Localized = {
  en: "is a date: a spreadsheet turns 2-6 or 1.5 into one. Format the cell as text and type it again.",
  pt: "é uma data: a planilha transforma 2-6 ou 1.5 em data. Formate a célula como texto e digite de novo.",
};

const ERROR_TEXT = /^(#[A-ZÀ-Ý]|Err:\d)/;
export const SHOWN_NUMBER = /\d[\d.,'\s]*(?:e[+-]?\d+)?/i;
const POWER_UNIT = /^[kmg]?(w|va)$/i;
const OTHER_UNIT = /^(%|p\.?u\.?|(Ω|Ω|ohms?)(\/km)?|k?A|kV|.{0,4}\/[kmg]wh)$/i;

/** A format without its quoted text, escaped characters, colours and conditions. */
const withoutLiterals = (format: string): string => format.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, "");

export function besideNumber(shown: string): string {
  return shown
    .slice(0, 80)
    .replace(SHOWN_NUMBER, "")
    .replace(/^[\s([+−-]+|[\s)\]]+$/g, "");
}

/** How many times 1000 the stored number is the shown one, by each reading of the shown text. */
function thousandsIn(stored: number, shown: string, anyMark: boolean): number[] {
  const { point, comma } = readings(SHOWN_NUMBER.exec(shown)?.[0] ?? "");
  const size = Math.abs(stored);
  const powers = (anyMark ? [point, comma] : [point])
    .filter((reading) => reading !== undefined)
    .map((reading) =>
      reading === 0 ? Math.ceil(Math.log10(2 * size) / 3) : Math.round(Math.log10(size / reading) / 3),
    );
  return [...new Set(powers.map((power) => Math.max(power, 0)))];
}

function readNumber(stored: number, { z, w }: CellObject, { scaledTexts }: CellContext): ReadCell {
  const format = String(z ?? "").slice(0, 255);
  if (format === "General") return { value: stored };
  if (SSF.is_date(format)) {
    return { value: `${SSF.format("yyyy-mm-dd", stored) || stored} (date)`, fault: DATE };
  }
  // The library shows nothing for a format that it does not know; the unit is then its quoted text.
  const shown = (w ?? /"([^"]*)"/.exec(format)?.[1] ?? "").slice(0, 80);
  // Some programs save an error in an .ods as the number 0.
  if (ERROR_TEXT.test(shown)) return { value: shown };
  const code = withoutLiterals(format);
  if (code.includes("%") && (w === undefined || w.includes("%")))
    return { value: tidy(stored * 100), unit: "%" };

  const beside = besideNumber(shown);
  const unit = POWER_UNIT.test(beside) || OTHER_UNIT.test(beside) ? beside : undefined;
  const mayScale = scaledTexts.has(beside) || /[0#?],+(?![0#?,])/.test(code);
  const powers = mayScale ? thousandsIn(stored, shown, scaledTexts.size > 0) : [];
  const power = Math.max(0, ...powers);
  if (power === 0) return { value: stored, unit };
  // 150000 shown as "150 MW" is 150 MW. With no such unit, the stored number is the one that formulas use.
  return unit && POWER_UNIT.test(unit)
    ? { value: tidy(stored / 1000 ** power), unit, scaled: powers.length > 1 }
    : { value: stored, scaled: true };
}

function isUncomputed({ t, v }: CellObject, context: CellContext): boolean {
  if (t === "z" || Number.isNaN(v)) return true;
  return v === 0 ? context.zeroIsUncomputed : v === "" && context.blankIsUncomputed;
}

/** What is no plain number becomes text, and is refused where a number is needed. */
export function readCell(cell: CellObject, context: CellContext): ReadCell {
  const { t, v, w, f } = cell;
  if (f && isUncomputed(cell, context)) return { value: `=${f}`, fault: UNCOMPUTED };
  if (t === "e") return { value: w || "#ERROR!" };
  if (t === "b") return { value: v ? "TRUE" : "FALSE" };
  if (typeof v === "number" && Number.isFinite(v)) return readNumber(v, cell, context);
  return { value: String(v ?? "").trim() };
}
