/** The fields of stages and their horizon, as parts of the table in `fields.ts`. */
import type { FieldTable } from "./field";
import type { Horizon, Stage } from "./model";

export const STAGES: FieldTable<Stage> = {
  year: {
    type: "integer",
    range: "year",
    label: { en: "Year", pt: "Ano" },
    meaning: {
      en: "By which this stage's load must be served. Each is later than the one before.",
      pt: "Em que a carga deste estágio deve ser atendida. Cada um vem depois do anterior.",
    },
    names: "year ano anio stageyear anodoestagio",
  },
  loadFactor: {
    type: "number",
    range: "not-negative",
    optional: true,
    default: () => 1,
    label: { en: "Load factor", pt: "Fator de carga" },
    meaning: {
      en: "Multiplies every positive load that has no value of its own in this year. Empty is 1.",
      pt: "Multiplica toda carga positiva que não tem valor próprio neste ano. Vazio é 1.",
    },
    names: "loadfactor fatordecarga factordecarga demandfactor fatordedemanda factor fator",
  },
  generationFactor: {
    type: "number",
    range: "not-negative",
    optional: true,
    default: () => 1,
    label: { en: "Generation factor", pt: "Fator de geração" },
    meaning: {
      en: "Multiplies every Pmax that has no value of its own in this year. Empty is 1.",
      pt: "Multiplica todo Pmax que não tem valor próprio neste ano. Vazio é 1.",
    },
    names: "generationfactor fatordegeracao factordegeneracion",
  },
  budget: {
    type: "number",
    unit: "cost",
    range: "not-negative",
    optional: true,
    label: { en: "Budget", pt: "Orçamento" },
    meaning: {
      en: "The most that may be invested in this stage, undiscounted. Empty is no limit.",
      pt: "O máximo que se pode investir neste estágio, sem desconto. Vazio é sem limite.",
    },
    names: "budget orcamento presupuesto",
  },
};

export const HORIZON: FieldTable<Horizon> = {
  discountRate: {
    type: "number",
    range: "rate",
    label: { en: "Discount rate", pt: "Taxa de desconto" },
    meaning: {
      en: "A year; 0.1 is 10%. It brings every cost to the first stage's year.",
      pt: "Ao ano; 0,1 é 10%. Traz todo custo ao ano do primeiro estágio.",
    },
    names: "discountrate taxadedesconto tasadedescuento",
  },
  lastYear: {
    type: "integer",
    range: "year",
    optional: true,
    label: { en: "Last year", pt: "Último ano" },
    meaning: {
      en: "Under total cost, the last year that is paid for. Empty is the last stage's.",
      pt: "No custo total, o último ano que é pago. Vazio é o do último estágio.",
    },
    names: "lastyear ultimoano finalyear anofinal",
  },
};
