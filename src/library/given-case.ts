/** A case object that comes from a caller, who may have edited it, and may go on doing so. */
import { withAssumptions } from "../case/assumptions";
import { ALL_TABLES, fieldsIn, RECORDS } from "../case/fields";
import { InputError, type Localized } from "../case/localized";
import type { Case } from "../case/model";
import { readCase, unknownFields } from "../formats/case-json";

const SECTIONS = [...ALL_TABLES, ...RECORDS] as const;

/**
 * Whether they differ only in case, or by one slip of the keyboard. `qmax` and `load0` are no slips: a name
 * with another first letter, or with an ending added, is likely the caller's own.
 */
function isMisspelling(typed: string, field: string): boolean {
  const [a, b] = [typed, field].map((name) => name.toLowerCase().replaceAll("_", ""));
  if (a === b) return !/^_|_$/.test(typed);
  const at = [...b].findIndex((letter, index) => letter !== a[index]);
  if (at < 1 || b.length < 4) return false;
  const [rest, right] = [a.slice(at), b.slice(at)];
  const swapped = right.slice(1, 2) + right[0] + right.slice(2);
  return [rest, rest.slice(1)].includes(right.slice(1)) || rest.slice(1) === right || rest === swapped;
}

/** Refuses a misspelt field whose value the right one lacks. Names any other field that a case does not have. */
export function describeIgnored(given: Case): Localized[] {
  const unknown = unknownFields(given);
  for (const path of unknown) {
    const section = SECTIONS.find((name) => path.startsWith(`${name}.`));
    const typed = section ? path.slice(section.length + 1) : path;
    const fields = [...fieldsIn(section ?? "settings").map(([key]) => key), ...(section ? [] : SECTIONS)];
    const meant = fields.find((field) => isMisspelling(typed, field));
    const rows = [section ? given[section] : given].flat() as unknown as Record<string, unknown>[];
    // A text, as in `scenario: "dry"`, was not meant for a table.
    const isTable = SECTIONS.some((name) => name === meant);
    const isLost = (row: Record<string, unknown>): boolean =>
      isTable
        ? typeof row[typed] === "object"
        : row[typed] !== undefined && row[typed] !== row[meant as string];
    if (!meant || !rows.some(isLost)) continue;
    throw new InputError({
      en: `Case: ${path} is not a field. Did you mean ${meant}?`,
      pt: `Caso: ${path} não é um campo. Você quis dizer ${meant}?`,
    });
  }
  if (unknown.length === 0) return [];
  return [
    {
      en: `Fields that a case does not have were ignored: ${unknown.join(", ")}.`,
      pt: `Campos que um caso não tem foram ignorados: ${unknown.join(", ")}.`,
    },
  ];
}

/** Valid, and sharing nothing with the caller's. */
export function copyOfCase(given: Case): Case {
  return JSON.parse(JSON.stringify(readCase(given)));
}

export function readGivenCase(given: Case): Case {
  return withAssumptions(copyOfCase(given), describeIgnored(given));
}
