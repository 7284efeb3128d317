import colombia93 from "./built-in/colombia93.json";
import garver6 from "./built-in/garver6.json";
import garver6Ac from "./built-in/garver6-ac.json";
import garver6Economic from "./built-in/garver6-economic.json";
import garver6Fixed from "./built-in/garver6-fixed.json";
import garver6Stages from "./built-in/garver6-stages.json";
import ieee24 from "./built-in/ieee24.json";
import ieee24Ac from "./built-in/ieee24-ac.json";
import ieee24Costs from "./built-in/ieee24-costs.json";
import ieee24Economic from "./built-in/ieee24-economic.json";
import ieee24G1 from "./built-in/ieee24-g1.json";
import ieee24Reliability from "./built-in/ieee24-reliability.json";
import ieee24Scenarios from "./built-in/ieee24-scenarios.json";
import ieee24Stages from "./built-in/ieee24-stages.json";
import rbts6 from "./built-in/rbts6.json";
import south46 from "./built-in/south46.json";
import south46Fixed from "./built-in/south46-fixed.json";
import type { Localized } from "./localized";
import { type Case, DEFAULT_MODEL, type ModelSettings } from "./model";

/** What the built-in cases teach, in the order in which to meet them. */
export const CASE_TOPICS = {
  first: { en: "Small enough to follow by hand", pt: "Pequeno, para acompanhar à mão" },
  paper: {
    en: "Surviving any outage: the paper's systems",
    pt: "Suportar qualquer falha: os sistemas do artigo",
  },
  fixed: { en: "Fixed generation: classical benchmarks", pt: "Geração fixa: os casos clássicos" },
  operation: { en: "Running costs and scenarios", pt: "Custos de operação e cenários" },
  stages: { en: "When to build: planning in stages", pt: "Quando construir: planejamento em estágios" },
  ac: { en: "Voltages and reactive power: AC data", pt: "Tensões e potência reativa: dados AC" },
  reliability: { en: "How often it fails: outage data", pt: "Com que frequência falha: dados de falhas" },
  size: { en: "The difficulty of size", pt: "A dificuldade do tamanho" },
} satisfies Record<string, Localized>;

export interface BuiltInCase {
  /** The name on the command line and in links. */
  id: string;
  topic: keyof typeof CASE_TOPICS;
  title: Localized;
  description: Localized;
  credit: Localized;
  /** The model that suits the case; choosing the case sets it. */
  model: ModelSettings;
  network: Case;
}

/** With fixed generation nothing is left to cover losses, and the classical optima have no N-1. */
const CLASSICAL_MODEL: ModelSettings = { ...DEFAULT_MODEL, losses: false, n1: false };

const ECONOMIC_MODEL: ModelSettings = { ...CLASSICAL_MODEL, objective: "total" };

const AC_MODEL: ModelSettings = { ...DEFAULT_MODEL, network: "ac", n1: false };

const GARVER: Localized = { en: "Garver (1970).", pt: "Garver (1970)." };
const RTS: Localized = {
  en: "IEEE Reliability Test System (IEEE APM Subcommittee, 1979), planning version.",
  pt: "IEEE Reliability Test System (IEEE APM Subcommittee, 1979), versão de planejamento.",
};
const SOUTH: Localized = {
  en: "Haffner et al. (2000); resistances from M. Mehrtash's Global-TEP data.",
  pt: "Haffner et al. (2000); resistências dos dados Global-TEP de M. Mehrtash.",
};

const AC_VERSION: Localized = {
  en: "AC version after Rider, Garcia and Romero (2007), from the figures in E. Morquecho's STNEP.",
  pt: "Versão AC segundo Rider, Garcia e Romero (2007), com os valores do STNEP de E. Morquecho.",
};

const OUR_STAGES: Localized = {
  en: "The years, growth and discount rate are ours.",
  pt: "Os anos, o crescimento e a taxa de desconto são nossos.",
};

export const BUILT_IN_CASES: readonly BuiltInCase[] = [
  {
    id: "garver6",
    topic: "first",
    title: { en: "Garver 6-bus", pt: "Garver, 6 barras" },
    description: {
      en: "The classroom example. Its largest generator, at bus 6, is not connected yet.",
      pt: "O exemplo de sala de aula. Seu maior gerador, na barra 6, ainda não está conectado.",
    },
    credit: GARVER,
    model: DEFAULT_MODEL,
    network: garver6 as Case,
  },
  {
    id: "garver6-fixed",
    topic: "fixed",
    title: { en: "Garver 6-bus, fixed generation", pt: "Garver, 6 barras, geração fixa" },
    description: {
      en: "Generation adds up to the load exactly, so only new circuits can relieve the network. Keep losses off.",
      pt: "A geração é exatamente igual à carga, e só circuitos novos aliviam a rede. Mantenha as perdas desligadas.",
    },
    credit: GARVER,
    model: CLASSICAL_MODEL,
    network: garver6Fixed as Case,
  },
  {
    id: "ieee24",
    topic: "paper",
    title: { en: "IEEE-RTS 24-bus", pt: "IEEE-RTS, 24 barras" },
    description: {
      en: "A standard test grid, with demand and plants tripled. Each of its 41 corridors takes up to 3 new circuits.",
      pt: "Uma rede de teste clássica, com demanda e usinas triplicadas. Cada um dos 41 corredores recebe até 3 circuitos novos.",
    },
    credit: RTS,
    model: DEFAULT_MODEL,
    network: ieee24 as Case,
  },
  {
    id: "ieee24-costs",
    topic: "operation",
    title: { en: "IEEE-RTS 24-bus, with generation costs", pt: "IEEE-RTS, 24 barras, com custos de geração" },
    description: {
      en: "The cheapest units run first, whatever that does to security. Shows what N-1 costs without redispatch.",
      pt: "As unidades mais baratas geram primeiro, sem olhar a segurança. Mostra quanto custa o N-1 sem redespacho.",
    },
    credit: RTS,
    model: { ...DEFAULT_MODEL, dispatch: "least-cost" },
    network: ieee24Costs as Case,
  },
  {
    id: "ieee24-g1",
    topic: "fixed",
    title: { en: "IEEE-RTS 24-bus, fixed generation G1", pt: "IEEE-RTS, 24 barras, geração fixa G1" },
    description: {
      en: "The 24-bus system with generation fixed at pattern G1. Keep losses off.",
      pt: "O sistema de 24 barras com a geração fixada no padrão G1. Mantenha as perdas desligadas.",
    },
    credit: RTS,
    model: CLASSICAL_MODEL,
    network: ieee24G1 as Case,
  },
  {
    id: "south46",
    topic: "paper",
    title: { en: "South Brazilian 46-bus", pt: "Sul Brasileiro, 46 barras" },
    description: {
      en: "The paper's second system: 79 corridors, and 11 buses that start isolated.",
      pt: "O segundo sistema do artigo: 79 corredores, e 11 barras que começam isoladas.",
    },
    credit: SOUTH,
    model: DEFAULT_MODEL,
    network: south46 as Case,
  },
  {
    id: "south46-fixed",
    topic: "fixed",
    title: { en: "South Brazilian 46-bus, fixed generation", pt: "Sul Brasileiro, 46 barras, geração fixa" },
    description: {
      en: "A hard one: the optimum opens a path through several isolated buses at once. Keep losses off.",
      pt: "Um caso difícil: o ótimo abre de uma vez um caminho por várias barras isoladas. Mantenha as perdas desligadas.",
    },
    credit: SOUTH,
    model: CLASSICAL_MODEL,
    network: south46Fixed as Case,
  },
  {
    id: "colombia93",
    topic: "size",
    title: { en: "Colombian 93-bus", pt: "Colombiano, 93 barras" },
    description: {
      en: "155 corridors, fixed generation and no resistances. Here for its size: even a feasible plan is hard to find.",
      pt: "155 corredores, geração fixa e sem resistências. Está aqui pelo tamanho: até um plano viável é difícil de achar.",
    },
    credit: {
      en: "The Colombian system of the planning literature, from public copies.",
      pt: "O sistema colombiano da literatura de planejamento, a partir de cópias públicas.",
    },
    model: CLASSICAL_MODEL,
    network: colombia93 as Case,
  },
  {
    id: "ieee24-scenarios",
    topic: "operation",
    title: {
      en: "IEEE-RTS 24-bus, four generation plans",
      pt: "IEEE-RTS, 24 barras, quatro planos de geração",
    },
    description: {
      en: "One plan must carry each of the fixed generation patterns G1 to G4. Keep losses off.",
      pt: "Um só plano deve atender a cada um dos padrões fixos de geração G1 a G4. Mantenha as perdas desligadas.",
    },
    credit: {
      en: `${RTS.en} Generation plans from Fang and Hill (2003).`,
      pt: `${RTS.pt} Planos de geração de Fang e Hill (2003).`,
    },
    model: CLASSICAL_MODEL,
    network: ieee24Scenarios as Case,
  },
  {
    id: "garver6-economic",
    topic: "operation",
    title: { en: "Garver 6-bus, a year of operation", pt: "Garver, 6 barras, um ano de operação" },
    description: {
      en: "Three load blocks and priced generation. Circuits to the cheap unit at bus 6 pay for themselves.",
      pt: "Três patamares de carga e geração com preço. Os circuitos até a unidade barata da barra 6 se pagam.",
    },
    credit: {
      en: `${GARVER.en} Load blocks and prices after the gtopt project's example; the shed cost is ours.`,
      pt: `${GARVER.pt} Patamares e preços segundo o exemplo do projeto gtopt; o custo do corte é nosso.`,
    },
    model: ECONOMIC_MODEL,
    network: garver6Economic as Case,
  },
  {
    id: "ieee24-economic",
    topic: "operation",
    title: { en: "IEEE-RTS 24-bus, a year of operation", pt: "IEEE-RTS, 24 barras, um ano de operação" },
    description: {
      en: "The units' costs over three load blocks. The least investment is far from the least total cost.",
      pt: "Os custos das unidades em três patamares de carga. O menor investimento fica longe do menor custo total.",
    },
    credit: {
      en: `${RTS.en} The combination with load blocks and economics is ours.`,
      pt: `${RTS.pt} A combinação com patamares e dados econômicos é nossa.`,
    },
    model: ECONOMIC_MODEL,
    network: ieee24Economic as Case,
  },
  {
    id: "garver6-stages",
    topic: "stages",
    title: { en: "Garver 6-bus, in three stages", pt: "Garver, 6 barras, em três estágios" },
    description: {
      en: "The load grows to Garver's by 2040. A circuit that can wait costs less today.",
      pt: "A carga cresce até a de Garver em 2040. Um circuito que pode esperar custa menos hoje.",
    },
    credit: { en: `${GARVER.en} ${OUR_STAGES.en}`, pt: `${GARVER.pt} ${OUR_STAGES.pt}` },
    model: CLASSICAL_MODEL,
    network: garver6Stages as Case,
  },
  {
    id: "ieee24-stages",
    topic: "stages",
    title: { en: "IEEE-RTS 24-bus, in three stages", pt: "IEEE-RTS, 24 barras, em três estágios" },
    description: {
      en: "Demand and plants grow from 2030 to 2040. Planning the years together beats planning them in turn.",
      pt: "Demanda e usinas crescem de 2030 a 2040. Planejar os anos juntos sai mais barato que um de cada vez.",
    },
    credit: { en: `${RTS.en} ${OUR_STAGES.en}`, pt: `${RTS.pt} ${OUR_STAGES.pt}` },
    model: CLASSICAL_MODEL,
    network: ieee24Stages as Case,
  },
  {
    id: "rbts6",
    topic: "reliability",
    title: { en: "RBTS 6-bus, with outage data", pt: "RBTS, 6 barras, com dados de falhas" },
    description: {
      en: "Bus 6 hangs on one circuit. Check how reliable the network is, with and without a second.",
      pt: "A barra 6 depende de um só circuito. Veja a confiabilidade da rede, com e sem um segundo.",
    },
    credit: {
      en: "Roy Billinton Test System (Billinton et al., 1989), from the figures in CompositeSystems.jl. The candidates and their costs are ours.",
      pt: "Roy Billinton Test System (Billinton et al., 1989), com os valores do CompositeSystems.jl. Os candidatos e seus custos são nossos.",
    },
    model: DEFAULT_MODEL,
    network: rbts6 as Case,
  },
  {
    id: "ieee24-reliability",
    topic: "reliability",
    title: { en: "IEEE-RTS 24-bus, with outage data", pt: "IEEE-RTS, 24 barras, com dados de falhas" },
    description: {
      en: "Plans that pass N-1 still shed load when generators fail, and some far more than others.",
      pt: "Planos que atendem ao N-1 ainda cortam carga quando geradores falham, e alguns muito mais que outros.",
    },
    credit: {
      en: `${RTS.en} Every unit stands three times, with its published outage data. The rates of the seven new corridors are ours.`,
      pt: `${RTS.pt} Cada unidade aparece três vezes, com seus dados de falha publicados. As taxas dos sete corredores novos são nossas.`,
    },
    model: DEFAULT_MODEL,
    network: ieee24Reliability as Case,
  },
  {
    id: "garver6-ac",
    topic: "ac",
    title: { en: "Garver 6-bus, AC", pt: "Garver, 6 barras, AC" },
    description: {
      en: "With reactive loads and voltage limits, the cheapest plans of the DC model no longer work.",
      pt: "Com cargas reativas e limites de tensão, os planos mais baratos do modelo DC deixam de funcionar.",
    },
    credit: { en: `${GARVER.en} ${AC_VERSION.en}`, pt: `${GARVER.pt} ${AC_VERSION.pt}` },
    model: AC_MODEL,
    network: garver6Ac as Case,
  },
  {
    id: "ieee24-ac",
    topic: "ac",
    title: { en: "IEEE-RTS 24-bus, AC", pt: "IEEE-RTS, 24 barras, AC" },
    description: {
      en: "Its ratings are in MVA, and higher than the DC version's: compare network models on this one case.",
      pt: "Seus limites são em MVA, e maiores que os da versão DC: compare os modelos de rede neste mesmo caso.",
    },
    credit: { en: `${RTS.en} ${AC_VERSION.en}`, pt: `${RTS.pt} ${AC_VERSION.pt}` },
    model: AC_MODEL,
    network: ieee24Ac as Case,
  },
];

/** The paper's second system. On its first, both algorithms often reach the same cost. */
export const HARD_RACE_CASE = "south46";

export function findBuiltIn(id: string): BuiltInCase | undefined {
  return BUILT_IN_CASES.find((builtIn) => builtIn.id === id);
}
