/** Years, seasons and other periods, in headings and titles. */
import { wordsOf } from "./words";

const KINDS =
  "years?|yr|ano|año|anio|jahr|stage|est[aá]gio|etapa|period|per[ií]odo|season|esta[cç][aã]o|estaci[oó]n|month|m[eê]s|week|semana|day|d[ií]a|hour|hora|scenario|cen[aá]rio|escenario|block|bloco|bloque|patamar|level|n[ií]vel|snapshot|time|date|t";
const SEASONS =
  "winter|summer|spring|autumn|fall|inverno|ver[aã]o|primavera|outono|invierno|verano|otoño|wet|dry|seca|[uú]mida|off.?peak|peak|fora.de.ponta|ponta|punta|valley?|heavy|medium|light|pesada|m[eé]dia|leve";

const YEAR = String.raw`(?<![\d.,])(?:19[5-9]|2[01]\d)\d(?![\d.,]\d|\d)`;
const PERIOD = new RegExp(
  String.raw`(?:(?<!\p{L})(?:${KINDS}|y)[\s_=]*)?(${YEAR})|(?<!\p{L})((?:${KINDS}|[hy])[\s_=]*\d{1,4}(?!\d)|(?:${SEASONS})(?!\p{L}))`,
  "giu",
);

/** `Load (MW), year 2035` is `Load (MW)` in `2035`. */
export function splitPeriod(text: string): { bare: string; period: string } | undefined {
  const spaced = text.slice(0, 120).replace(/(\p{Ll})(\p{Lu}\p{Ll})/gu, "$1 $2");
  const period = [...spaced.matchAll(PERIOD)].map(([, year, other]) => year ?? other).join(" ");
  const bare = spaced
    .replace(PERIOD, " ")
    .replace(/[([][\s,]*[)\]]/g, " ")
    .replace(/^[\s_,:-]+|(\s(in|em|en))?[\s_,:-]+$/g, "");
  return period ? { bare, period } : undefined;
}

const KIND = new RegExp(`^(?:${KINDS})$`, "i");

const BESIDE_KIND = /^(id|no|number|index|name|nome|load|de|carga|planning|target)$/;

/** Whether a column's heading says that its cells are periods, as `Min up time` does not. */
export function namesPeriods(heading: string): boolean {
  const words = wordsOf(heading).filter((word) => !BESIDE_KIND.test(word));
  return words.length === 1 && KIND.test(words[0]);
}

export const isPeriod = (cell: string | number): boolean => splitPeriod(String(cell))?.bare === "";

/** The year of `2035`, `Year 3` or `Stage 2`. Seasons, hours and the like have none. */
export function yearOf(period: string): number | undefined {
  const year = /^(?:(?:years?|yr|y|ano|año|anio|jahr|stage|est[aá]gio|etapa)[\s_=]*)?(\d{1,4})$/i.exec(
    period,
  )?.[1];
  return year === undefined ? undefined : Number(year);
}
