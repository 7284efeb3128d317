/** The fields that only the AC model reads. */
import type { FieldTable } from "./field";
import { type AcBus, type AcCircuit, type AcUnit, VOLTAGE_LIMITS } from "./model";

const AC = { type: "number", optional: true, set: "ac", default: () => 0 } as const;

export const AC_BUS: FieldTable<AcBus> = {
  reactiveLoad: {
    ...AC,
    unit: "MVAr",
    label: { en: "Reactive load", pt: "Carga reativa" },
    shortLabel: { en: "Reactive", pt: "Reativa" },
    meaning: {
      en: "It follows the load through scenarios and stages. Empty is 0.",
      pt: "Acompanha a carga nos cenários e estágios. Vazio é 0.",
    },
    names: "qd qload reactivedemand cargareactiva demandareativa demandareactiva",
  },
  shunt: {
    ...AC,
    unit: "MVAr",
    label: { en: "Shunt", pt: "Shunt" },
    meaning: {
      en: "Given at 1 p.u.: positive for a capacitor, negative for a reactor. Empty is 0.",
      pt: "Fornecido a 1 p.u.: positivo para capacitor, negativo para reator. Vazio é 0.",
    },
    names: "bs",
  },
  vmin: {
    ...AC,
    unit: "p.u.",
    range: "voltage",
    default: () => VOLTAGE_LIMITS.vmin,
    label: { en: "Vmin", pt: "Vmin" },
    meaning: { en: "The lowest voltage. Empty is 0.95.", pt: "A menor tensão. Vazio é 0,95." },
    names: "minvoltage minimumvoltage tensaominima tensionminima",
  },
  vmax: {
    ...AC,
    unit: "p.u.",
    range: "voltage",
    default: () => VOLTAGE_LIMITS.vmax,
    label: { en: "Vmax", pt: "Vmax" },
    meaning: { en: "The highest voltage. Empty is 1.05.", pt: "A maior tensão. Vazio é 1,05." },
    names: "maxvoltage maximumvoltage tensaomaxima tensionmaxima",
  },
};

export const AC_UNIT: FieldTable<AcUnit> = {
  qmin: {
    ...AC,
    unit: "MVAr",
    label: { en: "Qmin", pt: "Qmin" },
    meaning: {
      en: "The least reactive power; a negative one is absorbed. Empty is 0.",
      pt: "A menor potência reativa; se negativa, é absorvida. Vazio é 0.",
    },
    names: "qgmin",
  },
  qmax: {
    ...AC,
    unit: "MVAr",
    label: { en: "Qmax", pt: "Qmax" },
    meaning: { en: "The most reactive power. Empty is 0.", pt: "A maior potência reativa. Vazio é 0." },
    names: "qgmax",
  },
};

export const AC_CIRCUIT: FieldTable<AcCircuit> = {
  charging: {
    ...AC,
    unit: "p.u.",
    label: { en: "Charging", pt: "Susceptância shunt" },
    shortLabel: { en: "Charging", pt: "B shunt" },
    meaning: {
      en: "Shunt susceptance per circuit, half at each end. Empty is 0.",
      pt: "Por circuito, metade em cada ponta. Vazio é 0.",
    },
    names: "linecharging chargingsusceptance shuntsusceptance brb",
  },
  tap: {
    ...AC,
    range: "tap",
    default: () => 1,
    label: { en: "Tap ratio", pt: "Relação de tap" },
    shortLabel: { en: "Tap", pt: "Tap" },
    meaning: {
      en: "Of a transformer, at the From end. The reactance is already x × tap. Empty is 1.",
      pt: "De um transformador, na ponta De. A reatância já é x × tap. Vazio é 1.",
    },
    names: "",
  },
};
