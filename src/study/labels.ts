import type { Language } from "../case/localized";
import { appliesTo, type Parameter, SEARCH_PARAMETERS, type SearchSettings } from "../search/parameters";
import { OPEN_CHOICES } from "./paper";
import type { StudyTest } from "./spec";

const WITH = { en: "with", pt: "com" };
const WITHOUT = { en: "without", pt: "sem" };

/** `Population` becomes `population`, and `PerMut` stays. */
function inSentence(label: string): string {
  return /\p{Lu}/u.test(label.slice(1)) ? label : label.toLowerCase();
}

function describeValue(parameter: Parameter, value: unknown, language: Language): string {
  const name = inSentence(parameter.label[language]);
  if (parameter.kind === "switch") return `${(value ? WITH : WITHOUT)[language]} ${name}`;
  if (parameter.kind === "choice") {
    return parameter.choices.find((choice) => choice.value === value)?.label[language] ?? String(value);
  }
  return `${name} ${language === "pt" ? String(value).replace(".", ",") : value}`;
}

export interface SettingInWords {
  key: keyof SearchSettings;
  words: string;
  /** From its default. No algorithm counts as a change. */
  changed: boolean;
}

/** The parameters that the algorithm uses. */
export function listSettings(search: SearchSettings, language: Language): SettingInWords[] {
  return (Object.keys(SEARCH_PARAMETERS) as (keyof SearchSettings)[])
    .filter((key) => appliesTo(SEARCH_PARAMETERS[key], search.algorithm) && search[key] !== null)
    .map((key) => ({
      key,
      words: describeValue(SEARCH_PARAMETERS[key], search[key], language),
      changed: key !== "algorithm" && search[key] !== SEARCH_PARAMETERS[key].default,
    }));
}

function describeSearch(
  search: SearchSettings,
  language: Language,
  isTelling: (setting: SettingInWords) => boolean,
): string {
  return listSettings(search, language)
    .filter((setting) => setting.key === "algorithm" || isTelling(setting))
    .map((setting) => setting.words)
    .join(", ");
}

/** The algorithm, its population, and whatever else is not at its default. */
export function describeSettings(search: SearchSettings, language: Language): string {
  return describeSearch(search, language, ({ key, changed }) => changed || key === "population");
}

/** Each test's name, or else what sets it apart from the others: `AGA-PET, population 700`. No two are equal. */
export function testLabels(tests: readonly StudyTest[], language: Language): string[] {
  function setsApart(search: SearchSettings, { key, changed }: SettingInWords): boolean {
    const parameter: Parameter = SEARCH_PARAMETERS[key];
    const differs = tests.some(
      (other) => appliesTo(parameter, other.search.algorithm) && other.search[key] !== search[key],
    );
    if (parameter.kind !== "switch") return differs;
    return changed && (differs || !OPEN_CHOICES.includes(key));
  }
  const taken = new Set<string>();
  return tests.map(({ name, search }) => {
    const plain = name.trim() || describeSearch(search, language, (setting) => setsApart(search, setting));
    let label = plain;
    for (let copy = 2; taken.has(label); copy++) label = `${plain} (${copy})`;
    taken.add(label);
    return label;
  });
}
