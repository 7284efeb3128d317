/** The fields as columns of single cells, for the editor and for tables. */
import { type Field, isByName } from "./field";
import { fieldSetsOf, fieldsIn, type Section } from "./fields";
import { LANGUAGES, type Localized } from "./localized";
import type { ByScenario, ByYear, Case, Position, Scenario } from "./model";
import { valueInScenario } from "./scenarios";

/** `undefined` is a field that is left out, and `null` is no rating. */
export type CellValue = string | number | boolean | null | undefined;

export interface FieldColumn extends Omit<Field<object>, "type" | "parts"> {
  /** The field's key, or that of one of its parts. */
  key: string;
  type: "number" | "integer" | "rating" | "text" | "flag";
  valueIn(row: object): CellValue;
  /** Set on the columns of a field that is given by scenario. They share its key. */
  scenario?: Scenario;
  /** The same for a field that is given by year. */
  year?: number;
}

export const fieldValue = (row: object, key: string): unknown => (row as Record<string, unknown>)[key];

/** How the values with `parts` go into cells, and come back. */
const COMPOUNDS = {
  position: {
    type: "number",
    split: (value: unknown): CellValue[] => value as Position,
    join: (cells: CellValue[]): unknown => cells,
  },
  sentences: {
    type: "text",
    split: (value: unknown): CellValue[] =>
      LANGUAGES.map((language) => (value as Localized[]).map((sentence) => sentence[language]).join("\n")),
    join(cells: CellValue[]): unknown {
      const [en, pt] = cells.map((cell) => (cell ? String(cell).split(/\s*\n\s*/) : []));
      return (en.length > pt.length ? en : pt).map((line, index) => ({
        en: en[index] ?? line,
        pt: pt[index] ?? line,
      }));
    },
  },
} as const;

export function columnsIn(section: Section): FieldColumn[] {
  return fieldsIn(section).flatMap(([key, { type, parts = {}, ...field }]): FieldColumn[] => {
    if (isByName(type)) return [];
    if (type !== "position" && type !== "sentences") {
      return [{ ...field, key, type, valueIn: (row) => fieldValue(row, key) as CellValue }];
    }
    return Object.entries(parts).map(([partKey, wording], index) => ({
      ...field,
      ...wording,
      key: partKey,
      type: COMPOUNDS[type].type,
      valueIn: (row) =>
        fieldValue(row, key) === undefined ? undefined : COMPOUNDS[type].split(fieldValue(row, key))[index],
    }));
  });
}

/** Without the sets of fields that the case does not use. */
export function columnsUsedIn(section: Section, network: Case): FieldColumn[] {
  const sets = fieldSetsOf(network);
  return columnsIn(section).filter(({ set }) => !set || sets.includes(set));
}

/** A column for each scenario, where the section has a field by scenario: `Load in Peak`. */
export function scenarioColumnsIn(section: Section, scenarios: readonly Scenario[]): FieldColumn[] {
  return fieldsIn(section)
    .filter(([, { type }]) => type === "by-scenario")
    .flatMap(([key, { label, ...field }]) =>
      scenarios.map(
        (scenario): FieldColumn => ({
          ...field,
          key,
          scenario,
          type: "number",
          label: { en: `${label.en} ${scenario.name}`, pt: `${label.pt} ${scenario.name}` },
          valueIn: (row) => valueInScenario(fieldValue(row, key) as ByScenario | undefined, scenario.name),
        }),
      ),
    );
}

/** A column for each stage, where the section has a field by year: `Load in 2035`. */
export function yearColumnsIn(section: Section, years: readonly number[]): FieldColumn[] {
  return fieldsIn(section)
    .filter(([, { type }]) => type === "by-year")
    .flatMap(([key, { label, ...field }]) =>
      years.map(
        (year): FieldColumn => ({
          ...field,
          key,
          year,
          type: "number",
          label: { en: `${label.en} ${year}`, pt: `${label.pt} ${year}` },
          valueIn: (row) => (fieldValue(row, key) as ByYear | undefined)?.[year],
        }),
      ),
    );
}

/** The columns by scenario, then those by year. */
export function varyingColumnsIn(section: Section, { scenarios = [], stages = [] }: Case): FieldColumn[] {
  const years = new Set(stages.map(({ year }) => year));
  return [...scenarioColumnsIn(section, scenarios), ...yearColumnsIn(section, [...years])];
}

/** A row from its cells, without the fields that are left out. It is still to be validated. */
export function rowFromCells<Row>(section: Section, cells: Readonly<Record<string, CellValue>>): Row {
  const entries = fieldsIn(section).map(([key, { type, parts = {} }]) => {
    if (type !== "position" && type !== "sentences") return [key, cells[key]];
    const given = Object.keys(parts).map((part) => cells[part]);
    return [key, given.some((cell) => cell !== undefined) ? COMPOUNDS[type].join(given) : undefined];
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
