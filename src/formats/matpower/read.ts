/** A MATPOWER case, version 2, with PowerModels' `ne_branch`. */
import type { Localized } from "../../case/localized";
import { type Bus, type Case, type Generator, LIMITS } from "../../case/model";
import { tidy } from "../../case/prepare";
import type { EmergencyRating, ImportOptions } from "../import-types";
import { assertValidAt, lineOf, listOf, type Report, refuse, SIZE_LIMITS, strongestBus } from "../report";
import { readCorridors } from "./corridors";
import { type Placed, readGenerators } from "./generators";
import { BUS_COLUMNS, namedRows, requiredField } from "./matrices";
import { type MatpowerData, parseMatpower } from "./statements";

const REFERENCE = 3;
const ISOLATED = 4;

/** The last four are AGA-PET's own; MATPOWER and PowerModels carry them along untouched. */
const USED_FIELDS = `version baseMVA bus gen gencost branch ne_branch bus_name
  bus_position case_name case_description cost_unit`.split(/\s+/);
const NOT_MODELLED = new Map<string, Localized>([
  ["dcline", { en: "DC lines", pt: "Elos de corrente contínua" }],
  ["storage", { en: "Storage units", pt: "Unidades de armazenamento" }],
  ["switch", { en: "Switches", pt: "Chaves" }],
]);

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

function readBuses(
  data: MatpowerData,
  report: Report,
): { placed: Placed<Bus>[]; isolated: Set<number>; references: number[] } {
  const rows = namedRows(data, "bus", BUS_COLUMNS);
  const names = perBus(data, "bus_name", rows.length, report);
  const positions = perBus(data, "bus_position", rows.length, report);
  const idsWhere = (holds: (row: (typeof rows)[number]) => boolean): number[] =>
    rows.filter(holds).map((row) => row.get("bus_i"));

  const placed = rows.flatMap((row, index) => {
    if (row.get("type") === ISOLATED) return [];
    const bus: Bus = {
      id: row.get("bus_i"),
      load: row.get("Gs") === 0 ? row.get("Pd") : tidy(row.get("Pd") + row.get("Gs")),
    };
    if (names[index]?.[0]) bus.name = String(names[index][0]);
    const [x, y] = (positions[index] ?? []).map(Number);
    if (Number.isFinite(x) && Number.isFinite(y)) bus.position = [x, y];
    return [{ item: bus, line: row.line }];
  });
  if (placed.length > LIMITS.buses) {
    refuse(
      lineOf(data.file, requiredField(data, "bus").line),
      `${placed.length} buses are past the size limit. ${SIZE_LIMITS.en}`,
      `${placed.length} barras passam do limite de tamanho. ${SIZE_LIMITS.pt}`,
    );
  }

  const isolated = idsWhere((row) => row.get("type") === ISOLATED);
  report.list("info", isolated, {
    en: "Isolated buses (type 4) were left out, with their load and all that is attached to them",
    pt: "Barras isoladas (tipo 4) ficaram de fora, com sua carga e tudo o que se liga a elas",
  });
  report.list(
    "info",
    idsWhere((row) => row.get("type") !== ISOLATED && row.get("Gs") !== 0),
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

function reportUnusedFields({ fields }: MatpowerData, report: Report): void {
  const unused = [...fields].filter(([name, { rows }]) => !USED_FIELDS.includes(name) && rows.length > 0);
  for (const [name, { rows }] of unused) {
    const what = NOT_MODELLED.get(name);
    if (!what) continue;
    report.list(
      "warning",
      rows.map(({ values }) => values.slice(0, name === "storage" ? 1 : 2).join("-")),
      {
        en: `${what.en} (mpc.${name}) are not modelled and were left out, so results may differ`,
        pt: `${what.pt} (mpc.${name}) não fazem parte do modelo e ficaram de fora, então os resultados podem diferir`,
      },
    );
  }
  report.list(
    "info",
    unused.filter(([name]) => !NOT_MODELLED.has(name)).map(([name]) => `mpc.${name}`),
    {
      en: "Fields not used",
      pt: "Campos não usados",
    },
  );
  report.add("info", {
    en: "The model is a DC power flow: voltages, reactive power, line charging, the saved dispatch and fixed costs are not used.",
    pt: "O modelo é um fluxo de potência CC: tensões, potência reativa, susceptância shunt, o despacho salvo e custos fixos não são usados.",
  });
}

export function readMatpower(
  file: string,
  source: string,
  defaultName: string,
  { emergencyRating }: ImportOptions,
  report: Report,
): { network: Case; emergencyRatings: EmergencyRating[] } {
  const data = parseMatpower(file, source, report);
  const text = (field: string): string | undefined => {
    const value = data.fields.get(field)?.rows[0]?.values[0];
    return typeof value === "string" ? value : undefined;
  };
  const base = namedRows(data, "baseMVA", ["value"], true);
  const baseMVA = base.length === 1 ? base[0].get("value") : Number.NaN;
  const { placed, isolated, references } = readBuses(data, report);
  const buses = placed.map(({ item }) => item);
  const generators = readGenerators(data, buses, isolated, report);
  const { corridors, emergencyRatings } = readCorridors(data, { baseMVA, isolated, emergencyRating }, report);
  const units = generators.map(({ item }) => item);
  const description = text("case_description");

  const network: Case = {
    format: "aga-pet-case",
    version: 1,
    name: text("case_name") ?? data.name ?? defaultName,
    ...(description && { description }),
    baseMVA,
    costUnit: text("cost_unit") ?? "$",
    swingBus: chooseSwing(references, buses, units, report),
    buses,
    generators: units,
    corridors: corridors.map(({ item }) => item),
  };
  assertValidAt(network, ({ table, row = 0, field }) => {
    const line = table
      ? { buses: placed, generators, corridors }[table][row].line
      : data.fields.get(field)?.line;
    return line ? lineOf(file, line) : file;
  });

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
  return { network, emergencyRatings };
}
