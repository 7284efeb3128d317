import type { Language } from "../case/localized";
import { appliesTo, type Parameter, type SearchSettings, searchParametersOf } from "../search/parameters";
import { OPEN_CHOICES } from "./paper";
import type { StudyTest } from "./spec";

const WITH = { en: "with", pt: "com" };
const WITHOUT = { en: "without", pt: "sem" };

/** `Population` becomes `population`, and `PerMut` stays. */
function inSentence(label: string): string {
  return /\p{Lu}/u.test(label.slice(1)) ? label : label.toLowerCase();
}

function describeValue(key: string, parameter: Parameter, value: unknown, language: Language): string {
  const name = inSentence(parameter.label[language]);
  if (key === "stagnation" && value === 0) return `${WITHOUT[language]} ${name}`;
  if (parameter.kind === "switch") return `${(value ? WITH : WITHOUT)[language]} ${name}`;
  if (parameter.kind === "choice") {
    const chosen =
      parameter.choices.find((choice) => choice.value === value)?.label[language] ?? String(value);
    return key === "algorithm" ? chosen : `${name} ${chosen}`;
  }
  return `${name} ${language === "pt" ? String(value).replace(".", ",") : value}`;
}

export interface SettingInWords {
  key: keyof SearchSettings;
  words: string;
  /** From its default. No algorithm counts as a change. */
  changed: boolean;
  isSwitch: boolean;
}

type Settings = Pick<StudyTest, "search" | "own">;

/** The parameters that the test's algorithm uses. */
export function parametersOf({ search, own }: Settings): [keyof SearchSettings, Parameter][] {
  const all = Object.entries(searchParametersOf(own)) as [keyof SearchSettings, Parameter][];
  return all.filter(([, parameter]) => appliesTo(parameter, search.algorithm));
}

/** Those of them that have a value. One that only a certain network model reads is listed once it is changed. */
export function listSettings(test: Settings, language: Language): SettingInWords[] {
  const { search } = test;
  return parametersOf(test)
    .filter(([key, parameter]) => search[key] !== (parameter.network ? parameter.default : null))
    .map(([key, parameter]) => ({
      key,
      words: describeValue(key, parameter, search[key], language),
      changed: key !== "algorithm" && search[key] !== parameter.default,
      isSwitch: parameter.kind === "switch",
    }));
}

function describeSearch(
  test: Settings,
  language: Language,
  isTelling: (setting: SettingInWords) => boolean,
): string {
  return listSettings(test, language)
    .filter((setting) => setting.key === "algorithm" || isTelling(setting))
    .map((setting) => setting.words)
    .join(", ");
}

/** The algorithm, its population, and whatever else is not at its default. */
export function describeSettings(test: Settings, language: Language): string {
  return describeSearch(test, language, ({ key, changed }) => changed || key === "population");
}

/** Each test's name, or else what sets it apart from the others: `AGA-PET, population 700`. No two are equal. */
export function testLabels(tests: readonly StudyTest[], language: Language): string[] {
  const used = tests.map((test) => new Set(parametersOf(test).map(([key]) => key)));
  function setsApart({ search }: StudyTest, { key, changed, isSwitch }: SettingInWords): boolean {
    const differs = tests.some((other, at) => used[at].has(key) && other.search[key] !== search[key]);
    return isSwitch ? changed && (differs || !OPEN_CHOICES.includes(key)) : differs;
  }
  const taken = new Set<string>();
  return tests.map((test) => {
    const plain = test.name.trim() || describeSearch(test, language, (setting) => setsApart(test, setting));
    let label = plain;
    for (let copy = 2; taken.has(label); copy++) label = `${plain} (${copy})`;
    taken.add(label);
    return label;
  });
}
