import type { Language } from "../../../case/localized";
import type { ModelSettings } from "../../../case/model";
import { type ChoiceParameter, MODEL_PARAMETERS } from "../../../search/parameters";
import { matchPreset } from "../../../study/presets";
import { STUDY_PARAMETERS, type StudySpec } from "../../../study/spec";
import { studyMessages } from "./messages";

export function studyTitle(spec: StudySpec, language: Language): string {
  return spec.name.trim() || (matchPreset(spec)?.title[language] ?? studyMessages[language].untitled);
}

function describeChoice({ label, choices }: ChoiceParameter, value: string, language: Language): string {
  return `${label[language]}: ${choices.find((choice) => choice.value === value)?.label[language]}`;
}

export function describeSolver({ solver }: StudySpec, language: Language): string {
  return describeChoice(STUDY_PARAMETERS.solver, solver, language);
}

export function describeModel(
  { losses, n1, dispatch, objective, alpha, fictitiousNetwork }: ModelSettings,
  language: Language,
): string {
  const text = studyMessages[language];
  const parts = [
    losses ? text.withLosses : text.withoutLosses,
    n1 ? (dispatch === "corrective" ? text.withRedispatch : text.withSecurity) : text.withoutSecurity,
    n1 && dispatch === "least-cost" && describeChoice(MODEL_PARAMETERS.dispatch, dispatch, language),
    objective === "total" && text.totalCost,
    alpha !== null && `α = ${alpha.toLocaleString(language, { maximumSignificantDigits: 6 })}`,
    !fictitiousNetwork && { en: "without the fictitious network", pt: "sem a rede fictícia" }[language],
  ];
  return parts.filter(Boolean).join(", ");
}
