/** Whether a case has AC data, and typical figures for what it lacks. */
import { assumptionsOf, withAssumptions } from "./assumptions";
import { withField } from "./edit";
import { fieldSetsOf, fieldsIn, TABLES, type Table } from "./fields";
import { InputError, type Localized } from "./localized";
import type { Case, ModelSettings } from "./model";
import { withVersion } from "./scenarios";

/** Whether it gives any reactive load or limit. What else it lacks is then 0, which `assumedInAc` states. */
export function hasAcData({ buses, generators }: Case): boolean {
  return (
    buses.some(({ reactiveLoad }) => reactiveLoad !== undefined) ||
    generators.some(({ qmin, qmax }) => qmin !== undefined || qmax !== undefined)
  );
}

const lacksReactiveLoads = ({ buses }: Case): boolean =>
  buses.some(({ load }) => load > 0) && buses.every(({ reactiveLoad }) => reactiveLoad === undefined);

const lacksReactiveLimits = ({ generators }: Case): boolean =>
  generators.length > 0 && generators.every(({ qmin, qmax }) => qmin === undefined && qmax === undefined);

/** MVAr for so many MW at a power factor: P tan(acos pf), to four digits. */
const reactiveAt = (powerFactor: number, megawatts: number): number =>
  Number(((megawatts * Math.sqrt(1 - powerFactor ** 2)) / powerFactor).toPrecision(4));

interface Gap {
  isIn(network: Case): boolean;
  /** What the defaults amount to. */
  zero: Localized;
  typical: Localized;
  fill(network: Case): Case;
}

const GAPS: Gap[] = [
  {
    isIn: lacksReactiveLoads,
    zero: {
      en: "No bus has a reactive load, so in AC every load has a power factor of 1.",
      pt: "Nenhuma barra tem carga reativa, então em AC toda carga tem fator de potência 1.",
    },
    typical: {
      en: "Loads have a power factor of 0.98, lagging.",
      pt: "As cargas têm fator de potência 0,98, indutivo.",
    },
    fill: (network) => ({
      ...network,
      buses: network.buses.map((bus) => ({ ...bus, reactiveLoad: reactiveAt(0.98, Math.max(bus.load, 0)) })),
    }),
  },
  {
    isIn: lacksReactiveLimits,
    zero: {
      en: "No generator has reactive limits, so in AC none gives or absorbs reactive power.",
      pt: "Nenhum gerador tem limites de reativos, então em AC nenhum fornece nem absorve potência reativa.",
    },
    typical: {
      en: "At full output, generators work at power factors from 0.95 leading to 0.9 lagging.",
      pt: "A plena carga, os geradores operam com fator de potência de 0,95 subexcitado a 0,9 sobre-excitado.",
    },
    fill: (network) => ({
      ...network,
      generators: network.generators.map((unit) => {
        // A unit may have its size in a scenario or a stage only.
        const size = Math.max(
          unit.pmax,
          ...Object.values({ ...unit.pmaxIn }),
          ...Object.values({ ...unit.pmaxAt }),
        );
        return { ...unit, qmin: 0 - reactiveAt(0.95, size), qmax: reactiveAt(0.9, size) };
      }),
    }),
  },
];

const gapsIn = (network: Case): Gap[] => GAPS.filter(({ isIn }) => isIn(network));

/** Whole kinds of data that the AC model takes as 0. They belong beside each of its results. */
export function assumedInAc(network: Case): Localized[] {
  return gapsIn(network).map(({ zero }) => zero);
}

/** All that should stand beside a result of this model. */
export function assumptionsUnder(network: Case, model?: Pick<ModelSettings, "network">): Localized[] {
  return [...assumptionsOf(network), ...(model?.network === "ac" ? assumedInAc(network) : [])];
}

const TYPICAL: Localized = {
  en: "Typical figures for AC, not data:",
  pt: "Valores típicos para AC, não vêm dos dados:",
};

const DEFAULTS: Localized = {
  en: "Voltages lie from 0.95 to 1.05 p.u., and there is no line charging and no shunt.",
  pt: "As tensões ficam entre 0,95 e 1,05 p.u., e não há susceptância nas linhas nem shunts.",
};

/** What `withTypicalAcData` would assume. Empty if the case lacks nothing. */
export function typicalAcData(network: Case): Localized[] {
  if (gapsIn(network).length === 0) return [];
  return [
    ...gapsIn(network).map(({ typical }) => typical),
    ...(fieldSetsOf(network).includes("ac") ? [] : [DEFAULTS]),
  ];
}

/** With reactive loads and limits where the case has none at all. They are among its assumptions. */
export function withTypicalAcData(network: Case): Case {
  const sentences = typicalAcData(network);
  if (sentences.length === 0) return network;
  const filled = gapsIn(network).reduce((each, { fill }) => fill(each), network);
  return withVersion(
    withAssumptions(filled, [
      {
        en: `${TYPICAL.en} ${sentences.map(({ en }) => en).join(" ")}`,
        pt: `${TYPICAL.pt} ${sentences.map(({ pt }) => pt).join(" ")}`,
      },
    ]),
  );
}

export const acKeysIn = (table: Table): string[] =>
  fieldsIn(table).flatMap(([key, { set }]) => (set === "ac" ? key : []));

export function withoutAcData(network: Case): Case {
  const tables = TABLES.map((table) => {
    const keys = acKeysIn(table);
    return [
      table,
      network[table].map((row) => keys.reduce((rest, key) => withField(rest, key, undefined), row)),
    ];
  });
  const assumptions = network.assumptions?.filter(({ en }) => !en.startsWith(TYPICAL.en));
  return withVersion({
    ...withField(network, "assumptions", assumptions?.length ? assumptions : undefined),
    ...Object.fromEntries(tables),
  });
}

/** Whether the AC model would have nothing but its zeros. */
export const needsAcData = (network: Case): boolean => !hasAcData(network) && gapsIn(network).length > 0;

export function assertAcData(network: Case): void {
  if (!needsAcData(network)) return;
  throw new InputError({
    en: "This case has no AC data: no reactive loads, and no reactive limits of generators. Add them, or assume typical figures (--typical-ac; in the library, loadCase with typicalAc).",
    pt: "Este caso não tem dados AC: nem cargas reativas, nem limites de reativos dos geradores. Acrescente-os ou suponha valores típicos (--typical-ac; na biblioteca, loadCase com typicalAc).",
  });
}
