/** Rows, columns or tables that differ by period are never summed or mixed: one period is taken, in all tables, or years become stages. */

import type { Localized } from "../../case/localized";
import { LIMITS } from "../../case/model";
import type { Block } from "../blocks/block";
import { fieldNamed, isIrrelevant, parseHeading, plain } from "../headings/headings";
import { isPeriod, namesPeriods, splitPeriod, yearOf } from "../headings/periods";
import { tableOf, USUAL_FIELDS } from "../headings/roles";
import { scenarioNaming } from "../headings/scenario-columns";
import { type Answer, type Choice, IGNORE, mergeAnswers, type Question, type Role } from "../matching-types";
import { at, listOf } from "../report";
import { placeIn, type Row } from "../sheet";
import { holdsYears } from "./by-values";
import type { MatchedColumn } from "./columns";
import { asScenarioColumns } from "./long-rows";
import { columnsOf, KEY_SLOTS, type MatchedBlock } from "./match";

/** A block and what is said of it, to be matched. */
export interface Answered {
  block: Block;
  answer: Answer;
}

/** One way in which a block differs by period. */
export interface Periods {
  /** The block's name. */
  block: string;
  columns: number[];
  /** In order. */
  labels: string[];
  /** Whether all may be used together, as plants of several commissioning years are; and whether that is likelier. */
  together?: "possible" | "likely";
  /** Whether it has loads or limits, which may differ by stage. */
  hasPowers: boolean;
  /** The one that the user's answers on columns leave. */
  implied?: string;
  /** The block in one period. */
  take(answered: Answered, label: string): Answered;
}

/** In place of a period. */
export const AS_STAGES = "stages";

const hasPowers = (role: Role): boolean => USUAL_FIELDS[tableOf(role) ?? "buses"].length > 0;

const inOrder = (labels: readonly string[]): string[] => {
  const distinct = [...new Set(labels)];
  const numbered = distinct.every((label) => /\d/.test(label));
  return numbered ? distinct.sort(new Intl.Collator("en", { numeric: true }).compare) : distinct;
};

const ignoring = (answer: Answer, columns: readonly number[]): Answer =>
  mergeAnswers(answer, { columns: Object.fromEntries(columns.map((index) => [index, { field: IGNORE }])) });

/** Whether some name comes in two periods; and so, the items of all such periods. */
function inSeveralPeriods<Item extends { bare: string; period: string }>(items: readonly Item[]): Item[] {
  const repeated = items.filter((one) =>
    items.some((other) => plain(other.bare) === plain(one.bare) && other.period !== one.period),
  );
  return items.filter((one) => repeated.some(({ period }) => period === one.period));
}

/** `Load 2030` beside `Load 2035`. */
function inColumns({ block, role, scenarios }: MatchedBlock, { columns: said = {} }: Answer): Periods[] {
  const table = tableOf(role) ?? "buses";
  const dated = inSeveralPeriods(
    block.headings.flatMap(({ text }, index) => {
      const split =
        table === "scenarios" || table === "stages" || scenarioNaming(table, text, scenarios)
          ? undefined
          : splitPeriod(text);
      const heading = split && parseHeading(split.bare);
      return split && (!isIrrelevant(heading) || fieldNamed(table, heading)) ? [{ ...split, index }] : [];
    }),
  );
  const labels = inOrder(dated.map(({ period }) => period));
  const saidOf = (label: string): (string | undefined)[] =>
    dated.filter(({ period }) => period === label).map(({ index }) => said[index]?.field);
  const used = labels.filter((label) => saidOf(label).some((field) => field && field !== IGNORE));
  const left = used.length > 0 ? used : labels.filter((label) => !saidOf(label).every(Boolean));
  if (left.length === 0 || used.length > 1) return [];
  const take: Periods["take"] = ({ block: whole, answer }, label) => {
    const [taken, others] = [
      dated.filter(({ period }) => period === label),
      dated.filter(({ period }) => period !== label),
    ];
    const headings = whole.headings.map((heading, index) => ({
      ...heading,
      bare: taken.find((one) => one.index === index)?.bare,
    }));
    // An answer that is remembered may be of another period.
    const columns = { ...answer.columns };
    for (const { index } of taken)
      if (!said[index] && columns[index]?.field === IGNORE) delete columns[index];
    return {
      block: { ...whole, headings },
      answer: ignoring(
        { ...answer, columns },
        others.map(({ index }) => index),
      ),
    };
  };
  return [
    {
      block: block.name,
      columns: dated.map(({ index }) => index),
      labels,
      hasPowers: hasPowers(role),
      implied: left.length === 1 ? left[0] : undefined,
      take,
    },
  ];
}

/** A column that tells apart the rows of one bus or corridor. Under an unknown heading, each period must list the same ones. */
function inRows(match: MatchedBlock, { columns: said = {} }: Answer): Periods[] {
  const { block, matcher, role } = match;
  const table = tableOf(role);
  if (!table || table === "stages") return [];
  const keyColumns = KEY_SLOTS[table].flatMap((slot) => matcher?.inSlot(slot)?.profile.index ?? []);
  const keyOf = ({ cells }: Row): string => String(keyColumns.map((index) => cells[index]));
  const keys = new Set(block.rows.map(keyOf)).size;
  const mayTell = ({ field, basis, profile }: MatchedColumn): boolean =>
    profile.distinct > 1 &&
    !said[profile.index] &&
    !keyColumns.includes(profile.index) &&
    (!field || (basis === "guess" && holdsYears(profile)));
  return columnsOf(match)
    .filter(mayTell)
    .flatMap(({ heading, profile }): Periods[] => {
      const { index } = profile;
      const written = new Map(block.rows.map((row) => [row, String(row.cells[index] ?? "")]));
      // A period may be written only at its first row.
      let above = "";
      const carried = new Map(
        [...written].map(([row, label]) => {
          above = label || above;
          return [row, above];
        }),
      );
      const isGrid = (labelled: ReadonlyMap<Row, string>): boolean => {
        const lists = new Map(
          [...labelled.values()].filter(Boolean).map((label): [string, string[]] => [label, []]),
        );
        for (const [row, label] of labelled) lists.get(label)?.push(keyOf(row));
        return new Set([...lists.values()].map((list) => String(list.sort()))).size === 1;
      };
      const labelled = isGrid(carried) ? carried : written;
      const labels = [...new Set(labelled.values())].filter(Boolean);
      const isKey = table === "buses" && index < (block.keys ?? 0);
      const isNamed = isKey || namesPeriods(heading) || labels.every(isPeriod);
      const isUnknown =
        profile.labels && !isIrrelevant(parseHeading(heading)) && (table === "buses" || keys > 1);
      if (!(isNamed ? table === "buses" || keys < block.rows.length : isUnknown && isGrid(labelled)))
        return [];
      const take: Periods["take"] = ({ block: whole, answer }, label) => ({
        // A row with no period is of every period.
        block: { ...whole, rows: whole.rows.filter((row) => [label, ""].includes(labelled.get(row) ?? "")) },
        answer: ignoring(answer, [index]),
      });
      const together = isGrid(labelled) || table === "buses" ? "possible" : "likely";
      return [
        {
          block: block.name,
          columns: [index],
          labels: inOrder(labels),
          together,
          hasPowers: hasPowers(role),
          take,
        },
      ];
    });
}

/** The sheet `Loads 2030` beside `Loads 2035`. */
function inTables(matches: readonly MatchedBlock[]): Periods[] {
  const dated = inSeveralPeriods(
    matches.flatMap(({ block, role, copyOf }) => {
      const split = splitPeriod(block.title) ?? splitPeriod(block.sheet.name ?? block.sheet.file);
      const kind = copyOf?.original.role ?? role;
      return split && kind !== "ignore"
        ? [{ period: split.period, bare: kind + split.bare, name: block.name, kind }]
        : [];
    }),
  );
  const labels = inOrder(dated.map(({ period }) => period));
  return dated.map(({ name, period, kind }) => ({
    block: name,
    columns: [],
    labels,
    together: "possible",
    hasPowers: hasPowers(kind),
    take: (answered, label) => (label === period ? answered : { ...answered, answer: { role: "ignore" } }),
  }));
}

export interface TakenPeriod extends Periods {
  /** A label, the range of all, or `AS_STAGES`. */
  taken: string;
  /** Otherwise `taken` is the best guess. */
  chosen: boolean;
  /** The best guess first. */
  choices: Choice[];
}

const rangeOf = ({ labels }: Periods): string => `${labels[0]}..${labels.at(-1)}`;

function settle(periods: Periods, wanted: readonly string[]): TakenPeriod {
  const { labels, together } = periods;
  const values = labels.toReversed();
  if (together) values.splice(together === "likely" ? 0 : values.length, 0, rangeOf(periods));
  const years = new Set(labels.map(yearOf));
  const mayStage =
    periods.hasPowers && together !== "likely" && !years.has(undefined) && years.size === labels.length;
  if (mayStage) values.splice(labels.length <= LIMITS.stages ? 0 : values.length, 0, AS_STAGES);
  // As a flag's value, a label may have lost its punctuation.
  const meant = (text: string): string | undefined =>
    values.find((value) => value === text) ?? values.find((value) => plain(value) === plain(text));
  const given = wanted.map(meant).filter(Boolean);
  // Beside stages, a single year is meant for the tables that cannot have any.
  const chosen = given.includes(AS_STAGES) ? AS_STAGES : given[0];
  const others = (value: string): Localized =>
    value === AS_STAGES
      ? { en: "All, as stages", pt: "Todos, como estágios" }
      : { en: "All together", pt: "Todos juntos" };
  const choices = values.map((value) => ({
    label: labels.includes(value) ? { en: value, pt: value } : others(value),
    answer: {},
    period: [value, ...wanted.filter((text) => !meant(text))],
  }));
  return { ...periods, taken: chosen ?? values[0], chosen: chosen !== undefined, choices };
}

/** The latest period that has begun by `year`, or else the first. */
function labelAt({ labels }: Periods, year: number): string {
  return labels.findLast((label) => (yearOf(label) ?? 0) <= year) ?? labels[0];
}

/**
 * `given` are the user's answers in this import, by block. Rows by the scenarios that the import lists become theirs.
 * Tables that become stages are taken as they stand in `year`.
 */
export function inOnePeriod(
  matches: readonly MatchedBlock[],
  given: readonly Answer[],
  wanted: readonly string[],
  year: number,
): { answered: Answered[]; periods: TakenPeriod[] } {
  const answered: Answered[] = matches.map(({ block, answer }) => ({ block, answer }));
  const found = matches.flatMap((match, index) => {
    if (match.answer.role === "ignore") return [];
    const byRow = inRows(match, given[index]);
    const asScenarios = byRow.length === 1 && asScenarioColumns(match, byRow[0].columns[0]);
    if (!asScenarios) return [...inColumns(match, given[index]), ...byRow];
    answered[index] = { block: asScenarios, answer: ignoring(match.answer, byRow[0].columns) };
    return [];
  });
  const all = [...wanted, ...found.flatMap(({ implied }) => implied ?? [])];
  const periods = [...found, ...inTables(matches)].map((one) => settle(one, all));
  for (const one of periods) {
    const { block, labels, take } = one;
    const taken = one.taken === AS_STAGES ? labelAt(one, year) : one.taken;
    const index = matches.findIndex((match) => match.block.name === block);
    if (labels.includes(taken)) answered[index] = take(answered[index], taken);
  }
  return { answered, periods };
}

const CHOICES_SHOWN = 5;

/** One for each set of periods, however many tables have it. */
export function questionsOnPeriods(periods: readonly TakenPeriod[], blocks: readonly Block[]): Question[] {
  const open = periods.filter(({ chosen }) => !chosen);
  return open
    .filter((one) => one === open.find(({ labels }) => String(labels) === String(one.labels)))
    .map(({ block, columns, labels, choices }) => {
      const { sheet, line } = blocks.find(({ name }) => name === block) as Block;
      const others = choices.slice(CHOICES_SHOWN);
      return {
        block,
        columns,
        place: placeIn(sheet, line),
        text: {
          en: `The values differ by period: ${listOf(labels)}. Which should the plan serve?`,
          pt: `Os valores variam por período: ${listOf(labels)}. O que o plano deve atender?`,
        },
        choices: choices.slice(0, CHOICES_SHOWN),
        ...(others.length > 0 && {
          others: { label: { en: "Another period", pt: "Outro período" }, choices: others },
        }),
      };
    });
}

export function describePeriod({ labels, taken }: TakenPeriod, { sheet }: Block): Localized {
  const list = listOf(labels);
  return labels.includes(taken)
    ? at(
        placeIn(sheet),
        `of the periods ${list}, only ${taken} was taken.`,
        `dos períodos ${list}, só ${taken} foi usado.`,
      )
    : at(
        placeIn(sheet),
        `the rows of ${list} were all used together.`,
        `as linhas de ${list} foram todas usadas juntas.`,
      );
}
