/** A study's model and solver in a few words, for its heading, figures and tables. */
import type { Language } from "../case/localized";
import type { ModelSettings } from "../case/model";
import { type ChoiceParameter, MODEL_PARAMETERS } from "../search/parameters";
import { STUDY_PARAMETERS, type StudySpec } from "./spec";

const WORDS = {
  en: {
    withLosses: "with losses",
    withoutLosses: "no losses",
    withoutSecurity: "no N-1",
    withRedispatch: "N-1 with redispatch",
    totalCost: "total cost",
    notFictitious: "without the fictitious network",
  },
  pt: {
    withLosses: "com perdas",
    withoutLosses: "sem perdas",
    withoutSecurity: "sem N-1",
    withRedispatch: "N-1 com redespacho",
    totalCost: "custo total",
    notFictitious: "sem a rede fictícia",
  },
} satisfies Record<Language, object>;

export function describeChoice(
  { label, choices }: ChoiceParameter,
  value: string,
  language: Language,
): string {
  return `${label[language]}: ${choices.find((choice) => choice.value === value)?.label[language]}`;
}

export function describeSolver({ solver }: StudySpec, language: Language): string {
  return describeChoice(STUDY_PARAMETERS.solver, solver, language);
}

export function describeModel(
  { network, losses, n1, dispatch, objective, alpha, fictitiousNetwork }: ModelSettings,
  language: Language,
): string {
  const text = WORDS[language];
  const parts = [
    network !== "dc" && describeChoice(MODEL_PARAMETERS.network, network, language),
    network === "dc" && (losses ? text.withLosses : text.withoutLosses),
    network !== "transport" &&
      (n1 ? (dispatch === "corrective" ? text.withRedispatch : "N-1") : text.withoutSecurity),
    n1 && dispatch === "least-cost" && describeChoice(MODEL_PARAMETERS.dispatch, dispatch, language),
    objective === "total" && text.totalCost,
    alpha !== null && `α = ${alpha.toLocaleString(language, { maximumSignificantDigits: 6 })}`,
    network !== "transport" && !fictitiousNetwork && text.notFictitious,
  ];
  return parts.filter(Boolean).join(", ");
}
