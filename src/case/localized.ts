export const LANGUAGES = ["en", "pt"] as const;
export type Language = (typeof LANGUAGES)[number];

/** A text for users, in English and Brazilian Portuguese. The type makes a missing one an error. */
export type Localized = Readonly<Record<Language, string>>;

/** A failure that is worded for users. `message` holds the English text. */
export class UserError extends Error {
  override name = "UserError";
  readonly text: Localized;

  constructor(text: Localized) {
    super(text.en);
    this.text = text;
  }
}

/** The user's input is at fault; the text names the cause and the place. */
export class InputError extends UserError {
  override name = "InputError";
}

export function describeError(error: unknown): Localized {
  if (error instanceof UserError) return error.text;
  const detail = error instanceof Error ? error.message : String(error);
  return { en: `Unexpected error: ${detail}`, pt: `Erro inesperado: ${detail}` };
}

/** A size in a message, to six digits. */
export function figure(value: number): Localized {
  const write = (locale: string): string => value.toLocaleString(locale, { maximumSignificantDigits: 6 });
  return { en: write("en-US"), pt: write("pt-BR") };
}
