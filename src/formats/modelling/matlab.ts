/** The matrices and vectors of a MATLAB script that is not a MATPOWER case. Nothing is run. */
import { TABLES } from "../../case/fields";
import { type Block, type Contents, joinContents } from "../blocks/block";
import { fieldNamed, parseHeading } from "../headings/headings";
import { Lexer } from "../matpower/lexer";
import { type MatrixRow, readMatrix } from "../matpower/values";
import { assertTableCount, CellBudget, lineOf, refuse } from "../report";
import type { Sheet } from "../sheet";
import { cellOf, contentsOf, type ModelData, noteAssignment } from "./indexed";

const MATRIX = /^[ \t]*([A-Za-z][\w.]{0,62})[ \t]*=[ \t]*\[/;
const SCALAR = /^[ \t]*([A-Za-z]\w{0,62})[ \t]*=[ \t]*([\d.]+)[ \t]*(?:[;%]|$)/;
const ASSIGNMENT = /^[ \t]*([A-Za-z][\w.]{0,62})[ \t]*(?:\([^=]*\)[ \t]*)?=(?!=)/;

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

export function readMatrices(file: string, source: string): Contents {
  const lines = codeLines(source);
  const sheet: Sheet = { file, rows: [] };
  const budget = new CellBudget();
  const data: ModelData = { tables: [], scalars: [], assigned: new Map() };
  const blocks: Block[] = [];
  let matrices = 0;
  for (const [index, text] of lines.entries()) {
    const line = index + 1;
    const [opening, name] = MATRIX.exec(text) ?? [];
    const scalar = SCALAR.exec(text);
    if (scalar) data.scalars.push({ name: scalar[1], line, value: cellOf(scalar[2]) });
    if (opening) assertTableCount(++matrices, file);
    const rest = opening ? [text.slice(opening.length - 1), ...lines.slice(line)].join("\n") : "";
    if (!/^\[(?:\s|%.*\n)*[-+]?[.\d]/.test(rest.slice(0, 2000))) {
      const assigned = ASSIGNMENT.exec(text)?.[1];
      if (assigned) noteAssignment(data, assigned, line);
      continue;
    }
    const lexer = new Lexer(file, "\n".repeat(index) + rest);
    while (!lexer.is("[")) lexer.next();
    const rows = readMatrix(lexer, budget);
    assertRectangular(file, name, rows);
    const width = rows[0].values.length;
    const transposed = lexer.accept("'");
    if (!lexer.is(";", ",") && lexer.token.kind === "symbol") noteAssignment(data, name, lexer.token.line);
    // A single row may be one line's data, or one value for each bus: only the latter has a field's name.
    if (width === 1 || (rows.length === 1 && (transposed || isFieldName(name)))) {
      const entries = rows.flatMap((row) => row.values.map((value) => ({ line: row.line, values: [value] })));
      const numbered = entries.map((entry, place) => ({ ...entry, keys: [String(place + 1)] }));
      data.tables.push({ name, line, domains: [""], columns: [name], rows: numbered });
    } else {
      if (transposed) noteAssignment(data, name, lexer.token.line);
      const headings = headingsNear(lines, index, rows[0].line - 1, width).map((word) => ({ text: word }));
      const cells = rows.map((row) => ({ line: row.line, cells: row.values }));
      blocks.push({ sheet, name, title: name, line, headings, rows: cells, tentative: true });
    }
  }
  for (const block of blocks) block.changedAt = data.assigned.get(block.name.toLowerCase());
  return joinContents([{ blocks, settings: [] }, contentsOf(file, data)]);
}

function isFieldName(name: string): boolean {
  return TABLES.some((table) => fieldNamed(table, parseHeading(name)));
}
