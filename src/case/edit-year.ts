/** Edits of a case's scenarios and economics. Values are kept by name, so these keep the names distinct. */

import { withField } from "./edit";
import { LOAD_BLOCKS } from "./load-blocks";
import { InputError, type Language } from "./localized";
import { type ByScenario, type Case, type Economics, LIMITS, type Scenario, tidy } from "./model";
import { HOURS_PER_YEAR, hoursOf, valueInScenario, withVersion } from "./scenarios";

/** A scenario, and where it takes its own loads and limits from. */
export interface DerivedScenario {
  scenario: Scenario;
  /** The name of a scenario that the case has now. */
  source?: string;
  /** On the source's own positive loads. */
  loadScale?: number;
}

function assertNames(scenarios: readonly Scenario[]): void {
  if (scenarios.length > LIMITS.scenarios) {
    throw new InputError({
      en: `That makes ${scenarios.length} scenarios. A case holds at most ${LIMITS.scenarios}.`,
      pt: `Seriam ${scenarios.length} cenários. Um caso comporta no máximo ${LIMITS.scenarios}.`,
    });
  }
  const names = scenarios.map(({ name }) => name);
  if (names.some((name) => !name)) {
    throw new InputError({ en: "A scenario needs a name.", pt: "Um cenário precisa de um nome." });
  }
  const repeated = names.find((name, index) => names.indexOf(name) < index);
  if (repeated === undefined) return;
  throw new InputError({
    en: `There is already a scenario named "${repeated}".`,
    pt: `Já existe um cenário chamado "${repeated}".`,
  });
}

/** Leaves out what is `undefined`, and is itself `undefined` if nothing is left. */
export function byScenario(
  entries: readonly (readonly [string, number | undefined])[],
): ByScenario | undefined {
  const given = entries.filter((entry): entry is [string, number] => entry[1] !== undefined);
  return given.length > 0 ? Object.fromEntries(given) : undefined;
}

export function withValueIn(values: ByScenario = {}, name: string, value?: number): ByScenario | undefined {
  return byScenario(Object.entries({ ...values, [name]: value }));
}

/** Replaces the scenarios. The loads and limits of one that is no other's source go with it. */
export function withScenarios(network: Case, derived: readonly DerivedScenario[]): Case {
  const scenarios = derived.map(({ scenario }) => scenario);
  assertNames(scenarios);
  const carried = (values: ByScenario, areLoads: boolean): ByScenario | undefined =>
    byScenario(
      derived.map(({ scenario, source, loadScale = 1 }) => {
        const value = source === undefined ? undefined : valueInScenario(values, source);
        return [
          scenario.name,
          value && value > 0 && areLoads && loadScale !== 1 ? tidy(value * loadScale) : value,
        ];
      }),
    );
  return withVersion({
    ...withField(network, "scenarios", scenarios.length > 0 ? scenarios : undefined),
    buses: network.buses.map((bus) =>
      bus.loadIn ? withField(bus, "loadIn", carried(bus.loadIn, true)) : bus,
    ),
    generators: network.generators.map((unit) =>
      unit.pmaxIn ? withField(unit, "pmaxIn", carried(unit.pmaxIn, false)) : unit,
    ),
  });
}

/** Each keeps the values of the scenario with its name. */
export function withScenariosByName(network: Case, scenarios: readonly Scenario[]): Case {
  return withScenarios(
    network,
    scenarios.map((scenario) => ({ scenario, source: scenario.name })),
  );
}

/** Each keeps the values of the scenario in its row, whatever it is called now. */
export function withScenariosByRow(network: Case, scenarios: readonly Scenario[]): Case {
  return withScenarios(
    network,
    scenarios.map((scenario, row) => ({ scenario, source: network.scenarios?.[row]?.name })),
  );
}

/** `wanted`, cut to length, and numbered if it is taken. It is then taken too. */
function claimName(wanted: string, taken: Set<string>): string {
  const cut = (suffix: string): string =>
    wanted.slice(0, LIMITS.scenarioName - suffix.length).trim() + suffix;
  let name = cut("");
  for (let number = 2; taken.has(name); number++) name = cut(` (${number})`);
  taken.add(name);
  return name;
}

/** Appends scenarios at the usual loads and limits. */
export function addScenarios(network: Case, count: number, language: Language = "en"): Case {
  const scenarios = [...(network.scenarios ?? [])];
  const taken = new Set(scenarios.map(({ name }) => name));
  const word = { en: "Scenario", pt: "Cenário" }[language];
  for (let added = 0; added < count; added++) {
    scenarios.push({ name: claimName(`${word} ${scenarios.length + 1}`, taken) });
  }
  return count === 0 ? network : withScenariosByName(network, scenarios);
}

interface Part {
  /** Of the scenario's hours. */
  share: number;
  loadScale?: number;
  /** `whole` is empty where the case had no scenarios. */
  name(whole: string): string;
}

/** Splits every scenario, or else the year, into parts. Each scenario's parts follow each other. */
function split(network: Case, parts: readonly Part[]): Case {
  const wholes: Scenario[] = network.scenarios?.length ? network.scenarios : [{ name: "" }];
  const taken = new Set<string>();
  const derived = wholes.flatMap((whole) =>
    parts.map(({ share, loadScale, name }): DerivedScenario => {
      const loadFactor =
        loadScale === undefined ? whole.loadFactor : tidy((whole.loadFactor ?? 1) * loadScale);
      const hours = Number((hoursOf(whole, wholes.length) * share).toPrecision(8));
      const scenario = withField(
        { name: claimName(name(whole.name), taken), hours },
        "loadFactor",
        loadFactor,
      );
      return { scenario, source: whole.name, loadScale };
    }),
  );
  return withScenarios(network, derived);
}

const within = (whole: string, part: string): string => (whole ? `${whole}, ${part}` : part);

export function withLoadBlocks(network: Case, language: Language = "en"): Case {
  return split(
    network,
    LOAD_BLOCKS.map(({ name, hours, loadScale }) => ({
      share: hours / HOURS_PER_YEAR,
      loadScale,
      name: (whole) => within(whole, name[language]),
    })),
  );
}

/** Gives every scenario a twin, for `share` of its hours, in which the generator in `row` gives nothing. */
export function withUnavailability(
  network: Case,
  row: number,
  share: number,
  language: Language = "en",
): Case {
  const { bus } = network.generators[row];
  const out = { en: `unit at ${bus} out`, pt: `sem gerador ${bus}` }[language];
  const doubled = split(network, [
    { share: 1 - share, name: (whole) => whole || "Normal" },
    { share, name: (whole) => within(whole, whole ? out : out[0].toUpperCase() + out.slice(1)) },
  ]);
  const unit = doubled.generators[row];
  const pmaxIn = byScenario(
    (doubled.scenarios ?? []).map(({ name }, index) => [
      name,
      index % 2 ? 0 : valueInScenario(unit.pmaxIn, name),
    ]),
  );
  return { ...doubled, generators: doubled.generators.with(row, { ...unit, pmaxIn }) };
}

/** The capital recovery factor: r / (1 − (1 + r)^−n), to four digits. */
export function annuityOf(interestRate: number, years: number): number {
  const factor = interestRate === 0 ? 1 / years : interestRate / (1 - (1 + interestRate) ** -years);
  return Number(factor.toPrecision(4));
}

export const USUAL_FINANCING = { interestRate: 0.08, years: 40 } as const;

export function withEconomics(network: Case, economics: Economics | undefined): Case {
  return withVersion(withField(network, "economics", economics));
}
