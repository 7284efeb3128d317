import { create } from "zustand";
import { LANGUAGES, type Language } from "../../case/localized";

export const THEMES = ["system", "light", "dark"] as const;
export type Theme = (typeof THEMES)[number];

export interface Preferences {
  language: Language;
  theme: Theme;
  /** Large type, for a projector. */
  presentation: "on" | "off";
}

/** public/theme.js reads the theme under the same key. */
const STORAGE_PREFIX = "aga-pet.";

function stored<Value extends string>(key: keyof Preferences, allowed: readonly Value[]): Value | undefined {
  try {
    const saved = localStorage.getItem(STORAGE_PREFIX + key);
    return allowed.find((value) => value === saved);
  } catch {
    return undefined;
  }
}

function browserLanguage(): Language {
  const spoken = navigator.languages.flatMap((tag) =>
    LANGUAGES.filter((language) => tag.startsWith(language)),
  );
  return spoken[0] ?? "en";
}

export const usePreferences = create<Preferences>(() => ({
  language: stored("language", LANGUAGES) ?? browserLanguage(),
  theme: stored("theme", THEMES) ?? "system",
  presentation: stored("presentation", ["on", "off"]) ?? "off",
}));

export function setPreference<Key extends keyof Preferences>(key: Key, value: Preferences[Key]): void {
  usePreferences.setState({ [key]: value });
  try {
    localStorage.setItem(STORAGE_PREFIX + key, value);
  } catch {
    // Storage is blocked or full: the choice holds until the page closes.
  }
}

function applyToPage({ language, theme, presentation }: Preferences): void {
  document.documentElement.lang = language === "pt" ? "pt-BR" : "en";
  document.documentElement.dataset.theme = theme;
  document.documentElement.dataset.presentation = presentation;
}

/** Not done on import, so that the stores load without a document. */
export function applyPreferences(): void {
  applyToPage(usePreferences.getState());
  usePreferences.subscribe(applyToPage);
}
