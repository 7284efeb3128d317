/** The one table of settings: forms, validation, command-line flags, links and docs all read it. */
import { InputError, type Localized } from "../case/localized";
import { DEFAULT_MODEL, type ModelSettings } from "../case/model";
import type { SolverName } from "../operation/evaluation";

export const ALGORITHMS = ["aga-pet", "agc", "aga-pet-plus"] as const;
export type AlgorithmName = (typeof ALGORITHMS)[number];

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
  diversity: boolean;
  memory: boolean;
  restarts: boolean;
}

interface Described {
  label: Localized;
  help: Localized;
  /** The paper's symbol; `_` starts the subscript. */
  symbol?: string;
  /** Absent if it applies to all. */
  algorithms?: readonly AlgorithmName[];
}

export interface NumberParameter extends Described {
  kind: "integer" | "number";
  min: number;
  max: number;
  /** `null` means that the value is automatic unless given. */
  default: number | null;
}

export interface SwitchParameter extends Described {
  kind: "switch";
  default: boolean;
}

export interface ChoiceParameter extends Described {
  kind: "choice";
  choices: readonly { value: string; label: Localized; help: Localized }[];
  default: string;
}

export type Parameter = NumberParameter | SwitchParameter | ChoiceParameter;

export const MODEL_PARAMETERS = {
  losses: {
    kind: "switch",
    default: DEFAULT_MODEL.losses,
    label: { en: "Ohmic losses", pt: "Perdas ôhmicas" },
    help: {
      en: "Each corridor's losses are added to the load at its two ends, and the dispatch is solved again.",
      pt: "As perdas de cada corredor são somadas à carga de seus dois extremos, e o despacho é refeito.",
    },
  },
  n1: {
    kind: "switch",
    default: DEFAULT_MODEL.n1,
    label: { en: "N-1 security", pt: "Segurança N-1" },
    help: {
      en: "A plan must serve all load with any one circuit out, with no redispatch.",
      pt: "O plano deve atender toda a carga com qualquer circuito fora, sem redespacho.",
    },
  },
  dispatch: {
    kind: "choice",
    default: DEFAULT_MODEL.dispatch,
    label: { en: "Dispatch rule", pt: "Regra de despacho" },
    help: {
      en: "Which of the dispatches that serve the load is put to the N-1 test.",
      pt: "Qual dos despachos que atendem a carga é submetido ao teste N-1.",
    },
    choices: [
      {
        value: "secure",
        label: { en: "Secure", pt: "Seguro" },
        help: {
          en: "The dispatch that best survives the outages; generation cost comes second.",
          pt: "O despacho que melhor resiste às contingências; o custo de geração vem depois.",
        },
      },
      {
        value: "least-cost",
        label: { en: "Least cost", pt: "Menor custo" },
        help: {
          en: "The cheapest dispatch, chosen with no regard to outages.",
          pt: "O despacho mais barato, escolhido sem olhar as contingências.",
        },
      },
    ],
  },
  alpha: {
    kind: "number",
    min: 1e-9,
    max: 1e12,
    default: DEFAULT_MODEL.alpha,
    symbol: "α",
    label: { en: "Penalty", pt: "Penalidade" },
    help: {
      en: "Added to the fitness per MW shed or overloaded. Automatic is 10 times the candidates' mean cost per MW.",
      pt: "Somada à aptidão por MW de corte ou sobrecarga. A automática é 10 vezes o custo médio por MW dos candidatos.",
    },
  },
} as const satisfies Record<keyof ModelSettings, Parameter>;

export const SEARCH_PARAMETERS = {
  algorithm: {
    kind: "choice",
    default: "aga-pet",
    label: { en: "Algorithm", pt: "Algoritmo" },
    help: { en: "The search that proposes plans.", pt: "A busca que propõe os planos." },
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
      en: "Plans that live in each generation. More search wider and take longer. AGA-PET+ keeps 8 plans, and breeds a third of this many children.",
      pt: "Planos que vivem em cada geração. Mais planos ampliam a busca e levam mais tempo. O AGA-PET+ mantém 8 planos, e gera um terço deste número de filhos.",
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
      en: "The chance that two parents mix their genes, rather than being copied.",
      pt: "A chance de dois progenitores misturarem seus genes, em vez de serem copiados.",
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
  restarts: {
    kind: "switch",
    default: true,
    algorithms: ["aga-pet-plus"],
    label: { en: "Restarts", pt: "Reinícios" },
    help: {
      en: "Starts from new plans when the living ones have stopped improving. The archive stays.",
      pt: "Recomeça de planos novos quando os vivos param de melhorar. O arquivo permanece.",
    },
  },
} as const satisfies Record<keyof SearchSettings, Parameter>;

export interface RunSettings {
  seed: number;
  solver: SolverName;
}

export const RUN_PARAMETERS = {
  seed: {
    kind: "integer",
    min: 0,
    max: 2 ** 32 - 1,
    default: 1,
    label: { en: "Seed", pt: "Semente" },
    help: {
      en: "The same seed gives the same run, on any number of workers.",
      pt: "A mesma semente dá a mesma execução, com qualquer número de workers.",
    },
  },
  solver: {
    kind: "choice",
    default: "highs",
    label: { en: "LP solver", pt: "Solver de PL" },
    help: {
      en: "What solves each plan's dispatch. Both give the same answers.",
      pt: "O que resolve o despacho de cada plano. Os dois dão as mesmas respostas.",
    },
    choices: [
      {
        value: "highs",
        label: { en: "HiGHS", pt: "HiGHS" },
        help: { en: "The general open-source solver.", pt: "O solver geral de código aberto." },
      },
      {
        value: "fast",
        label: { en: "Fast", pt: "Rápido" },
        help: {
          en: "A small simplex made for this problem. HiGHS confirms every plan that is shown.",
          pt: "Um pequeno simplex feito para este problema. O HiGHS confirma todo plano exibido.",
        },
      },
    ],
  },
} as const satisfies Record<keyof RunSettings, Parameter>;

export const WORKERS_PARAMETER = {
  kind: "integer",
  min: 1,
  max: 64,
  default: null,
  label: { en: "Workers", pt: "Workers" },
  help: {
    en: "Threads that evaluate plans; automatic follows the number of cores. It changes the speed, never the result.",
    pt: "Threads que avaliam os planos; o automático segue o número de núcleos. Muda a velocidade, nunca o resultado.",
  },
} as const satisfies Parameter;

export function defaultsOf<Settings>(table: Record<keyof Settings, Parameter>): Settings {
  return Object.fromEntries(
    Object.entries<Parameter>(table).map(([key, parameter]) => [key, parameter.default]),
  ) as Settings;
}

export const DEFAULT_SEARCH: Readonly<SearchSettings> = defaultsOf<SearchSettings>(SEARCH_PARAMETERS);

export function appliesTo(parameter: Parameter, algorithm: AlgorithmName): boolean {
  return parameter.algorithms?.includes(algorithm) ?? true;
}

/** What is wrong with a value, as the rest of a sentence that starts with the parameter's name. */
export function checkParameter(parameter: Parameter, value: unknown): Localized | undefined {
  if (parameter.kind === "switch") {
    return typeof value === "boolean"
      ? undefined
      : { en: "must be on or off", pt: "deve estar ligado ou desligado" };
  }
  if (parameter.kind === "choice") {
    const values = parameter.choices.map((choice) => choice.value);
    if (values.includes(value as string)) return undefined;
    return { en: `must be one of ${values.join(", ")}`, pt: `deve ser um destes: ${values.join(", ")}` };
  }
  if (value === null && parameter.default === null) return undefined;
  const { min, max, kind } = parameter;
  const inRange = typeof value === "number" && value >= min && value <= max;
  if (inRange && (kind === "number" || Number.isInteger(value))) return undefined;
  return kind === "integer"
    ? {
        en: `must be a whole number from ${min} to ${max}`,
        pt: `deve ser um número inteiro de ${min} a ${max}`,
      }
    : { en: `must be a number from ${min} to ${max}`, pt: `deve ser um número de ${min} a ${max}` };
}

/** Validated settings from untrusted values; what is missing takes its default. */
export function readSettings<Settings>(
  table: Record<keyof Settings, Parameter>,
  values: Partial<Record<keyof Settings, unknown>>,
): Settings {
  const entries = Object.entries<Parameter>(table).map(([key, parameter]) => {
    const given = values[key as keyof Settings];
    const value = given === undefined ? parameter.default : given;
    const wrong = checkParameter(parameter, value);
    if (wrong) {
      throw new InputError({
        en: `${parameter.label.en} ${wrong.en}.`,
        pt: `${parameter.label.pt} ${wrong.pt}.`,
      });
    }
    return [key, value];
  });
  return Object.fromEntries(entries) as Settings;
}
