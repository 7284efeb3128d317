import type { Parameter } from "../search/parameters/parameter";
import { RUN_PARAMETERS } from "../search/parameters/run";

export const RELIABILITY_PARAMETERS = {
  seed: {
    ...RUN_PARAMETERS.seed,
    help: {
      en: "The same seed gives the same figures, on any number of workers.",
      pt: "A mesma semente dá os mesmos valores, com qualquer número de workers.",
    },
  },
  precision: {
    kind: "number",
    min: 0.1,
    max: 50,
    default: 2,
    label: { en: "Precision (%)", pt: "Precisão (%)" },
    help: {
      en: "Sampling ends when the standard error of the network's EENS is this percentage of it.",
      pt: "A amostragem termina quando o erro-padrão da EENS da rede chega a esta porcentagem dela.",
    },
  },
} as const satisfies Record<string, Parameter>;

export const TYPICAL_PARAMETER = {
  kind: "switch",
  default: false,
  label: { en: "Typical figures", pt: "Valores típicos" },
  help: {
    en: "Assume typical figures for the outage data that the case lacks.",
    pt: "Supõe valores típicos para os dados de falhas que o caso não tem.",
  },
} as const satisfies Parameter;
