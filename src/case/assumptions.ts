/** What a result rests on besides the user's own data. */

import { figure, type Localized } from "./localized";
import { type Case, LIMITS } from "./model";
import { moneyIn } from "./money";
import { lastsAYear, totalHours } from "./scenarios";

const CORRIDORS_NAMED = 6;

/** Found anew each time, so that it follows an edit. */
export function unratedCircuits({ corridors }: Case): Localized | undefined {
  const used = corridors.filter(({ existing, maxNew }) => existing + maxNew > 0);
  const unrated = used.filter(({ capacity }) => capacity === null);
  if (unrated.length === 0) return undefined;
  if (unrated.length === used.length) {
    return {
      en: "No circuit has a rating: all are unlimited, so none can ever be overloaded.",
      pt: "Nenhum circuito tem limite: todos são ilimitados, então nenhum pode ficar sobrecarregado.",
    };
  }
  const names = unrated.slice(0, CORRIDORS_NAMED).map(({ from, to }) => `${from}-${to}`);
  const list = names.join(", ") + (unrated.length > names.length ? `, … (${unrated.length})` : "");
  return {
    en: `Circuits with no rating are unlimited: ${list}.`,
    pt: `Os circuitos sem limite informado são ilimitados: ${list}.`,
  };
}

export interface OddFigure {
  kind: "annuity" | "hours" | "load-factor" | "cost-unit" | "shed-cost";
  text: Localized;
}

const LARGE_LOAD_FACTOR = 10;

/** Figures that are valid, and absurd for their field. Like the unrated circuits, they follow an edit. */
export function oddFigures(network: Case): OddFigure[] {
  const { economics, scenarios = [], generators, costUnit } = network;
  const found: OddFigure[] = [];
  const note = (kind: OddFigure["kind"], value: number, say: (figure: Localized) => Localized): unknown =>
    found.push({ kind, text: say(figure(value)) });
  const factor = Math.max(0, ...scenarios.map(({ loadFactor = 1 }) => loadFactor));
  if (factor >= LARGE_LOAD_FACTOR) {
    note("load-factor", factor, ({ en, pt }) => ({
      en: `A scenario multiplies the loads by ${en}. Its load factor is a share: 60% is 0.6.`,
      pt: `Um cenário multiplica as cargas por ${pt}. O fator de carga é uma fração: 60% é 0,6.`,
    }));
  }
  if (!economics) return found;
  const { annuity, moneyPerCostUnit, shedCost } = economics;
  if (annuity > 1) {
    note("annuity", annuity, ({ en, pt }) => ({
      en: `The annuity is ${en}, so each year pays for more than the whole investment. It is a share: 8% is 0.08.`,
      pt: `A anuidade é ${pt}, então cada ano paga mais que o investimento inteiro. Ela é uma fração: 8% é 0,08.`,
    }));
  } else if (annuity < 1 && /(\/|per |por )(a|yr|year|ano|año)$/i.test(costUnit)) {
    note("annuity", annuity, ({ en, pt }) => ({
      en: `The circuits' costs are already by the year, and the annuity multiplies them by ${en} again. For such costs it is 1.`,
      pt: `Os custos dos circuitos já são por ano, e a anuidade ainda os multiplica por ${pt}. Para custos assim ela é 1.`,
    }));
  }
  if (!lastsAYear(totalHours(network))) {
    note("hours", totalHours(network), ({ en, pt }) => ({
      en: `The scenarios last ${en} h in all, and a year has 8,760. The operating cost covers those hours, and the annuity a year.`,
      pt: `Os cenários somam ${pt} h, e um ano tem 8.760. O custo de operação cobre essas horas, e a anuidade, um ano.`,
    }));
  }
  // An exchange rate may part the money per cost unit from the unit's name, but hardly by a thousand times.
  const named = moneyIn(costUnit);
  if (named && Math.max(moneyPerCostUnit / named, named / moneyPerCostUnit) >= 1000) {
    note("cost-unit", moneyPerCostUnit, ({ en, pt }) => ({
      en: `One ${costUnit} is ${figure(named).en}, but the economics take it as ${en}. Check the money per cost unit.`,
      pt: `Um ${costUnit} vale ${figure(named).pt}, mas os dados econômicos o tomam por ${pt}. Confira a moeda por unidade de custo.`,
    }));
  }
  const prices = generators.flatMap(({ cost }) => cost || []);
  if (shedCost !== undefined && prices.length > 0 && shedCost < Math.min(...prices)) {
    note("shed-cost", shedCost, ({ en, pt }) => ({
      en: `To shed load costs ${en} per MWh, which is less than any generation that has a cost.`,
      pt: `Cortar carga custa ${pt} por MWh, menos que qualquer geração que tenha custo.`,
    }));
  }
  return found;
}

/** All that should stand beside a plan or a proof of this case. */
export function assumptionsOf(network: Case): Localized[] {
  const unrated = unratedCircuits(network);
  return [
    ...(unrated ? [unrated] : []),
    ...oddFigures(network).map(({ text }) => text),
    ...(network.assumptions ?? []),
  ];
}

export function withAssumptions(network: Case, added: readonly Localized[]): Case {
  const distinct = new Map([...(network.assumptions ?? []), ...added].map((text) => [text.en, text]));
  if (distinct.size === 0) return network;
  return { ...network, assumptions: [...distinct.values()].slice(0, LIMITS.assumptions) };
}
