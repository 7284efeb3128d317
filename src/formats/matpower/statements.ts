/** A MATPOWER file as data. Nothing is evaluated: a statement is a literal, a known conversion, or refused. */
import { tidy } from "../../case/model";
import { at, CellBudget, lineOf, type Report } from "../report";
import { Lexer } from "./lexer";
import { type MatrixRow, readMatrix, readScalar } from "./values";

/** A field of `mpc`. A scalar is a matrix of one value. */
export interface Assignment {
  line: number;
  rows: MatrixRow[];
  columnNames?: string[];
}

export interface MatpowerData {
  file: string;
  /** The function's. */
  name?: string;
  fields: Map<string, Assignment>;
}

interface Parse extends MatpowerData {
  lexer: Lexer;
  budget: CellBudget;
  report: Report;
  /** What the file calls its struct. */
  struct: string;
  /** `Vbase` in volts and `Sbase` in VA, once the file has defined them. */
  bases: { volts?: number; voltAmperes?: number };
  returned: boolean;
}

const MAX_STATEMENT_TOKENS = 200;
const MAX_FIELDS = 500;

const endsStatement = (lexer: Lexer): boolean =>
  lexer.is(";") || lexer.token.kind === "newline" || lexer.token.kind === "end";

function refuseStatement({ lexer }: Parse, line: number): never {
  const found = lexer.quoteLine(line);
  return lexer.refuse(
    `${found} is code, and the file is read as data. Run it in MATPOWER, and import what savecase writes.`,
    `${found} é código, e o arquivo é lido como dados. Execute-o no MATPOWER e importe o que o savecase gravar.`,
    line,
  );
}

function refuseVersion1(lexer: Lexer, line: number): never {
  return lexer.refuse(
    "this is a version 1 MATPOWER case; AGA-PET reads version 2. In MATPOWER, loadcase and then savecase convert it.",
    "este é um caso MATPOWER da versão 1; o AGA-PET lê a versão 2. No MATPOWER, loadcase e depois savecase o convertem.",
    line,
  );
}

/** The rest of a statement, with its tokens parted by spaces, without commas, and numbers in one spelling. */
function restOfStatement(parse: Parse, start: string[], line: number): string {
  const { lexer } = parse;
  const words = [...start];
  while (!endsStatement(lexer)) {
    const { kind, text } = lexer.next();
    if (kind === "string" || words.length > MAX_STATEMENT_TOKENS) refuseStatement(parse, line);
    if (text !== ",") words.push(kind === "number" ? String(Number(text)) : text);
  }
  return words.map((word) => (word === parse.struct ? "mpc" : word)).join(" ");
}

/** Columns count from 0. */
function divideColumns(parse: Parse, matrix: string, columns: number[], divisor: number, line: number): void {
  const rows = parse.fields.get(matrix)?.rows ?? refuseStatement(parse, line);
  if (!(divisor > 0 && Number.isFinite(divisor))) refuseStatement(parse, line);
  for (const { values } of rows) {
    for (const column of columns) values[column] = tidy(Number(values[column]) / divisor);
  }
}

/** These name the columns; with other names, the conversions would mean something else. */
const INDEX_NAMES = [
  /^define_constants$/,
  /^\[ PQ PV REF NONE BUS_I BUS_TYPE PD QD GS BS BUS_AREA VM VA BASE_KV [\w ]*\] = idx_bus$/,
  /^\[ F_BUS T_BUS BR_R BR_X [\w ]*\] = idx_brch$/,
  /^\[ GEN_BUS [\w ]*\] = idx_gen$/,
];
const BASE_KV_COLUMN = 9;
/** Each goes over a whole matrix, and is so far all that the report holds. */
const MAX_CONVERSIONS = 4;

function runStandardStatement(parse: Parse, statement: string, line: number): void {
  const { fields, bases, report } = parse;
  const first = (field: string, column: number): number => Number(fields.get(field)?.rows[0]?.values[column]);
  const converted = (en: string, pt: string): void => {
    if (report.notices.length > MAX_CONVERSIONS) refuseStatement(parse, line);
    report.add("info", at(lineOf(parse.file, line), en, pt));
  };
  switch (statement.replace(/\. ([*/^])/g, "$1")) {
    case "Vbase = mpc . bus ( 1 BASE_KV ) * 1000":
      bases.volts = first("bus", BASE_KV_COLUMN) * 1e3;
      break;
    case "Sbase = mpc . baseMVA * 1000000":
      bases.voltAmperes = first("baseMVA", 0) * 1e6;
      break;
    case "mpc . branch ( : [ BR_R BR_X ] ) = mpc . branch ( : [ BR_R BR_X ] ) / ( Vbase ^ 2 / Sbase )":
      divideColumns(parse, "branch", [2, 3], Number(bases.volts) ** 2 / Number(bases.voltAmperes), line);
      converted("impedances converted from ohms to p.u.", "impedâncias convertidas de ohms para p.u.");
      break;
    case "mpc . bus ( : [ PD QD ] ) = mpc . bus ( : [ PD QD ] ) / 1000":
      divideColumns(parse, "bus", [2, 3], 1000, line);
      converted("loads converted from kW to MW.", "cargas convertidas de kW para MW.");
      break;
    default:
      if (!INDEX_NAMES.some((pattern) => pattern.test(statement))) refuseStatement(parse, line);
  }
}

function readAssignment(parse: Parse, field: string, line: number): void {
  const { lexer, fields } = parse;
  const earlier = fields.get(field)?.line;
  if (earlier) {
    lexer.refuse(
      `mpc.${field} was already set on line ${earlier}.`,
      `mpc.${field} já foi definido na linha ${earlier}.`,
      line,
    );
  }
  const { columnNames } = lexer;
  lexer.columnNames = undefined;
  if (lexer.token.text === parse.struct || fields.size >= MAX_FIELDS) refuseStatement(parse, line);
  const rows = lexer.is("[", "{") ? readMatrix(lexer, parse.budget) : [{ line, values: [readScalar(lexer)] }];
  if (!endsStatement(lexer)) refuseStatement(parse, lexer.token.line);
  fields.set(field, { line, rows, columnNames });
}

function readStatement(parse: Parse): void {
  const { lexer } = parse;
  const { line, text } = lexer.next();
  const words = [text];
  if (/^(end|endfunction|return)$/.test(text) && endsStatement(lexer)) {
    parse.returned = true;
  } else if (parse.returned) {
    refuseStatement(parse, line);
  } else if (text === "function" && parse.fields.size === 0) {
    parse.struct = "";
    const header = restOfStatement(parse, [], line);
    if (/^\[ \w+ \w+/.test(header)) refuseVersion1(lexer, line);
    [, parse.struct, parse.name] =
      /^(?:\[ )?(\w+) (?:\] )?= (\w+)/.exec(header) ?? refuseStatement(parse, line);
  } else if (/^(baseMVA|bus|gen|branch)$/.test(text) && parse.fields.size === 0) {
    refuseVersion1(lexer, line);
  } else {
    while (text === parse.struct && words.length < MAX_STATEMENT_TOKENS && lexer.accept(".")) {
      words.push(".", lexer.next().text);
    }
    if (words.length > 1 && lexer.accept("=")) readAssignment(parse, words.slice(2).join(""), line);
    else runStandardStatement(parse, restOfStatement(parse, words, line), line);
  }
}

export function parseMatpower(file: string, source: string, report: Report): MatpowerData {
  const lexer = new Lexer(file, source);
  const parse: Parse = {
    file,
    fields: new Map(),
    lexer,
    budget: new CellBudget(),
    report,
    struct: "mpc",
    bases: {},
    returned: false,
  };
  while (lexer.token.kind !== "end") {
    if (endsStatement(lexer)) lexer.next();
    else readStatement(parse);
  }
  const version = parse.fields.get("version");
  const number = Number(version?.rows[0]?.values[0] ?? 2);
  if (version && number === 1) refuseVersion1(lexer, version.line);
  if (number !== 2) lexer.refuse("mpc.version must be '2'.", "mpc.version deve ser '2'.", version?.line);
  return { file, name: parse.name, fields: parse.fields };
}
