/** What stored work says of an algorithm that is not built in: enough to name, draw and tabulate it without its code. */
import { InputError, type Localized } from "../../case/localized";
import { type Parameter, type ParameterRule, readSettings } from "./parameter";
import { ALGORITHMS, SEARCH_PARAMETERS, type SearchSettings } from "./search";

type Wording = string | Localized;

/** It stands beside search settings whose `algorithm` is its name, and which hold its parameters' values. */
export interface OwnAlgorithm {
  name: string;
  /** Default: the name. */
  label?: string;
  /** Which of the page's series colours, from 1. */
  colour?: number;
  parameters: Readonly<Record<string, ParameterRule & { label?: Wording; help?: Wording }>>;
  /** Its code. Without that it cannot be run here: its results came from a program. */
  source?: string;
}

export const OWN_LIMITS = { nameLength: 200, sourceLength: 100_000 } as const;

function fieldsOf(value: unknown): Record<string, unknown> {
  return typeof value === "object" && value !== null ? (value as Record<string, unknown>) : {};
}

function readWording(value: unknown): Wording | undefined {
  if (typeof value === "string") return value;
  const { en, pt } = fieldsOf(value);
  return typeof en === "string" && typeof pt === "string" ? { en, pt } : undefined;
}

/** As lenient as the library is with a rule. JSON turns an infinite bound into `null`. */
function readRule(value: unknown): OwnAlgorithm["parameters"][string] {
  const fields = fieldsOf(value);
  const { kind, min, max, choices, default: initial } = fields;
  const [label, help] = [fields.label, fields.help].map(readWording);
  const words = { ...(label && { label }), ...(help && { help }) };
  const finite = (bound: unknown): number | null => (Number.isFinite(bound) ? (bound as number) : null);
  if (kind === "switch") return { kind, default: initial === true, ...words };
  if (kind === "choice") {
    const plain = (given: unknown): string => (Object(given) === given ? "" : (given as string));
    const values = (Array.isArray(choices) ? choices : []).map((one) => ({
      value: plain(fieldsOf(one).value),
    }));
    return { kind, choices: values, default: plain(initial), ...words };
  }
  return {
    kind: kind === "integer" ? kind : "number",
    min: finite(min) ?? -Number.MAX_VALUE,
    max: finite(max) ?? Number.MAX_VALUE,
    default: finite(initial),
    ...words,
  };
}

function readText(value: unknown, field: string, longest: number): string {
  if (typeof value === "string" && value.length <= longest && (value !== "" || field !== "name"))
    return value;
  throw new InputError({
    en: `The ${field} of an algorithm must be text of at most ${longest} characters.`,
    pt: `O campo ${field} de um algoritmo deve ser um texto de no máximo ${longest} caracteres.`,
  });
}

/** From untrusted values. */
export function readOwnAlgorithm(value: unknown): OwnAlgorithm {
  const { label, colour, parameters, source, ...rest } = fieldsOf(value);
  const name = readText(rest.name, "name", OWN_LIMITS.nameLength);
  if ((ALGORITHMS as readonly string[]).includes(name)) {
    throw new InputError({
      en: `${name}: a built-in algorithm has this name.`,
      pt: `${name}: um algoritmo embutido tem esse nome.`,
    });
  }
  return {
    name,
    ...(label !== undefined && { label: readText(label, "label", OWN_LIMITS.nameLength) }),
    ...(Number.isInteger(colour) && (colour as number) > 0 && { colour: colour as number }),
    parameters: Object.fromEntries(
      Object.entries(fieldsOf(parameters)).map(([key, rule]) => [key, readRule(rule)]),
    ),
    ...(source !== undefined && { source: readText(source, "source", OWN_LIMITS.sourceLength) }),
  };
}

function localized(text: Wording): Localized {
  return typeof text === "string" ? { en: text, pt: text } : text;
}

function choiceOf(
  value: string,
  label: string = String(value),
): { value: string; label: Localized; help: Localized } {
  return { value, label: localized(label), help: localized("") };
}

/** The table behind the search settings: ours, or that of an algorithm of the user's own. */
export function searchParametersOf(own?: OwnAlgorithm): Record<string, Parameter> {
  if (!own) return SEARCH_PARAMETERS;
  const { algorithm, archive, maxEvaluations } = SEARCH_PARAMETERS;
  const declared = Object.entries(own.parameters).map(([key, { label = key, help = "", ...rule }]) => [
    key,
    {
      ...rule,
      label: localized(label),
      help: localized(help),
      algorithms: undefined,
      ...(rule.kind === "choice" && { choices: rule.choices.map(({ value }) => choiceOf(value)) }),
    },
  ]);
  return {
    algorithm: { ...algorithm, default: own.name, choices: [choiceOf(own.name, own.label)] },
    archive: { ...archive, algorithms: undefined },
    maxEvaluations,
    ...Object.fromEntries(declared),
  };
}

/** Valid settings from untrusted values; what is missing takes its default. */
export function readSearchSettings(values: object, own?: OwnAlgorithm): SearchSettings {
  return readSettings<Record<string, unknown>>(searchParametersOf(own), {
    ...values,
  }) as unknown as SearchSettings;
}
