export interface NumberFormat {
  locale: string;
  /** Grouped, with at most `digits` decimals (default 2). */
  number(value: number, digits?: number): string;
  /** Grouped, with exactly `digits` decimals, for columns. */
  fixed(value: number, digits: number): string;
  /** `12K`, for axes. */
  compact(value: number): string;
  /** 0.25 gives `25%`. */
  percent(share: number, digits?: number): string;
  /** `1,250.5 MW` */
  power(megawatts: number, digits?: number): string;
  /** `236.748 M$` */
  cost(value: number, unit: string): string;
  /** `4.2 s`, `3 min 5 s`, `1 h 20 min` */
  duration(seconds: number): string;
  /** Every digit and no grouping, for an input. */
  editable(value: number): string;
}

const NO_BREAK_SPACE = "\u00a0";

export function createNumberFormat(locale: string): NumberFormat {
  // Making an Intl.NumberFormat costs far more than using one.
  const formats = new Map<string, Intl.NumberFormat>();
  function format(value: number, options: Intl.NumberFormatOptions): string {
    const key = JSON.stringify(options);
    const known = formats.get(key) ?? new Intl.NumberFormat(locale, { signDisplay: "negative", ...options });
    formats.set(key, known);
    return known.format(value);
  }
  const number = (value: number, digits = 2): string => format(value, { maximumFractionDigits: digits });
  const measure = (value: number, digits: number, unit: string): string =>
    unit ? number(value, digits) + NO_BREAK_SPACE + unit : number(value, digits);
  const decimalMark = number(0.5).includes(",") ? "," : ".";

  return {
    locale,
    number,
    fixed: (value, digits) => format(value, { minimumFractionDigits: digits, maximumFractionDigits: digits }),
    compact: (value) => format(value, { notation: "compact", maximumSignificantDigits: 3 }),
    percent: (share, digits = 0) => format(share, { style: "percent", maximumFractionDigits: digits }),
    power: (megawatts, digits = Math.abs(megawatts) < 1 ? 3 : 1) => measure(megawatts, digits, "MW"),
    cost: (value, unit) => measure(value, 3, unit),
    duration(seconds: number): string {
      const whole = Math.round(seconds);
      if (whole < 60) return measure(seconds, seconds < 10 ? 1 : 0, "s");
      const minutes = Math.floor(whole / 60);
      if (minutes < 60) return `${measure(minutes, 0, "min")} ${measure(whole % 60, 0, "s")}`;
      return `${measure(Math.floor(minutes / 60), 0, "h")} ${measure(minutes % 60, 0, "min")}`;
    },
    editable: (value) => String(value).replace(".", decimalMark),
  };
}

const PLAIN = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;
const GROUPED = /^([+-]?[1-9]\d{0,2}([.,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/;

/**
 * Reads a typed number, or gives NaN. A lone comma or point is the decimal mark, except that
 * `1,000` and `1.000` are a thousand where only a whole number makes sense.
 */
export function parseNumber(text: string, integer = false): number {
  const typed = text.trim().replace("−", "-");
  const grouped = GROUPED.exec(typed);
  const plain = PLAIN.test(typed);
  if (grouped && (integer || !plain)) return Number(`${grouped[1].replace(/[.,]/g, "")}.${grouped[3] ?? 0}`);
  return plain ? Number(typed.replace(",", ".")) : Number.NaN;
}
