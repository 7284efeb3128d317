import { InputError } from "./localized";
import type { Case } from "./model";

/** New circuits per corridor, in case order. With stages it is a schedule, which has such a row for each. */
export type Plan = Uint8Array;

export function emptyPlan(network: Case): Plan {
  return new Uint8Array((network.stages?.length || 1) * network.corridors.length);
}

/** Equal for equal plans, and short for sparse ones. */
export function keyOf(plan: Plan): string {
  const codes: number[] = [];
  for (let corridor = 0; corridor < plan.length; corridor++) {
    if (plan[corridor] > 0) codes.push(corridor, plan[corridor]);
  }
  return String.fromCharCode(...codes);
}

export function circuitCount(plan: Plan): number {
  return plan.reduce((total, circuits) => total + circuits, 0);
}

/** Σ cost × circuits, to 12 digits, so that plans of equal cost compare as equal. */
export function investmentFrom(costs: ArrayLike<number>, plan: Plan): number {
  let total = 0;
  for (let corridor = 0; corridor < plan.length; corridor++) total += costs[corridor] * plan[corridor];
  if (total === 0) return 0;
  let scale = 1;
  while (total * scale < 1e11 && scale < 1e22) scale *= 10;
  return Math.round(total * scale) / scale;
}

/** Undiscounted. */
export function investmentOf({ corridors }: Case, plan: Plan): number {
  return investmentFrom(
    Array.from(plan, (_, place) => corridors[place % corridors.length].cost),
    plan,
  );
}

function pairKey(from: number, to: number, ordinal: number): string {
  return `${Math.min(from, to)}-${Math.max(from, to)}#${ordinal}`;
}

/** For each corridor, 1 if it is the first between its two buses, 2 if the second, and so on. */
function ordinals(network: Case): number[] {
  const seen = new Map<string, number>();
  return network.corridors.map(({ from, to }) => {
    const key = pairKey(from, to, 1);
    const ordinal = (seen.get(key) ?? 0) + 1;
    seen.set(key, ordinal);
    return ordinal;
  });
}

/** `2-6`, and `2-6#2` for the second corridor between the same buses. */
export function corridorNames(network: Case): string[] {
  return ordinals(network).map((ordinal, index) => {
    const { from, to } = network.corridors[index];
    return ordinal > 1 ? `${from}-${to}#${ordinal}` : `${from}-${to}`;
  });
}

/** `2-6x4 3-5 4-6x2`; a schedule goes stage by stage, as `2-6x2@2030 2-6@2035 3-5@2035`. */
export function formatPlan(network: Case, plan: Plan): string {
  const names = corridorNames(network);
  return Array.from(plan)
    .flatMap((circuits, place) => {
      if (circuits === 0) return [];
      const stage = network.stages?.at(Math.floor(place / names.length));
      return `${names[place % names.length]}${circuits > 1 ? `x${circuits}` : ""}${stage ? `@${stage.year}` : ""}`;
    })
    .join(" ");
}

const PLAN_TERM = /^(\d+)[-–](\d+)(?:#(\d+))?(?:[x×*](\d+))?(?:@(\d+))?$/i;

function splitTerms(text: string): string[] {
  return text
    .replace(/\s+/g, " ")
    .replace(/ ?([-–#x×*@]) ?/gi, "$1")
    .split(/[ ,;]+/)
    .filter((term) => term !== "");
}

/** Whether two texts are one plan. One that the case has no room for is only itself. */
export function samePlan(network: Case, a: string, b: string): boolean {
  try {
    return a === b || parsePlan(network, a).join() === parsePlan(network, b).join();
  } catch {
    return false;
  }
}

function stageOfTerm({ stages = [] }: Case, term: string, year: string | undefined): number {
  const stage = year === undefined ? 0 : stages.findIndex((each) => each.year === Number(year));
  if (stage >= 0) return stage;
  const years = stages.map((each) => each.year).join(", ");
  throw new InputError({
    en: `The plan has "${term}", but the case has ${years ? `no stage in ${year}. Its years are ${years}` : "no stages"}.`,
    pt: `O plano tem "${term}", mas o caso não tem ${years ? `estágio em ${year}. Seus anos são ${years}` : "estágios"}.`,
  });
}

/**
 * Reads plan notation in any order and either direction. A corridor named twice adds up, and a word with no
 * year is in the first stage.
 */
export function parsePlan(network: Case, text: string): Plan {
  const indexByKey = new Map(
    ordinals(network).map((ordinal, index) => {
      const { from, to } = network.corridors[index];
      return [pairKey(from, to, ordinal), index];
    }),
  );
  const plan = emptyPlan(network);
  const width = network.corridors.length;
  const inAll = new Uint8Array(width);
  const [first] = network.stages ?? [];
  for (const term of splitTerms(text)) {
    const match = PLAN_TERM.exec(term);
    if (!match) {
      const at = first ? `@${first.year}` : "";
      throw new InputError({
        en: `The plan has "${term}", which is not a corridor. Write 2-6${at} for one new circuit, or 2-6x3${at} for three.`,
        pt: `O plano tem "${term}", que não é um corredor. Escreva 2-6${at} para um circuito novo, ou 2-6x3${at} para três.`,
      });
    }
    const [, from, to, ordinal = "1", count = "1", year] = match;
    const name = ordinal === "1" ? `${from}-${to}` : `${from}-${to}#${ordinal}`;
    const index = indexByKey.get(pairKey(Number(from), Number(to), Number(ordinal)));
    if (index === undefined) {
      throw new InputError({
        en: `The plan has "${term}", but the case has no corridor ${name}.`,
        pt: `O plano tem "${term}", mas o caso não tem o corredor ${name}.`,
      });
    }
    const circuits = inAll[index] + Number(count);
    const { maxNew } = network.corridors[index];
    if (circuits > maxNew) {
      throw new InputError({
        en: `The plan adds ${circuits} to corridor ${name}, whose limit of new circuits is ${maxNew}.`,
        pt: `O plano acrescenta ${circuits} ao corredor ${name}, cujo limite de circuitos novos é ${maxNew}.`,
      });
    }
    inAll[index] = circuits;
    plan[stageOfTerm(network, term, year) * width + index] += Number(count);
  }
  return plan;
}
