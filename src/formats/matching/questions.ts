/** Every guess that can change the answer, as a question with its choices. */
import { ALL_TABLES, type AnyTable, SECTION_TITLES } from "../../case/fields";
import type { Localized } from "../../case/localized";
import { statementsNotRun } from "../blocks/block";
import {
  type ColumnField,
  columnField,
  fieldChoices,
  ROLE_LABELS,
  scenarioField,
  tableOf,
  type UsualField,
} from "../headings/roles";
import { subjectOf } from "../headings/titles";
import { type Answer, type Choice, IGNORE, type Question, ROLES, type Role } from "../matching-types";
import { at, quote } from "../report";
import { columnLetters, placeIn } from "../sheet";
import type { MatchedColumn } from "./columns";
import { columnsOf, type MatchedBlock } from "./match";

export function asRole(role: Role, label: Localized = ROLE_LABELS[role]): Choice {
  return { label, answer: { role } };
}

export function asField({ profile }: MatchedColumn, field: string, label: Localized, unit?: string): Choice {
  return { label, answer: { columns: { [profile.index]: { field, ...(unit && { unit }) } } } };
}

export const NOT_USED: Localized = { en: "Do not use it", pt: "Não usar" };
const LEAVE_OUT = asRole("ignore", { en: "Ignore this table", pt: "Ignorar esta tabela" });

/** `E "Rated power"`, or its number where it has no heading. */
export function columnName({ heading, profile: { index } }: MatchedColumn): string {
  return heading ? `${columnLetters(index)} ${quote(heading)}` : String(index + 1);
}

export function ask(
  { block }: MatchedBlock,
  columns: readonly MatchedColumn[],
  text: Localized,
  choices: Choice[],
): Question {
  return {
    block: block.name,
    columns: columns.map(({ profile }) => profile.index),
    place: placeIn(block.sheet, block.line),
    text,
    choices,
  };
}

export function labelOfField(table: AnyTable, field = ""): Localized {
  return columnField(table, field)?.label ?? { en: field, pt: field };
}

const REQUIRED: Record<AnyTable, string[]> = {
  buses: ["id", "load"],
  generators: ["bus", "pmax"],
  corridors: ["from", "to", "reactance"],
  scenarios: ["name"],
  stages: ["year"],
};

function missingFields(match: MatchedBlock, table: AnyTable, all: readonly MatchedBlock[]): string[] {
  const given = (slot: string): boolean => {
    if (slot === "load") return all.some(({ matcher }) => matcher?.inSlot(slot));
    return Boolean(
      match.matcher?.inSlot(slot) ?? (/^(from|to)$/.test(slot) && match.matcher?.inSlot("ends")),
    );
  };
  return REQUIRED[table].filter((slot) => !given(slot));
}

function askForMissing(match: MatchedBlock, table: AnyTable, missing: string[]): Question {
  const list = (language: keyof Localized): string =>
    missing.map((field) => labelOfField(table, field)[language]).join(", ");
  const { en, pt } = SECTION_TITLES[table];
  const text = {
    en: `Which column of this table of ${en.toLowerCase()} holds: ${list("en")}?`,
    pt: `Qual coluna desta tabela de ${pt.toLowerCase()} contém: ${list("pt")}?`,
  };
  return { ...ask(match, [], text, [LEAVE_OUT]), missing };
}

/** One question for the whole table, where its kind or many of its columns are guesses. */
function askForAll(match: MatchedBlock, table: AnyTable, guesses: MatchedColumn[]): Question {
  const named = match.guessed ? columnsOf(match).filter(({ field }) => field) : guesses;
  const answer: Answer = {
    // Whether a row is a corridor or a circuit is a question of its own.
    role: match.guessed && table !== "corridors" ? match.role : undefined,
    columns: Object.fromEntries(named.map(({ profile, field = IGNORE }) => [profile.index, { field }])),
  };
  const list = (language: keyof Localized): string =>
    named.map((column) => `${columnName(column)}: ${labelOfField(table, column.field)[language]}`).join("; ");
  const { en, pt } = SECTION_TITLES[table];
  const text = {
    en: `What are the columns? This looks like a table of ${en.toLowerCase()}, with ${list("en")}.`,
    pt: `O que são as colunas? Parece uma tabela de ${pt.toLowerCase()}, com ${list("pt")}.`,
  };
  return ask(match, guesses, text, [{ label: { en: "That is right", pt: "Está certo" }, answer }, LEAVE_OUT]);
}

/** Adds every field that the choices lack, those that the table has no column for first. */
export function withOtherFields(
  question: Question,
  match: MatchedBlock,
  table: AnyTable,
  column: MatchedColumn,
): Question {
  const offered = question.choices.map(({ answer }) => answer.columns?.[column.profile.index]?.field);
  const isTaken = ({ slot }: ColumnField): number => Number(match.matcher?.inSlot(slot) !== undefined);
  const choices = fieldChoices(table, match.scenarios.names, match.scenarios.stages.years)
    .filter(({ key }) => !offered.includes(key))
    .toSorted((a, b) => isTaken(a) - isTaken(b))
    .map(({ key, label }) => asField(column, key, label));
  return { ...question, others: { label: { en: "Another field", pt: "Outro campo" }, choices } };
}

function askForColumn(match: MatchedBlock, table: AnyTable, column: MatchedColumn): Question {
  const { field = "" } = column;
  const label = labelOfField(table, field);
  const text = {
    en: `Is column ${columnName(column)} the field "${label.en}"?`,
    pt: `A coluna ${columnName(column)} é o campo "${label.pt}"?`,
  };
  const inverse = { reactance: "susceptance", susceptance: "reactance" }[field];
  const choices = [
    asField(column, field, { en: "Yes", pt: "Sim" }),
    ...(inverse ? [asField(column, inverse, labelOfField(table, inverse))] : []),
    asField(column, IGNORE, NOT_USED),
  ];
  return withOtherFields(ask(match, [column], text, choices), match, table, column);
}

/** Of a cost's coefficients, the linear one is the price of a MWh. */
const LINEAR = /(^|[^a-z])b\b|1\b|lin/i;

function askBetween(match: MatchedBlock, table: AnyTable, holder: MatchedColumn): Question {
  const { field = "", rivals = [] } = holder;
  const isLinear = ({ heading }: MatchedColumn): number => Number(field === "cost" && LINEAR.test(heading));
  const all = [holder, ...rivals];
  const [en, pt] = (["en", "pt"] as const).map((language) =>
    new Intl.ListFormat(language).format(all.map(columnName)),
  );
  const label = labelOfField(table, field);
  const text = {
    en: `Columns ${en} could each be the field "${label.en}". Which one is?`,
    pt: `As colunas ${pt} podem ser o campo "${label.pt}". Qual delas é?`,
  };
  // The others only lose the field: the report still says that they were left out.
  const freed = all
    .filter(({ basis }) => basis === "answer")
    .map(({ profile }) => [profile.index, { field: IGNORE }]);
  const choices = all
    .toSorted((a, b) => isLinear(b) - isLinear(a))
    .map((chosen) => ({
      label: { en: columnName(chosen), pt: columnName(chosen) },
      answer: { columns: { ...Object.fromEntries(freed), [chosen.profile.index]: { field } } },
    }));
  return ask(match, all, text, choices);
}

const SCENARIOS_OFFERED = 6;

function askForScenario(
  match: MatchedBlock,
  table: AnyTable,
  column: MatchedColumn,
  usual: UsualField,
): Question {
  const free = match.scenarios.names
    .map((name) => scenarioField(usual, name))
    .filter((field) => !match.matcher?.inSlot(field));
  const text = {
    en: `Column ${columnName(column)} names a scenario that is not listed. What is it?`,
    pt: `A coluna ${columnName(column)} cita um cenário que não está na lista. O que ela é?`,
  };
  const choices = [
    ...free.slice(0, SCENARIOS_OFFERED).map((field) => asField(column, field, labelOfField(table, field))),
    asField(column, IGNORE, NOT_USED),
  ];
  return withOtherFields(ask(match, [column], text, choices), match, table, column);
}

const MOST_ASKED_SINGLY = 3;

export function questionsOnColumns(
  match: MatchedBlock,
  table: AnyTable,
  all: readonly MatchedBlock[],
): Question[] {
  const columns = columnsOf(match);
  const missing = missingFields(match, table, all);
  const guesses = columns.filter(({ field, basis, rivals }) => field && basis === "guess" && !rivals);
  const questions = columns.flatMap((column) => {
    if (column.inUnknownScenario) return [askForScenario(match, table, column, column.inUnknownScenario)];
    return column.rivals ? [askBetween(match, table, column)] : [];
  });
  if (match.guessed || guesses.length > (match.block.tentative ? 0 : MOST_ASKED_SINGLY)) {
    if (columns.some(({ field }) => field)) questions.push(askForAll(match, table, guesses));
  } else questions.push(...guesses.map((column) => askForColumn(match, table, column)));
  return missing.length > 0 ? [...questions, askForMissing(match, table, missing)] : questions;
}

function askAboutCopy(match: MatchedBlock, original: MatchedBlock): Question {
  const { name } = original.block;
  const text = {
    en: `This table lists the same rows as ${quote(name)}. Should it be left out? To use it instead, ignore the other.`,
    pt: `Esta tabela lista as mesmas linhas que ${quote(name)}. Ela deve ficar de fora? Para usá-la no lugar da outra, ignore a outra.`,
  };
  const both = asRole(original.role, { en: "Use both", pt: "Usar as duas" });
  return ask(match, [], text, original.role === "buses" ? [LEAVE_OUT] : [LEAVE_OUT, both]);
}

/** A table that is left out without the user's word is asked about, where the case may need it. */
export function questionsOnIgnored(match: MatchedBlock, all: readonly MatchedBlock[]): Question[] {
  const { block, answer, copyOf } = match;
  if (answer.role) return [];
  if (block.sheet.fault) return [{ ...ask(match, [], block.sheet.fault, [LEAVE_OUT]), place: undefined }];
  if (copyOf) {
    const wholeCopy = copyOf.identical && all.some((other) => other.copyOf?.original.role === "buses");
    return wholeCopy ? [] : [askAboutCopy(match, copyOf.original)];
  }
  const nothingFound =
    all.every(({ role }) => role === "ignore") && match === all.find((other) => !other.answer.role);
  if (!nothingFound && (!block.amongKnown || subjectOf(block.title) === "ignore")) return [];
  const text = { en: "What is this a table of?", pt: "Esta é uma tabela de quê?" };
  const roles = ALL_TABLES.map((role) => asRole(role, SECTION_TITLES[role]));
  const choices = ROLES.filter((role) => tableOf(role) && tableOf(role) !== role).map((role) => asRole(role));
  const others = { label: { en: "Another kind", pt: "Outro tipo" }, choices };
  return [{ ...ask(match, [], text, [LEAVE_OUT, ...roles]), others }];
}

/** To name the table's kind accepts its numbers as written, so a question on its kind speaks of both. */
export function withStatements(match: MatchedBlock, questions: Question[]): Question[] {
  if (!match.block.changedAt || match.answer.role) return questions;
  const { en, pt } = statementsNotRun(match.block);
  const text = {
    en: `${en} If they matter, write their result into the file.`,
    pt: `${pt} Se eles importam, escreva o resultado no arquivo.`,
  };
  const onKind = questions.find(({ choices }) => choices[0].answer.role === match.role);
  if (onKind) {
    const both = { en: `${text.en} ${onKind.text.en}`, pt: `${text.pt} ${onKind.text.pt}` };
    return questions.with(questions.indexOf(onKind), { ...onKind, text: both });
  }
  return [
    ...questions,
    ask(match, [], text, [asRole(match.role, { en: "Use them as written", pt: "Usar como estão" })]),
  ];
}

export const describeQuestion = ({ place, text }: Question): Localized =>
  place ? at(place, text.en, text.pt) : text;
