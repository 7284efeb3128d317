/** The matching step as a whole: blocks and answers in; matches, questions and what the page shows out. */
import type { Block } from "../blocks/block";
import { plain } from "../headings/headings";
import { tableOf } from "../headings/roles";
import type { ImportOptions } from "../import-types";
import {
  type Answer,
  type BlockView,
  IGNORE,
  type Matching,
  mergeAnswers,
  type Question,
} from "../matching-types";
import { placeIn } from "../sheet";
import { answersFromFlags } from "./flags";
import { columnsOf, type MatchedBlock, matchBlocks } from "./match";
import { questionsOnMeanings } from "./meanings";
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

function recall(
  block: Block,
  blocks: readonly Block[],
  { remembered = {} }: ImportOptions,
): Answer | undefined {
  const signature = signatureOf(block);
  if (!Object.hasOwn(remembered, signature)) return undefined;
  const answer = remembered[signature];
  // Tables under one header may differ in kind, and statements that were not run belong to one file.
  const isAlone = blocks.filter((other) => signatureOf(other) === signature).length === 1;
  return isAlone && !block.changedAt ? answer : { columns: answer.columns };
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

function viewOf(match: MatchedBlock, remembered: boolean): BlockView {
  const { block, role } = match;
  return {
    name: block.name,
    title: block.title,
    place: placeIn(block.sheet, block.line),
    signature: signatureOf(block),
    remembered,
    role,
    scenarios: match.scenarios.names,
    rowCount: block.rows.length,
    columns: columnsOf(match).map(({ profile: { index }, heading, field = IGNORE, unit }) => ({
      index,
      heading,
      field,
      unit,
      samples: block.rows.slice(0, SAMPLES).map(({ cells, units }) => {
        const cell = cells[index] ?? "";
        return units?.[index] ? `${cell} ${units[index]}` : cell;
      }),
    })),
  };
}

export function matchColumns(
  found: readonly Block[],
  options: ImportOptions,
): { matches: MatchedBlock[]; matching: Matching } {
  const { column = [], table = [], current } = options;
  const blocks = withUniqueNames(found);
  const flagged =
    column.length + table.length > 0
      ? answersFromFlags(
          matchBlocks(
            blocks,
            blocks.map(() => ({})),
            current,
          ),
          column,
          table,
        )
      : {};
  const given = new Map(Object.entries({ ...flagged, ...options.answers }));
  const recalled = blocks.map((block) => recall(block, blocks, options));
  const answers = blocks.map(({ name }, index) => mergeAnswers(recalled[index], given.get(name)));
  const matches = matchBlocks(blocks, answers, current);
  return {
    matches,
    matching: {
      blocks: matches.map((match, index) => viewOf(match, recalled[index] !== undefined)),
      questions: matches.flatMap((match) => questionsOn(match, matches)),
    },
  };
}
