/** What the report says of one matched table: its unused columns, its blanks and its units. */

import { statementsNotRun } from "../blocks/block";
import { roughNumber } from "../blocks/cells";
import { fieldNamed, parseHeading, plain } from "../headings/headings";
import { columnField } from "../headings/roles";
import { namesNoInput } from "../headings/titles";
import { isHarmlessName } from "../headings/words";
import type { MatchedColumn } from "../matching/columns";
import { columnsOf, type MatchedBlock } from "../matching/match";
import { columnName } from "../matching/questions";
import { at, quote, type Report, refuse } from "../report";
import { type Cell, columnLetters, placeIn } from "../sheet";
import { factorOf, rateIn, unitsOffered } from "../units";
import { type FieldRows, quantityIn } from "./entry";

export function reportIgnored({ block, profiles, copyOf, answer }: MatchedBlock, report: Report): void {
  const place = placeIn(block.sheet, block.line);
  const name = quote(block.title || block.name);
  if (copyOf?.identical) {
    report.add(
      "info",
      at(
        place,
        `${name} repeats another table, and was left out.`,
        `${name} repete outra tabela e ficou de fora.`,
      ),
    );
  } else {
    const isHarmless = answer.role !== undefined || namesNoInput(block.title);
    const size = `${block.rows.length} × ${profiles.length}`;
    report.add(
      isHarmless ? "info" : "assumption",
      block.rows.length === 0
        ? at(place, `${name} was not used.`, `${name} ficou de fora.`)
        : at(place, `the table ${name} (${size}) was not used.`, `a tabela ${name} (${size}) não foi usada.`),
    );
  }
}

/** An unknown unit has been asked about. */
export function checkUnits(table: FieldRows, report: Report): void {
  for (const [field, { index, unit }] of table.columns) {
    const quantity = quantityIn(table, field);
    const factor = field === "susceptance" ? 1 : factorOf(quantity, unit, 100);
    const { km, megawatts } = rateIn(quantity, unit);
    const place = placeIn(table.sheet, table.line, index);
    const own = quantity === "price" ? "$/MWh" : unitsOffered(quantity)[0];
    const [en, pt] =
      quantity === "investment" ? ["the cost of one circuit", "custo de um circuito"] : [own, own];
    const given = `${field} (${quote(unit)})`;
    if (factor === "refused") {
      refuse(
        place,
        `${given} cannot be converted. Give ${en}`,
        `${given} não pode ser convertido. Use ${pt}`,
      );
    } else if (km && !table.columns.has("length")) {
      refuse(
        place,
        `${given} cannot be converted without a column "Length (km)".`,
        `${given} não pode ser convertido sem uma coluna "Extensão (km)".`,
      );
    } else if (factor !== "unknown" && (factor !== 1 || km || megawatts)) {
      report.add("info", at(place, `${given} was converted to ${en}`, `${given} foi convertido para ${pt}`));
    }
  }
}

const CIRCUIT_KINDS = /^(ac|ca|l|lt|t|tr|line|linha|l[ií]nea|cable|cabo|ohl|trafo|transform\w+|\d+ ?kv)$/i;
/** By a column's name, the values at which it does nothing. */
const NEUTRAL: [name: RegExp, isNeutral: (value: number) => boolean][] = [
  [/tap|ratio/i, (value) => value === 1],
  [/ang.*m(in|ax)|m(in|ax).*ang/i, (value) => Math.abs(value) >= 180],
];
/** From this many rows, texts that all differ are names. */
const NAMED_ROWS = 4;

/** The cells of an unused column that could change the answer: all, but for what is known to be harmless. */
function cellsThatMatter({ heading, profile }: MatchedColumn, { section }: FieldRows): Cell[] {
  const { cells, numbers, distinct, countsRows } = profile;
  const words = parseHeading(heading)?.words ?? [];
  // AC data that could not be read: in kV, say, or given twice.
  if (section === "buses" || section === "generators" || section === "corridors") {
    const named = fieldNamed(section, parseHeading(heading));
    if (named && columnField(section, named.field)?.set === "ac")
      return cells.filter((cell) => roughNumber(cell) !== 0);
  }
  const areNames = numbers.length === 0 && distinct === cells.length && distinct >= NAMED_ROWS;
  // A power flow's results, and the kinds of bus and plant.
  const isOfNodes =
    section !== "corridors" && /\b(pg|type|tipo|tec\w+|angle|ang|angulo|theta)\b/.test(words.join(" "));
  if (isHarmlessName(words) || isOfNodes || areNames || (countsRows && cells.length > 1)) return [];
  const isNeutral = NEUTRAL.find(([name]) => name.test(heading))?.[1];
  return cells.filter((cell) => {
    const value = roughNumber(cell);
    return value === undefined ? !CIRCUIT_KINDS.test(String(cell)) : value !== 0 && !isNeutral?.(value);
  });
}

const COLUMNS_DESCRIBED = 3;

function reportUnused(match: MatchedBlock, table: FieldRows, report: Report): void {
  const { block } = match;
  const place = placeIn(block.sheet, block.line);
  const unused = columnsOf(match).filter(
    ({ field, profile }) => !field && profile.cells.length > 0 && profile.index >= (block.keys ?? 0),
  );
  const [harmless, lost]: [MatchedColumn[], { name: string; cells: Cell[] }[]] = [[], []];
  for (const column of unused) {
    const cells = column.basis === "answer" ? [] : cellsThatMatter(column, table);
    if (cells.length === 0) harmless.push(column);
    else lost.push({ name: columnName(column), cells });
  }
  for (const { name, cells } of lost.slice(0, COLUMNS_DESCRIBED)) {
    const sizes = cells.map((cell) => Math.abs(roughNumber(cell) ?? 0));
    const largest = quote(cells[sizes.indexOf(Math.max(...sizes))]);
    const rows = block.rows.length;
    const [en, pt] =
      cells.length === rows
        ? ["every row", "todas as linhas"]
        : [`${cells.length} of ${rows} rows`, `${cells.length} de ${rows} linhas`];
    report.add(
      "assumption",
      at(
        place,
        `column ${name} was not used. It has values such as ${largest} in ${en}.`,
        `a coluna ${name} não foi usada. Ela tem valores como ${largest} em ${pt}.`,
      ),
    );
  }
  report.list(
    "assumption",
    lost.slice(COLUMNS_DESCRIBED).map(({ name }) => name),
    at(place, "more columns with values were not used", "outras colunas com valores não foram usadas"),
  );
  report.list("info", harmless.map(columnName), at(place, "columns not used", "colunas não usadas"));
}

const ZERO_IF_BLANK = ["load", "resistance", "existing", "maxNew"];

function reportBlanks({ sheet, columns, rows }: FieldRows, report: Report): void {
  for (const [field, { index }] of columns) {
    const blanks = rows
      .filter(({ cells }) => /^[-–—]?$/.test(String(cells[index] ?? "")))
      .map(({ line }) => columnLetters(index) + line);
    const where = placeIn(sheet);
    if (field === "capacity" || field === "rateA") {
      report.list(
        "warning",
        blanks,
        at(where, "blank capacity read as unlimited", "capacidade em branco lida como ilimitada"),
      );
    } else if (ZERO_IF_BLANK.includes(field)) {
      report.list("warning", blanks, at(where, `blank ${field} read as 0`, `${field} em branco lido como 0`));
    }
  }
}

export function reportTable(match: MatchedBlock, table: FieldRows, report: Report): void {
  const { block, role, matcher } = match;
  const place = placeIn(block.sheet, block.line);
  reportUnused(match, table, report);
  if (block.rows.length === 0) {
    report.add("warning", at(place, "no rows under this header.", "não há linhas sob este cabeçalho."));
  }
  for (const [field, column] of matcher?.standIns ?? []) {
    const name = columnName(column);
    report.add(
      "info",
      at(
        place,
        `column ${name} also gives the usual ${field}.`,
        `a coluna ${name} também dá o valor usual de ${field}.`,
      ),
    );
  }
  if (block.changedAt) report.add("assumption", statementsNotRun(block));
  const lacks = (...slots: string[]): boolean => slots.every((slot) => !matcher?.inSlot(slot));
  const lacking = (field: string, en: string, pt: string): void =>
    report.add(
      "warning",
      at(place, `no "${field}" column, so ${en}.`, `sem a coluna "${field}", então ${pt}.`),
    );
  if (table.section === "corridors") {
    if (lacks("resistance")) lacking("resistance", "there are no losses", "não há perdas");
    const hasTaps = matcher?.inSlot("tap")?.profile.numbers.some((tap) => tap !== 0 && tap !== 1);
    // Under the field's own name, it is the field.
    if (hasTaps && !/^rea[ck]?tan/.test(plain(matcher?.inSlot("reactance")?.heading ?? ""))) {
      report.add(
        "assumption",
        at(
          place,
          "the reactances of transformers were taken as already multiplied by the tap.",
          "as reatâncias dos transformadores foram tomadas como já multiplicadas pelo tap.",
        ),
      );
    }
    if (lacks("capacity"))
      lacking("capacity", "every circuit is unlimited", "todos os circuitos são ilimitados");
    if (role === "corridors" && lacks("existing", "parallel", "status")) {
      if (lacks("cost", "maxNew"))
        lacking("existing", "each row is one existing circuit", "cada linha é um circuito existente");
      else lacking("existing", "its rows are candidates", "suas linhas são candidatos");
    }
  }
  reportBlanks(table, report);
  checkUnits(table, report);
}
