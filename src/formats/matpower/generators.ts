import type { Bus, Generator } from "../../case/model";
import { LIMITS, tidy } from "../../case/model";
import { reportOffUnits } from "../off";
import { lineOf, type Report, refuse } from "../report";
import { GEN_COLUMNS, namedRows } from "./matrices";
import type { MatpowerData } from "./statements";
import type { MatrixRow } from "./values";

const PIECEWISE = 1;
const POLYNOMIAL = 2;
/** An infinite limit becomes this many times the total load, so that it stays slack when the load grows. */
const UNLIMITED_LOADS = 10;

/** (C(b) − C(a)) / (b − a) for C = Σ cₖ pᵏ, as Σ cₖ Σ aⁱ bᵏ⁻¹⁻ⁱ, which is the derivative if a = b. */
function meanSlope(highestFirst: readonly number[], a: number, b: number): number {
  let slope = 0;
  let quotient = 0;
  for (const [degree, coefficient] of highestFirst.toReversed().entries()) {
    if (coefficient !== 0) slope += coefficient * quotient;
    quotient = quotient * b + a ** degree;
  }
  return slope;
}

/** The same for points x₀ y₀ x₁ y₁ …, whose first and last segments go on for ever. Only those from a to b count. */
function piecewiseSlope(points: readonly number[], a: number, b: number): { cost: number; exact: boolean } {
  const segments: { start: number; end: number; slope: number }[] = [];
  for (let at = 0; at + 3 < points.length; at += 2) {
    const [start, y0, end, y1] = points.slice(at, at + 4);
    if (end > start) segments.push({ start, end, slope: tidy((y1 - y0) / (end - start)) });
  }
  if (segments.length === 0) return { cost: 0, exact: true };
  segments[0].start = -Infinity;
  segments[segments.length - 1].end = Infinity;
  const used = segments.filter(({ start, end }) => start < b && (end > a || end === b));
  if (used.every(({ slope }) => slope === used[0].slope)) return { cost: used[0]?.slope ?? 0, exact: true };
  const rise = used.reduce(
    (sum, { start, end, slope }) => sum + slope * (Math.min(end, b) - Math.max(start, a)),
    0,
  );
  return { cost: tidy(rise / (b - a)), exact: false };
}

function marginalCost(
  file: string,
  row: MatrixRow,
  pmin: number,
  pmax: number,
): { cost: number; exact: boolean } {
  const [model, , , count, ...rest] = row.values.map((value) =>
    typeof value === "number" ? value : Number.NaN,
  );
  const needed = model === PIECEWISE ? 2 * count : count;
  const terms = rest.slice(0, needed);
  const known = model === PIECEWISE || model === POLYNOMIAL;
  if (!known || !Number.isInteger(count) || terms.length !== needed || !terms.every(Number.isFinite)) {
    refuse(
      lineOf(file, row.line),
      "a row of mpc.gencost is the model (1 or 2), startup, shutdown, n, and then n points or n coefficients.",
      "uma linha de mpc.gencost tem o modelo (1 ou 2), partida, parada, n e depois n pontos ou n coeficientes.",
    );
  }
  if (model === POLYNOMIAL) {
    const exact = terms.slice(0, -2).every((term) => term === 0);
    return { cost: exact ? (terms.at(-2) ?? 0) : tidy(meanSlope(terms, pmin, pmax)), exact };
  }
  return piecewiseSlope(terms, pmin, pmax);
}

function costRows({ file, fields }: MatpowerData, generators: number, report: Report): MatrixRow[] {
  const { line = 0, rows = [] } = fields.get("gencost") ?? {};
  if (rows.length === generators) return rows;
  if (rows.length === 0) {
    report.add("info", {
      en: "There is no mpc.gencost: generation costs nothing.",
      pt: "Não há mpc.gencost: a geração não tem custo.",
    });
  } else if (rows.length === 2 * generators) {
    report.add("info", {
      en: "The second half of mpc.gencost prices reactive power and is not used.",
      pt: "A segunda metade de mpc.gencost trata da potência reativa e não é usada.",
    });
  } else {
    refuse(
      lineOf(file, line),
      `mpc.gencost has ${rows.length} rows, but mpc.gen has ${generators}.`,
      `mpc.gencost tem ${rows.length} linhas, mas mpc.gen tem ${generators}.`,
    );
  }
  return rows;
}

export interface Placed<Item> {
  item: Item;
  line: number;
}

/** A generator that must consume (Pmax < 0) adds that much to the load of its bus, in `buses`. */
export function readGenerators(
  data: MatpowerData,
  buses: readonly Bus[],
  { isolated, keepUnits }: { isolated: ReadonlySet<number>; keepUnits?: boolean },
  report: Report,
): Placed<Generator>[] {
  const rows = namedRows(data, "gen", GEN_COLUMNS);
  // Costs pair with generators by row, so before any is left out.
  const costs = costRows(data, rows.length, report);
  const ample = tidy(UNLIMITED_LOADS * buses.reduce((total, bus) => total + Math.abs(bus.load), 0));
  const found = {
    off: [] as Generator[],
    curved: [] as number[],
    unlimited: [] as number[],
    unlimitedReactive: [] as number[],
    consuming: [] as number[],
    absorbing: [] as number[],
  };

  const generators = rows.flatMap((row, index) => {
    const bus = row.get("bus");
    if (isolated.has(bus)) return [];
    const isOff = row.get("status") <= 0;
    if (isOff) {
      found.off.push({ bus, pmax: Math.max(row.get("Pmax"), 0) });
      if (!keepUnits) return [];
    }
    let [pmin, pmax] = [row.get("Pmin"), row.get("Pmax")];
    // Available is not the same as having to run.
    if (isOff) [pmin, pmax] = [Math.min(pmin, 0), Math.max(pmax, 0)];
    if (pmax === Infinity || pmin === -Infinity) found.unlimited.push(bus);
    if (pmax === Infinity) pmax = Math.max(ample, pmin);
    if (pmin === -Infinity) pmin = Math.min(-ample, pmax);
    const price = costs[index] && marginalCost(data.file, costs[index], pmin, pmax);
    if (price && !price.exact) found.curved.push(bus);
    const host = pmax < 0 && buses.find(({ id }) => id === bus);
    if (host) {
      found.consuming.push(bus);
      host.load = tidy(host.load - pmax);
      [pmin, pmax] = [tidy(pmin - pmax), 0];
    }
    if (pmin < 0) found.absorbing.push(bus);
    const [qmin, qmax] = ["Qmin", "Qmax"].map((column) => {
      const limit = row.optional(column) ?? 0;
      if (!(Math.abs(limit) > LIMITS.magnitude)) return limit + 0;
      found.unlimitedReactive.push(bus);
      return Math.sign(limit) * ample;
    });
    return [
      {
        item: { bus, pmax, ...(pmin !== 0 && { pmin }), ...(price && { cost: price.cost }), qmin, qmax },
        line: row.line,
      },
    ];
  });

  reportOffUnits(report, found.off, keepUnits);
  report.list("assumption", found.curved, {
    en: "Cost curves became one marginal cost each, their mean slope, at buses",
    pt: "As curvas de custo viraram um custo marginal cada, sua inclinação média, nas barras",
  });
  report.list("assumption", found.unlimited, {
    en: `Infinite generator limits became ${UNLIMITED_LOADS} times the total load, at buses`,
    pt: `Limites infinitos de geração viraram ${UNLIMITED_LOADS} vezes a carga total, nas barras`,
  });
  report.list("info", found.unlimitedReactive, {
    en: `Infinite reactive limits became ${UNLIMITED_LOADS} times the total load, at buses`,
    pt: `Limites infinitos de reativos viraram ${UNLIMITED_LOADS} vezes a carga total, nas barras`,
  });
  report.list("warning", found.consuming, {
    en: "A negative Pmax was added to the load, at buses",
    pt: "Um Pmax negativo foi somado à carga, nas barras",
  });
  report.list("info", found.absorbing, {
    en: "A negative Pmin was kept, so generators can absorb power, at buses",
    pt: "Um Pmin negativo foi mantido, e os geradores podem absorver potência, nas barras",
  });
  return generators;
}
