import { fieldSetsOf } from "../../case/fields";
import type { Localized } from "../../case/localized";
import { type Case, type Corridor, emergencyRating, tidy, VOLTAGE_LIMITS } from "../../case/model";
import { usesOutageFields } from "../../case/outages";
import { hasScenarios } from "../../case/scenarios";
import { assertValidCase } from "../../case/validate";
import { safeFileName } from "../file-name";
import { PLACEHOLDER_VOLTAGES } from "./ac-data";
import { balancedDispatch } from "./dispatch";
import { BRANCH_COLUMNS, BUS_COLUMNS, CANDIDATE_COLUMNS, GEN_COLUMNS } from "./matrices";

/** A case has no voltage levels; MATPOWER needs one. */
const BASE_KV = 230;
/** Pc1 to apf, which version 2 adds to a generator's row. */
const UNUSED_GEN_VALUES = Array<number>(11).fill(0);

/** MATLAB runs a function only from a file of the same name. */
export function functionName(title: string): string {
  if (/^[a-z]\w{0,62}$/i.test(title) && title !== "case") return title;
  const name = safeFileName(title.normalize("NFKD").replace(/\p{M}/gu, "")).replace(/\W+/g, "_").slice(0, 56);
  return /^case./.test(name) ? name : `case_${name}`;
}

function literal(text: string): string {
  return `'${text.replace(/[\p{Cc}\u2028\u2029]+/gu, " ").replaceAll("'", "''")}'`;
}

function matrix(
  comment: string,
  name: string,
  rows: readonly (string | number)[][],
  brackets = "[]",
): string {
  const lines = rows.map((row) => `\t${row.join("\t")};\n`).join("");
  return `${comment}\nmpc.${name} = ${brackets[0]}\n${lines}${brackets[1]};\n`;
}

const heading = (columns: readonly string[]): string => `%\t${columns.join("\t")}`;
const columnNames = (columns: readonly string[]): string => `%column_names%\t${columns.join("\t")}`;

/** The file's x: the short number that it was read from, where that gives the reactance back. */
function seriesReactance({ reactance, tap = 1 }: Corridor): number {
  const short = Number((reactance / tap).toPrecision(12));
  return tap !== 1 && tidy(short * tap) === reactance ? short : reactance / tap;
}

function branchRow(corridor: Corridor): number[] {
  const { from, to, resistance, capacity, charging = 0, tap = 0 } = corridor;
  const emergency = emergencyRating(corridor) === Infinity ? 0 : emergencyRating(corridor);
  return [
    from,
    to,
    resistance,
    seriesReactance(corridor),
    charging,
    capacity ?? 0,
    emergency,
    emergency,
    tap,
    0,
    1,
    -360,
    360,
  ];
}

export function leftOutOfMatpower(network: Case): Localized | undefined {
  const parts = [
    ...(hasScenarios(network) ? [{ en: "scenarios", pt: "cenários" }] : []),
    ...(network.economics ? [{ en: "economics", pt: "dados econômicos" }] : []),
    ...(network.stages?.length ? [{ en: "stages", pt: "estágios" }] : []),
    ...(usesOutageFields(network) ? [{ en: "outage data", pt: "dados de falhas" }] : []),
    ...(network.budget === undefined ? [] : [{ en: "a budget", pt: "orçamento" }]),
  ];
  if (parts.length === 0) return undefined;
  return {
    en: `MATPOWER cannot hold ${parts.map(({ en }) => en).join(" or ")}: the file has the usual loads and limits only. Excel, CSV and JSON hold everything.`,
    pt: `O MATPOWER não comporta ${parts.map(({ pt }) => pt).join(" nem ")}: o arquivo só tem as cargas e os limites usuais. Excel, CSV e JSON guardam tudo.`,
  };
}

/** One row of `branch` for each existing circuit, and one of `ne_branch` for each that may be added. */
export function writeMatpower(network: Case, name: string): string {
  assertValidCase(network);
  const { buses, generators, corridors, baseMVA } = network;
  const generating = new Set(generators.map((generator) => generator.bus));
  const typeOf = (id: number): number => (id === network.swingBus ? 3 : generating.has(id) ? 2 : 1);
  const candidates = corridors.flatMap((corridor) =>
    Array<number[]>(corridor.maxNew).fill([...branchRow(corridor), corridor.cost]),
  );
  const dispatch = balancedDispatch(network);
  const leftOut = leftOutOfMatpower(network);

  const isAc = fieldSetsOf(network).includes("ac");
  const limits = isAc ? VOLTAGE_LIMITS : PLACEHOLDER_VOLTAGES;

  const header = [
    `function mpc = ${name}`,
    isAc
      ? "% Written by AGA-PET: baseKV, the saved voltages and their set points are placeholders."
      : "% Written by AGA-PET for DC studies: voltages and reactive limits are placeholders.",
    ...(leftOut ? [`% ${leftOut.en}`] : []),
    "mpc.version = '2';",
    `mpc.baseMVA = ${baseMVA};`,
    `mpc.case_name = ${literal(network.name)};`,
    ...(network.description ? [`mpc.case_description = ${literal(network.description)};`] : []),
    `mpc.cost_unit = ${literal(network.costUnit)};`,
  ];
  return [
    `${header.join("\n")}\n`,
    matrix(
      heading(BUS_COLUMNS),
      "bus",
      buses.map(({ id, load, reactiveLoad = 0, shunt = 0, vmin = limits.vmin, vmax = limits.vmax }) => [
        id,
        typeOf(id),
        load,
        reactiveLoad,
        0,
        shunt,
        1,
        1,
        0,
        BASE_KV,
        1,
        vmax,
        vmin,
      ]),
    ),
    matrix(
      heading(GEN_COLUMNS),
      "gen",
      generators.map(({ bus, pmax, pmin = 0, qmin = 0, qmax = 0 }, index) => [
        bus,
        dispatch[index],
        0,
        isAc ? qmax : pmax,
        isAc ? qmin : -pmax,
        1,
        baseMVA,
        1,
        pmax,
        pmin,
        ...UNUSED_GEN_VALUES,
      ]),
    ),
    matrix(
      heading(["model", "startup", "shutdown", "n", "c1", "c0"]),
      "gencost",
      generators.map(({ cost = 0 }) => [2, 0, 0, 2, cost, 0]),
    ),
    matrix(
      heading(BRANCH_COLUMNS),
      "branch",
      corridors.flatMap((corridor) => Array<number[]>(corridor.existing).fill(branchRow(corridor))),
    ),
    candidates.length > 0 && matrix(columnNames(CANDIDATE_COLUMNS), "ne_branch", candidates),
    network.assumptions?.length &&
      matrix(
        "% What an import or a preparation assumed, in English and Portuguese",
        "case_assumptions",
        network.assumptions.map(({ en, pt }) => [literal(en), literal(pt)]),
        "{}",
      ),
    buses.some((bus) => bus.name) &&
      matrix(
        "% Bus names",
        "bus_name",
        buses.map(({ name = "" }) => [literal(name)]),
        "{}",
      ),
    buses.some((bus) => bus.position) &&
      matrix(
        columnNames(["x", "y"]),
        "bus_position",
        buses.map((bus) => bus.position ?? ["NaN", "NaN"]),
      ),
  ]
    .filter(Boolean)
    .join("\n");
}
