/** The fields of scenarios and economics, as parts of the table in `fields.ts`. */
import type { FieldTable } from "./field";
import type { Economics, Scenario } from "./model";

export const SCENARIOS: FieldTable<Scenario> = {
  name: {
    type: "text",
    descriptive: true,
    label: { en: "Scenario", pt: "Cenário" },
    meaning: { en: "Its name. No two may be the same.", pt: "Seu nome. Não pode haver dois iguais." },
    names: `scenario cenario escenario scenarioname nomedocenario loadblock patamar patamardecarga block bloque
      name nome nombre period periodo season estacao`,
  },
  hours: {
    type: "number",
    unit: "h",
    range: "not-negative",
    optional: true,
    label: { en: "Hours", pt: "Horas" },
    meaning: {
      en: "A year. They weigh the operating cost only. Empty is 8,760 over the number of scenarios.",
      pt: "Por ano. Só pesam no custo de operação. Vazio é 8.760 dividido pelo número de cenários.",
    },
    names: `hours horas hoursayear hoursperyear horasporano durationh durationhours duration duracao duracion hoursperday
      horaspordia days dias daysperyear diasporano durationdays`,
  },
  loadFactor: {
    type: "number",
    range: "not-negative",
    optional: true,
    default: () => 1,
    label: { en: "Load factor", pt: "Fator de carga" },
    meaning: {
      en: "Multiplies every positive load that has no value of its own in this scenario. Empty is 1.",
      pt: "Multiplica toda carga positiva que não tem valor próprio neste cenário. Vazio é 1.",
    },
    names: "loadfactor fatordecarga factordecarga loadlevel niveldecarga factor fator",
  },
};

export const ECONOMICS: FieldTable<Economics> = {
  annuity: {
    type: "number",
    range: "positive",
    label: { en: "Annuity", pt: "Anuidade" },
    meaning: {
      en: "The share of an investment that is paid each year: 0.08386 for 8% over 40 years.",
      pt: "A fração de um investimento paga a cada ano: 0,08386 para 8% em 40 anos.",
    },
    names: "annuity anuidade anualidad annuityfactor capitalrecoveryfactor fatorderecuperacaodecapital",
  },
  moneyPerCostUnit: {
    type: "number",
    range: "positive",
    label: { en: "Money per cost unit", pt: "Moeda por unidade de custo" },
    meaning: {
      en: "1,000,000 if circuits cost M$ and generation costs $/MWh.",
      pt: "1.000.000 se os circuitos custam M$ e a geração custa $/MWh.",
    },
    names: "moneypercostunit moedaporunidadedecusto",
  },
  shedCost: {
    type: "number",
    unit: "/MWh",
    range: "positive",
    optional: true,
    label: { en: "Shed cost", pt: "Custo do corte" },
    meaning: {
      en: "Of load that is not served. Under total cost, it lets a plan shed at this price. Empty forbids shed.",
      pt: "Da carga não atendida. Sob custo total, permite ao plano cortar carga a este preço. Vazio proíbe o corte.",
    },
    names:
      "shedcost custodocorte custodecorte custododeficit custodedeficit valueoflostload voll loadshedcost loadsheddingcost sheddingcost",
  },
};
