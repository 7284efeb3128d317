import type { Language, Localized } from "../../case/localized";
import { usePreferences } from "../state/preferences";
import { createNumberFormat, type NumberFormat } from "./numbers";

export type Messages<Texts> = Readonly<Record<Language, Texts>>;

/** A feature's texts: strings, or functions of their blanks. Portuguese must have the shape of English. */
export function defineMessages<Texts>(messages: { en: Texts; pt: NoInfer<Texts> }): Messages<Texts> {
  return messages;
}

export function useLanguage(): Language {
  return usePreferences((preferences) => preferences.language);
}

/** For code outside components. */
export function currentLanguage(): Language {
  return usePreferences.getState().language;
}

export function useMessages<Texts>(messages: Messages<Texts>): Texts {
  return messages[useLanguage()];
}

const LOCALIZERS: Record<Language, (text: Localized) => string> = {
  en: (text) => text.en,
  pt: (text) => text.pt,
};

/** Picks the user's language from the engine's texts. */
export function useLocalize(): (text: Localized) => string {
  return LOCALIZERS[useLanguage()];
}

/** The browser's own variant of the language if it has one, such as en-IN or pt-PT. */
function formatIn(language: Language, fallback: string): NumberFormat {
  const variant = navigator.languages.find((tag) => new RegExp(`^${language}-[A-Z]{2}$`).test(tag));
  return createNumberFormat(variant ?? fallback);
}

export const NUMBER_FORMATS: Record<Language, NumberFormat> = {
  en: formatIn("en", "en-US"),
  pt: formatIn("pt", "pt-BR"),
};

export function useFormat(): NumberFormat {
  return NUMBER_FORMATS[useLanguage()];
}
