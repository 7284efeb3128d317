/** Units in headings and after numbers. */
import type { Unit } from "../case/field";

export type Quantity = "power" | "impedance" | "price" | "investment" | "share" | "plain";

const QUANTITIES: Record<Unit, Quantity> = {
  MW: "power",
  MVA: "power",
  "p.u.": "impedance",
  "/MWh": "price",
  cost: "investment",
  h: "plain",
};

export function quantityOf(unit: Unit | undefined): Quantity {
  return unit ? QUANTITIES[unit] : "plain";
}

/** Units that take data which the tables do not have, such as a voltage or a length. */
const UNCONVERTIBLE = /ohm|ω|^k?a$|^amp|(\/|per_?|por_?)(km|mi)|^kv$|^[kmg]wh$/;
const POWERS_OF_TEN: Partial<Record<Quantity, [RegExp, number][]>> = {
  power: [
    [/^m(w|va)/, 0],
    [/^k(w|va)$/, -3],
    [/^g(w|va)$/, 3],
    [/^w$/, -6],
  ],
  impedance: [
    [/^pu/, 0],
    [/^%/, -2],
  ],
  share: [
    [/^pu/, 0],
    [/^%/, -2],
  ],
  price: [
    [/kwh$/, 3],
    [/gwh$/, -3],
    [/./, 0],
  ],
};

/** What takes a value to MW, per unit or cost per MWh. */
export function factorOf(quantity: Quantity, unit: string, baseMVA: number): number | "unknown" | "refused" {
  const text = unit.normalize("NFKC").toLowerCase().replace(/[\s.]/g, "");
  if (text === "" || text === "-" || quantity === "plain") return 1;
  if (quantity !== "price" && UNCONVERTIBLE.test(text)) return "refused";
  if (quantity === "investment") return 1;
  if (quantity === "power" && text.startsWith("pu")) return baseMVA;
  const known = POWERS_OF_TEN[quantity]?.find(([pattern]) => pattern.test(text));
  return known ? 10 ** known[1] : "unknown";
}

const CURRENCY = /^(?:R|US)?[$€£]\s*|\s?€$/;
const SUFFIX = /\s?(%|[kmg]w|mva|p\.?u\.?)$/i;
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
  return /^[([].*[)\]]$|^(?:[kmg]w|mva|p\.?u\.?|%|ohms?|Ω|km|kv|-)$|[$€£]|\/[km]wh$/i.test(cell);
}
