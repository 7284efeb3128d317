/** The tables and lists of a GAMS file. */
import { type CellBudget, lineOf, quote, refuse } from "../report";
import type { Cell } from "../sheet";
import { KEYWORD, type Line } from "./gams-statements";
import { cellOf, type IndexedRow, keyOf, type ModelData, unquoted } from "./model-data";
import { shaped } from "./shapes";

export interface Reading {
  file: string;
  data: ModelData;
  budget: CellBudget;
}

const LABEL = String.raw`(?:'[^']*'|"[^"]*"|[\w+-]+)`;
/** A label, a range such as `n1*n5`, a whole set as `#bus`, or several of these in brackets. */
const PART = String.raw`(?:\([^()]*\)|#\w+|${LABEL}(?:\s*\*\s*${LABEL})?)`;
const KEYS = new RegExp(String.raw`^\s*${PART}(?:\s*\.\s*${PART})*`);
const keysPattern = (count: number): RegExp =>
  new RegExp(String.raw`^\s*${PART}(?:\s*\.\s*${PART}){${count - 1}}`);
const valueOfText = (text: string): Cell => (/^eps$/i.test(text) ? 0 : cellOf(text));
const outsideQuotes = (text: string): string => text.replace(/'[^']*'|"[^"]*"/g, "");
const ITEM = /(?:'[^']*'|"[^"]*"|\([^()]*\)|[^,])+/g;

function labelsOf({ file, data, budget }: Reading, part: string, line: number): string[] {
  if (part.startsWith("(")) {
    return (part.slice(1, -1).match(ITEM) ?? []).flatMap((item) =>
      labelsOf({ file, data, budget }, item.trim(), line),
    );
  }
  const set = part.startsWith("#") && data.sets.find(({ name }) => keyOf([`#${name}`]) === keyOf([part]));
  if (set) return set.members.flat();
  const [, prefix, first, suffix, last] = /^(\w*?)(\d+)(\D*?)\s*\*\s*\1(\d+)\3$/i.exec(part) ?? [];
  if (!first) return [unquoted(part)];
  const [count, step] = [Math.abs(Number(last) - Number(first)) + 1, Math.sign(Number(last) - Number(first))];
  budget.spend(count, 0, 0, () => lineOf(file, line));
  const digits = first.startsWith("0") ? first.length : 0;
  return Array.from(
    { length: count },
    (_, index) => prefix + String(Number(first) + step * index).padStart(digits, "0") + suffix,
  );
}

/** `(1,2).a` is 1.a and 2.a. */
function keysIn(reading: Reading, text: string, line: number): string[][] {
  return (text.match(new RegExp(PART, "g")) ?? []).reduce<string[][]>(
    (tuples, part) => {
      const labels = labelsOf(reading, part, line);
      reading.budget.spend(tuples.length * labels.length - 1, 0, 0, () => lineOf(reading.file, line));
      return tuples.flatMap((keys) => labels.map((label) => [...keys, label]));
    },
    [[]],
  );
}

type Cells = { keys: string[][]; values: [column: string[][], value: string][] };

function refuseRow({ file }: Reading, { text, line }: Line, name: string): never {
  const row = quote(text.trim());
  return refuse(lineOf(file, line), `${row} is not a row of ${name}.`, `${row} não é uma linha de ${name}.`);
}

const fieldsIn = (text: string): string[] =>
  [...`${text},`.matchAll(/((?:'[^']*'|"[^"]*"|[^,])*),/g)].map(([, field]) => field.trim());

/** Under `$onDelim` a table is a CSV, whose header has a cell over each key. */
function delimitedRows(reading: Reading, name: string, [header, ...lines]: Line[], arity: number): Cells[] {
  const columns = fieldsIn(header.text);
  const keys = (arity || columns.findIndex((cell, place) => place > 0 && cell) + 1) - 1;
  const across = columns.slice(Math.max(keys - (fieldsIn(lines[0].text).length - columns.length), 0));
  return lines.map((row) => {
    const cells = fieldsIn(row.text);
    if (cells.length <= keys || cells.slice(keys + across.length).some(Boolean))
      refuseRow(reading, row, name);
    return {
      keys: [cells.slice(0, keys).map(unquoted)],
      values: across.map((column, place) => [[[unquoted(column)]], cells[keys + place] || "0"]),
    };
  });
}

const CELL = /(?:'[^']*'|"[^"]*"|\([^()]*\)|[^\s,])+/g;

function alignedRows(reading: Reading, name: string, lines: Line[], arity: number): (Cells | undefined)[] {
  let header: { start: number; end: number; labels: string[][] }[] = [];
  return lines.map((row) => {
    const { text, line } = row;
    const cells = (from: number): RegExpExecArray[] => [
      ...text.slice(from).padStart(text.length).matchAll(CELL),
    ];
    // A line that starts with + heads more columns of the same rows.
    if (header.length === 0 || /^\s*\+(\s|$)/.test(text)) {
      const start = text.search(/[^\s+]/);
      header = cells(start < 0 ? text.length : start).map(({ 0: label, index }) => ({
        start: index,
        end: index + label.length,
        labels: keysIn(reading, label, line),
      }));
      return undefined;
    }
    const keys = arity - (header[0].labels[0]?.length ?? 1);
    const label = (keys > 0 ? keysPattern(keys) : /^\s*\S+/).exec(text)?.[0] ?? refuseRow(reading, row, name);
    const values = cells(label.length);
    const filled = new Map<(typeof header)[number], string>();
    for (const [place, { 0: value, index }] of values.entries()) {
      const under = header.filter(({ start, end }) => index < end && index + value.length > start);
      const column =
        under.length === 1 && values.length < header.length
          ? under[0]
          : header[values.length === header.length ? place : -1];
      if (!column || filled.has(column)) refusePosition(reading, line, value, name);
      filled.set(column, value);
    }
    return {
      keys: keysIn(reading, label, line),
      values: header.map((column) => [column.labels, filled.get(column) ?? ""]),
    };
  });
}

function refusePosition({ file }: Reading, line: number, value: string, name: string): never {
  return refuse(
    lineOf(file, line),
    `${quote(value)} does not stand under one heading of ${name}, or is given twice. In a GAMS table the position tells the column.`,
    `${quote(value)} não está sob um único cabeçalho de ${name}, ou aparece duas vezes. Numa tabela do GAMS a posição indica a coluna.`,
  );
}

const setsIn = (list: string | undefined): string[] => list?.split(",").map((set) => set.trim()) ?? [];

/** Returns its name. */
export function readTable(reading: Reading, [first, ...lines]: Line[]): string | undefined {
  const { file, data, budget } = reading;
  const [, name, list, description] =
    /^\s*(\w+)\s*(?:\(([^)]*)\))?(.*)/.exec(first.text.replace(KEYWORD, "")) ?? [];
  if (!name || lines.length < 2) return undefined;
  const sets = setsIn(list);
  const isCsv = lines[0].delimited && lines[1].text.includes(",");
  const read = isCsv
    ? [undefined, ...delimitedRows(reading, name, lines, sets.length)]
    : alignedRows(reading, name, lines, sets.length);
  const rows = new Map<string, IndexedRow & { isBlank: boolean }>();
  for (const [place, cells] of read.entries()) {
    const { line } = lines[place];
    for (const own of cells?.keys ?? []) {
      for (const [columns, value] of cells?.values ?? []) {
        budget.spend(columns.length, 0, 0, () => lineOf(file, line));
        for (const keys of columns.map((column) => [...own, ...column])) {
          const isGiven = rows.get(keyOf(keys))?.isBlank === false;
          if (isGiven && value) refusePosition(reading, line, value, name);
          if (!isGiven)
            rows.set(keyOf(keys), { line, keys, values: [valueOfText(value || "0")], isBlank: !value });
        }
      }
    }
  }
  const all = [...rows.values()];
  const odd = all.find(({ keys }) => keys.length !== all[0].keys.length);
  if (odd) refuseRow(reading, { text: odd.keys.join("."), line: odd.line }, name);
  const domains = all[0]?.keys.map((_, index) => sets[index] ?? "") ?? [];
  const table = { file, line: first.line, name, domains, columns: [name], rows: all, absent: [0] };
  data.tables.push(shaped({ ...table, description: unquoted(description.trim()) }, true));
  return name;
}

export interface List {
  name: string;
  domains: string[];
  items: Line[];
  line: number;
}

/** `name(domain) text / item, item /`, several to a statement. */
export function listsIn(lines: readonly Line[]): List[] {
  const parts = lines
    .map(({ text }) => text)
    .join("\n")
    .replace(KEYWORD, (keyword) => keyword.replace(/[^\n]/g, ""))
    .split("/");
  const lists: List[] = [];
  let index = 0;
  for (let at = 0; at + 1 < parts.length; at += 2) {
    const declared = outsideQuotes(parts[at]).trim().split("\n").at(-1)?.match(ITEM)?.at(-1) ?? "";
    const [, name, domains] = /^\s*(\w+)\s*(?:\(([^)]*)\))?/.exec(declared) ?? [];
    index += parts[at].split("\n").length - 1;
    const rows = parts[at + 1].split("\n");
    const items = rows.flatMap((row, offset) =>
      (row.match(ITEM) ?? []).map((text) => ({ text: text.trim(), line: lines[index + offset].line })),
    );
    if (name)
      lists.push({
        name,
        domains: setsIn(domains),
        line: lines[index].line,
        items: items.filter(({ text }) => text),
      });
    index += rows.length - 1;
  }
  return lists;
}

/** A member's label may be followed by its text. */
export function membersOf(reading: Reading, { items }: List): IndexedRow[] {
  return items.flatMap(({ text, line }) =>
    keysIn(reading, KEYS.exec(text)?.[0] ?? text, line).map((keys) => ({ line, keys, values: [] })),
  );
}

export function readParameter(reading: Reading, { name, domains: sets, items, line }: List): void {
  const { file, data } = reading;
  if (sets.length === 0 && items.length === 1 && !/[\s=]/.test(items[0].text)) {
    data.scalars.push({ file, name, line, value: valueOfText(items[0].text) });
    return;
  }
  const rows: IndexedRow[] = [];
  const refuseItem = ({ text, line: at }: Line): never =>
    refuse(
      lineOf(file, at),
      `${quote(text)} in ${name} cannot be read. Write out each label with its value.`,
      `${quote(text)} em ${name} não pode ser lido. Escreva cada rótulo com seu valor.`,
    );
  for (const item of items) {
    const labels =
      (sets.length > 0 ? keysPattern(sets.length) : KEYS).exec(item.text)?.[0] ?? refuseItem(item);
    const value = /^(?:\s*=\s*|\s+)(\S+)$/.exec(item.text.slice(labels.length))?.[1] ?? refuseItem(item);
    for (const keys of keysIn(reading, labels, item.line)) {
      const isWhole =
        keys.length === (rows[0]?.keys.length ?? keys.length) && !keys.some((key) => /^#|\*/.test(key));
      rows.push(isWhole ? { line: item.line, keys, values: [valueOfText(value)] } : refuseItem(item));
    }
  }
  const domains = rows[0]?.keys.map((_, index) => sets[index] ?? "") ?? [];
  data.tables.push(shaped({ file, name, line, domains, columns: [name], rows, absent: [0] }, false));
}

/** Under `$onDelim` commas part an item's labels and value, and lines part the items. */
export function undelimited(lines: readonly Line[]): Line[] {
  return lines.map((row) => {
    const fields = fieldsIn(row.text);
    if (!row.delimited || fields.length < 2 || row.text.includes("/") || KEYWORD.test(row.text)) return row;
    const isSet = /^sets?$/i.test(KEYWORD.exec(lines[0].text)?.[1] ?? "");
    return { ...row, text: isSet ? fields.join(".") : `${fields.slice(0, -1).join(".")} ${fields.at(-1)}` };
  });
}
