import type { Case } from "../../case/model";
import { AGC_PARAMETERS } from "../parameters/genetic";
import type { Parameter, SettingsOf } from "../parameters/parameter";

const { population, archive, crossover, maxGenerations, stagnation } = AGC_PARAMETERS;

/** A generation ends after this many times `population` evaluations, or children: these may all be known. */
export const GENERATION_LENGTH = 6;
/** Wandering: the largest share by which a child may be dearer than its parent, and replace it. */
export const WIDEST_TOLERANCE = 0.2;
/** With more candidate corridors than this, the search goes by regions. */
const LARGE_NETWORK = 200;

export function isLargeNetwork({ corridors }: Case): boolean {
  return corridors.filter(({ maxNew }) => maxNew > 0).length > LARGE_NETWORK;
}

export const PLUS_PARAMETERS = {
  population,
  archive,
  crossover,
  maxGenerations,
  stagnation,
  relaxation: {
    kind: "switch",
    default: true,
    label: { en: "Relaxed LP", pt: "PL relaxado" },
    help: {
      en: "Builds where a linear relaxation sends flow, which reveals whole paths through unbuilt corridors.",
      pt: "Constrói onde uma relaxação linear envia fluxo, o que revela caminhos inteiros por corredores não construídos.",
    },
  },
  additions: {
    kind: "switch",
    default: true,
    label: { en: "Trial additions", pt: "Adições de teste" },
    help: {
      en: "Builds a circuit at random, to see whether dearer ones can then go.",
      pt: "Constrói um circuito ao acaso, para ver se outros mais caros podem então sair.",
    },
  },
  wandering: {
    kind: "switch",
    default: true,
    label: { en: "Wandering", pt: "Exploração" },
    help: {
      en: "Lets the worse plans take dearer children, so that they can cross to other valleys.",
      pt: "Deixa os planos piores aceitarem filhos mais caros, para que cheguem a outros vales.",
    },
  },
  oscillation: {
    kind: "switch",
    default: true,
    label: { en: "Oscillation", pt: "Oscilação" },
    help: {
      en: "Lets a plan be slightly infeasible for a while, so that it can pass between feasible plans that are far apart.",
      pt: "Deixa um plano ficar um pouco inviável por um tempo, para que passe entre planos viáveis distantes.",
    },
  },
  diversity: {
    kind: "switch",
    default: true,
    label: { en: "Diversity", pt: "Diversidade" },
    help: {
      en: "Turns a child away if a similar plan that is as good lives already.",
      pt: "Recusa um filho se já vive um plano parecido e tão bom quanto ele.",
    },
  },
  memory: {
    kind: "switch",
    default: true,
    label: { en: "Memory", pt: "Memória" },
    help: {
      en: "Learns which corridors tend to help and which circuits are never spare, and saves evaluations on the rest.",
      pt: "Aprende quais corredores costumam ajudar e quais circuitos nunca sobram, e poupa avaliações com o resto.",
    },
  },
  regions: {
    kind: "switch",
    default: true,
    label: { en: "By regions", pt: "Por regiões" },
    help: {
      en: `With more than ${LARGE_NETWORK} candidate corridors, builds many circuits at a step, then improves one plan a region at a time.`,
      pt: `Com mais de ${LARGE_NETWORK} corredores candidatos, constrói vários circuitos por passo e depois melhora um só plano, uma região por vez.`,
    },
  },
} as const satisfies Record<string, Parameter>;

export type PlusSettings = SettingsOf<typeof PLUS_PARAMETERS>;
