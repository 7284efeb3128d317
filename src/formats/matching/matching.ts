/** The matching step as a whole: blocks and answers in; matches, questions and what the page shows out. */

import type { Block, Contents, Setting } from "../blocks/block";
import { plain } from "../headings/headings";
import { yearOf } from "../headings/periods";
import { tableOf } from "../headings/roles";
import type { ImportOptions } from "../import-types";
import {
  type Answer,
  type BlockView,
  IGNORE,
  type Matching,
  mergeAnswers,
  type Question,
  type RememberedAnswer,
} from "../matching-types";
import type { Report } from "../report";
import { placeIn } from "../sheet";
import type { MatchedColumn } from "./columns";
import { blockOfSetting, type Figure, matchFigure } from "./figures";
import { answersFromFlags, type QuestionError, questionError } from "./flags";
import { columnsOf, type MatchedBlock, matchBlocks } from "./match";
import { questionsOnMeanings } from "./meanings";
import { AS_STAGES, describePeriod, inOnePeriod, questionsOnPeriods } from "./periods";
import { profilesOf } from "./profile";
import { questionsOnColumns, questionsOnIgnored, withStatements } from "./questions";

const SAMPLES = 4;

/** Blocks that share a name are numbered: `data.csv#2`. */
function withUniqueNames(blocks: readonly Block[]): Block[] {
  return blocks.map((block) => {
    const namesakes = blocks.filter(({ name }) => plain(name) === plain(block.name));
    return namesakes.length > 1 ? { ...block, name: `${block.name}#${namesakes.indexOf(block) + 1}` } : block;
  });
}

function signatureOf({ headings }: Block): string {
  return headings.some(({ text }) => text)
    ? JSON.stringify(headings.map(({ text, unit }) => text + (unit ?? "")))
    : "";
}

/** Per cent and per unit are 100 apart, and two networks' figures seldom 10. */
const OTHER_SIZE = 10;

/** The sizes that a unit is given for: all there is to go by where no size was kept. */
const USUAL_SIZES: Record<string, [least: number, most: number] | undefined> = {
  "reactance %": [1, Infinity],
  "reactance p.u.": [0, 2],
  kW: [1000, Infinity],
  GW: [0, 30],
  "p.u.": [0, 30],
  MW: [10, 10_000],
};

function suitsValues({ columns = {}, sizes }: RememberedAnswer, block: Block): boolean {
  return profilesOf(block).every(({ index, size }) => {
    const { field = IGNORE, unit } = columns[index] ?? {};
    if (size === 0 || [IGNORE, "id", "bus", "from", "to"].includes(field)) return true;
    const earlier = sizes?.[index];
    const [least, most] = earlier
      ? [earlier / OTHER_SIZE, earlier * OTHER_SIZE]
      : (USUAL_SIZES[`${field} ${unit}`] ?? USUAL_SIZES[unit ?? ""] ?? [0, Infinity]);
    return size >= least && size <= most;
  });
}

function recall(
  block: Block,
  blocks: readonly Block[],
  { remembered = {} }: ImportOptions,
): Answer | undefined {
  const signature = signatureOf(block);
  if (!Object.hasOwn(remembered, signature) || !suitsValues(remembered[signature], block)) return undefined;
  const { role, columns } = remembered[signature];
  // Tables under one header may differ in kind, and statements that were not run belong to one file.
  const isAlone = blocks.filter((other) => signatureOf(other) === signature).length === 1;
  return isAlone && !block.changedAt ? { role, columns } : { columns };
}

function questionsOn(match: MatchedBlock, all: readonly MatchedBlock[]): Question[] {
  const table = tableOf(match.role);
  if (!table) return questionsOnIgnored(match, all);
  if (match.block.rows.length === 0) return [];
  const onMeanings = questionsOnMeanings(match, all);
  const inDoubt = new Set(onMeanings.flatMap(({ columns }) => columns));
  // To say what a column's numbers mean also says which field it is.
  const onColumns = questionsOnColumns(match, table, all).filter(
    ({ columns }) => match.guessed || columns.length !== 1 || !inDoubt.has(columns[0]),
  );
  return withStatements(match, [...onColumns, ...onMeanings]);
}

function viewOf(match: MatchedBlock, columns: readonly MatchedColumn[]): BlockView {
  const { block, role } = match;
  return {
    name: block.name,
    title: block.title,
    place: placeIn(block.sheet, block.line),
    signature: "",
    remembered: false,
    periods: [],
    role,
    scenarios: match.scenarios.names,
    years: match.scenarios.stages.years,
    rowCount: block.rows.length,
    columns: columns.map(({ profile: { index, size }, heading, field = IGNORE, unit }) => ({
      index,
      heading,
      field,
      unit,
      size,
      samples: block.rows.slice(0, SAMPLES).map(({ cells, units }) => {
        const cell = cells[index] ?? "";
        return units?.[index] ? `${cell} ${units[index]}` : cell;
      }),
    })),
  };
}

export interface MatchedContents {
  matches: MatchedBlock[];
  /** In the units that were answered. */
  settings: Setting[];
  matching: Matching;
  unanswered?: QuestionError;
  /** Those that are to become stages, in order. */
  years: number[];
}

/** Where years become stages, the matches are those of `year`. */
export function matchColumns(
  contents: Contents,
  options: ImportOptions,
  report: Report,
  year = Infinity,
): MatchedContents {
  const { column = [], table = [], period = [], current } = options;
  const doubted = contents.settings.filter(
    (setting) => matchFigure(setting, blockOfSetting(setting)).question,
  );
  const named = withUniqueNames([...contents.blocks, ...doubted.map(blockOfSetting)]);
  const blocks = named.slice(0, contents.blocks.length);
  const figuresBy = (answers: ReadonlyMap<string, Answer>): Figure[] =>
    named
      .slice(blocks.length)
      .map((block, index) => matchFigure(doubted[index], block, answers.get(block.name)));
  const flagged =
    column.length + table.length > 0
      ? answersFromFlags(
          [
            ...matchBlocks(
              blocks,
              blocks.map(() => ({})),
              current,
            ),
            ...figuresBy(new Map()).map(({ match }) => match),
          ],
          column,
          table,
        )
      : {};
  const byName = new Map(Object.entries({ ...flagged, ...options.answers }));
  const given = blocks.map(({ name }) => byName.get(name) ?? {});
  const recalled = blocks.map((block) => recall(block, blocks, options));
  const whole = matchBlocks(
    blocks,
    given.map((answer, index) => mergeAnswers(recalled[index], answer)),
    current,
  );
  const { answered, periods: found } = inOnePeriod(whole, given, period, year);
  const matches = answered.every(({ answer }, index) => answer === whole[index].answer)
    ? whole
    : matchBlocks(
        answered.map(({ block }) => block),
        answered.map(({ answer }) => answer),
        current,
      );

  const matchOf = (name: string): MatchedBlock =>
    matches.find(({ block }) => block.name === name) as MatchedBlock;
  const periods = found.filter(
    ({ block, columns }) => columns.length === 0 || matchOf(block).role !== "ignore",
  );
  for (const one of periods) {
    const { block, role } = matchOf(one.block);
    if (role !== "ignore" && one.taken !== AS_STAGES) report.add("assumption", describePeriod(one, block));
  }
  report.list("warning", periods.length === 0 ? period : [], {
    en: "Nothing in the tables differs by period, so this was not used",
    pt: "Nada nas tabelas varia por período, então isto não foi usado",
  });

  const figures = figuresBy(byName);
  const questions = [
    ...questionsOnPeriods(periods, blocks),
    ...matches.flatMap((match) => questionsOn(match, matches)),
    ...figures.flatMap(({ question }) => question ?? []),
  ];
  const views = [
    ...matches.map((match, index) => ({
      ...viewOf(match, columnsOf(match)),
      signature: signatureOf(blocks[index]),
      remembered: recalled[index] !== undefined,
      periods: periods
        .filter(({ block, chosen }) => chosen && block === match.block.name)
        .map(({ choices, taken, columns }) => ({ choices, taken, columns })),
    })),
    ...figures.map(({ match, column: one }) => ({ ...viewOf(match, [one]), role: "settings" as const })),
  ];
  const years = periods.flatMap(({ taken, labels }) =>
    taken === AS_STAGES ? labels.flatMap((label) => yearOf(label) ?? []) : [],
  );
  return {
    matches,
    years: [...new Set(years)].sort((a, b) => a - b),
    settings: contents.settings.flatMap((setting) => {
      const { field, unit } = figures.find((figure) => figure.setting === setting)?.column ?? setting;
      return field ? { ...setting, unit } : [];
    }),
    matching: { blocks: views, questions },
    unanswered:
      questions.length > 0
        ? questionError(questions, [...matches, ...figures.map(({ match }) => match)])
        : undefined,
  };
}
