/** Reads a heading word by word, in English, Portuguese and Spanish: `P_line_max` is a capacity. */
import type { Table } from "../../case/fields";

const HARMLESS = `q qd qg qmax qmin ql reactive reativa reactiva mvar kvar b bij bs bsh charging v kv basekv vm va vg vmax
  vmin voltage tensao tension area zone zona region lat lon lng latitude longitude outage failure falha mttr mttf mbase
  ramp fuel startup shutdown note notes obs comment comments remark remarks observacao observacoes observaciones comentario
  comentarios description descricao descripcion name nome nombre owner`;

const VOCABULARY = {
  bus: "bus buses barra barras barramento node nodes nodo nudo nb",
  from: "from fr fbus origin origem origen sending send start initial inicial inicio source salida envio",
  to: "to tbus destination destino dest receiving end final fim fin target llegada recibo para hasta",
  resistance: "r rij resistance resistencia",
  reactance: "x xij xl reactance reatancia reactancia",
  impedance: "z impedance impedancia",
  susceptance: "susceptance susceptancia",
  max: "max maximum maximo maxima upper pmax fmax smax",
  min: "min minimum minimo minima lower pmin",
  limit: "limit limits limite lim",
  rating:
    "rating rated rate ratea capacity capacidade capacidad cap thermal termico termica installed instalada",
  power: "p s power potencia pot active ativa activa real",
  flow: "f fl fij flow fluxo flujo transfer",
  normal: "normal cont continuous nominal nom",
  emergency: "emergency emergencia emerg",
  load: "load loads carga cargas demand demanda pd consumo consumption",
  peak: "peak pico ponta punta total",
  generation: "g pg gen generation generator generating geracao gerador ger generacion generador output",
  cost: "cost costs custo costo coste price preco precio",
  investment: "investment investimento inversion inv invest capex capital construction construcao ic",
  marginal: "marginal variable variavel operating operation operacao operacion production",
  existing: "existing exist existente existentes initial iniciais base",
  added: `new novo novos novas nuevo nuevos nuevas added additions adicoes adiciones additional candidate candidates
    candidatos reinforcements reforcos expansion expansao`,
  count: "n no nr nro num number numero count qty qtd qtde quantidade cantidad",
  circuits: "circuits circuitos lines linhas lineas ckts",
  units: "units unidades machines maquinas",
  parallel: "parallel paralelo paralelos",
  status: "status estado situacao service servico servicio",
  /** Words that say nothing of the quantity. */
  filler: `line branch br circuit ckt linha lt linea ramo rama circuito corridor corredor transmission transmissao
    transmision series serie ij l of the per at in de da do del por em en id index idx item uid code codigo unit
    allowed annual annualized annualised anual value valor`,
  /** Quantities that a case does not have, and that cannot change a DC plan. */
  harmless: HARMLESS,
  /** With those, the ones that can. */
  other: `${HARMLESS} gs shunt tap ratio angle ang angmin angmax angulo theta shift length len km miles losses perdas
    perdidas comprimento longitud distance distancia type tipo rateb ratec lte ste duration year ano shed shedding corte`,
};

type Concept = keyof typeof VOCABULARY;

const CONCEPTS = new Map<string, Concept[]>();
for (const [concept, words] of Object.entries(VOCABULARY) as [Concept, string][]) {
  for (const word of words.split(/\s+/)) CONCEPTS.set(word, [...(CONCEPTS.get(word) ?? []), concept]);
}

/** A heading that has each of `needs` names the field; surely, if `allows` explains its other words. */
type Phrase = [field: string, needs: Concept[], allows?: Concept[] | "never-sure"];

const RATING: Concept[] = ["max", "limit", "rating", "power", "flow", "normal"];
const OUTPUT: Concept[] = ["generation", "power", "rating", "limit", "normal", "bus"];
const COUNT: Concept[] = ["count", "circuits", "parallel"];

const GENERATION: Phrase[] = [
  ["cost", ["cost"], ["generation", "marginal"]],
  ["pmin", ["min"], OUTPUT],
  ["pmax", ["max"], OUTPUT],
  ["pmax", ["rating"], OUTPUT],
  ["pmax", ["generation", "limit"], OUTPUT],
  ["inService", ["status"], ["generation"]],
];

/** The first that fits wins. */
const PHRASES: Record<Table, Phrase[]> = {
  buses: [
    ["load", ["load"], ["power", "peak", "max", "bus"]],
    ...GENERATION,
    ["pmax", ["generation", "power"], "never-sure"],
    ["id", ["bus"], ["count"]],
  ],
  generators: [
    ...GENERATION,
    ["bus", ["bus"], ["count", "generation"]],
    ["parallel", ["units"], "never-sure"],
    ["pmax", ["power"], "never-sure"],
  ],
  corridors: [
    ["cost", ["cost"], ["investment", "added"]],
    ["cost", ["investment"], ["added"]],
    ["emergencyCapacity", ["emergency"], RATING],
    ["capacity", ["rating"], RATING],
    ["capacity", ["max", "flow"], RATING],
    ["capacity", ["max", "power"], RATING],
    ["capacity", ["power", "normal"], RATING],
    ["maxNew", ["max", "added"], COUNT],
    ["maxNew", ["limit", "added"], COUNT],
    ["maxNew", ["max", "count"], "never-sure"],
    ["maxNew", ["max", "circuits"], "never-sure"],
    ["capacity", ["limit"], RATING],
    ["capacity", ["max"], "never-sure"],
    ["existing", ["existing", "circuits"], COUNT],
    ["existing", ["existing", "count"], COUNT],
    ["from", ["from"], ["bus", "count"]],
    ["to", ["to"], ["bus", "count"]],
    ["existing", ["existing"], COUNT],
    ["maxNew", ["added"], "never-sure"],
    ["parallel", ["parallel"], COUNT],
    ["parallel", ["count", "circuits"]],
    ["resistance", ["resistance"]],
    ["reactance", ["reactance"], ["impedance"]],
    ["susceptance", ["susceptance"]],
    ["reactance", ["impedance"], "never-sure"],
    ["inService", ["status"]],
  ],
};

/** `PgMax_2030` is pg, max and 2030. */
export function wordsOf(text: string): string[] {
  const spaced = text.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").replace(/(\p{L}{2})(\d)/gu, "$1 $2");
  const bare = spaced
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/rate[ _]([abc])\b/, "rate$1");
  // Modellers run words together: `flmax`, `gcost`.
  return (bare.match(/[\p{L}\p{N}]+/gu) ?? []).flatMap((word) =>
    CONCEPTS.has(word) ? word : (/^(.{1,12})(max|min|cost)$/.exec(word)?.slice(1) ?? word),
  );
}

const means = (word: string, concepts: readonly Concept[]): boolean =>
  CONCEPTS.get(word)?.some((concept) => concepts.includes(concept)) ?? false;

export function fieldByWords(
  table: Table,
  words: readonly string[],
): { field: string; sure: boolean } | undefined {
  // `Cost_b` is a coefficient, and no susceptance.
  const ofCost = words.some((word) => means(word, ["cost"]));
  if (words.some((word) => means(word, ["other"]) && !(ofCost && word === "b"))) return undefined;
  const fitting = PHRASES[table]
    .filter(([, needs]) => needs.every((concept) => words.some((word) => means(word, [concept]))))
    .map(([field, needs, allows = []]) => ({
      field,
      sure: allows !== "never-sure" && words.every((word) => means(word, [...needs, ...allows, "filler"])),
    }));
  return fitting.find(({ sure }) => sure) ?? fitting[0];
}

/** Beside other words these only qualify them: "Capacity, year 2", "Option B". */
const QUALIFIERS = /^(b|year|ano|type|tipo)$/;

/** Whether the words name a quantity that a case does not have, or only number the rows. */
export function namesSomethingElse(words: readonly string[], whole: string): boolean {
  if (words.some((word) => means(word, ["cost", "investment"]))) return false;
  const saysMore = words.some((word) => !/^\d+$/.test(word) && !means(word, ["other", "filler", "count"]));
  return (
    means(whole, ["other"]) ||
    words.some((word) => means(word, ["other"]) && !(saysMore && QUALIFIERS.test(word))) ||
    (words.length > 0 && words.every((word) => means(word, ["filler", "count"])) && whole !== "n")
  );
}

export function onlyQualify(words: readonly string[]): boolean {
  const qualifiers: Concept[] = ["filler", "peak", "normal", "max", "min", "circuits"];
  // "per unit" is a unit.
  return words.length > 0 && words.every((word) => word !== "unit" && means(word, qualifiers));
}

/** Whether a column or field of this name is known to change no plan. */
export function isHarmlessName(words: readonly string[]): boolean {
  if (words.some((word) => /^(shift|dc|hvdc)$/.test(word) || means(word, ["cost"]))) return false;
  return (
    words.some((word) => means(word, ["harmless"])) ||
    (words.length > 0 && words.every((word) => word !== "n" && means(word, ["filler", "count"])))
  );
}

export const namesInvestment = (words: readonly string[]): boolean =>
  words.some((word) => means(word, ["investment"]));
