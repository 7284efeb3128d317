/** Questions on columns whose field is known, but whose numbers can mean two things. */
import type { Localized } from "../../case/localized";
import { columnField, tableOf, unitChoices } from "../headings/roles";
import { type Choice, IGNORE, type Question } from "../matching-types";
import { quote } from "../report";
import { factorOf } from "../units";
import { signsOfCircuits } from "./circuit-rows";
import type { MatchedColumn } from "./columns";
import { columnsOf, listsOnlyLoads, type MatchedBlock } from "./match";
import { labelOf } from "./profile";
import { asField, ask, asRole, columnName, labelOfField, NOT_USED } from "./questions";

type Doubt = (match: MatchedBlock, all: readonly MatchedBlock[]) => Question | undefined;

/** The column in a slot, unless the user has spoken of it. */
function unanswered(match: MatchedBlock, slot: string): MatchedColumn | undefined {
  const column = match.matcher?.inSlot(slot);
  return column?.basis === "answer" ? undefined : column;
}

const asCorridorField = (column: MatchedColumn, field: string): Choice =>
  asField(column, field, field === IGNORE ? NOT_USED : labelOfField("corridors", field));

const offOrNotBuilt: Doubt = (match) => {
  const status = unanswered(match, "status");
  const mayBuild =
    match.matcher?.inSlot("cost") ?? match.matcher?.inSlot("maxNew") ?? match.role === "candidates";
  const isOpen = status?.field === "inService" || (status?.field === "built" && status.basis === "guess");
  if (!status || !isOpen || !status.profile.statuses.has("no") || !mayBuild) return undefined;
  const text = {
    en: `Does a 0 in column ${columnName(status)} mean that the circuit is off, or that it is not built yet?`,
    pt: `Um 0 na coluna ${columnName(status)} significa que o circuito está desligado, ou que ainda não foi construído?`,
  };
  const choices = [
    asField(status, "built", { en: "Not built yet: a candidate", pt: "Não construído: é candidato" }),
    asField(status, "inService", { en: "Off: leave it out", pt: "Desligado: fica de fora" }),
  ];
  return ask(match, [status], text, status.field === "built" ? choices : choices.toReversed());
};

const circuitsOrCorridors: Doubt = (match) => {
  if (match.role !== "circuits" || match.answer.role || signsOfCircuits(match) > 1) return undefined;
  const text = {
    en: "Is each row one circuit, which exists or may be built once, or a corridor that can take several new ones?",
    pt: "Cada linha é um circuito, que existe ou pode ser construído uma vez, ou um corredor que aceita vários novos?",
  };
  return ask(match, [], text, [
    asRole("circuits", { en: "One circuit", pt: "Um circuito" }),
    asRole("corridors", { en: "A corridor", pt: "Um corredor" }),
  ]);
};

const whatIsCounted: Doubt = (match) => {
  const parallel = unanswered(match, "parallel");
  const open = ["existing", "maxNew"].filter((slot) => !match.matcher?.inSlot(slot));
  if (!parallel || match.role !== "corridors" || !match.matcher?.inSlot("cost") || open.length === 0)
    return undefined;
  const text = {
    en: `What does column ${columnName(parallel)} count?`,
    pt: `O que a coluna ${columnName(parallel)} conta?`,
  };
  return ask(
    match,
    [parallel],
    text,
    [...open, IGNORE].map((field) => asCorridorField(parallel, field)),
  );
};

const costOfExisting: Doubt = (match) => {
  const cost = unanswered(match, "cost");
  if (match.role !== "existing" || !cost || !(cost.profile.most > 0) || match.matcher?.inSlot("maxNew"))
    return undefined;
  const text = {
    en: `These circuits exist, and column ${columnName(cost)} gives them a cost. May more be built beside them?`,
    pt: `Estes circuitos existem, e a coluna ${columnName(cost)} lhes dá um custo. Podem ser construídos outros ao lado?`,
  };
  return ask(match, [cost], text, [
    asField(cost, "cost", { en: "Yes, at that cost", pt: "Sim, a esse custo" }),
    asField(cost, IGNORE, { en: "No", pt: "Não" }),
  ]);
};

const zeroCapacity: Doubt = (match) => {
  const capacity = unanswered(match, "capacity");
  if (capacity?.field !== "capacity" || !capacity.profile.numbers.includes(0)) return undefined;
  const text = {
    en: `Column ${columnName(capacity)} has a capacity of 0. Does that mean unlimited, as in MATPOWER? If not, correct the file.`,
    pt: `A coluna ${columnName(capacity)} tem uma capacidade 0. Isso significa ilimitada, como no MATPOWER? Se não, corrija o arquivo.`,
  };
  return ask(match, [capacity], text, [asField(capacity, "rateA", { en: "Unlimited", pt: "Ilimitada" })]);
};

function askUnit(match: MatchedBlock, column: MatchedColumn, likeliest: string, why: Localized): Question {
  const { field = "" } = column;
  const known = columnField(tableOf(match.role) ?? "corridors", field);
  const units = new Set([likeliest, ...(known ? unitChoices(known) : [])]);
  const text = {
    en: `What is the unit of column ${columnName(column)}? ${why.en}`,
    pt: `Qual é a unidade da coluna ${columnName(column)}? ${why.pt}`,
  };
  return ask(
    match,
    [column],
    text,
    [...units].map((unit) => asField(column, field, { en: unit, pt: unit }, unit)),
  );
}

function withoutUnit(match: MatchedBlock, slot: string): MatchedColumn | undefined {
  const column = match.matcher?.inSlot(slot);
  const inCells = match.block.rows.some(({ units, cells }) => {
    const index = column?.profile.index ?? -1;
    return units?.[index] || /[%wau.]$/i.test(String(cells[index] ?? ""));
  });
  return column?.unit === "" && !inCells ? column : undefined;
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

const powerInPerUnit: Doubt = (match, all) => {
  const [loads, generation, ratings] = ["load", "pmax", "capacity"].map((slot) =>
    all.flatMap(({ matcher }) => matcher?.inSlot(slot) ?? []),
  );
  const total = (columns: MatchedColumn[]): number =>
    columns.reduce(
      (sum, { profile, unit }) => sum + profile.total * Number(factorOf("power", unit, BASE)),
      0,
    );
  const most = (columns: MatchedColumn[]): number =>
    Math.max(0, ...columns.map(({ profile, unit }) => profile.most * Number(factorOf("power", unit, BASE))));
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

/** `x100 MW` or `10^3 kW`; a year is no factor. */
const scaledUnit: Doubt = (match) => {
  const column = columnsOf(match).find(({ field = "", unit }) => {
    const isPower = columnField(tableOf(match.role) ?? "corridors", field)?.unit === "MW";
    return isPower && /\b[x×]?10+\b/.test(unit) && factorOf("power", unit, 1) === "unknown";
  });
  if (!column) return undefined;
  const unit = quote(column.unit);
  return askUnit(match, column, "MW", { en: `${unit} is not known.`, pt: `${unit} não é conhecida.` });
};

const onlyLoads: Doubt = (match, all) => {
  const isOnly = all.filter(({ role }) => tableOf(role) === "buses").length === 1;
  if (match.role !== "buses" || match.answer.role || !isOnly || !listsOnlyLoads(match)) return undefined;
  const listed = new Set(match.matcher?.inSlot("id")?.profile.cells.map(labelOf));
  const named = all.flatMap(({ matcher }) =>
    ["bus", "from", "to"].flatMap((slot) => matcher?.inSlot(slot)?.profile.cells ?? []),
  );
  const unlisted = named.find((cell) => !listed.has(labelOf(cell)));
  if (unlisted === undefined) return undefined;
  const text = {
    en: `Other tables name bus ${quote(unlisted)}, which is not in this one. Does it list only the buses that have load?`,
    pt: `Outras tabelas citam a barra ${quote(unlisted)}, que não está nesta. Ela lista só as barras que têm carga?`,
  };
  return ask(match, [], text, [
    asRole("loads", { en: "Yes: the others have none", pt: "Sim: as outras não têm" }),
    asRole("buses", { en: "No: it lists every bus", pt: "Não: lista todas as barras" }),
  ]);
};

const OF_CIRCUITS = [
  offOrNotBuilt,
  circuitsOrCorridors,
  whatIsCounted,
  costOfExisting,
  zeroCapacity,
  impedanceInPercent,
];
const OF_ANY_TABLE = [powerInPerUnit, scaledUnit, onlyLoads];

export function questionsOnMeanings(match: MatchedBlock, all: readonly MatchedBlock[]): Question[] {
  const doubts = tableOf(match.role) === "corridors" ? [...OF_CIRCUITS, ...OF_ANY_TABLE] : OF_ANY_TABLE;
  return doubts.flatMap((doubt) => doubt(match, all) ?? []);
}
