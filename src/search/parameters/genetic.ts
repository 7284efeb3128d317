/** The parameters of the paper's algorithms. AGA-PET+ shares some of them. */
import type { Parameter } from "./parameter";

export const AGC_PARAMETERS = {
  population: {
    kind: "integer",
    min: 2,
    max: 10_000,
    default: 600,
    symbol: "N_POP",
    label: { en: "Population", pt: "População" },
    help: {
      en: "Plans that live in each generation. More search wider and take longer. In AC the default is 100. AGA-PET+ keeps 6 plans, and evaluates 6 times this many in a generation.",
      pt: "Planos que vivem em cada geração. Mais planos ampliam a busca e levam mais tempo. Em AC o padrão é 100. O AGA-PET+ mantém 6 planos, e avalia 6 vezes este número em cada geração.",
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
    min: 0,
    max: 10_000,
    default: 15,
    symbol: "N_STG",
    label: { en: "Stagnation limit", pt: "Limite de estagnação" },
    help: {
      en: "The run ends when the best feasible plan has not improved for this many generations. 0 switches this off, as for a run that is to reach its evaluation limit.",
      pt: "A execução termina quando o melhor plano viável não melhora por este número de gerações. 0 desliga este critério, como numa execução que deve chegar ao limite de avaliações.",
    },
  },
  risingPenalty: {
    kind: "switch",
    default: true,
    label: { en: "Rising penalty", pt: "Penalidade crescente" },
    help: {
      en: "An automatic penalty grows fourfold whenever the best fitness stands still with no feasible plan. One set by hand never changes.",
      pt: "A penalidade automática quadruplica sempre que a melhor aptidão estaciona sem plano viável. Uma definida à mão nunca muda.",
    },
  },
} as const satisfies Record<string, Parameter>;

export const AGA_PET_PARAMETERS = {
  ...AGC_PARAMETERS,
  reservedPlaces: {
    kind: "switch",
    default: true,
    label: { en: "Reserved places", pt: "Vagas reservadas" },
    help: {
      en: "Keeps up to half the population for the best plans that avoid each corridor of the fittest, so that rival routes do not die out early.",
      pt: "Guarda até metade da população para os melhores planos que evitam cada corredor do mais apto, para que rotas rivais não se extingam cedo.",
    },
  },
  permut: {
    kind: "switch",
    default: true,
    label: { en: "PerMut", pt: "PerMut" },
    help: {
      en: "Moves a circuit from the corridor that needs it least to the one that needs it most.",
      pt: "Move um circuito do corredor que menos precisa dele para o que mais precisa.",
    },
  },
  espmut: {
    kind: "switch",
    default: true,
    label: { en: "EspMut", pt: "EspMut" },
    help: {
      en: "A mutating gene tends to gain a circuit where the network is stressed. Off, it tosses a coin, as in AGC.",
      pt: "Um gene em mutação tende a ganhar um circuito onde a rede está carregada. Desligado, joga uma moeda, como no AGC.",
    },
  },
  voltageIndex: {
    kind: "switch",
    default: true,
    network: "ac",
    label: { en: "Voltage index", pt: "Índice de tensão" },
    help: {
      en: "In AC, PerMut and EspMut follow a fourth index: how much a corridor would relieve the lack of reactive power.",
      pt: "Em AC, PerMut e EspMut seguem um quarto índice: quanto um corredor aliviaria a falta de potência reativa.",
    },
  },
  ownIndices: {
    kind: "switch",
    default: true,
    label: { en: "Own indices", pt: "Índices próprios" },
    help: {
      en: "A child is evaluated after crossover, so that PerMut and EspMut follow its own indices. Off, it borrows its parent's, which takes fewer evaluations.",
      pt: "O filho é avaliado após o cruzamento, para que PerMut e EspMut sigam seus próprios índices. Desligado, ele usa os do progenitor, o que exige menos avaliações.",
    },
  },
  refinement: {
    kind: "switch",
    default: true,
    label: { en: "Refinement", pt: "Refinamento" },
    help: {
      en: "At the end, removes from each archived plan the circuits that it can do without.",
      pt: "Ao final, retira de cada plano do arquivo os circuitos de que ele não precisa.",
    },
  },
  singleRemovals: {
    kind: "switch",
    default: true,
    label: { en: "Single removals", pt: "Retiradas isoladas" },
    help: {
      en: "Refinement also tries each archived plan without each one of its circuits, which finds more plans near the best.",
      pt: "O refinamento também testa cada plano do arquivo sem cada um de seus circuitos, o que acha mais planos próximos do melhor.",
    },
  },
} as const satisfies Record<string, Parameter>;
