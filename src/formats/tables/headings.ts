/** Which table a header starts, and which field each of its columns holds. */
import type { Cell } from "./sheet";

/**
 * Headings as `plain` leaves them, in English, Portuguese and Spanish. Where two columns
 * could hold one field, the earlier name wins.
 */
const BUS = `bus barra barramento nodo nudo node busi busid busno busnumber busnum numbarra nbarra nobarra
  nodabarra numerodabarra numerodebarra idbarra`;
const NAME = "name nome nombre";
const GENERATION = {
  pmax: `pmax pgmax gmax genmax maxgen maxgeneration generationmax maximumgeneration generationcapacity maxoutput
    geracaomaxima geracaomax germax capacidadedegeracao potenciamaxima potenciamax generacionmaxima generacionmax
    capacidaddegeneracion capacity capacidade capacidad maximum maximo maxima max generation geracao generacion gen pg g`,
  pmin: `pmin pgmin gmin genmin mingen mingeneration generationmin minimumgeneration minoutput geracaominima
    geracaomin germin potenciaminima potenciamin generacionminima generacionmin minimum minimo minima min`,
  cost: `cost custo costo coste marginalcost generationcost gencost operatingcost customarginal custodegeracao
    custodeoperacao costomarginal costodegeneracion cvu price preco precio`,
};

const HEADINGS = {
  corridors: {
    from: `from de desde frombus busfrom fbus fromnode origem origen barrade debarra barraorigem barradeorigem
      barrainicial nodoorigen nodoinicial envio source bus1 barra1 i`,
    to: `to para hasta tobus busto tbus tonode destino barrapara parabarra barradestino barradedestino barrafinal
      nododestino nodofinal recibo hacia target bus2 barra2 a j`,
    ends: "fromto depara desdehasta corridor corredor branch ramo rama line linha linea ij",
    resistance: "resistance resistencia r rij brr",
    reactance: "reactance reatancia reactancia x xij brx",
    capacity: `capacity capacidade capacidad fmax fijmax fmaxij maxflow flowlimit fluxomaximo fluxomax flujomaximo
      flujomax rating ratea limit limite cap pmax smax`,
    existing: `existing existentes existente n0 nij0 n0ij existingcircuits existinglines circuitosexistentes
      linhasexistentes lineasexistentes circuits circuitos`,
    maxNew: `maxnew nmax nijmax nmaxij maxnewcircuits maxadditions maxnovos maxdenovos maximodenovos novosmax
      maxnuevos maxadicoes maximodeadicoes candidates candidatos`,
    cost: `cost custo costo coste cij investment investimento inversion investmentcost constructioncost
      costpercircuit custoporcircuito custodeinvestimento costodeinversion`,
    emergencyCapacity: `emergencycapacity emergencyrating emergency capacidadedeemergencia capacidadeemergencia
      capacidaddeemergencia emergencia`,
    contingency: "contingency contingencia",
  },
  // Papers often give each bus's generation beside its load.
  buses: {
    id: `${BUS} id number numero num no n`,
    load: "load carga demand demanda pd pload pl consumo peakload cargaativa cargaactiva d",
    name: `${NAME} busname nomedabarra`,
    x: "x posx positionx posicaox posicionx",
    y: "y posy positiony posicaoy posiciony",
    ...GENERATION,
  },
  generators: { bus: `${BUS} genbus no`, ...GENERATION },
  settings: {
    name: `${NAME} casename nomedocaso case caso`,
    baseMVA: "basemva mvabase sbase basepower potenciabase potenciadebase base",
    costUnit: "costunit unidadedecusto unidaddecosto currency moeda moneda",
    swingBus: `swingbus slackbus referencebus refbus barradereferencia barraswing barraslack nododereferencia
      swing slack`,
    description: "description descricao descripcion",
  },
};

export type TableKind = keyof typeof HEADINGS;
export type Field = { [Kind in TableKind]: keyof (typeof HEADINGS)[Kind] }[TableKind];

export interface Column {
  field: Field;
  index: number;
  heading: string;
  /** As written; empty if the heading gives none. */
  unit: string;
  /** The heading's place among the field's names. */
  rank: number;
}

export interface Header {
  kind: TableKind;
  /** Every column that could hold a field, so a field may repeat. */
  columns: Column[];
}

const KINDS = Object.keys(HEADINGS) as TableKind[];

function byName(names: Record<string, string>): Map<string, Pick<Column, "field" | "rank">> {
  return new Map(
    Object.entries(names).flatMap(([field, list]) =>
      list.split(/\s+/).map((name, rank) => [name, { field: field as Field, rank }] as const),
    ),
  );
}

const LOOKUP = Object.fromEntries(KINDS.map((kind) => [kind, byName(HEADINGS[kind])]));

/** Lower case, without accents, spaces or punctuation. */
export function plain(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

const MAX_HEADING_LENGTH = 80;
const BRACKETED_UNIT = /^([^([]+)[([](.*)[)\]][\s*:]*$/s;
const BARE_UNIT = /^(.+?)(?:[\s_,/-]+(?:(?:in|em|en)\s+)?([kmg]w|mva|p\.?u\.?|ohms?|\S*[$€£]\S*)|\s*(%))$/is;
/** Reactive power, often under the same name as the load. */
const REACTIVE = /^[km]?var$/;

/** A heading, taken apart once for all the kinds of table. */
interface Heading {
  index: number;
  heading: string;
  whole: string;
  name: string;
  unit: string;
}

function headingsIn(cells: readonly Cell[]): Heading[] {
  return cells.flatMap((cell, index) => {
    if (typeof cell !== "string" || cell.length > MAX_HEADING_LENGTH || !/^[^\d.,+-]/.test(cell)) return [];
    const text = cell.normalize("NFKC");
    const whole = plain(text);
    const [, name, unit = "", percent] = BRACKETED_UNIT.exec(text) ?? BARE_UNIT.exec(text) ?? [];
    if (!name) return [{ index, heading: cell, whole, name: whole, unit }];
    if (REACTIVE.test(plain(unit))) return [];
    return [{ index, heading: cell, whole, name: plain(name), unit: percent ?? unit.trim() }];
  });
}

function columnsAs(kind: TableKind, headings: readonly Heading[]): Column[] {
  const columns: Column[] = [];
  for (const { index, heading, whole, name, unit } of headings) {
    const named = LOOKUP[kind].get(name);
    const match = named ?? LOOKUP[kind].get(whole);
    if (match)
      columns.push({ field: match.field, rank: match.rank, index, heading, unit: named ? unit : "" });
  }
  return columns;
}

export function settingColumns(cells: readonly Cell[]): Column[] {
  return columnsAs("settings", headingsIn(cells));
}

/** Any one of a table's sets of fields makes a header. */
const SIGNATURES: Record<TableKind, Field[][]> = {
  corridors: [
    ["from", "to"],
    ["ends", "reactance"],
  ],
  buses: [["id", "load"]],
  generators: [["bus", "pmax"]],
  settings: [
    ["baseMVA", "name"],
    ["baseMVA", "swingBus"],
    ["baseMVA", "costUnit"],
    ["swingBus", "name"],
    ["swingBus", "costUnit"],
  ],
};

export function readHeader(cells: readonly Cell[]): Header | undefined {
  if (cells.length < 2) return undefined;
  const headings = headingsIn(cells);
  for (const kind of KINDS) {
    const columns = columnsAs(kind, headings);
    const has = (field: Field): boolean => columns.some((column) => column.field === field);
    if (SIGNATURES[kind].some((fields) => fields.every(has))) return { kind, columns };
  }
  return undefined;
}
