/** The `param` tables of an AMPL, GMPL or Pyomo data file. The model is not read. */
import type { Contents } from "../blocks/block";
import { CellBudget, lineOf, quote, refuse } from "../report";
import type { Cell } from "../sheet";
import {
  cellOf,
  contentsOf,
  type Indexed,
  type ModelData,
  noteAssignment,
  unpivoted,
  unquoted,
} from "./indexed";

export function isAmpl(text: string): boolean {
  return /^[ \t]*param(?:\s*:|[ \t]+\w+[^;]{0,200}?:=)/m.test(text);
}

interface Token {
  text: string;
  line: number;
}

const TOKEN = /#.*|\/\*[\s\S]*?(?:\*\/|$)|\n|:=|[:;]|"[^"\n]*"|'[^'\n]*'|[^\s:;,#()[\]]+/g;
const MOST_KEYS = 3;

function statementsIn(file: string, source: string): Token[][] {
  const statements: Token[][] = [[]];
  const budget = new CellBudget();
  let line = 1;
  for (const [text] of source.matchAll(TOKEN)) {
    if (text === "\n" || text.startsWith("/*")) line += text.split("\n").length - 1;
    else if (!text.startsWith("#")) {
      budget.spend(1, statements.length, 1, () => lineOf(file, line));
      if (text === ";") statements.push([]);
      else statements.at(-1)?.push({ text, line });
    }
  }
  return statements;
}

/** How many keys lead each row. The lines tell, or else the labels that the file's sets have. */
function keyCount(body: readonly Token[], values: number, labels: ReadonlySet<string>): number | undefined {
  const perLine = new Map<number, number>();
  for (const { line } of body) perLine.set(line, (perLine.get(line) ?? 0) + 1);
  const widths = new Set(perLine.values());
  const byLines = widths.size === 1 ? [...widths][0] - values : 0;
  const keysAt = (count: number): Token[] => body.filter((_, index) => index % (count + values) < count);
  const possible = [1, 2, MOST_KEYS].filter((count) => body.length % (count + values) === 0);
  if (possible.includes(byLines) && (perLine.size > 1 || values > 1)) return byLines;
  return possible.find((count) => keysAt(count).every(({ text }) => labels.has(text))) ?? possible[0];
}

function readParam(file: string, [{ line }, ...tokens]: Token[], data: ModelData, labels: Set<string>): void {
  const start = tokens.findIndex(({ text }) => text === ":=");
  const head = tokens.slice(0, start).map(({ text }) => text);
  // A declaration in a model has its indexing in braces.
  if (start < 0 || head.some((text) => /[{}]/.test(text))) return;
  const body = tokens.slice(start + 1);
  const include = body.findIndex(({ text }) => text === "include");
  if (include >= 0) {
    const other = quote(unquoted(body[include + 1]?.text ?? ""));
    refuse(
      lineOf(file, body[include].line),
      `its rows are in ${other}. Import the files together, or their folder.`,
      `as linhas estão em ${other}. Importe os arquivos juntos, ou a pasta deles.`,
    );
  }
  const stated = head.indexOf("default");
  const absent = stated < 0 ? undefined : cellOf(head.splice(stated, 2)[1] ?? "");
  const transposed = head[1] === "tr";
  const [name, ...lists] = head
    .join(" ")
    .split(":")
    .map((list) => list.match(/\S+/g) ?? []);
  const columns = (lists.at(-1) ?? name.slice(0, 1)).map(unquoted);
  if (lists.length === 0 && body.length === 1) {
    data.scalars.push({ name: name[0], line, value: cellOf(body[0].text) });
    return;
  }
  if (body.some(({ text }) => /[{}]/.test(text)) || columns.length === 0) return;

  const isGrid = name.length > 0 && lists.length > 0;
  const keys = isGrid ? 1 : keyCount(body, columns.length, labels);
  const title = name[0] ?? (lists.length > 1 ? lists[0][0] : columns[0]);
  if (!keys || body.length % (keys + columns.length) !== 0 || body.some(({ text }) => /^[*:]/.test(text))) {
    refuse(
      lineOf(file, line),
      `param ${quote(title)} is not a plain table: each row needs its keys and ${columns.length} values, with no slices.`,
      `param ${quote(title)} não é uma tabela simples: cada linha precisa de suas chaves e de ${columns.length} valores, sem fatias.`,
    );
  }
  const table: Indexed = {
    name: title,
    line,
    domains: Array(keys).fill(keys === 1 && lists.length > 1 ? title : ""),
    columns,
    rows: [],
    absent,
  };
  const valueOfToken = ({ text }: Token): Cell => (text === "." ? (absent ?? "") : cellOf(text));
  for (let at = 0; at < body.length; at += keys + columns.length) {
    const own = body.slice(at, at + keys).map(({ text }) => unquoted(text));
    for (const label of own) labels.add(label);
    table.rows.push({
      line: body[at].line,
      keys: own,
      values: body.slice(at + keys, at + keys + columns.length).map(valueOfToken),
    });
  }
  const read = isGrid ? unpivoted(table) : table;
  if (transposed) for (const row of read.rows) row.keys.reverse();
  data.tables.push(read);
}

export function readAmpl(file: string, source: string): Contents {
  const data: ModelData = { tables: [], scalars: [], assigned: new Map() };
  const labels = new Set<string>();
  for (const tokens of statementsIn(file, source)) {
    const keyword = tokens[0]?.text;
    if (keyword === "set") for (const { text } of tokens.slice(2)) labels.add(unquoted(text));
    if (keyword === "param") readParam(file, tokens, data, labels);
    const start = tokens.findIndex(({ text }) => text === "let" || text.startsWith("let{"));
    if (start < 0) continue;
    // `let {i in BUS} load[i] := …`: the name follows the indexing.
    const target = tokens.slice(
      start,
      tokens.findIndex(({ text }, index) => index > start && text === ":="),
    );
    const name = /^let\s*(?:\{.*\})?\s*(\w+)/.exec(target.map(({ text }) => text).join(" "))?.[1];
    if (name) noteAssignment(data, name, tokens[start].line);
  }
  return contentsOf(file, data);
}
