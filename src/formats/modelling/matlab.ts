/** The matrices and vectors of a MATLAB script that is not a MATPOWER case. Nothing is run. */
import { Lexer } from "../matpower/lexer";
import { type MatrixRow, readMatrix } from "../matpower/values";
import { assertTableCount, CellBudget, lineOf, refuse } from "../report";
import type { Sheet } from "../sheet";
import { cellOf, isFieldName, type ModelData, type Named } from "./model-data";

const MATRIX = /^[ \t]*([A-Za-z][\w.]{0,62})[ \t]*=[ \t]*\[/;
const NUMBERS = /^\[(?:\s|%.*\n)*[-+]?[.\d]/;
const HARMLESS =
  /^(clc|clear|clearvars|close|format|warning|function|end\w*|return|break|continue|global|tic|toc|disp|display|[fs]?printf|figure|hold|grid|plot|bar|legend|title|[xy]label|save)\b(?!\s*=)/;
const BLOCK = /^(for|parfor|while|if|switch|try)\b/;
const BRANCH = /^(else|otherwise|try|catch)\b\s*|^(for|parfor|while|if|elseif|switch|case)\b.*/s;
/** A quote after a value transposes it. */
const TOKEN = /[%#].*|\.\.\..*\n|(?<![\w)\]}.'])'[^'\n]*'|"[^"\n]*"|[()[\]{};,\n]/g;

/** A MATPOWER case keeps its matrices in a struct, or in version 1 has these four names. */
export function holdsBareMatrices(text: string): boolean {
  const isCase =
    /^[ \t]*(?:mpc\.\w+|\w+\.(?:gen|baseMVA|version))[ \t]*=|^[ \t]*function[ \t]+\[[ \t]*baseMVA/m.test(
      text,
    );
  const isVersion1 = ["baseMVA", "bus", "gen", "branch"].every((name) =>
    new RegExp(`^${name}[ \\t]*=`, "m").test(text),
  );
  const wide = /^bus[ \t]*=[ \t]*\[\s*(?:[^\s;]+[ \t]+){12}/m.test(text);
  return !isCase && !(isVersion1 && wide) && new RegExp(MATRIX.source, "m").test(text);
}

/** Block comments become blank lines. */
function codeLines(source: string): string[] {
  let depth = 0;
  return source.split("\n").map((line) => {
    if (line.trim() === "%{") depth++;
    const kept = depth > 0 ? "" : line;
    if (line.trim() === "%}" && depth > 0) depth--;
    return kept;
  });
}

/** A comment above the matrix, or before its first row, with a word for each column. */
function headingsNear(lines: readonly string[], start: number, firstRow: number, width: number): string[] {
  const comments = lines
    .slice(Math.max(start - 3, 0), firstRow)
    .flatMap((line) => /%+(.*)/.exec(line)?.[1] ?? []);
  const splits = comments.flatMap((text) =>
    [/[\s,|]+(?![\s([])/, /\s{2,}|\t|[,|]/].map((gap) => text.trim().split(gap)),
  );
  return (
    splits.findLast((words) => words.length === width && words.every((word) => /\p{L}/u.test(word))) ?? []
  );
}

function assertRectangular(file: string, name: string, rows: readonly MatrixRow[]): void {
  const width = rows[0].values.length;
  const odd = rows.find(({ values }) => values.length !== width);
  if (!odd) return;
  refuse(
    lineOf(file, odd.line),
    `${odd.values.length} values, but the first row of ${name} has ${width}.`,
    `${odd.values.length} valores, mas a primeira linha de ${name} tem ${width}.`,
  );
}

/** A statement ends at a semicolon, a comma or a line's end, outside brackets. Those inside keep their comments. */
function statementsIn(code: string): { text: string; line: number }[] {
  const statements = [];
  let [start, depth, line] = [0, 0, 1];
  for (const { 0: token, index } of `${code}\n`.matchAll(TOKEN)) {
    depth = Math.max(depth + Number(/^[([{]/.test(token)) - Number(/^[)\]}]/.test(token)), 0);
    if (!/^[;,\n%#]/.test(token) || (depth > 0 && index < code.length)) continue;
    const text = code.slice(start, index).trim();
    if (text) statements.push({ text, line });
    line += `${code.slice(start, index)}${token}`.split("\n").length - 1;
    start = index + token.length;
  }
  return statements;
}

/** `Pd(Pd > 0) = …`, `Pd += …` and `[Pd, Qd] = …`. */
function assignedBy(text: string): string[] {
  const target = text.slice(0, Math.max(text.search(/(?<![=<>~!])=(?!=)/), 0));
  const names = target.startsWith("[") ? target.match(/[A-Za-z][\w.]*/g) : /^[A-Za-z][\w.]*/.exec(target);
  return [...(names ?? [])];
}

/** Whether the statement is the matrix and nothing else. */
function readLiteral(
  named: Named,
  text: string,
  sheet: Sheet,
  lines: string[],
  data: ModelData,
  budget: CellBudget,
): boolean {
  const { file, line, name } = named;
  assertTableCount(data.tables.length + data.matrices.length + 1, file);
  const lexer = new Lexer(file, "\n".repeat(line - 1) + text);
  while (!lexer.is("[")) lexer.next();
  const rows = readMatrix(lexer, budget);
  assertRectangular(file, name, rows);
  const width = rows[0].values.length;
  const transposed = lexer.accept("'");
  // A single row may be one line's data, or one value for each bus: only the latter has a field's name.
  if (width === 1 || (rows.length === 1 && (transposed || isFieldName(name)))) {
    const entries = rows.flatMap((row) => row.values.map((value) => ({ line: row.line, values: [value] })));
    const numbered = entries.map((entry, place) => ({ ...entry, keys: [String(place + 1)] }));
    data.tables.push({ ...named, domains: [""], columns: [name], rows: numbered, absent: [undefined] });
    return lexer.token.kind === "end";
  }
  const headings = headingsNear(lines, line - 1, rows[0].line - 1, width).map((word) => ({ text: word }));
  const cells = rows.map((row) => ({ line: row.line, cells: row.values }));
  data.matrices.push({ sheet, name, title: name, line, headings, rows: cells, tentative: true });
  return lexer.token.kind === "end" && !transposed;
}

export function readMatrices(file: string, source: string, data: ModelData): void {
  const lines = codeLines(source);
  const [sheet, budget] = [{ file, rows: [] }, new CellBudget()];
  let depth = 0;
  for (const { text: whole, line } of statementsIn(lines.join("\n"))) {
    budget.spend(1, 0, 0, () => lineOf(file, line));
    depth = Math.max(
      depth + Number(BLOCK.test(whole)) - Number(/^end(if|for|while|switch)?$/.test(whole)),
      0,
    );
    const text = whole.replace(BRANCH, "");
    const [opening, name = ""] = /^([A-Za-z][\w.]{0,62})\s*=\s*/.exec(text) ?? [];
    const right = opening ? text.slice(opening.length) : "";
    const value = cellOf(right);
    let isRead = typeof value === "number";
    if (isRead) data.scalars.push({ file, line, name, value });
    if (NUMBERS.test(right.slice(0, 2000)))
      isRead = readLiteral({ file, line, name }, right, sheet, lines, data, budget);
    // Under a condition or in a loop, even a plain assignment may not be what holds.
    if ((isRead && depth === 0) || text === "" || HARMLESS.test(text)) continue;
    const changes = /^(load|eval)\b/.test(text) ? (text.match(/\w+/g) ?? []) : assignedBy(text);
    data.statements.push({ file, line, name: changes[0] ?? /\w*/.exec(text)?.[0], changes });
  }
}
