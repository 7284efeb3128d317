/** A case as the four tables that the importer reads back. */
import type { Language, Localized } from "../../case/localized";
import type { Case } from "../../case/model";

export interface WrittenTable {
  title: string;
  /** The first is the header. */
  rows: (string | number | undefined)[][];
}

type WrittenColumn<Item> = [en: string, pt: string, value: (item: Item) => string | number | undefined];

export function caseTables(network: Case, language: Language): WrittenTable[] {
  const say = (en: string, pt: string): string => ({ en, pt })[language];
  const rating = (value?: number | null): string | number | undefined =>
    value === null ? say("unlimited", "ilimitada") : value;
  const flag = (value?: boolean): string | undefined =>
    value === undefined ? undefined : value ? say("yes", "sim") : say("no", "não");
  const table = <Item>(
    title: Localized,
    items: readonly Item[],
    columns: WrittenColumn<Item>[],
  ): WrittenTable => ({
    title: title[language],
    rows: [
      columns.map(([en, pt]) => say(en, pt)),
      ...items.map((item) => columns.map(([, , value]) => value(item))),
    ],
  });

  return [
    table(
      { en: "Case", pt: "Caso" },
      [network],
      [
        ["Name", "Nome", ({ name }) => name],
        ["Base power (MVA)", "Potência base (MVA)", ({ baseMVA }) => baseMVA],
        ["Cost unit", "Unidade de custo", ({ costUnit }) => costUnit],
        ["Swing bus", "Barra de referência", ({ swingBus }) => swingBus],
        ["Description", "Descrição", ({ description }) => description],
      ],
    ),
    table({ en: "Buses", pt: "Barras" }, network.buses, [
      ["Bus", "Barra", ({ id }) => id],
      ["Load (MW)", "Carga (MW)", ({ load }) => load],
      ["Name", "Nome", ({ name }) => name],
      ["X", "X", ({ position }) => position?.[0]],
      ["Y", "Y", ({ position }) => position?.[1]],
    ]),
    table({ en: "Generators", pt: "Geradores" }, network.generators, [
      ["Bus", "Barra", ({ bus }) => bus],
      ["Pmax (MW)", "Pmax (MW)", ({ pmax }) => pmax],
      ["Pmin (MW)", "Pmin (MW)", ({ pmin }) => pmin],
      ["Cost (per MWh)", "Custo (por MWh)", ({ cost }) => cost],
    ]),
    table({ en: "Corridors", pt: "Corredores" }, network.corridors, [
      ["From", "De", ({ from }) => from],
      ["To", "Para", ({ to }) => to],
      ["Resistance (p.u.)", "Resistência (p.u.)", ({ resistance }) => resistance],
      ["Reactance (p.u.)", "Reatância (p.u.)", ({ reactance }) => reactance],
      ["Capacity (MW)", "Capacidade (MW)", ({ capacity }) => rating(capacity)],
      ["Existing", "Existentes", ({ existing }) => existing],
      ["Max new", "Máx. novos", ({ maxNew }) => maxNew],
      ["Cost", "Custo", ({ cost }) => cost],
      ["Emergency capacity (MW)", "Capacidade de emergência (MW)", (row) => rating(row.emergencyCapacity)],
      ["Contingency", "Contingência", ({ contingency }) => flag(contingency)],
    ]),
  ];
}
