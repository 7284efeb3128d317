/** Questions on columns whose field is known, but whose numbers can mean two things. */
import { tableOf } from "../headings/roles";
import { circuitsTitled } from "../headings/titles";
import { namesInvestment, wordsOf } from "../headings/words";
import { type Choice, IGNORE, type Question } from "../matching-types";
import { quote } from "../report";
import { signsOfCircuits } from "./circuit-rows";
import type { MatchedColumn } from "./columns";
import { columnsOf, listsOnlyLoads, type MatchedBlock } from "./match";
import { labelOf } from "./profile";
import { asField, ask, asRole, columnName, labelOfField, NOT_USED } from "./questions";
import { questionsOnUnits } from "./unit-questions";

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
    en: `Column ${columnName(capacity)} has a capacity of 0. Does that mean unlimited, as in MATPOWER?`,
    pt: `A coluna ${columnName(capacity)} tem uma capacidade 0. Isso significa ilimitada, como no MATPOWER?`,
  };
  return ask(match, [capacity], text, [
    asField(capacity, "rateA", { en: "Unlimited", pt: "Ilimitada" }),
    asField(capacity, "capacity", { en: "No: it is a mistake", pt: "Não: é um erro" }),
  ]);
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

const plantsToBuild: Doubt = (match, all) => {
  if (match.role !== "generators" || match.answer.role) return undefined;
  const investment = columnsOf(match).find(
    ({ field, basis, heading, profile }) =>
      !field && !basis && profile.most > 0 && namesInvestment(wordsOf(heading)),
  );
  if (!investment && circuitsTitled(match.block.title) !== "candidates") return undefined;
  const text = {
    en: "These generators look like candidates, and a plan builds only circuits. Do they exist?",
    pt: "Estes geradores parecem candidatos, e um plano só constrói circuitos. Eles existem?",
  };
  const choices = [
    asRole("ignore", { en: "No: leave them out", pt: "Não: ficam de fora" }),
    asRole("generators", { en: "Yes, all of them", pt: "Sim, todos" }),
  ];
  const hasOthers = all.some((other) => other !== match && other.matcher?.inSlot("pmax"));
  return ask(match, [], text, hasOthers ? choices : choices.toReversed());
};

const OF_CIRCUITS = [offOrNotBuilt, circuitsOrCorridors, whatIsCounted, costOfExisting, zeroCapacity];
const OF_ANY_TABLE = [onlyLoads, plantsToBuild];

export function questionsOnMeanings(match: MatchedBlock, all: readonly MatchedBlock[]): Question[] {
  const doubts = tableOf(match.role) === "corridors" ? [...OF_CIRCUITS, ...OF_ANY_TABLE] : OF_ANY_TABLE;
  return [...doubts.flatMap((doubt) => doubt(match, all) ?? []), ...questionsOnUnits(match, all)];
}
