import { InputError, type Localized } from "../../case/localized";
import type { NetworkModel } from "../../case/model";

interface NumberRule {
  kind: "integer" | "number";
  min: number;
  max: number;
  /** `null` means that the value is automatic unless given. */
  default: number | null;
}

interface SwitchRule {
  kind: "switch";
  default: boolean;
}

interface ChoiceRule<Choice = { value: string }> {
  kind: "choice";
  choices: readonly Choice[];
  default: string;
}

/** The values that a parameter takes. */
export type ParameterRule = NumberRule | SwitchRule | ChoiceRule;

export type ParameterRules = Readonly<Record<string, ParameterRule>>;

type ValueOf<Rule> = Rule extends SwitchRule
  ? boolean
  : Rule extends ChoiceRule
    ? Rule["choices"][number]["value"]
    : Rule extends { default: number }
      ? number
      : number | null;

/** A value for each parameter of a table. */
export type SettingsOf<Table> = { -readonly [Key in keyof Table]: ValueOf<Table[Key]> };

/** What the forms and `--help` say of a parameter. */
interface Described {
  label: Localized;
  help: Localized;
  /** The paper's symbol; `_` starts the subscript. */
  symbol?: string;
  /** What the value `null` is called, where it does not mean automatic. */
  unset?: Localized;
  /** In `SEARCH_PARAMETERS`, the algorithms that declare it. */
  algorithms?: readonly string[];
  /** The only network model under which it changes anything, and is shown. */
  network?: NetworkModel;
}

export type NumberParameter = NumberRule & Described;
export type SwitchParameter = SwitchRule & Described;
export type ChoiceParameter = ChoiceRule<{ value: string; label: Localized; help: Localized }> & Described;
export type Parameter = NumberParameter | SwitchParameter | ChoiceParameter;

export function defaultsOf<Settings>(table: Record<keyof Settings, Parameter>): Settings {
  return Object.fromEntries(
    Object.entries<Parameter>(table).map(([key, parameter]) => [key, parameter.default]),
  ) as Settings;
}

export function appliesTo(parameter: Parameter, algorithm: string): boolean {
  return parameter.algorithms?.includes(algorithm) ?? true;
}

/** What is wrong with a value, as the rest of a sentence that starts with the parameter's name. */
export function checkParameter(parameter: ParameterRule, value: unknown): Localized | undefined {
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
