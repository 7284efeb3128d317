/** Answers as the command line's flags: `--column "[TABLE:]HEADING=field"` and `--table "TABLE=kind"`. */
import { ALL_TABLES } from "../../case/fields";
import { InputError, LANGUAGES, type Language, type Localized } from "../../case/localized";
import type { Block } from "../blocks/block";
import { plain } from "../headings/headings";
import { COLUMN_FIELDS, splitScenarioField, splitYearField, tableOf } from "../headings/roles";
import { scenarioNamed } from "../headings/scenario-columns";
import {
  type Answer,
  type Choice,
  type ColumnAnswer,
  IGNORE,
  mergeAnswers,
  type Question,
  ROLES,
} from "../matching-types";
import { listOf, quote, refuse } from "../report";
import { keyIn } from "./columns";
import type { MatchedBlock } from "./match";
import { describeQuestion } from "./questions";

const flagName = (field: string): string => (field === "id" ? "bus" : field);
const FIELD_KEYS = [
  ...new Set([...ALL_TABLES.flatMap((table) => COLUMN_FIELDS[table].map(({ key }) => key)), IGNORE]),
];
const FIGURE_KEYS = COLUMN_FIELDS.settings.flatMap(({ key, type }) => (type === "number" ? key : []));

/** Names are compared without punctuation, so what a shell would expand can be left out. */
const shellSafe = (text: string): string =>
  text
    .replace(/[$"\\`!%=\p{Cc}]/gu, " ")
    .replace(/\s+/g, " ")
    .trim();

function blockNamed(blocks: readonly Block[], name: string): Block | undefined {
  return (
    blocks.find((block) => block.name === name) ?? blocks.find((block) => plain(block.name) === plain(name))
  );
}

/** The columns of a block that a heading, or a number from 1, stands for. */
function columnsNamed({ block, profiles }: MatchedBlock, name: string, scoped: boolean): number[] {
  const where = (same: (text: string) => boolean): number[] =>
    [...block.headings.entries()]
      .filter(([, { text, lower = text }]) => text !== "" && (same(text) || same(lower)))
      .map(([index]) => index);
  const exact = where((text) => text === name);
  const named = exact.length > 0 ? exact : where((text) => plain(name) !== "" && plain(text) === plain(name));
  const numbered =
    /^\d+$/.test(name) && (scoped || block.tentative || !block.headings[Number(name) - 1]?.text);
  if (named.length > 0 && !(numbered && scoped)) return named;
  return numbered ? profiles.map(({ index }) => index).filter((index) => index === Number(name) - 1) : [];
}

function splitFlag(flag: string, text: string, example: string): [name: string, value: string] {
  const [, name, value] = /^(.+)=([^=]+)$/s.exec(text) ?? [];
  if (!name) refuse(`${flag} ${quote(text)}`, `write it as "${example}".`, `escreva como "${example}".`);
  return [name.trim(), value.trim()];
}

function notAmong(place: string, value: string, known: readonly string[]): never {
  const list = known.join(", ");
  return refuse(
    place,
    `${quote(value)} is not one of: ${list}.`,
    `${quote(value)} não é um destes: ${list}.`,
  );
}

/** `capacity (kW)`, `loadIn:Peak`. A scenario's name may have brackets of its own. */
function fieldOfFlag(place: string, value: string, scenarios: readonly string[]): ColumnAnswer {
  if (splitScenarioField(value)) {
    const [, field = value, unit] = /^(.*\S)\s*\(([kMG]W|p\.u\.)\)$/s.exec(value) ?? [];
    const name = splitScenarioField(field)?.scenario ?? "";
    // Other flags may yet say which table lists the scenarios.
    if (scenarios.length > 0 && scenarioNamed(scenarios, name) === undefined)
      notAmong(place, name, [listOf(scenarios.map(quote))]);
    return { field, unit };
  }
  const [, key, unit] = /^([^(]*)(?:\((.*)\))?$/s.exec(value) ?? [value, value];
  if (splitYearField(key.trim())) return { field: key.trim(), unit };
  const field = [...FIELD_KEYS, ...FIGURE_KEYS].find((known) => plain(known) === plain(key));
  return {
    field:
      field ??
      notAmong(place, key, [
        ...FIELD_KEYS,
        "loadIn:SCENARIO",
        "pmaxIn:SCENARIO",
        "loadAt:YEAR",
        "pmaxAt:YEAR",
      ]),
    unit,
  };
}

/** `matches` are those without answers: they tell which table a bare number is meant for. */
export function answersFromFlags(
  matches: readonly MatchedBlock[],
  columnFlags: readonly string[],
  tableFlags: readonly string[],
): Record<string, Answer> {
  const blocks = matches.map(({ block }) => block);
  const answers = new Map<string, Answer>();
  const add = ({ name }: Block, answer: Answer): unknown =>
    answers.set(name, mergeAnswers(answers.get(name), answer));
  for (const text of tableFlags) {
    const [name, kind] = splitFlag("--table", text, "TABLE=kind");
    const place = `--table ${quote(text)}`;
    const block =
      blockNamed(blocks, name) ?? notAmong(place, name, [listOf(blocks.map((one) => quote(one.name)))]);
    add(block, { role: ROLES.find((role) => role === kind.toLowerCase()) ?? notAmong(place, kind, ROLES) });
  }
  for (const text of columnFlags) {
    const [name, value] = splitFlag("--column", text, "HEADING=field");
    const place = `--column ${quote(text)}`;
    const { field, unit } = fieldOfFlag(place, value, matches[0]?.scenarios.names ?? []);
    const scope = [...name.matchAll(/:/g)].find(({ index }) => blockNamed(blocks, name.slice(0, index)));
    const scoped = scope && blockNamed(blocks, name.slice(0, scope.index));
    const found = matches.flatMap((match) =>
      (scoped
        ? match.block === scoped
          ? columnsNamed(match, name.slice(scope.index + 1).trim(), true)
          : []
        : columnsNamed(match, name, false)
      ).map((index) => ({ match, index })),
    );
    if (found.length === 0) {
      const headings = listOf(
        blocks.flatMap((block) => block.headings.flatMap(({ text }) => (text ? quote(text) : []))),
      );
      refuse(
        place,
        `there is no such column.${headings && ` The headings are ${headings}.`}`,
        `essa coluna não existe.${headings && ` Os cabeçalhos são ${headings}.`}`,
      );
    }
    const fitting = found.filter(({ match }) => {
      const table = tableOf(answers.get(match.block.name)?.role ?? match.role);
      return table && keyIn(table, field);
    });
    for (const { match, index } of fitting.length > 0 ? fitting : found) {
      // "1=ignore" may be meant for another table's first column.
      if (field === IGNORE && !scoped && answers.get(match.block.name)?.columns?.[index]) continue;
      add(match.block, { columns: { [index]: { field, ...(unit && { unit: unit.trim() }) } } });
    }
  }
  return Object.fromEntries(answers);
}

function flagsFor(
  match: MatchedBlock,
  all: readonly MatchedBlock[],
  { answer: { role, columns = {} }, period }: Choice,
): string {
  if (period) return `--period "${shellSafe(period[0])}"`;
  const table = shellSafe(match.block.name);
  const flags = Object.entries(columns).map(([key, { field, unit }]) => {
    const index = Number(key);
    const heading = match.block.tentative ? "" : shellSafe(match.block.headings[index]?.text ?? "");
    const here = heading === "" ? [] : columnsNamed(match, heading, false);
    const isUnique = here.length === 1 && here[0] === index && !/^\d+$/.test(heading);
    const isShared = all.some((other) => other !== match && columnsNamed(other, heading, false).length > 0);
    const name = isUnique && !isShared ? heading : `${table}:${isUnique ? heading : index + 1}`;
    return `--column "${name}=${shellSafe(flagName(field))}${unit ? ` (${unit})` : ""}"`;
  });
  return [...(role ? [`--table "${table}=${role}"`] : []), ...flags].join(" ");
}

const VALUES_SHOWN = 24;

/** The flag of the first choice, and what may stand in it for the others. */
function flagForAny(
  match: MatchedBlock,
  all: readonly MatchedBlock[],
  [first, ...rest]: readonly Choice[],
  language: Language,
): string {
  const values = rest.map(({ period, answer }) =>
    shellSafe(period?.[0] ?? answer.role ?? flagName(Object.values(answer.columns ?? {})[0].field)),
  );
  const shown =
    values.length > VALUES_SHOWN
      ? values.toSpliced(VALUES_SHOWN, values.length - VALUES_SHOWN - 1, "…")
      : values;
  return (
    flagsFor(match, all, first) +
    (rest.length > 0 ? `, ${{ en: "or", pt: "ou" }[language]} ${shown.join(", ")}` : "")
  );
}

/** An import that needs answers. Its message gives the flags for each choice, the best guess first. */
export class QuestionError extends InputError {}

const QUESTIONS_SHOWN = 12;

export function questionError(
  questions: readonly Question[],
  matches: readonly MatchedBlock[],
): QuestionError {
  const [en, pt] = LANGUAGES.map((language) =>
    questions
      .slice(0, QUESTIONS_SHOWN)
      .flatMap((question) => {
        const match = matches.find(({ block }) => block.name === question.block) as MatchedBlock;
        const column = match.block.headings.length > 0 ? "HEADING" : `${shellSafe(match.block.name)}:NUMBER`;
        const naming: Localized = { en: "Name it", pt: "Indique-a" };
        return [
          describeQuestion(question)[language],
          ...(question.missing ?? []).map(
            (field) => `  ${naming[language]}: --column "${column}=${flagName(field)}"`,
          ),
          ...question.choices.map(
            (choice) => `  ${choice.label[language]}: ${flagsFor(match, matches, choice)}`,
          ),
          ...(question.others
            ? [
                `  ${question.others.label[language]}: ${flagForAny(match, matches, question.others.choices, language)}`,
              ]
            : []),
        ];
      })
      .join("\n"),
  );
  return new QuestionError({ en, pt });
}
