/** Steps that turn a power-flow case, which has nothing to build and no need to, into a planning problem. */
import { withAssumptions } from "./assumptions";
import { InputError, type Language, type Localized } from "./localized";
import { type ByScenario, type Case, type Corridor, tidy, withLoad } from "./model";
import type { Plan } from "./plan";
import { assertValidCase } from "./validate";

/** A new circuit costs `price` × its reactance in p.u., which stands in for its length; `price`; or `price` a km. */
export const COST_RULES = ["reactance", "uniform", "length"] as const;
export type CostRule = (typeof COST_RULES)[number];

export interface Duplicates {
  maxNew: number;
  rule: CostRule;
  price: number;
}

export interface Preparation {
  /** Multiplies every load, in every scenario. */
  loadScale?: number;
  /** Multiplies every limit of a generator, and fixed injections with them. */
  generationScale?: number;
  /** For corridors that have circuits and can take no more. */
  duplicates?: Duplicates;
  /** MW per circuit, for corridors that have no rating. */
  rating?: number;
}

export const DEFAULT_DUPLICATES: Readonly<Duplicates> = { maxNew: 2, rule: "reactance", price: 100 };

/** Where none is given. In M$, both make a line cost some tens of millions. */
export const defaultPrice = (rule: CostRule): number => (rule === "length" ? 0.5 : DEFAULT_DUPLICATES.price);

/** A corridor with no circuit and no cost is a route that waits for its price. */
export function canBeDuplicated({ existing, maxNew, cost }: Corridor): boolean {
  return maxNew === 0 && (existing > 0 || cost === 0);
}

/** A case with no costs has no unit of its own. At 100 M$ per p.u. a line costs some millions, as real ones do. */
export function costUnitOfDuplicates({ costUnit, corridors }: Case): string {
  return costUnit === "$" && corridors.every(({ cost }) => cost === 0) ? "M$" : costUnit;
}

export const hasLengths = ({ corridors }: Case): boolean =>
  corridors.some((corridor) => canBeDuplicated(corridor) && corridor.length);

/** By the kilometre where most corridors have a length. */
export function suggestedDuplicates({ corridors }: Case): Duplicates {
  const open = corridors.filter(canBeDuplicated);
  const rule =
    2 * open.filter(({ length }) => length).length > open.length ? "length" : DEFAULT_DUPLICATES.rule;
  return { ...DEFAULT_DUPLICATES, rule, price: defaultPrice(rule) };
}

/** By the kilometre, a branch with no length, such as a transformer, would be free: it is not duplicated. */
function costOfDuplicate(corridor: Corridor, { rule, price }: Duplicates): number | undefined {
  if (rule === "length") return corridor.length ? tidy(price * corridor.length) : undefined;
  return rule === "uniform" ? price : tidy(price * Math.abs(corridor.reactance));
}

function prepareCorridor(corridor: Corridor, { duplicates, rating }: Preparation): Corridor {
  const rated = { ...corridor, capacity: corridor.capacity ?? rating ?? null };
  if (!duplicates || !canBeDuplicated(corridor)) return rated;
  const cost = costOfDuplicate(corridor, duplicates);
  return cost === undefined ? rated : { ...rated, maxNew: duplicates.maxNew, cost };
}

/** One sentence for each step that changes `network`. */
export function describePreparation(network: Case, preparation: Preparation): Localized[] {
  const { loadScale = 1, generationScale = 1, duplicates, rating } = preparation;
  const comma = (value: number): string => String(value).replace(".", ",");
  const steps: Localized[] = [];
  if (loadScale !== 1) steps.push({ en: `Load × ${loadScale}.`, pt: `Carga × ${comma(loadScale)}.` });
  if (generationScale !== 1) {
    steps.push({ en: `Generation × ${generationScale}.`, pt: `Geração × ${comma(generationScale)}.` });
  }
  if (duplicates && network.corridors.some(canBeDuplicated)) {
    const { maxNew, rule, price } = duplicates;
    const unit = costUnitOfDuplicates(network);
    const [en, pt] = {
      reactance: [" × its reactance in p.u", " × sua reatância em p.u"],
      uniform: ["", ""],
      length: [
        " a km. Those with no length take none",
        " por km. Os que não têm extensão não aceitam nenhum",
      ],
    }[rule];
    steps.push({
      en: `Existing corridors take up to ${maxNew} more circuits; each costs ${price} ${unit}${en}.`,
      pt: `Os corredores existentes aceitam até ${maxNew} circuitos a mais; cada um custa ${comma(price)} ${unit}${pt}.`,
    });
  }
  if (rating !== undefined && network.corridors.some((corridor) => corridor.capacity === null)) {
    steps.push({
      en: `Circuits that had no rating carry ${rating} MW.`,
      pt: `Os circuitos que não tinham limite suportam ${comma(rating)} MW.`,
    });
  }
  return steps;
}

/** The prepared case. Its description states the steps, and what they make up is among its assumptions. */
export function prepareCase(network: Case, preparation: Preparation, language: Language = "en"): Case {
  const steps = describePreparation(network, preparation);
  if (steps.length === 0) return network;
  if (preparation.duplicates?.rule === "length" && !hasLengths(network)) {
    throw new InputError({
      en: 'No corridor to duplicate has a length. Give the corridors a column "Length (km)", or choose another cost rule.',
      pt: 'Nenhum corredor a duplicar tem extensão. Dê aos corredores uma coluna "Extensão (km)" ou escolha outra regra de custo.',
    });
  }
  const { loadScale = 1, generationScale = 1 } = preparation;
  const scaled = (value: number, scale: number): number => (scale === 1 ? value : tidy(value * scale));
  const duplicated = preparation.duplicates && network.corridors.some(canBeDuplicated);
  const costUnit = duplicated ? costUnitOfDuplicates(network) : network.costUnit;
  const load = (value: number): number => scaled(value, value < 0 ? generationScale : loadScale);
  const output = (value: number): number => scaled(value, generationScale);
  const each = (values: ByScenario, scale: (value: number) => number): ByScenario =>
    Object.fromEntries(Object.entries(values).map(([name, value]) => [name, scale(value)]));
  const prepared: Case = {
    ...network,
    costUnit,
    ...(network.economics &&
      costUnit !== network.costUnit && { economics: { ...network.economics, moneyPerCostUnit: 1e6 } }),
    description: [network.description ?? "", ...steps.map((step) => step[language])].join(" ").trim(),
    buses: network.buses.map((bus) => ({
      ...withLoad(bus, load(bus.load), loadScale),
      ...(bus.loadIn && { loadIn: each(bus.loadIn, load) }),
      ...(bus.loadAt && { loadAt: each(bus.loadAt, load) }),
    })),
    generators: network.generators.map((generator) => ({
      ...generator,
      pmax: output(generator.pmax),
      ...(generator.pmaxIn && { pmaxIn: each(generator.pmaxIn, output) }),
      ...(generator.pmaxAt && { pmaxAt: each(generator.pmaxAt, output) }),
      ...(generator.pmin !== undefined && { pmin: output(generator.pmin) }),
      ...(generator.qmin !== undefined && { qmin: output(generator.qmin) }),
      ...(generator.qmax !== undefined && { qmax: output(generator.qmax) }),
    })),
    corridors: network.corridors.map((corridor) => prepareCorridor(corridor, preparation)),
  };
  assertValidCase(prepared);
  const invented = describePreparation(network, {
    duplicates: preparation.duplicates,
    rating: preparation.rating,
  });
  return withAssumptions(
    prepared,
    invented.map(({ en, pt }) => ({
      en: `Made up, not data: ${en}`,
      pt: `Inventado, não vem dos dados: ${pt}`,
    })),
  );
}

/** The plan's circuits become existing ones, and no longer count among those that may be added. */
export function withPlanBuilt(network: Case, plan: Plan): Case {
  const built: Case = {
    ...network,
    corridors: network.corridors.map((corridor, index) => ({
      ...corridor,
      existing: corridor.existing + plan[index],
      maxNew: corridor.maxNew - plan[index],
    })),
  };
  assertValidCase(built);
  return built;
}
