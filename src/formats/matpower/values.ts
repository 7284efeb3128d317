/** Literal values: numbers with their arithmetic, strings, matrices and cell arrays. */
import { type CellBudget, lineOf, quote } from "../report";
import type { Lexer } from "./lexer";

export type Scalar = number | string;

export interface MatrixRow {
  line: number;
  values: Scalar[];
}

const CONSTANTS = new Map([
  ["inf", Infinity],
  ["nan", Number.NaN],
  ["pi", Math.PI],
]);
const MAX_DEPTH = 40;

function unexpected(lexer: Lexer): never {
  const { kind, text } = lexer.token;
  if (kind === "end" || kind === "newline") lexer.refuse("a value is missing.", "falta um valor.");
  return lexer.refuse(
    `${quote(text)} cannot be read here. A value is a number, with + - * / ^ ( ), sqrt, pi and Inf.`,
    `${quote(text)} não pode ser lido aqui. Um valor é um número, com + - * / ^ ( ), sqrt, pi e Inf.`,
  );
}

function parenthesised(lexer: Lexer, depth: number): number {
  if (depth > MAX_DEPTH || !lexer.accept("(")) unexpected(lexer);
  const value = sum(lexer, depth + 1, false);
  return lexer.accept(")") ? value : unexpected(lexer);
}

function operand(lexer: Lexer, depth: number): number {
  const { kind, text } = lexer.token;
  if (kind === "number") return Number(lexer.next().text.replace(/d/i, "e"));
  if (kind !== "name") return parenthesised(lexer, depth);
  const constant = CONSTANTS.get(text.toLowerCase());
  if (constant === undefined && text !== "sqrt") unexpected(lexer);
  lexer.next();
  return constant ?? Math.sqrt(parenthesised(lexer, depth));
}

function sign(lexer: Lexer): number {
  let result = 1;
  while (lexer.is("+", "-")) if (lexer.next().text === "-") result = -result;
  return result;
}

/** As in MATLAB, -2^2 is -4 and 2^3^2 is 64. */
function power(lexer: Lexer, depth: number): number {
  const outer = sign(lexer);
  let value = operand(lexer, depth);
  while (lexer.accept("^")) value **= sign(lexer) * operand(lexer, depth);
  return outer * value;
}

function product(lexer: Lexer, depth: number): number {
  let value = power(lexer, depth);
  while (lexer.is("*", "/")) {
    value = lexer.next().text === "*" ? value * power(lexer, depth) : value / power(lexer, depth);
  }
  return value;
}

function sum(lexer: Lexer, depth: number, inRow: boolean): number {
  let value = product(lexer, depth);
  while (lexer.is("+", "-") && !(inRow && lexer.token.spaceBefore && !lexer.token.spaceAfter)) {
    value += product(lexer, depth);
  }
  return value;
}

export function readScalar(lexer: Lexer, inRow = false): Scalar {
  // Adding 0 turns -0 into 0.
  return lexer.token.kind === "string" ? lexer.next().text : sum(lexer, 0, inRow) + 0;
}

const endsRow = (lexer: Lexer): boolean =>
  lexer.is(";", "]", "}") || lexer.token.kind === "newline" || lexer.token.kind === "end";

function readRow(lexer: Lexer, rowNumber: number, budget: CellBudget): MatrixRow {
  const { line } = lexer.token;
  const values: Scalar[] = [];
  let spaces = false;
  let tightCommas = false;
  while (!endsRow(lexer)) {
    values.push(readScalar(lexer, true));
    budget.spend(1, rowNumber, values.length, () => lineOf(lexer.file, line));
    if (lexer.is(",")) {
      const comma = lexer.next();
      tightCommas ||= !comma.spaceBefore && !comma.spaceAfter && lexer.token.kind === "number";
    } else if (!endsRow(lexer)) {
      if (!lexer.token.spaceBefore) unexpected(lexer);
      spaces = true;
    }
  }
  if (spaces && tightCommas) {
    lexer.refuse(
      "this row seems to have decimal commas, and MATLAB reads 0,5 as two values. Write 0.5, or put a space after the comma.",
      "esta linha parece ter vírgulas decimais, e o MATLAB lê 0,5 como dois valores. Escreva 0.5 ou ponha um espaço depois da vírgula.",
      line,
    );
  }
  return { line, values };
}

/** Starts at `[` or `{`. */
export function readMatrix(lexer: Lexer, budget: CellBudget): MatrixRow[] {
  const opening = lexer.next();
  const closing = opening.text === "[" ? "]" : "}";
  const rows: MatrixRow[] = [];
  while (!lexer.accept(closing)) {
    if (lexer.token.kind === "end" || lexer.is("]", "}")) {
      lexer.refuse(`${opening.text} is never closed.`, `${opening.text} nunca é fechado.`, opening.line);
    }
    if (endsRow(lexer)) lexer.next();
    else rows.push(readRow(lexer, rows.length + 1, budget));
  }
  return rows;
}
