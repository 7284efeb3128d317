/** Columns that give a load or a limit in one scenario or stage. Their field is `loadIn:Peak` or `pmaxAt:2035`. */
import type { AnyTable } from "../../case/fields";
import { fieldNamed, parseHeading, plain } from "./headings";
import { splitPeriod, yearOf } from "./periods";
import { scenarioField, USUAL_FIELDS, type UsualField, yearField } from "./roles";

export interface KnownScenarios {
  names: readonly string[];
  /** They are the import's own. Those of the open case count only where a heading spells them out. */
  imported: boolean;
  /** The years of the stages, under the same rule. */
  stages: { years: readonly number[]; imported: boolean };
}

export const NO_SCENARIOS: KnownScenarios = {
  names: [],
  imported: false,
  stages: { years: [], imported: false },
};

export interface ScenarioNaming {
  usual: UsualField;
  /** None if the heading has the form `Load in Peak`, and no scenario has that name. */
  field?: string;
  unit: string;
  /** The heading is the scenario's name alone. */
  bare?: boolean;
}

const UNIT_AT_END = /^(.*\S)\s*[([]([kMG]W|p\.?u\.?)[)\]]$/is;
const SPELT_OUT: Record<UsualField, RegExp> = {
  load: /^(?:load|carga|demanda?)[\s_]*(?:in|em|en)(?:\s+|[_:]\s*)(.+)$/is,
  pmax: /^pmax[\s_]*(?:in|em|en)(?:\s+|[_:]\s*)(.+)$/is,
};

/** The name as it is written, or else the only one that differs just in case, accents and punctuation. */
export function scenarioNamed(names: readonly string[], text: string): string | undefined {
  if (names.includes(text)) return text;
  const alike = names.filter((name) => plain(text) !== "" && plain(name) === plain(text));
  return alike.length === 1 ? alike[0] : undefined;
}

function usualNamed(table: AnyTable, text: string): UsualField | undefined {
  const naming = fieldNamed(table, parseHeading(text));
  return naming?.sure ? USUAL_FIELDS[table].find((field) => field === naming.field) : undefined;
}

/** `Peak load`, `Demand, winter`, `Gmax G2`: the scenario's name at one end, and the field's at the other. */
function besideName(
  table: AnyTable,
  text: string,
  names: readonly string[],
): Omit<ScenarioNaming, "unit"> | undefined {
  for (const { index, 0: gap } of text.matchAll(/[\s_,:([-]+/g)) {
    const [left, right] = [text.slice(0, index), text.slice(index + gap.length)];
    for (const [one, other] of [
      [left, right],
      [right, left],
    ]) {
      const [usual, name] = [usualNamed(table, one), scenarioNamed(names, other)];
      if (usual && name !== undefined) return { usual, field: scenarioField(usual, name) };
    }
  }
  return undefined;
}

const LONGEST_HEADING = 120;

/** `Load in 2035`; beside the import's own stages also `Demand 2035` and `Load, year 2035`. */
function inStage(
  table: AnyTable,
  text: string,
  { names, stages }: KnownScenarios,
): Omit<ScenarioNaming, "unit"> | undefined {
  const spelt = USUAL_FIELDS[table].flatMap((usual) => {
    const period = SPELT_OUT[usual].exec(text)?.[1];
    return period !== undefined && /^\d+$/.test(period) ? [{ bare: usual, period }] : [];
  });
  if (spelt.some(({ period }) => names.includes(period))) return undefined;
  const dated = spelt.at(0) ?? (stages.imported ? splitPeriod(text) : undefined);
  const [usual, year] = [dated && usualNamed(table, dated.bare), dated && yearOf(dated.period)];
  return usual && year !== undefined && stages.years.includes(year)
    ? { usual, field: yearField(usual, year) }
    : undefined;
}

export function scenarioNaming(
  table: AnyTable,
  heading: string,
  known: KnownScenarios,
): ScenarioNaming | undefined {
  const { names, imported, stages } = known;
  if (USUAL_FIELDS[table].length === 0 || heading.length > LONGEST_HEADING) return undefined;
  const [, text = heading, unit = ""] = UNIT_AT_END.exec(heading) ?? [];
  const staged = stages.years.length > 0 && inStage(table, text, known);
  if (staged) return { ...staged, unit };
  if (names.length === 0) return undefined;
  for (const usual of USUAL_FIELDS[table]) {
    const written = SPELT_OUT[usual].exec(text)?.[1];
    if (written === undefined) continue;
    const name = scenarioNamed(names, written);
    if (name !== undefined) return { usual, unit, field: scenarioField(usual, name) };
    // "Load in MW" gives a unit.
    if (!parseHeading(text)?.unit) return { usual, unit };
  }
  if (!imported) return undefined;
  const beside = besideName(table, text, names);
  if (beside) return { ...beside, unit };
  const name = scenarioNamed(names, text);
  const [usual] = USUAL_FIELDS[table];
  const isFree = name !== undefined && !fieldNamed(table, parseHeading(text))?.sure;
  return isFree ? { usual, unit, field: scenarioField(usual, name), bare: true } : undefined;
}
