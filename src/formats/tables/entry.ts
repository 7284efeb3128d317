/** A row of a table, read by field. */
import type { CellValue } from "../../case/field-columns";
import type { Section } from "../../case/fields";
import { InputError, type Localized } from "../../case/localized";
import { tidy } from "../../case/model";
import { saysUnlimited } from "../blocks/cells";
import { type ColumnField, columnField } from "../headings/roles";
import { type Status, statusOf } from "../headings/status";
import type { DecimalMark } from "../import-types";
import { type NumberReading, numberReader, readings, shownMarks } from "../numbers";
import { at, quote, refuse } from "../report";
import { type Cell, placeIn, type Row, type Sheet } from "../sheet";
import { factorOf, type Quantity, quantityOf, rateIn, splitUnit, type UnitRate } from "../units";

/** The `decimal` option would settle it. */
export class AmbiguousNumberError extends InputError {}

/** Rows, and the column of each of their fields. */
export interface FieldRows {
  section: Section;
  sheet: Sheet;
  /** Of the header. */
  line: number;
  columns: Map<string, { index: number; unit: string }>;
  rows: Row[];
}

const DASH = /^[-–—]$/;

export type NumberReader = (text: string) => NumberReading;

export function quantityIn({ section }: FieldRows, field: string): Quantity {
  return quantityOf(columnField(section, field));
}

function numberTexts(table: FieldRows): string[] {
  return [...table.columns]
    .filter(([field]) => !/text|flag/.test(columnField(table.section, field)?.type ?? ""))
    .flatMap(([field, { index }]) =>
      table.rows.flatMap(({ cells: { [index]: cell } }) =>
        typeof cell === "string" ? [splitUnit(quantityIn(table, field), cell).digits] : [],
      ),
    );
}

/** A sheet's numbers show its decimal mark; failing them, those of sheets saved alike; then its separator. */
export function numberReaders(tables: readonly FieldRows[], decimal?: DecimalMark): Map<Sheet, NumberReader> {
  const texts = new Map<Sheet, string[][]>(tables.map(({ sheet }) => [sheet, []]));
  for (const table of tables) texts.get(table.sheet)?.push(numberTexts(table));
  const marks = [...texts].map(([{ likelyMark }, own]) => ({ likelyMark, shown: shownMarks(own.flat()) }));
  return new Map(
    [...texts].map(([sheet, own]) => {
      const alike = marks.filter(({ likelyMark }) => likelyMark === sheet.likelyMark);
      const shown = new Set(alike.flatMap((other) => other.shown));
      const assume = shown.size > 1 ? undefined : ([...shown][0] ?? sheet.likelyMark);
      return [sheet, numberReader(own.flat(), { decimal, assume })];
    }),
  );
}

export class Entry {
  constructor(
    readonly table: FieldRows,
    readonly row: Row,
    private readonly readNumber: NumberReader,
    private readonly baseMVA: number,
  ) {}

  has(field: string): boolean {
    return this.table.columns.has(field);
  }

  private indexOf(field: string): number {
    return this.table.columns.get(field)?.index ?? -1;
  }

  place(field: string): Localized {
    const index = this.indexOf(field);
    return placeIn(this.table.sheet, this.row.lines?.[index] ?? this.row.line, index < 0 ? undefined : index);
  }

  cell(field: string): Cell {
    return this.row.cells[this.indexOf(field)] ?? "";
  }

  refuse(field: string, en: string, pt: string): never {
    const found = `${field} ${quote(this.cell(field))}`;
    return refuse(this.place(field), `${found} ${en}`, `${found} ${pt}`);
  }

  /** A workbook may know better why the cell cannot be read. */
  refuseAs(field: string, otherwise: Localized): never {
    const { en, pt } = this.row.faults?.[this.indexOf(field)] ?? otherwise;
    return this.refuse(field, en, pt);
  }

  text(field: string): string | undefined {
    return String(this.cell(field)) || undefined;
  }

  /** In the model's unit; `undefined` if the cell is blank or a dash. */
  number(field: string): number | undefined {
    const cell = this.cell(field);
    if (cell === "" || DASH.test(String(cell))) return undefined;
    const quantity = quantityIn(this.table, field);
    const { digits, unit = this.row.units?.[this.indexOf(field)] } = splitUnit(quantity, String(cell));
    const value = typeof cell === "number" ? cell : this.readNumber(digits);
    if (value === "ambiguous") throw this.ambiguity(field, digits);
    if (value === undefined) this.refuseAs(field, { en: "is not a number.", pt: "não é um número." });
    const heading = this.table.columns.get(field)?.unit ?? "";
    const factor = factorOf(quantity, unit ?? heading, this.baseMVA);
    if (unit && (typeof factor !== "number" || (unit === "%" && quantity === "investment"))) {
      this.refuse(field, `cannot be in ${unit}.`, `não pode estar em ${unit}.`);
    }
    const scale =
      value === 0 ? 1 : (typeof factor === "number" ? factor : 1) * this.extent(rateIn(quantity, heading));
    return scale === 1 ? value : tidy(value * scale);
  }

  /** For AC data: NaN where the cell cannot be read, for `withoutFaultyAc` to report. */
  numberOrNaN(field: string): number | undefined {
    try {
      return this.number(field);
    } catch (error) {
      if (error instanceof InputError) return Number.NaN;
      throw error;
    }
  }

  /** How many of a rate's km and MW the row has. A length that names no unit is in the rate's. */
  private extent({ km, megawatts }: UnitRate): number {
    const length = km ? this.required("length") / (this.table.columns.get("length")?.unit ? km : 1) : 1;
    return megawatts
      ? (length * this.required(this.has("rateA") ? "rateA" : "capacity")) / megawatts
      : length;
  }

  private ambiguity(field: string, digits: string): AmbiguousNumberError {
    const [small, large] = (Object.values(readings(digits)) as number[]).sort(
      (a, b) => Math.abs(a) - Math.abs(b),
    );
    const about = Math.round(small);
    return new AmbiguousNumberError(
      at(
        this.place(field),
        `${field} ${quote(digits)} is ambiguous: ${large}, or about ${about}? Remove the thousands separator, or say which decimal mark the file uses.`,
        `${field} ${quote(digits)} é ambíguo: ${large} ou cerca de ${about}? Remova o separador de milhares ou informe o separador decimal do arquivo.`,
      ),
    );
  }

  required(field: string): number {
    return this.number(field) ?? refuse(this.place(field), `${field} is missing.`, `${field} está faltando.`);
  }

  /** `null` is unlimited. */
  rating(field: string): number | null | undefined {
    return saysUnlimited(this.cell(field)) ? null : this.number(field);
  }

  status(field: string): Status | undefined {
    if (this.cell(field) === "") return undefined;
    return (
      statusOf(this.cell(field)) ??
      this.refuseAs(field, {
        en: "must be 1, 0, existing, candidate or off.",
        pt: "deve ser 1, 0, existente, candidato ou desligado.",
      })
    );
  }

  flag(field: string): boolean | undefined {
    if (this.cell(field) === "") return undefined;
    const status = statusOf(this.cell(field));
    if (status !== "yes" && status !== "no") this.refuse(field, "must be yes or no.", "deve ser sim ou não.");
    return status === "yes";
  }

  value({ key, type, set }: Pick<ColumnField, "key" | "type" | "set">): CellValue {
    if (set === "ac") return this.numberOrNaN(key);
    return this[type === "integer" ? "number" : type](key);
  }
}
