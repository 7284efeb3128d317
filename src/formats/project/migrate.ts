/** The one place that knows past versions of what is stored, exported or shared. */
import { fieldsIn, TABLES, type Table } from "../../case/fields";
import { InputError, type Localized } from "../../case/localized";
import { isValidCell } from "../../case/validate-cell";
import { linkToVersion2, projectToVersion2, recordToVersion2 } from "./first-release";

export type Fields = Record<string, unknown>;

/** Turns a value of one version into the next. */
export type Step = (value: Fields) => Fields;

export interface Format {
  subject: Localized;
  /** `steps[0]` leads from version 1 to 2. Steps are only ever appended. */
  steps: readonly Step[];
}

/** A field that a later version has added, set aside under another name unless it `fits` that version. */
function keptFrom(version: number, key: string, value: unknown, fits: boolean): Fields {
  return value === undefined ? {} : { [fits ? key : `${key} of version ${version}`]: value };
}

/**
 * Version 2 only adds optional fields, and they count under either number. But version 1 ignored unknown fields,
 * so something else under the same name is set aside, to be reported as one.
 */
function caseToVersion2({ scenarios, economics, ...fields }: Fields): Fields {
  const isScenario = (row: unknown): boolean => typeof fieldsOf(row).name === "string";
  return {
    ...fields,
    ...keptFrom(1, "scenarios", scenarios, Array.isArray(scenarios) && scenarios.every(isScenario)),
    ...keptFrom(1, "economics", economics, "annuity" in fieldsOf(economics)),
  };
}

/** A column that version 2 ignored may be the user's own, such as `units: "MW"`. Then the whole of it is set aside. */
function rowsToVersion3(table: Table, rows: unknown, hasStages: boolean): unknown {
  if (!Array.isArray(rows)) return rows;
  const foreign = fieldsIn(table).flatMap(([key, field]) => {
    const isNew = field.set !== undefined || field.type === "by-year" || key === "length";
    const fits = (row: Fields): boolean =>
      row[key] === undefined || (isValidCell(row, key, field) && (hasStages || field.type !== "by-year"));
    return isNew && !rows.map(fieldsOf).every(fits) ? key : [];
  });
  return foreign.reduce(
    (kept, key) =>
      kept.map((row) => {
        const { [key]: value, ...rest } = fieldsOf(row);
        return value === undefined ? row : { ...rest, ...keptFrom(2, key, value, false) };
      }),
    rows,
  );
}

/** Like the step before it. */
function caseToVersion3({ stages, horizon, budget, ...fields }: Fields): Fields {
  const isStage = (row: unknown): boolean => "year" in fieldsOf(row);
  const hasStages = Array.isArray(stages) && stages.every(isStage);
  return {
    ...fields,
    ...Object.fromEntries(TABLES.map((table) => [table, rowsToVersion3(table, fields[table], hasStages)])),
    ...keptFrom(2, "stages", stages, hasStages),
    ...keptFrom(2, "horizon", horizon, "discountRate" in fieldsOf(horizon)),
    ...keptFrom(2, "budget", budget, typeof budget === "number"),
  };
}

export const CASE_FILE: Format = {
  subject: { en: "This case", pt: "Este caso" },
  steps: [caseToVersion2, caseToVersion3],
};
export const COLUMN_ANSWERS: Format = {
  subject: { en: "This list of answers", pt: "Esta lista de respostas" },
  steps: [],
};
export const RECORD: Format = {
  subject: { en: "This saved item", pt: "Este item salvo" },
  steps: [recordToVersion2],
};
export const PROJECT: Format = {
  subject: { en: "This project", pt: "Este projeto" },
  steps: [projectToVersion2],
};
export const LINK: Format = { subject: { en: "This link", pt: "Este link" }, steps: [linkToVersion2] };
export const ASSIGNMENT: Format = { subject: { en: "This assignment", pt: "Esta tarefa" }, steps: [] };
export const STUDY_FILE: Format = { subject: { en: "This study", pt: "Este estudo" }, steps: [] };
export const ANSWER: Format = { subject: { en: "This answer", pt: "Esta resposta" }, steps: [] };

/** The data is sound, but this release is too old for it. */
export class NewerVersionError extends InputError {}

export function currentVersion(format: Format): number {
  return format.steps.length + 1;
}

export function assertKnownVersion(format: Format, version: unknown): asserts version is number {
  const { subject } = format;
  if (typeof version !== "number" || !Number.isInteger(version) || version < 1) {
    throw new InputError({
      en: `${subject.en} has no valid version number.`,
      pt: `${subject.pt} não tem um número de versão válido.`,
    });
  }
  if (version > currentVersion(format)) {
    throw new NewerVersionError({
      en: `${subject.en} has version ${version}, from a newer AGA-PET. Update the app to open it.`,
      pt: `${subject.pt} tem a versão ${version}, de um AGA-PET mais novo. Atualize o aplicativo para abri-lo.`,
    });
  }
}

/** `value` in today's shape. It is still to be validated. */
export function migrate(format: Format, version: unknown, value: Fields): Fields {
  assertKnownVersion(format, version);
  return format.steps.slice(version - 1).reduce((older, step) => step(older), value);
}

/** Anything but an object has no fields, and so fails validation later. */
export function fieldsOf(value: unknown): Fields {
  return typeof value === "object" && value !== null ? (value as Fields) : {};
}
