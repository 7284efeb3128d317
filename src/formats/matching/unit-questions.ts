/** A unit that is not known, or is missing where the values are absurd without one, is asked about. */
import type { AnyTable } from "../../case/fields";
import { figure, type Localized } from "../../case/localized";
import { HOURS_PER_YEAR } from "../../case/scenarios";
import { isRemark } from "../headings/headings";
import { columnField, tableOf, unitChoices } from "../headings/roles";
import { IGNORE, type Question } from "../matching-types";
import { quote } from "../report";
import { factorOf, quantityOf, UNIT_NAMES } from "../units";
import type { MatchedColumn } from "./columns";
import { columnsOf, type MatchedBlock } from "./match";
import { hasUnitsInCells } from "./profile";
import { asField, ask, columnName, NOT_USED } from "./questions";

type Doubt = (match: MatchedBlock, all: readonly MatchedBlock[]) => Question | undefined;

const sectionOf = ({ role }: MatchedBlock): AnyTable | "settings" => tableOf(role) ?? "settings";

function askUnit(
  match: MatchedBlock,
  column: MatchedColumn,
  likeliest: string | undefined,
  why: Localized,
): Question {
  const { field = "", heading } = column;
  const known = columnField(sectionOf(match), field);
  const units = new Set([...(likeliest ? [likeliest] : []), ...(known ? unitChoices(known) : [])]);
  const [en, pt] = tableOf(match.role)
    ? [`of column ${columnName(column)}`, `da coluna ${columnName(column)}`]
    : [`of ${quote(heading)}`, `de ${quote(heading)}`];
  const text = { en: `What is the unit ${en}? ${why.en}`, pt: `Qual é a unidade ${pt}? ${why.pt}` };
  const choices = [...units].map((unit) =>
    asField(column, field, UNIT_NAMES[unit] ?? { en: unit, pt: unit }, unit),
  );
  return ask(match, [column], text, choices);
}

const lacksUnit = ({ block }: MatchedBlock, { unit, profile }: MatchedColumn): boolean =>
  unit === "" && !hasUnitsInCells(block, profile);

function withoutUnit(match: MatchedBlock, slot: string): MatchedColumn | undefined {
  const column = match.matcher?.inSlot(slot);
  return column && lacksUnit(match, column) ? column : undefined;
}

/** Without resistances the scale of the reactances changes no flow. */
const impedanceInPercent: Doubt = (match) => {
  const reactance = withoutUnit(match, "reactance");
  const resistance = match.matcher?.inSlot("resistance");
  if (reactance?.field !== "reactance" || !(reactance.profile.median >= 2)) return undefined;
  if (!resistance || !(resistance.profile.most > 0)) return undefined;
  const question = askUnit(match, reactance, "%", {
    en: "Its values are large for per unit. Ohms must be converted first.",
    pt: "Seus valores são grandes para p.u. Ohms precisam ser convertidos antes.",
  });
  for (const { answer } of resistance.unit === "" ? question.choices : []) {
    const unit = answer.columns?.[reactance.profile.index].unit;
    answer.columns = { ...answer.columns, [resistance.profile.index]: { field: "resistance", unit } };
  }
  return question;
};

/** Per unit is usually on 100 MVA, so such a column is far below the other powers. */
const BASE = 100;
const MISMATCH = 10;

const inMegawatts = (unit: string): number => Number(factorOf("power", unit, BASE)) || 1;

const powerInPerUnit: Doubt = (match, all) => {
  const [loads, generation, ratings] = ["load", "pmax", "capacity"].map((slot) =>
    all.flatMap(({ matcher }) => matcher?.inSlot(slot) ?? []),
  );
  const total = (columns: MatchedColumn[]): number =>
    columns.reduce((sum, { profile, unit }) => sum + profile.total * inMegawatts(unit), 0);
  const most = (columns: MatchedColumn[]): number =>
    Math.max(0, ...columns.map(({ profile, unit }) => profile.most * inMegawatts(unit)));
  const load = total(loads);
  // A light load is no mistake, unless it is just the size that the generation would suit in per unit.
  const suitsGeneration = BASE * load <= total(generation) && BASE * load > total(generation) / 4;
  const isTiny = {
    load: suitsGeneration && most(ratings) > MISMATCH * load,
    pmax: MISMATCH * total(generation) < load,
    capacity: MISMATCH * most(ratings) < most(loads) && most(ratings) < BASE,
  };
  const small = Object.entries(isTiny)
    .map(([slot, tiny]) => (tiny ? withoutUnit(match, slot) : undefined))
    .find((column) => column && column.profile.most > 0);
  const why = {
    en: "Its values are tiny beside the other powers.",
    pt: "Seus valores são ínfimos perto das outras potências.",
  };
  return small && askUnit(match, small, "p.u.", why);
};

const durationInOtherUnit: Doubt = (match) => {
  const duration = withoutUnit(match, "hours");
  if (!duration || match.matcher?.inSlot("weight")) return undefined;
  const { total } = duration.profile;
  const makesAYear = (unit: string): boolean =>
    Math.abs((total * Number(factorOf("time", unit, BASE))) / HOURS_PER_YEAR - 1) < 0.02;
  const unit = ["%", "d", "h/d", "h/week", "weeks", "months"].find(makesAYear);
  const { en, pt } = figure(total);
  return unit
    ? askUnit(match, duration, unit, { en: `Its values add up to ${en}.`, pt: `Seus valores somam ${pt}.` })
    : undefined;
};

/** From these sizes a share looks like a percentage. */
const LARGE_SHARES: Record<string, number | undefined> = {
  annuity: 1.5,
  interestRate: 1,
  outageRate: 0.5,
  loadFactor: 10,
  generationFactor: 10,
};

/** `column` is of a table, or is one figure of the case's own. */
export function unitInDoubt(match: MatchedBlock, column: MatchedColumn): Question | undefined {
  const { field = "", unit, profile } = column;
  const known = columnField(sectionOf(match), field);
  if (!known || profile.cells.length === 0) return undefined;
  if (lacksUnit(match, column) && profile.most >= (LARGE_SHARES[field] ?? Number.NaN)) {
    const { en, pt } = figure(profile.most);
    return askUnit(match, column, "%", {
      en: `${en} is large for a share, where 1 is the whole.`,
      pt: `${pt} é muito para uma fração, em que 1 é o todo.`,
    });
  }
  if (factorOf(quantityOf(known), unit, BASE) !== "unknown" || isRemark(sectionOf(match), field, unit))
    return undefined;
  const question = askUnit(match, column, undefined, {
    en: `${quote(unit)} is not known.`,
    pt: `${quote(unit)} não é conhecida.`,
  });
  return { ...question, choices: [...question.choices, asField(column, IGNORE, NOT_USED)] };
}

export function questionsOnUnits(match: MatchedBlock, all: readonly MatchedBlock[]): Question[] {
  return [
    ...[impedanceInPercent, powerInPerUnit, durationInOtherUnit].flatMap((doubt) => doubt(match, all) ?? []),
    ...columnsOf(match).flatMap((column) => unitInDoubt(match, column) ?? []),
  ];
}
