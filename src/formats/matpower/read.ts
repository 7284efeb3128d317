/** A MATPOWER case, version 2, with PowerModels' `ne_branch`. */

import { sum } from "d3-array";
import { figure, type Localized } from "../../case/localized";
import { type Bus, type Case, type Generator, LIMITS, tidy } from "../../case/model";
import { withVersion } from "../../case/scenarios";
import type { CaseFault } from "../../case/validate";
import { withoutFaultyAc } from "../ac-values";
import { branchesKept, type EmergencyRating, type ImportOptions } from "../import-types";
import { assertValidAt, lineOf, listOf, type Report, refuse, SIZE_LIMITS, strongestBus } from "../report";
import { withAcDataGiven } from "./ac-data";
import { candidateRows, endsOf, isOff, readCorridors } from "./corridors";
import { type Placed, readGenerators } from "./generators";
import {
  BRANCH_COLUMNS,
  BUS_COLUMNS,
  GEN_COLUMNS,
  type NamedRow,
  namedRows,
  requiredField,
} from "./matrices";
import { type MatpowerData, parseMatpower } from "./statements";
import { reportUnusedFields } from "./unused-fields";

const REFERENCE = 3;
const ISOLATED = 4;
const AC_COLUMNS = [
  ["reactiveLoad", "Qd"],
  ["shunt", "Bs"],
  ["vmin", "Vmin"],
  ["vmax", "Vmax"],
] as const;

/** A field with one row for each bus, or nothing. */
function perBus(
  { fields }: MatpowerData,
  name: string,
  count: number,
  report: Report,
): (string | number)[][] {
  const rows = fields.get(name)?.rows.map((row) => row.values) ?? [];
  if (rows.length === count || rows.length === 0) return rows;
  if (rows.length === 1 && rows[0].length === count) return rows[0].map((value) => [value]);
  report.add("warning", {
    en: `mpc.${name} does not have one row for each bus and was not used.`,
    pt: `mpc.${name} não tem uma linha para cada barra e não foi usado.`,
  });
  return [];
}

/** Buses of type 4 are left out, except those in `kept`. */
function readBuses(
  data: MatpowerData,
  kept: ReadonlySet<number>,
  report: Report,
): { placed: Placed<Bus>[]; isolated: Set<number>; references: number[] } {
  const rows = namedRows(data, "bus", BUS_COLUMNS);
  const names = perBus(data, "bus_name", rows.length, report);
  const positions = perBus(data, "bus_position", rows.length, report);
  const idsWhere = (holds: (row: NamedRow) => boolean): number[] =>
    rows.filter(holds).map((row) => row.get("bus_i"));
  const isIsolated = (row: NamedRow): boolean => row.get("type") === ISOLATED && !kept.has(row.get("bus_i"));

  const placed = rows.flatMap((row, index) => {
    if (isIsolated(row)) return [];
    const bus: Bus = {
      id: row.get("bus_i"),
      load: row.get("Gs") === 0 ? row.get("Pd") : tidy(row.get("Pd") + row.get("Gs")),
    };
    if (names[index]?.[0]) bus.name = String(names[index][0]);
    const [x, y] = (positions[index] ?? []).map(Number);
    if (Number.isFinite(x) && Number.isFinite(y)) bus.position = [x, y];
    for (const [field, column] of AC_COLUMNS) {
      const value = row.optional(column);
      // Files for DC studies fill the voltage limits with zeros too.
      if (value !== undefined && (value !== 0 || field === "reactiveLoad")) bus[field] = value;
    }
    return [{ item: bus, line: row.line }];
  });
  if (placed.length > LIMITS.buses) {
    refuse(
      lineOf(data.file, requiredField(data, "bus").line),
      `${placed.length} buses are past the size limit. ${SIZE_LIMITS.en}`,
      `${placed.length} barras passam do limite de tamanho. ${SIZE_LIMITS.pt}`,
    );
  }

  const isolated = idsWhere(isIsolated);
  const units = namedRows(data, "gen", GEN_COLUMNS).filter((row) => isolated.includes(row.get("bus")));
  const load = sum(rows.filter(isIsolated), (row) => row.get("Pd") + row.get("Gs"));
  const generation = sum(units, (row) => row.get("Pmax"));
  report.list(load !== 0 || generation !== 0 ? "assumption" : "info", isolated, {
    en: `Isolated buses (type 4) were left out, with ${figure(load).en} MW of load and ${figure(generation).en} MW of generation`,
    pt: `Barras isoladas (tipo 4) ficaram de fora, com ${figure(load).pt} MW de carga e ${figure(generation).pt} MW de geração`,
  });
  report.list(
    "info",
    idsWhere((row) => !isIsolated(row) && row.get("Gs") !== 0),
    {
      en: "Shunt conductance (Gs) was added to the load, at buses",
      pt: "A condutância shunt (Gs) foi somada à carga, nas barras",
    },
  );
  report.list(
    "info",
    placed.filter(({ item }) => item.load < 0).map(({ item }) => item.id),
    {
      en: "A negative load is a fixed injection, at buses",
      pt: "Uma carga negativa é uma injeção fixa, nas barras",
    },
  );
  return {
    placed,
    isolated: new Set(isolated),
    references: idsWhere((row) => row.get("type") === REFERENCE),
  };
}

function chooseSwing(references: number[], buses: Bus[], generators: Generator[], report: Report): number {
  if (references.length === 1) return references[0];
  const several = references.length > 1;
  const swing = strongestBus(several ? references : buses.map((bus) => bus.id), generators);
  const [en, pt] = several
    ? [
        `There are several reference buses (${listOf(references)})`,
        `Há várias barras de referência (${listOf(references)})`,
      ]
    : ["There is no reference bus", "Não há barra de referência"];
  report.add("info", {
    en: `${en}: bus ${swing}, with the most generation, is the swing.`,
    pt: `${pt}: foi escolhida a barra ${swing}, com mais geração.`,
  });
  return swing;
}

export function readMatpower(
  file: string,
  source: string,
  defaultName: string,
  options: ImportOptions,
  report: Report,
): { network: Case; emergencyRatings: EmergencyRating[]; offCandidates: boolean } {
  const { emergencyRating, keepCandidates, keepUnits } = options;
  const data = parseMatpower(file, source, report);
  const text = (field: string): string | undefined => {
    const value = data.fields.get(field)?.rows[0]?.values[0];
    return typeof value === "string" ? value : undefined;
  };
  const base = namedRows(data, "baseMVA", ["value"], true);
  const baseMVA = base.length === 1 ? base[0].get("value") : Number.NaN;
  const candidates = candidateRows(data, report);
  const reached = new Set(candidates.flatMap(endsOf));
  const kept = new Set([
    ...(keepCandidates ? reached : []),
    ...(options.keepBranches ? namedRows(data, "branch", BRANCH_COLUMNS).flatMap(endsOf) : []),
  ]);
  const { placed, isolated, references } = readBuses(data, kept, report);
  const buses = placed.map(({ item }) => item);
  const generators = readGenerators(data, buses, { isolated, keepUnits }, report);
  const { corridors, emergencyRatings } = readCorridors(
    data,
    { baseMVA, isolated, emergencyRating, candidates, keepCandidates, keepBranches: branchesKept(options) },
    report,
  );
  const units = generators.map(({ item }) => item);
  const description = text("case_description");
  const assumptions = (data.fields.get("case_assumptions")?.rows ?? []).map(({ values: [en, pt = en] }) => ({
    en: String(en),
    pt: String(pt),
  }));

  const read: Case = {
    format: "aga-pet-case",
    version: 1,
    name: text("case_name") ?? data.name ?? defaultName,
    ...(description && { description }),
    baseMVA,
    costUnit: text("cost_unit") ?? "$",
    swingBus: chooseSwing(references, buses, units, report),
    ...(assumptions.length > 0 && { assumptions }),
    buses,
    generators: units,
    corridors: corridors.map(({ item }) => item),
  };
  const placeOf = ({ table, row = 0, field }: CaseFault): Localized | string => {
    const line =
      table && table !== "scenarios" && table !== "stages"
        ? { buses: placed, generators, corridors }[table][row].line
        : data.fields.get(field)?.line;
    return line ? lineOf(file, line) : file;
  };
  const network = withVersion(
    withAcDataGiven(withoutFaultyAc(read, placeOf, report), data.fields.has("cost_unit")),
  );
  assertValidAt(network, placeOf);

  if (emergencyRating) {
    report.add("info", {
      en: `${emergencyRating} is the capacity after an outage.`,
      pt: `${emergencyRating} é a capacidade após uma contingência.`,
    });
  } else {
    report.list("info", emergencyRatings, {
      en: "Ratings that could be the emergency capacity are not used unless chosen",
      pt: "Limites que podem ser a capacidade de emergência só são usados se escolhidos",
    });
  }
  reportUnusedFields(data, report);
  const offCandidates =
    candidates.some(isOff) ||
    namedRows(data, "bus", BUS_COLUMNS).some(
      (row) => row.get("type") === ISOLATED && reached.has(row.get("bus_i")),
    );
  return { network, emergencyRatings, offCandidates };
}
