/** The tables, parameters and scalars of a GAMS file. Nothing is run. */
import type { Contents } from "../blocks/block";
import { CellBudget, lineOf, quote, type Report, refuse } from "../report";
import type { Cell } from "../sheet";
import {
  cellOf,
  contentsOf,
  type Indexed,
  type IndexedRow,
  type ModelData,
  noteAssignment,
  unpivoted,
  unquoted,
} from "./indexed";

export function isGams(file: string, text: string): boolean {
  // An included file may also be a bare table.
  const declares = /\.inc$/i.test(file) && /^[ \t]*(?:table|parameters?|scalars?|sets?)\b/im.test(text);
  return declares || /\.gms$/i.test(file) || /^[ \t]*(?:table|parameters?)[ \t]+\w+\([\w*, ]+\)/im.test(text);
}

interface Line {
  text: string;
  line: number;
}

const KEYWORD =
  /^\s*(sets?|table|parameters?|scalars?|alias|(?:\w+\s+)?variables?|equations?|models?|solve|options?|display|loop)\b/i;
const TAB_STOP = 8;
const MAX_LINE = 4000;

/** A table's values go by their position, so a tab counts as it does in GAMS. */
function expandTabs(text: string): string {
  return text
    .split("\t")
    .reduce((left, right) => left.padEnd(left.length + TAB_STOP - (left.length % TAB_STOP)) + right);
}

/** A statement ends at a semicolon, or where the next keyword starts a line. */
function statementsIn(file: string, source: string, report: Report): Line[][] {
  const statements: Line[][] = [[]];
  const budget = new CellBudget();
  const included: number[] = [];
  let inComment = false;
  for (const [index, raw] of source.split("\n").entries()) {
    const line = index + 1;
    if (/^\$(on|off)text/i.test(raw)) inComment = /^\$on/i.test(raw);
    if (!inComment && /^\$ *(\w*include|load|call|gdxin)/i.test(raw)) included.push(line);
    if (inComment || /^[*$]/.test(raw) || raw.trim() === "") continue;
    budget.spend(raw.length >> 3, statements.length, raw.length > MAX_LINE ? Infinity : 1, () =>
      lineOf(file, line),
    );
    const pieces = expandTabs(raw)
      .replace(/'[^']*'|"[^"]*"/g, (text) => text.replace(/[;/]/g, " "))
      .split(";");
    for (const [place, text] of pieces.entries()) {
      if (place > 0 || KEYWORD.test(text)) statements.push([]);
      if (text.trim() !== "") statements.at(-1)?.push({ text, line });
    }
  }
  report.list("warning", included, {
    en: `${file}: data from other files was not read. Import those files too; they are named on lines`,
    pt: `${file}: dados de outros arquivos não foram lidos. Importe-os também; eles são citados nas linhas`,
  });
  return statements.filter((lines) => lines.length > 0);
}

const LABEL = String.raw`(?:'[^']*'|"[^"]*"|[\w+-]+)`;
const labelsOf = (text: string): string[] => (text.match(new RegExp(LABEL, "g")) ?? []).map(unquoted);
const keysPattern = (count: number): string => String.raw`${LABEL}(?:\s*\.\s*${LABEL}){${count - 1}}`;
const valueOfText = (text: string): Cell => (/^eps$/i.test(text) ? 0 : cellOf(text));

function readTable(file: string, [first, ...lines]: Line[]): Indexed | undefined {
  const [, name, list] = /^\s*table\s+(\w+)\s*(?:\(([^)]*)\))?/i.exec(first.text) ?? [];
  if (!name || lines.length < 2) return undefined;
  const sets = list?.split(",").map((set) => set.trim());
  const domains =
    sets?.slice(0, -1) ??
    lines[1].text
      .trim()
      .split(/\s/)[0]
      .split(".")
      .map(() => "");
  if (domains.length === 0) return undefined;
  const rowLabel = new RegExp(String.raw`^\s*${keysPattern(domains.length)}`);
  const columns: string[] = [];
  const rows = new Map<string, IndexedRow>();
  let header: { start: number; end: number; column: number }[] = [];
  for (const { text, line } of lines) {
    const cells = (from: number): RegExpExecArray[] =>
      [...text.matchAll(/'[^']*'|"[^"]*"|[^\s,]+/g)].filter(({ index }) => index >= from);
    // A line that starts with + heads more columns of the same rows.
    if (header.length === 0 || /^\s*\+(\s|$)/.test(text)) {
      header = cells(text.search(/[^\s+]/)).map(({ 0: label, index }) => ({
        start: index,
        end: index + label.length,
        column: columns.push(unquoted(label)) - 1,
      }));
      continue;
    }
    const label =
      rowLabel.exec(text)?.[0] ??
      refuse(
        lineOf(file, line),
        `${quote(text.trim())} is not a row of ${name}.`,
        `${quote(text.trim())} não é uma linha de ${name}.`,
      );
    const keys = labelsOf(label);
    const row = rows.get(String(keys)) ?? { line, keys, values: [] };
    rows.set(String(keys), row);
    const values = cells(label.length);
    for (const [place, { 0: value, index }] of values.entries()) {
      const under = header.filter(({ start, end }) => index < end && index + value.length > start);
      const column =
        under.length === 1 && values.length < header.length
          ? under[0]
          : header[values.length === header.length ? place : -1];
      if (!column || row.values[column.column] !== undefined) {
        refuse(
          lineOf(file, line),
          `${quote(value)} does not stand under one heading of ${name}, or is given twice. In a GAMS table the position tells the column.`,
          `${quote(value)} não está sob um único cabeçalho de ${name}, ou aparece duas vezes. Numa tabela do GAMS a posição indica a coluna.`,
        );
      }
      row.values[column.column] = valueOfText(value);
    }
  }
  const filledRows = [...rows.values()].map((row) => ({
    ...row,
    values: columns.map((_, index) => row.values[index] ?? 0),
  }));
  return unpivoted({ name, line: first.line, domains, columns, rows: filledRows, absent: 0 });
}

interface List {
  name: string;
  domains: string[];
  items: Line[];
  line: number;
}

/** `name(domain) text / item, item /`, several to a statement. */
function listsIn(lines: readonly Line[]): List[] {
  const parts = lines
    .map(({ text }) => text)
    .join("\n")
    .replace(KEYWORD, "")
    .split("/");
  const lists: List[] = [];
  let index = 0;
  for (let at = 0; at + 1 < parts.length; at += 2) {
    const declared =
      parts[at]
        .replace(/'[^']*'|"[^"]*"/g, "")
        .trim()
        .split("\n")
        .at(-1) ?? "";
    const [, name, domains] = /^[\s,]*(\w+)\s*(?:\(([^)]*)\))?/.exec(declared) ?? [];
    index += parts[at].split("\n").length - 1;
    const rows = parts[at + 1].split("\n");
    const items = rows.flatMap((row, offset) =>
      row.split(/,(?![^(]*\))/).map((text) => ({ text: text.trim(), line: lines[index + offset].line })),
    );
    if (name) {
      const sets = domains?.split(",").map((set) => set.trim()) ?? [];
      lists.push({
        name,
        domains: sets,
        line: lines[index].line,
        items: items.filter(({ text }) => text !== ""),
      });
    }
    index += rows.length - 1;
  }
  return lists;
}

function readParameter(file: string, { name, domains, items, line }: List, data: ModelData): void {
  if (domains.length === 0 && items.length === 1 && !/\s/.test(items[0].text)) {
    data.scalars.push({ name, line, value: valueOfText(items[0].text) });
    return;
  }
  const sets = domains.length > 0 ? domains : [""];
  const pattern = new RegExp(String.raw`^(${keysPattern(sets.length)})(?:\s*=\s*|\s+)(\S+)$`);
  const rows = items.map(({ text, line: at }) => {
    const [, keys, value] =
      pattern.exec(text) ??
      refuse(
        lineOf(file, at),
        `${quote(text)} in ${name} cannot be read. Write out each label with its value.`,
        `${quote(text)} em ${name} não pode ser lido. Escreva cada rótulo com seu valor.`,
      );
    return { line: at, keys: labelsOf(keys), values: [valueOfText(value)] };
  });
  data.tables.push({ name, line, domains: sets, columns: [name], rows, absent: 0 });
}

/** A set of pairs, such as `at(bus, gen)`, gives the table of one of its sets a column for the other. */
function columnFrom(map: List, all: readonly List[], tables: readonly Indexed[]): Indexed | undefined {
  const pairs = map.items.flatMap(({ text, line }) => {
    const [left, right] = text.split(/\s*\.\s*/).map(labelsOf);
    return right ? left.flatMap((one) => right.map((other) => ({ line, keys: [one, other] }))) : [];
  });
  const isBus = (set: string): boolean => /^(bus|node|barra|nodo|n|i)$/i.test(set);
  const side = [0, 1].find(
    (own) =>
      !isBus(map.domains[own]) &&
      tables.some(({ domains }) => String(domains).toLowerCase() === map.domains[own].toLowerCase()) &&
      new Set(pairs.map(({ keys }) => keys[own])).size === pairs.length,
  );
  if (side === undefined) return undefined;
  const isOnly = all.filter(({ domains }) => domains.includes(map.domains[side])).length === 1;
  return {
    name: map.name,
    line: map.line,
    domains: [map.domains[side]],
    columns: [isOnly && isBus(map.domains[1 - side]) ? "bus" : map.name],
    rows: pairs.map(({ line, keys }) => ({ line, keys: [keys[side]], values: [cellOf(keys[1 - side])] })),
  };
}

export function readGams(file: string, source: string, report: Report): Contents {
  const data: ModelData = { tables: [], scalars: [], assigned: new Map() };
  const maps: List[] = [];
  for (const lines of statementsIn(file, source, report)) {
    const keyword = KEYWORD.exec(lines[0].text)?.[1].toLowerCase() ?? "";
    const table = keyword === "table" ? readTable(file, lines) : undefined;
    if (table) data.tables.push(table);
    if (/^(param|scalar)/.test(keyword)) for (const list of listsIn(lines)) readParameter(file, list, data);
    for (const list of keyword.startsWith("set") ? listsIn(lines) : []) {
      if (list.domains.length === 2) maps.push(list);
      else if (list.domains.length === 1 && list.items.length === 1) {
        data.scalars.push({ name: list.name, line: list.line, value: cellOf(list.items[0].text) });
      }
    }
    for (const { text, line } of keyword === "" || keyword === "loop" ? lines : []) {
      const name = /^\s*(\w+)\s*\([^=]*(?:\$.*)?=(?![elg]=)/i.exec(text)?.[1];
      if (name && !text.includes("..")) noteAssignment(data, name, line);
    }
  }
  data.tables.push(...maps.flatMap((map) => columnFrom(map, maps, data.tables) ?? []));
  return contentsOf(file, data);
}
