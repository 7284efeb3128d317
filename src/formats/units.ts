/** Units in headings and after numbers. */

import type { Unit } from "../case/field";
import type { Localized } from "../case/localized";
import { moneyIn } from "../case/money";
import { HOURS_PER_YEAR } from "../case/scenarios";

/** A unit's spelling in lower case, without spaces or dots, and what takes it to the case's own. */
type Factors = [spelling: RegExp, factor: number][];

const SHARE: Factors = [
  [/^(pu|perunit|fra[ck]\w*|share)/, 1],
  [/^(%|percent|pct|porcento)/, 0.01],
];
const LENGTH: Factors = [
  [/^(km|[kq]u?il[oôó]met\w+)$/, 1],
  [/^(mi|miles?|milhas?|millas?)$/, 1.609344],
  [/^(m|met(er|re|ro)s)$/, 0.001],
];
const POWER: Factors = [
  [/^(m(w|va)(?!.*10)|megawatt)/, 1],
  [/^k(w|va)$/, 1e-3],
  [/^g(w|va)$/, 1e3],
  [/^w$/, 1e-6],
];
const A_YEAR = "((/|per|por|a|ao|al)(y|yr|year|a|ano|año))?$";
const yearly = (spelling: string): RegExp => new RegExp(`^(${spelling})${A_YEAR}`);
const TIME: Factors = [
  [yearly("h|hrs?|hours?|horas?"), 1],
  [yearly("d|days?|d[ií]as?"), 24],
  [yearly("weeks?|semanas?"), HOURS_PER_YEAR / 52],
  [yearly("months?|m[eê]s|meses"), HOURS_PER_YEAR / 12],
  [/^(h|hours?|horas?)(\/|per|por|a)(d|day|d[ií]a)$/, 365],
  [/^(h|hours?|horas?)(\/|per|por|a)(week|semana)$/, HOURS_PER_YEAR / 168],
  ...SHARE.map(([spelling, factor]): Factors[number] => [spelling, factor * HOURS_PER_YEAR]),
];

const failuresPer = (time: string): RegExp =>
  new RegExp(`^(1|f|oc+|failures|falhas|fallas|outages)?(\\/|per|por)(${time})$|^(${time})[-−]1$`);

/** `offered` are the units that a user may choose from, the case's own first. */
const QUANTITIES = {
  power: { offered: ["MW", "kW", "GW", "p.u."], factors: POWER },
  reactive: {
    offered: ["MVAr", "kVAr", "p.u."],
    factors: [
      [/^(mvars?|megavar\w*)$/, 1],
      [/^kvars?$/, 1e-3],
      [/^gvars?$/, 1e3],
      [/^vars?$/, 1e-6],
      ...POWER,
    ],
  },
  voltage: { offered: ["p.u.", "%"], factors: SHARE },
  admittance: { offered: ["p.u.", "%"], factors: SHARE },
  impedance: { offered: ["p.u.", "%"], factors: SHARE },
  share: { offered: ["p.u.", "%"], factors: [...SHARE, [/^(1?\/|per|por|a)(a|yr|year|ano)$/, 1]] },
  time: { offered: ["h", "d", "h/d", "%", "p.u."], factors: TIME },
  years: {
    offered: ["years", "months"],
    factors: [
      [/^(a|y|yrs?|years?|a[nñ]os?)$/, 1],
      [/^(months|meses)$/, 1 / 12],
    ],
  },
  frequency: {
    offered: ["/yr", "/km/yr", "/100 km/yr"],
    factors: [
      [failuresPer("a|y|yrs?|years?|ano|año"), 1],
      [failuresPer("month|m[eê]s"), 12],
      [failuresPer("d|day|d[ií]a"), 365],
      [failuresPer("h|hr|hour|hora"), HOURS_PER_YEAR],
    ],
  },
  // Neither is a share of a year: 4 a year is no probability, and 4% no time to repair.
  probability: { offered: ["p.u.", "%"], factors: [...SHARE, [/^prob/, 1]] },
  duration: {
    offered: ["h", "min", "d"],
    factors: [
      [/^(h|hrs?|hours?|horas?)$/, 1],
      [/^(mins?|minut[eo]s?)$/, 1 / 60],
      [/^(d|days?|d[ií]as?)$/, 24],
      [/^(weeks?|semanas?)$/, 168],
    ],
  },
  length: { offered: ["km", "mi", "m"], factors: LENGTH },
  // Its factors are those of the energy, after the money.
  price: {
    offered: ["/MWh", "/kWh", "k/MWh"],
    factors: [
      [/^(mw-?h?)?$/, 1],
      [/^kwh$/, 1e3],
      [/^gwh$/, 1e-3],
    ],
  },
  investment: { offered: [], factors: [] },
  plain: { offered: [], factors: [] },
} satisfies Record<string, { offered: string[]; factors: Factors }>;

/** Those whose symbol would not do on a button. */
export const UNIT_NAMES: Record<string, Localized | undefined> = {
  h: { en: "hours", pt: "horas" },
  min: { en: "minutes", pt: "minutos" },
  d: { en: "days", pt: "dias" },
  "h/d": { en: "hours a day", pt: "horas por dia" },
  "h/week": { en: "hours a week", pt: "horas por semana" },
  weeks: { en: "weeks", pt: "semanas" },
  months: { en: "months", pt: "meses" },
  years: { en: "years", pt: "anos" },
  "/yr": { en: "a year", pt: "por ano" },
  "/km/yr": { en: "per km a year", pt: "por km por ano" },
  "/100 km/yr": { en: "per 100 km a year", pt: "por 100 km por ano" },
  "/MWh": { en: "per MWh", pt: "por MWh" },
  "/kWh": { en: "per kWh", pt: "por kWh" },
  "k/MWh": { en: "thousands per MWh", pt: "milhares por MWh" },
};

export type Quantity = keyof typeof QUANTITIES;

const BY_UNIT: Record<Unit, Quantity> = {
  MW: "power",
  MVA: "power",
  MVAr: "reactive",
  "p.u.": "impedance",
  "/MWh": "price",
  cost: "investment",
  h: "time",
  "/yr": "frequency",
  km: "length",
};
const BY_KEY: Record<string, Quantity | undefined> = {
  loadFactor: "share",
  generationFactor: "share",
  discountRate: "share",
  outageRate: "probability",
  repairHours: "duration",
  annuity: "share",
  interestRate: "share",
  weight: "share",
  lifetime: "years",
  vmin: "voltage",
  vmax: "voltage",
  charging: "admittance",
};

export function quantityOf(field: { key: string; unit?: Unit } | undefined): Quantity {
  return BY_KEY[field?.key ?? ""] ?? (field?.unit ? BY_UNIT[field.unit] : "plain");
}

export const unitsOffered = (quantity: Quantity): readonly string[] => QUANTITIES[quantity].offered;

const spelt = (unit: string): string => unit.normalize("NFKC").toLowerCase().replace(/[\s.]/g, "");
const among = (factors: Factors, unit: string): number | undefined =>
  factors.find(([spelling]) => spelling.test(spelt(unit)))?.[1];

const PER = /\s*(?:\/|(?:^|[\s_])(?:per|por)[\s_])\s*/i;

/** A circuit's value that is given for each km or MW of it: `k$/km`, `$/MW-mile`. */
export interface UnitRate {
  /** What is left of the unit. */
  unit: string;
  /** The km in its unit of length, and the MW in its unit of power. */
  km?: number;
  megawatts?: number;
  /** The 100 of "per 100 km". */
  count?: number;
}

const PER_LENGTH = /(?:\/|per|por)?(\d+)?(km|miles?|milhas?|millas?|mi(?!n))/;

/** `/100 km/yr`, `1/(km·yr)`, `per year per mile`. One that names no time is a year's. */
function failuresByLength(unit: string): UnitRate {
  const text = unit.toLowerCase().replace(/[\s_().·*×,-]/g, "");
  const [found, count = "1", length] = PER_LENGTH.exec(text) ?? [];
  if (!found || !(Number(count) > 0)) return { unit };
  const time = text.replace(found, "").replace(/^(1|failures|falhas|fallas|outages|oc+|f)?(\/|per|por)?/, "");
  return { unit: `/${time || "yr"}`, km: among(LENGTH, length), count: Number(count) };
}

export function rateIn(quantity: Quantity, unit: string): UnitRate {
  if (quantity === "frequency") return failuresByLength(unit);
  const [above, ...below] = unit.split(PER);
  if (
    below.length === 0 ||
    (quantity !== "investment" && quantity !== "impedance" && quantity !== "admittance")
  )
    return { unit };
  const parts = below.flatMap((part) => part.split(/[-·.*×()\s]+|(?<=W)(?=km)/)).filter(Boolean);
  const [km, megawatts] = [LENGTH, POWER].map((factors) =>
    parts.map((part) => among(factors, part)).find(Boolean),
  );
  if (!km && !megawatts) return { unit };
  const others = parts.filter((part) => !among([...LENGTH, ...POWER], part));
  return { unit: [above, ...others].join("/"), km, megawatts };
}

/** They take a voltage, or a time, which the tables do not have. */
const UNCONVERTIBLE = /ohm|ω|^k?a$|^amp|^kv$|^[kmg]wh$/;

function priceFactor(unit: string): number | undefined {
  const [money, energy = ""] = /^[kmg]wh$/i.test(unit) ? ["", unit] : unit.split(PER);
  // Any currency will do: only its multiple matters.
  const size = /^(¢|c|ct|cents?|centavos)\b|¢/i.test(money)
    ? 0.01
    : moneyIn(money.replace(/(?!MIL)[A-Z]{3}\b|\bu\.?m\.?$|^$/, "$"));
  const perEnergy = among(QUANTITIES.price.factors, energy);
  return size && perEnergy && size * perEnergy;
}

/** What takes a value to the case's own unit. A rate's length and power are left to the caller. */
export function factorOf(quantity: Quantity, given: string, baseMVA: number): number | "unknown" | "refused" {
  const { unit, count = 1 } = rateIn(quantity, quantity === "length" ? given.replace(/^\//, "") : given);
  const text = spelt(unit);
  if (text === "" || text === "-" || quantity === "plain" || quantity === "investment") return 1;
  if (quantity === "price") return priceFactor(unit) ?? "unknown";
  if ((quantity === "power" || quantity === "impedance") && UNCONVERTIBLE.test(text)) return "refused";
  // "p.u. on 1000 MVA".
  const ownBase = Number(/(\d+)mva/.exec(text)?.[1] ?? baseMVA);
  if ((quantity === "power" || quantity === "reactive") && /^(pu|perunit)/.test(text)) return ownBase;
  // A line's charging is often given as the MVAr that it makes at 1 p.u.
  if (quantity === "admittance" && text === "mvar") return 1 / baseMVA;
  const factor = among(QUANTITIES[quantity].factors, unit);
  if (factor === undefined) return "unknown";
  if (quantity === "admittance") return factor * (ownBase / baseMVA);
  return quantity === "impedance" ? factor * (baseMVA / ownBase) : factor / count;
}

const CURRENCY = /^(?:R|US)?[$€£]\s*|\s?€$/;
const SUFFIX = /\s?(%|[kmg]w|mva|[km]var|p\.?u\.?|km|min|h|d|hours|horas|days|dias|years|anos)$/i;
const MAX_LENGTH = 80;

/** `R$ 40,5` and `120 MW`: the number's text, and the unit that the cell itself gives. */
export function splitUnit(quantity: Quantity, cell: string): { digits: string; unit?: string } {
  if (cell.length > MAX_LENGTH || quantity === "plain") return { digits: cell };
  if (quantity === "price" || quantity === "investment") return { digits: cell.replace(CURRENCY, "") };
  const suffix = SUFFIX.exec(cell);
  return suffix ? { digits: cell.slice(0, suffix.index), unit: suffix[1] } : { digits: cell };
}

/** Whether a cell of the row under a header reads as a unit. */
export function isUnit(cell: string): boolean {
  return /^[([].*[)\]]$|^(?:[kmg]w|mva|[km]var|p\.?u\.?|%|ohms?|Ω|km|kv|h|-)$|[$€£]|\/[km]wh$/i.test(cell);
}
