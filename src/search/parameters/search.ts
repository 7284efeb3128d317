import type { Localized } from "../../case/localized";
import { type AlgorithmName, defaultsOf, type Parameter } from "./parameter";

export interface SearchSettings {
  algorithm: AlgorithmName;
  population: number;
  archive: number;
  crossover: number;
  mutation: number;
  maxGenerations: number;
  stagnation: number;
  permut: boolean;
  espmut: boolean;
  refinement: boolean;
  relaxation: boolean;
  additions: boolean;
  wandering: boolean;
  diversity: boolean;
  memory: boolean;
}

export const SEARCH_PARAMETERS = {
  algorithm: {
    kind: "choice",
    default: "aga-pet",
    label: { en: "Algorithm", pt: "Algoritmo" },
    help: {
      en: "The search that proposes plans. AGA-PET and AGC are the paper's; AGA-PET+ is ours.",
      pt: "A busca que propõe os planos. O AGA-PET e o AGC são do artigo; o AGA-PET+ é nosso.",
    },
    choices: [
      {
        value: "aga-pet",
        label: { en: "AGA-PET", pt: "AGA-PET" },
        help: {
          en: "The paper's genetic algorithm, whose mutations follow the network's loading and overloads.",
          pt: "O algoritmo genético do artigo, cujas mutações seguem o carregamento e as sobrecargas da rede.",
        },
      },
      {
        value: "agc",
        label: { en: "AGC", pt: "AGC" },
        help: {
          en: "The classic genetic algorithm: the same loop, with blind mutation.",
          pt: "O algoritmo genético clássico: o mesmo laço, com mutação cega.",
        },
      },
      {
        value: "aga-pet-plus",
        label: { en: "AGA-PET+", pt: "AGA-PET+" },
        help: {
          en: "Ours, not the paper's: it repairs and prunes every child, and reaches optima that AGA-PET misses.",
          pt: "Nosso, não do artigo: repara e poda cada filho, e alcança ótimos que o AGA-PET não encontra.",
        },
      },
    ],
  },
  population: {
    kind: "integer",
    min: 2,
    max: 10_000,
    default: 600,
    symbol: "N_POP",
    label: { en: "Population", pt: "População" },
    help: {
      en: "Plans that live in each generation. More search wider and take longer. AGA-PET+ keeps 6 plans, and evaluates 6 times this many in a generation.",
      pt: "Planos que vivem em cada geração. Mais planos ampliam a busca e levam mais tempo. O AGA-PET+ mantém 6 planos, e avalia 6 vezes este número em cada geração.",
    },
  },
  archive: {
    kind: "integer",
    min: 1,
    max: 1000,
    default: 50,
    symbol: "N_FI",
    label: { en: "Archive", pt: "Arquivo" },
    help: {
      en: "How many of the cheapest feasible plans are kept as the result.",
      pt: "Quantos dos planos viáveis mais baratos são guardados como resultado.",
    },
  },
  crossover: {
    kind: "number",
    min: 0,
    max: 1,
    default: 0.65,
    symbol: "α_CR",
    label: { en: "Crossover rate", pt: "Taxa de cruzamento" },
    help: {
      en: "The chance that two parents mix their genes, rather than being copied. AGA-PET+ crosses at half this rate.",
      pt: "A chance de dois progenitores misturarem seus genes, em vez de serem copiados. O AGA-PET+ cruza à metade desta taxa.",
    },
  },
  mutation: {
    kind: "number",
    min: 0,
    max: 1,
    default: 0.08,
    symbol: "α_MT",
    algorithms: ["aga-pet", "agc"],
    label: { en: "Mutation rate", pt: "Taxa de mutação" },
    help: {
      en: "The chance that a gene gains or loses a circuit, and that a child goes through PerMut.",
      pt: "A chance de um gene ganhar ou perder um circuito, e de um filho passar pelo PerMut.",
    },
  },
  maxGenerations: {
    kind: "integer",
    min: 0,
    max: 10_000,
    default: 200,
    symbol: "N_MAX-GER",
    label: { en: "Generation limit", pt: "Limite de gerações" },
    help: {
      en: "The run ends after this many generations.",
      pt: "A execução termina após este número de gerações.",
    },
  },
  stagnation: {
    kind: "integer",
    min: 1,
    max: 10_000,
    default: 15,
    symbol: "N_STG",
    label: { en: "Stagnation limit", pt: "Limite de estagnação" },
    help: {
      en: "The run ends when the best feasible plan has not improved for this many generations.",
      pt: "A execução termina quando o melhor plano viável não melhora por este número de gerações.",
    },
  },
  permut: {
    kind: "switch",
    default: true,
    algorithms: ["aga-pet"],
    label: { en: "PerMut", pt: "PerMut" },
    help: {
      en: "Moves a circuit from the corridor that needs it least to the one that needs it most.",
      pt: "Move um circuito do corredor que menos precisa dele para o que mais precisa.",
    },
  },
  espmut: {
    kind: "switch",
    default: true,
    algorithms: ["aga-pet"],
    label: { en: "EspMut", pt: "EspMut" },
    help: {
      en: "A mutating gene tends to gain a circuit where the network is stressed. Off, it tosses a coin, as in AGC.",
      pt: "Um gene em mutação tende a ganhar um circuito onde a rede está carregada. Desligado, joga uma moeda, como no AGC.",
    },
  },
  refinement: {
    kind: "switch",
    default: true,
    algorithms: ["aga-pet"],
    label: { en: "Refinement", pt: "Refinamento" },
    help: {
      en: "At the end, removes from each archived plan the circuits that it can do without.",
      pt: "Ao final, retira de cada plano do arquivo os circuitos de que ele não precisa.",
    },
  },
  relaxation: {
    kind: "switch",
    default: true,
    algorithms: ["aga-pet-plus"],
    label: { en: "Relaxed LP", pt: "PL relaxado" },
    help: {
      en: "Builds where a linear relaxation sends flow, which reveals whole paths through unbuilt corridors.",
      pt: "Constrói onde uma relaxação linear envia fluxo, o que revela caminhos inteiros por corredores não construídos.",
    },
  },
  additions: {
    kind: "switch",
    default: true,
    algorithms: ["aga-pet-plus"],
    label: { en: "Trial additions", pt: "Adições de teste" },
    help: {
      en: "Builds a circuit at random, to see whether dearer ones can then go.",
      pt: "Constrói um circuito ao acaso, para ver se outros mais caros podem então sair.",
    },
  },
  wandering: {
    kind: "switch",
    default: true,
    algorithms: ["aga-pet-plus"],
    label: { en: "Wandering", pt: "Exploração" },
    help: {
      en: "Lets the worse plans take dearer children, so that they can cross to other valleys.",
      pt: "Deixa os planos piores aceitarem filhos mais caros, para que cheguem a outros vales.",
    },
  },
  diversity: {
    kind: "switch",
    default: true,
    algorithms: ["aga-pet-plus"],
    label: { en: "Diversity", pt: "Diversidade" },
    help: {
      en: "Turns a child away if a similar plan that is as good lives already.",
      pt: "Recusa um filho se já vive um plano parecido e tão bom quanto ele.",
    },
  },
  memory: {
    kind: "switch",
    default: true,
    algorithms: ["aga-pet-plus"],
    label: { en: "Memory", pt: "Memória" },
    help: {
      en: "Learns which corridors tend to help and which circuits are never spare, and saves evaluations on the rest.",
      pt: "Aprende quais corredores costumam ajudar e quais circuitos nunca sobram, e poupa avaliações com o resto.",
    },
  },
} as const satisfies Record<keyof SearchSettings, Parameter>;

/** Shown wherever AGA-PET+ is chosen, so that nobody cites it as the paper's. */
export const OURS: Localized = { en: "ours, not the paper's", pt: "nosso, não do artigo" };

export const DEFAULT_SEARCH: Readonly<SearchSettings> = defaultsOf<SearchSettings>(SEARCH_PARAMETERS);
