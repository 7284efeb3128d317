/** What a block can be a table of, and what each of its columns can hold. */
import type { Unit } from "../../case/field";
import { columnsIn, type FieldColumn, scenarioColumnsIn, yearColumnsIn } from "../../case/field-columns";
import type { AnyTable, Section } from "../../case/fields";
import type { Localized } from "../../case/localized";
import type { Role } from "../matching-types";
import { quantityOf, unitsOffered } from "../units";

export const ROLE_LABELS: Record<Role, Localized> = {
  buses: { en: "Buses", pt: "Barras" },
  loads: { en: "Loads (not every bus)", pt: "Cargas (nem toda barra)" },
  generators: { en: "Generators", pt: "Geradores" },
  corridors: { en: "Corridors, one a row", pt: "Corredores, um por linha" },
  circuits: { en: "Circuits, one a row", pt: "Circuitos, um por linha" },
  existing: { en: "Existing circuits", pt: "Circuitos existentes" },
  candidates: { en: "Candidates", pt: "Candidatos" },
  scenarios: { en: "Scenarios", pt: "Cenários" },
  stages: { en: "Stages", pt: "Estágios" },
  ignore: { en: "Ignored", pt: "Ignorada" },
};

export function tableOf(role: Role): AnyTable | undefined {
  if (role === "ignore") return undefined;
  if (role === "buses" || role === "loads") return "buses";
  return role === "generators" || role === "scenarios" || role === "stages" ? role : "corridors";
}

/** A field of the case, or another way to give one. */
export interface ColumnField extends Pick<FieldColumn, "key" | "type" | "label" | "names" | "set"> {
  unit?: Unit;
  /** Of the fields that share a slot, a table holds one. */
  slot: string;
}

function extra(key: string, type: FieldColumn["type"], en: string, pt: string, names: string): ColumnField {
  return { key, type, label: { en, pt }, names, slot: key };
}

const IN_SERVICE: ColumnField = {
  ...extra(
    "inService",
    "flag",
    "Status: 0 is off",
    "Estado: 0 é desligado",
    "status inservice brstatus genstatus estado situacao emservico enservicio stat state",
  ),
  slot: "status",
};

const own = (section: Section): ColumnField[] =>
  columnsIn(section).map((column) => ({ ...column, slot: column.key }));

export const COLUMN_FIELDS: Record<Section, readonly ColumnField[]> = {
  settings: [
    ...own("settings"),
    ...own("economics"),
    // The discount rate is read as the interest rate.
    ...own("horizon").filter(({ key }) => key !== "discountRate"),
    extra(
      "interestRate",
      "number",
      "Interest rate",
      "Taxa de juros",
      "interest discountrate wacc juros taxadedesconto tasadeinteres tasadedescuento",
    ),
    extra(
      "lifetime",
      "number",
      "Lifetime",
      "Vida útil",
      "life economiclife usefullife assetlife vidaeconomica",
    ),
  ],
  // Papers often give each bus's generation beside its load.
  buses: [
    ...own("buses"),
    ...own("generators").filter(({ key }) => key !== "bus"),
    IN_SERVICE,
    ...own("economics").filter(({ key }) => key === "shedCost"),
  ],
  generators: [
    ...own("generators"),
    IN_SERVICE,
    extra("parallel", "integer", "Units in the row", "Unidades na linha", ""),
  ],
  scenarios: [
    ...own("scenarios"),
    extra(
      "weight",
      "number",
      "Probability",
      "Probabilidade",
      "prob probabilidad weighting peso share occurrences",
    ),
  ],
  economics: own("economics"),
  stages: own("stages"),
  horizon: own("horizon"),
  corridors: [
    ...own("corridors"),
    extra(
      "ends",
      "text",
      "From-to, as 2-6",
      "De-para, como 2-6",
      "fromto depara desdehasta corridor corredor branch ramo rama line linha linea ij",
    ),
    {
      ...extra("susceptance", "number", "Susceptance, 1/x", "Susceptância, 1/x", ""),
      unit: "p.u.",
      slot: "reactance",
    },
    {
      ...extra("rateA", "rating", "Capacity: 0 is unlimited", "Capacidade: 0 é ilimitada", ""),
      unit: "MW",
      slot: "capacity",
    },
    extra(
      "parallel",
      "integer",
      "Circuits in the row",
      "Circuitos na linha",
      "parallel numparallel paralelos",
    ),
    IN_SERVICE,
    {
      ...extra("built", "flag", "Status: 0 is not built yet", "Estado: 0 é a construir", "built construido"),
      slot: "status",
    },
    {
      ...extra(
        "candidate",
        "flag",
        "Status: 1 is a candidate",
        "Estado: 1 é candidato",
        "candidate iscandidate isnew candidato candidata",
      ),
      slot: "status",
    },
  ],
};

/** A field that may have another value in each scenario. */
export type UsualField = "load" | "pmax";

export const USUAL_FIELDS: Record<AnyTable, readonly UsualField[]> = {
  buses: ["load", "pmax"],
  generators: ["pmax"],
  corridors: [],
  scenarios: [],
  stages: [],
};

export const scenarioField = (usual: UsualField, scenario: string): string => `${usual}In:${scenario}`;

export function splitScenarioField(key: string): { usual: UsualField; scenario: string } | undefined {
  const [, usual, scenario] = /^(load|pmax)In:(.+)$/s.exec(key) ?? [];
  return usual ? { usual: usual as UsualField, scenario } : undefined;
}

export const yearField = (usual: UsualField, year: number): string => `${usual}At:${year}`;

export function splitYearField(key: string): { usual: UsualField; year: number } | undefined {
  const [, usual, year] = /^(load|pmax)At:(\d+)$/.exec(key) ?? [];
  return usual ? { usual: usual as UsualField, year: Number(year) } : undefined;
}

/** The field that a column by scenario or by year takes the place of. */
export const usualOf = (key: string): UsualField | undefined =>
  (splitScenarioField(key) ?? splitYearField(key))?.usual;

function inYear(usual: UsualField, year: number): ColumnField {
  const [column] = yearColumnsIn(usual === "load" ? "buses" : "generators", [year]);
  const key = yearField(usual, year);
  return { ...column, key, slot: key };
}

function inScenario(usual: UsualField, name: string): ColumnField {
  const [column] = scenarioColumnsIn(usual === "load" ? "buses" : "generators", [{ name }]);
  const key = scenarioField(usual, name);
  return { ...column, key, slot: key };
}

/** All that a column of the table may hold. */
export function fieldChoices(
  table: AnyTable,
  scenarios: readonly string[],
  years: readonly number[],
): ColumnField[] {
  const byScenario = USUAL_FIELDS[table].flatMap((usual) => scenarios.map((name) => inScenario(usual, name)));
  const byYear = USUAL_FIELDS[table].flatMap((usual) => years.map((year) => inYear(usual, year)));
  return [...COLUMN_FIELDS[table], ...byScenario, ...byYear];
}

export function columnField(section: Section, key: string): ColumnField | undefined {
  const fixed = COLUMN_FIELDS[section].find((field) => field.key === key);
  const usual = fixed ? undefined : usualOf(key);
  if (!usual || !USUAL_FIELDS[section as AnyTable]?.includes(usual)) return fixed;
  const name = key.slice(key.indexOf(":") + 1);
  return splitYearField(key) ? inYear(usual, Number(name)) : inScenario(usual, name);
}

/** The units that a user may name for a field. The first is the case's own. */
export function unitChoices(field: ColumnField): readonly string[] {
  return field.key === "susceptance" ? ["p.u."] : unitsOffered(quantityOf(field));
}
