import { InputError, type Localized } from "../../case/localized";

export const ALGORITHMS = ["aga-pet", "agc", "aga-pet-plus"] as const;
export type AlgorithmName = (typeof ALGORITHMS)[number];

interface Described {
  label: Localized;
  help: Localized;
  /** The paper's symbol; `_` starts the subscript. */
  symbol?: string;
  /** Absent if it applies to all. */
  algorithms?: readonly AlgorithmName[];
}

export interface NumberParameter extends Described {
  kind: "integer" | "number";
  min: number;
  max: number;
  /** `null` means that the value is automatic unless given. */
  default: number | null;
}

export interface SwitchParameter extends Described {
  kind: "switch";
  default: boolean;
}

export interface ChoiceParameter extends Described {
  kind: "choice";
  choices: readonly { value: string; label: Localized; help: Localized }[];
  default: string;
}

export type Parameter = NumberParameter | SwitchParameter | ChoiceParameter;

export function defaultsOf<Settings>(table: Record<keyof Settings, Parameter>): Settings {
  return Object.fromEntries(
    Object.entries<Parameter>(table).map(([key, parameter]) => [key, parameter.default]),
  ) as Settings;
}

export function appliesTo(parameter: Parameter, algorithm: AlgorithmName): boolean {
  return parameter.algorithms?.includes(algorithm) ?? true;
}

/** What is wrong with a value, as the rest of a sentence that starts with the parameter's name. */
export function checkParameter(parameter: Parameter, value: unknown): Localized | undefined {
  if (parameter.kind === "switch") {
    return typeof value === "boolean"
      ? undefined
      : { en: "must be on or off", pt: "deve estar ligado ou desligado" };
  }
  if (parameter.kind === "choice") {
    const values = parameter.choices.map((choice) => choice.value);
    if (values.includes(value as string)) return undefined;
    return { en: `must be one of ${values.join(", ")}`, pt: `deve ser um destes: ${values.join(", ")}` };
  }
  if (value === null && parameter.default === null) return undefined;
  const { min, max, kind } = parameter;
  const inRange = typeof value === "number" && value >= min && value <= max;
  if (inRange && (kind === "number" || Number.isInteger(value))) return undefined;
  return kind === "integer"
    ? {
        en: `must be a whole number from ${min} to ${max}`,
        pt: `deve ser um número inteiro de ${min} a ${max}`,
      }
    : { en: `must be a number from ${min} to ${max}`, pt: `deve ser um número de ${min} a ${max}` };
}

/** Validated settings from untrusted values; what is missing takes its default. */
export function readSettings<Settings>(
  table: Record<keyof Settings, Parameter>,
  values: Partial<Record<keyof Settings, unknown>>,
): Settings {
  const entries = Object.entries<Parameter>(table).map(([key, parameter]) => {
    const given = values[key as keyof Settings];
    const value = given === undefined ? parameter.default : given;
    const wrong = checkParameter(parameter, value);
    if (wrong) {
      throw new InputError({
        en: `${parameter.label.en} ${wrong.en}.`,
        pt: `${parameter.label.pt} ${wrong.pt}.`,
      });
    }
    return [key, value];
  });
  return Object.fromEntries(entries) as Settings;
}
