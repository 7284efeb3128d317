import type { Language } from "../../../case/localized";
import { matchPreset } from "../../../study/presets";
import type { StudySpec } from "../../../study/spec";
import { studyMessages } from "./messages";

export function studyTitle(spec: StudySpec, language: Language): string {
  return spec.name.trim() || (matchPreset(spec)?.title[language] ?? studyMessages[language].untitled);
}
