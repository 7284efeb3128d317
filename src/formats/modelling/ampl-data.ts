/** The `set` and `param` statements of an AMPL, GMPL or Pyomo data section. */
import { lineOf, quote, refuse } from "../report";
import type { Cell } from "../sheet";
import { cellOf, type IndexedRow, type ModelData, speaksOf, unquoted } from "./model-data";
import { shaped } from "./shapes";

export interface Token {
  text: string;
  line: number;
}

export interface Reading {
  file: string;
  data: ModelData;
  /** The members of sets, and the keys that were met so far. */
  labels: Set<string>;
}

const MOST_KEYS = 3;
const isSlice = ({ text }: Token): boolean => /^[[(]/.test(text) && !isTransposition(text);
const isTransposition = (text: string): boolean => /^\(\s*tr\s*\)$/.test(text);
const endsRecords = (token: Token): boolean => /^[:[(]/.test(token.text);
const partsOf = ({ text }: Token): string[] => text.slice(1, -1).match(/"[^"]*"|'[^']*'|[^\s,]+/g) ?? [];

/** How many keys lead each row. The lines tell, or else the sets' labels, or where the numbers are. */
function keyCount(body: readonly Token[], values: number, labels: ReadonlySet<string>): number | undefined {
  const perLine = new Map<number, number>();
  for (const { line } of body) perLine.set(line, (perLine.get(line) ?? 0) + 1);
  const widths = new Set(perLine.values());
  const byLines = widths.size === 1 ? [...widths][0] - values : 0;
  const keysAt = (count: number): Token[] => body.filter((_, index) => index % (count + values) < count);
  const possible = [1, 2, MOST_KEYS].filter((count) => body.length % (count + values) === 0);
  if (possible.includes(byLines) && (perLine.size > 1 || values > 1)) return byLines;
  const hasNumbers = (count: number): boolean =>
    body.every(({ text }, index) => index % (count + values) < count || typeof cellOf(text) === "number");
  const known = possible.find((count) => keysAt(count).every(({ text }) => labels.has(text)));
  return known ?? possible.find(hasNumbers) ?? possible[0];
}

interface Shape {
  title: string;
  line: number;
  /** In a row of a list: none for a set. */
  values: number;
  arity?: number;
}

/** Lists and grids, each under the slice before it. A `.` is an empty value. */
function readRecords(
  { file, labels }: Reading,
  shape: Shape,
  tokens: readonly Token[],
): { rows: IndexedRow[]; isGrid: boolean } {
  const rows: IndexedRow[] = [];
  let [at, isGrid, transposed] = [0, false, false];
  let slice: string[] | undefined;
  const stars = (): number | undefined => slice?.filter((part) => part === "*").length;
  function refuseShape(values: number): never {
    const title = quote(shape.title);
    return refuse(
      lineOf(file, shape.line),
      `param ${title} is not a plain table: each row needs its keys and ${values} values.`,
      `param ${title} não é uma tabela simples: cada linha precisa de suas chaves e de ${values} valores.`,
    );
  }
  function run(): Token[] {
    const start = at;
    while (at < tokens.length && !endsRecords(tokens[at])) at++;
    return tokens.slice(start, at);
  }
  function add(line: number, own: readonly Token[], values: readonly Token[]): void {
    const free = own.map(({ text }) => text);
    const keys = (slice?.map((part) => (part === "*" ? (free.shift() ?? "") : part)) ?? free).map(unquoted);
    if (rows.length > 0 && keys.length !== rows[0].keys.length) refuseShape(values.length);
    for (const label of keys) labels.add(label);
    rows.push({ line, keys, values: values.map(({ text }) => (text === "." ? "" : cellOf(text))) });
  }
  function readGrid(): void {
    const columns = run();
    if (tokens[at++]?.text !== ":=" || (stars() ?? 2) < 2) refuseShape(columns.length);
    const keys = (stars() ?? shape.arity ?? 2) - 1;
    const body = run();
    if (keys < 1 || body.length % (keys + columns.length) !== 0) refuseShape(columns.length);
    for (let start = 0; start < body.length; start += keys + columns.length) {
      const own = body.slice(start, start + keys);
      for (const [place, column] of columns.entries()) {
        const value = body[start + keys + place];
        add(value.line, transposed ? [column, ...own] : [...own, column], [value]);
      }
    }
    isGrid = true;
  }
  function readList(): void {
    const body = run();
    const keys = stars() ?? shape.arity ?? rows[0]?.keys.length ?? keyCount(body, shape.values, labels);
    const width = (keys ?? 0) + shape.values;
    if (keys === undefined || body.length % width !== 0) refuseShape(shape.values);
    for (let start = 0; start < body.length; start += width)
      add(body[start].line, body.slice(start, start + keys), body.slice(start + keys, start + width));
  }

  while (at < tokens.length) {
    const token = tokens[at];
    if (!endsRecords(token)) {
      readList();
      continue;
    }
    at++;
    if (isSlice(token)) {
      [slice, transposed] = [partsOf(token), false];
      if (shape.values > 0 || stars() !== 0) continue;
      add(token.line, [], []);
      slice = undefined;
    } else if (token.text !== ":=") {
      transposed ||= isTransposition(token.text);
      // The colon after (tr) is optional.
      if (token.text === ":" || !endsRecords(tokens[at] ?? token)) readGrid();
    }
  }
  return { rows, isGrid };
}

export function readSet(reading: Reading, [{ line }, { text: name }, ...tokens]: Token[]): void {
  const { file, data } = reading;
  const body = tokens.slice(Number(tokens[0]?.text.startsWith("[") ?? 0));
  const isPlain = !body.some((token) => token.text !== ":=" && endsRecords(token));
  const plain = body.filter(({ text }) => text !== ":=");
  const lines = new Set(plain.map((token) => token.line)).size;
  // Pairs without brackets show only by standing one to a line.
  const arity =
    data.declared.get(name)?.arity ??
    (isPlain ? (lines > 1 && plain.length === 2 * lines ? 2 : 1) : undefined);
  const { rows } = readRecords(reading, { title: name, line, values: 0, arity }, body);
  data.sets.push({
    file,
    line,
    name,
    members: rows.filter(({ values }) => values[0] !== "-").map(({ keys }) => keys),
  });
}

/** `param: SET: a b c :=`, whose rows hold several parameters. */
function readColumns(
  reading: Reading,
  line: number,
  tokens: readonly Token[],
  stated: Cell | undefined,
): void {
  const { file, data } = reading;
  const start = tokens.findIndex(({ text }) => text === ":=");
  const head = tokens.slice(1, Math.max(start, 0)).map(({ text }) => unquoted(text));
  const set = head[1] === ":" ? head.splice(0, 2)[0] : undefined;
  const name = set ?? head[0] ?? "";
  const arity = data.declared.get(head[0])?.arity || data.declared.get(name)?.arity;
  if (head.length === 0) return;
  const { rows } = readRecords(
    reading,
    { title: name, line, values: head.length, arity },
    tokens.slice(start + 1),
  );
  const absent = head.map((column) => stated ?? data.declared.get(column)?.absent);
  for (const row of rows)
    row.values = row.values.map((value, place) => (value === "" ? (absent[place] ?? "") : value));
  const keys = rows[0]?.keys.length ?? 1;
  const domains = keys === 1 ? [set ?? data.declared.get(head[0])?.sets[0] ?? ""] : Array(keys).fill("");
  if (set) data.sets.push({ file, line, name, members: rows.map((row) => row.keys) });
  data.tables.push({ file, line, name, domains, columns: head, parameters: [name, ...head], rows, absent });
}

export function readParam(reading: Reading, [{ line }, ...tokens]: Token[]): void {
  const { file, data } = reading;
  const include = tokens.findIndex(({ text }) => text === "include");
  if (include >= 0) {
    const other = quote(unquoted(tokens[include + 1]?.text ?? ""));
    refuse(
      lineOf(file, tokens[include].line),
      `its rows are in ${other}. Import the files together, or their folder.`,
      `as linhas estão em ${other}. Importe os arquivos juntos, ou a pasta deles.`,
    );
  }
  const place = tokens.slice(0, 3).findIndex(({ text }) => text === "default");
  const stated = place < 0 ? undefined : cellOf(tokens.splice(place, 2)[1]?.text ?? "");
  if (tokens.length === 0) return;
  if (tokens[0].text === ":") {
    readColumns(reading, line, tokens, stated);
    return;
  }
  const [{ text: name }, ...rest] = tokens;
  const declared = data.declared.get(name);
  const absent = stated ?? declared?.absent;
  const values = rest.filter(({ text }) => text !== ":=");
  if (values.length < 2) {
    const value = values.length > 0 ? cellOf(values[0].text) : stated;
    if (value !== undefined) data.scalars.push({ file, line, name, value, isDefault: values.length === 0 });
    return;
  }
  const read = readRecords(
    reading,
    { title: name, line, values: 1, arity: declared?.arity || undefined },
    rest,
  );
  // In a matrix, a dot marks a pair that is no circuit, or that takes the default.
  const isDefaultLoad = Boolean(absent) && speaksOf([name], "buses", "load");
  const rows = read.rows.flatMap((row) =>
    row.values[0] !== "" ? row : isDefaultLoad ? { ...row, values: [absent ?? ""] } : [],
  );
  const keys = read.rows[0]?.keys.length ?? 1;
  const domains = Array.from({ length: keys }, (_, index) =>
    declared?.sets.length === keys ? declared.sets[index] : "",
  );
  if (rows.length === 0 && absent !== undefined)
    data.scalars.push({ file, line, name, value: absent, isDefault: true });
  else
    data.tables.push(
      shaped({ file, line, name, domains, columns: [name], rows, absent: [absent] }, read.isGrid),
    );
}
