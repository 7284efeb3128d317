/** What the report says of one matched table: its unused columns, its blanks and its units. */
import { statementsNotRun } from "../blocks/block";
import { columnsOf, type MatchedBlock } from "../matching/match";
import { columnName } from "../matching/questions";
import { at, quote, type Report, refuse } from "../report";
import { columnLetters, placeIn } from "../sheet";
import { factorOf } from "../units";
import { type FieldRows, quantityIn } from "./entry";

export function reportIgnored({ block, copyOf, answer }: MatchedBlock, report: Report): void {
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
    report.add(
      answer.role ? "info" : "warning",
      at(place, `the table ${name} was not used.`, `a tabela ${name} não foi usada.`),
    );
  }
}

function checkUnits(table: FieldRows, report: Report): void {
  for (const [field, { index, unit }] of table.columns) {
    const quantity = quantityIn(table, field);
    const factor = field === "susceptance" ? 1 : factorOf(quantity, unit, Number.NaN);
    const place = placeIn(table.sheet, table.line, index);
    const [en, pt] =
      quantity === "investment"
        ? ["the cost of one circuit", "o custo de um circuito"]
        : Array(2).fill(
            { power: "MW", impedance: "p.u.", price: "$/MWh", share: "p.u.", plain: "" }[quantity],
          );
    const given = `${field} (${quote(unit)})`;
    if (factor === "refused") {
      refuse(
        place,
        `${given} cannot be converted. Give ${en}`,
        `${given} não pode ser convertido. Use ${pt}`,
      );
    } else if (factor === "unknown") {
      report.add("assumption", {
        en: `The column of ${given} has an unknown unit, taken as ${en}`,
        pt: `A coluna de ${given} tem unidade desconhecida, lida como ${pt}`,
      });
    } else if (factor !== 1) {
      report.add("info", at(place, `${given} was converted to ${en}`, `${given} foi convertido para ${pt}`));
    }
  }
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
  const unused = columnsOf(match).filter(
    ({ field, profile }) => !field && profile.cells.length > 0 && profile.index >= (block.keys ?? 0),
  );
  for (const [severity, chosen] of [
    ["warning", false],
    ["info", true],
  ] as const) {
    const names = unused.filter(({ basis }) => (basis === "answer") === chosen).map(columnName);
    report.list(severity, names, at(place, "columns not used", "colunas não usadas"));
  }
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
