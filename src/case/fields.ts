/** The one table of a case's fields. Validation, the editor, the formats and storage all read it. */
import type { Field, FieldSet, FieldTable } from "./field";
import type { Localized } from "./localized";
import type { Case } from "./model";
import { BUSES, CORRIDORS, GENERATORS } from "./network-fields";
import { HORIZON, STAGES } from "./stage-fields";
import { ECONOMICS, SCENARIOS } from "./year-fields";

/** The tables that every case has. */
export const TABLES = ["buses", "generators", "corridors"] as const;
export type Table = (typeof TABLES)[number];

export const ALL_TABLES = [...TABLES, "scenarios", "stages"] as const;
export type AnyTable = (typeof ALL_TABLES)[number];

/** Whether its rows are things on the diagram, as scenarios and stages are not. */
export function isNetworkTable(table: string): table is Table {
  return TABLES.some((each) => each === table);
}

/** The optional sections of one row. */
export const RECORDS = ["economics", "horizon"] as const;
export type CaseRecord = (typeof RECORDS)[number];

/** `settings` are the case's own fields. */
export type Section = AnyTable | CaseRecord | "settings";
export type CaseSettings = Omit<Case, AnyTable | CaseRecord | "format" | "version">;

export const SECTION_TITLES: Record<Section, Localized> = {
  settings: { en: "Case", pt: "Caso" },
  buses: { en: "Buses", pt: "Barras" },
  generators: { en: "Generators", pt: "Geradores" },
  corridors: { en: "Corridors", pt: "Corredores" },
  scenarios: { en: "Scenarios", pt: "Cenários" },
  economics: { en: "Economics", pt: "Economia" },
  stages: { en: "Stages", pt: "Estágios" },
  horizon: { en: "Horizon", pt: "Horizonte" },
};

const SETTINGS: FieldTable<CaseSettings> = {
  name: {
    type: "text",
    descriptive: true,
    label: { en: "Name", pt: "Nome" },
    meaning: { en: "The case's name.", pt: "O nome do caso." },
    names: "name nome nombre casename nomedocaso case caso",
  },
  description: {
    type: "text",
    optional: true,
    descriptive: true,
    label: { en: "Description", pt: "Descrição" },
    meaning: { en: "Optional.", pt: "Opcional." },
    names: "descripcion",
  },
  baseMVA: {
    type: "number",
    unit: "MVA",
    range: "positive",
    label: { en: "Base power", pt: "Potência base" },
    meaning: { en: "The base of the per-unit values.", pt: "A base dos valores em p.u." },
    names: "basemva mvabase sbase basepower potenciabase potenciadebase base",
  },
  costUnit: {
    type: "text",
    descriptive: true,
    label: { en: "Cost unit", pt: "Unidade de custo" },
    meaning: { en: "Of the circuits' costs.", pt: "Dos custos dos circuitos." },
    names: "costunit unidadedecusto unidaddecosto currency moeda moneda",
  },
  swingBus: {
    type: "integer",
    range: "bus",
    label: { en: "Swing bus", pt: "Barra de referência" },
    meaning: { en: "The reference of the angles.", pt: "A referência dos ângulos." },
    names: "swingbus slackbus referencebus refbus barraswing barraslack nododereferencia swing slack",
  },
  budget: {
    type: "number",
    unit: "cost",
    range: "not-negative",
    optional: true,
    label: { en: "Budget", pt: "Orçamento" },
    meaning: {
      en: "The most that a plan may invest; with stages, in all of them, undiscounted. Empty is no limit.",
      pt: "O máximo que um plano pode investir; com estágios, em todos eles, sem desconto. Vazio é sem limite.",
    },
    names: "budget orcamento presupuesto",
  },
  assumptions: {
    type: "sentences",
    optional: true,
    descriptive: true,
    label: { en: "Assumptions", pt: "Premissas" },
    meaning: {
      en: "What an import or a preparation assumed. They show beside every plan and proof.",
      pt: "O que a importação ou a preparação supôs. Aparecem ao lado de cada plano e prova.",
    },
    names: "",
    parts: {
      assumptionsEn: {
        label: { en: "Assumptions in English", pt: "Premissas em inglês" },
        meaning: { en: "One a line.", pt: "Uma por linha." },
        names: "",
      },
      assumptionsPt: {
        label: { en: "Assumptions in Portuguese", pt: "Premissas em português" },
        meaning: { en: "One a line.", pt: "Uma por linha." },
        names: "",
      },
    },
  },
};

export const FIELDS = {
  settings: SETTINGS,
  buses: BUSES,
  generators: GENERATORS,
  corridors: CORRIDORS,
  scenarios: SCENARIOS,
  economics: ECONOMICS,
  stages: STAGES,
  horizon: HORIZON,
};

/** A section's fields, in the order of the case file. */
export function fieldsIn(section: Section): [key: string, field: Field<object>][] {
  return Object.entries(FIELDS[section]);
}

/** The sets of fields of which the case gives any. */
export function fieldSetsOf(network: Case): FieldSet[] {
  const used = TABLES.flatMap((table) =>
    fieldsIn(table).flatMap(([key, { set }]) =>
      set && (network[table] as object[]).some((row) => (row as Record<string, unknown>)[key] !== undefined)
        ? set
        : [],
    ),
  );
  return [...new Set(used)];
}
