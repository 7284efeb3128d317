/** The fields of a case's outage data. */
import type { FieldTable } from "./field";
import type { CircuitOutages, UnitOutages } from "./model";

export const UNIT_OUTAGES: FieldTable<UnitOutages> = {
  units: {
    type: "integer",
    range: "units",
    optional: true,
    set: "outages",
    default: () => 1,
    label: { en: "Units", pt: "Unidades" },
    meaning: {
      en: "Equal units that share Pmax, and fail one by one. Empty is 1.",
      pt: "Unidades iguais que dividem o Pmax, e falham uma a uma. Vazio é 1.",
    },
    names: "",
  },
  outageRate: {
    type: "number",
    range: "rate",
    optional: true,
    set: "outages",
    default: () => 0,
    label: { en: "Outage rate", pt: "Indisponibilidade" },
    meaning: {
      en: "The probability that one unit is out (forced outage rate): 0.04 is 4%. Empty is 0.",
      pt: "A probabilidade de uma unidade estar fora (taxa de saída forçada): 0,04 é 4%. Vazio é 0.",
    },
    names: "forcedoutagerate for efor eford unavailability teif taxadesaidaforcada indisponibilidad",
  },
};

export const CIRCUIT_OUTAGES: FieldTable<CircuitOutages> = {
  failureRate: {
    type: "number",
    unit: "/yr",
    range: "not-negative",
    optional: true,
    set: "outages",
    default: () => 0,
    label: { en: "Failure rate", pt: "Taxa de falha" },
    shortLabel: { en: "Failures", pt: "Falhas" },
    meaning: {
      en: "Failures a year of each circuit, new ones too. Empty is 0.",
      pt: "Falhas por ano de cada circuito, inclusive os novos. Vazio é 0.",
    },
    names: `failures lambda λ outagerate outages permoutrate permanentoutagerate failurefrequency falhas taxadefalhas
      fallas tasadefalla tasadefallas`,
  },
  repairHours: {
    type: "number",
    unit: "h",
    range: "hours",
    optional: true,
    set: "outages",
    default: () => 0,
    label: { en: "Repair time", pt: "Tempo de reparo" },
    shortLabel: { en: "Repair", pt: "Reparo" },
    meaning: {
      en: "The mean time that a failed circuit stays out. Empty is 0.",
      pt: "O tempo médio que um circuito em falha fica fora. Vazio é 0.",
    },
    names: `repairhours repair mttr meantimetorepair meanrepairtime repairduration outageduration outagetime reparo
      tempomediodereparo tiempodereparacion duration`,
  },
};
