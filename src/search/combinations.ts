/** The one table of what does not combine. Whatever it leaves out does. */
import { InputError, type Localized } from "../case/localized";
import type { ModelSettings, NetworkModel } from "../case/model";
import type { Problem } from "../case/problem";
import { stageCount } from "../case/stages";
import type { Algorithm } from "./algorithm";
import { ALGORITHMS, type AlgorithmName, MODEL_PARAMETERS, readSettings } from "./parameters";

/** A model and, where known, what is done with it. */
export interface Choices extends ModelSettings {
  algorithm?: string;
  proof?: boolean;
  /** A user's algorithm that has not declared `stages` is to search a schedule. */
  ignoresStages?: boolean;
}

export type Nearest = Partial<ModelSettings> & { algorithm?: AlgorithmName };

export interface Conflict {
  /** Default: all. */
  networks?: readonly NetworkModel[];
  applies(choices: Choices): boolean;
  /** Whoever gave one of these asked for the conflict, and is refused rather than switched. */
  causes: readonly (keyof Choices)[];
  reason: Localized;
  /** The nearest that is offered, and the sentence that says it was taken. */
  nearest?: { change: Nearest; taken: Localized };
}

const CONFLICTS: readonly Conflict[] = [
  {
    networks: ["transport"],
    applies: ({ losses }) => losses,
    causes: ["losses"],
    reason: {
      en: "The transport model has no angles, from which losses follow.",
      pt: "O modelo de transporte não tem ângulos, dos quais vêm as perdas.",
    },
    nearest: {
      change: { losses: false },
      taken: { en: "Losses are off.", pt: "As perdas foram desligadas." },
    },
  },
  {
    networks: ["transport"],
    applies: ({ n1 }) => n1,
    causes: ["n1", "dispatch"],
    reason: {
      en: "The transport model does not say where power goes after an outage.",
      pt: "O modelo de transporte não diz para onde vai a potência após uma contingência.",
    },
    nearest: { change: { n1: false }, taken: { en: "N-1 is off.", pt: "O N-1 foi desligado." } },
  },
  {
    networks: ["ac"],
    applies: ({ losses }) => !losses,
    causes: ["losses"],
    reason: { en: "Losses are part of the AC equations.", pt: "As perdas fazem parte das equações AC." },
    nearest: { change: { losses: true }, taken: { en: "Losses are on.", pt: "As perdas foram ligadas." } },
  },
  {
    networks: ["ac"],
    applies: ({ n1, dispatch }) => n1 && dispatch !== "corrective",
    causes: ["dispatch"],
    reason: {
      en: "The AC model solves each outage anew, so it cannot hold the dispatch.",
      pt: "O modelo AC resolve cada contingência de novo, e não pode manter o despacho.",
    },
    nearest: {
      change: { dispatch: "corrective" },
      taken: { en: "N-1 is with redispatch.", pt: "O N-1 passou a ser com redespacho." },
    },
  },
  {
    networks: ["ac"],
    applies: ({ objective }) => objective === "total",
    causes: ["objective"],
    reason: {
      en: "The AC model seeks a dispatch that works, not the cheapest one.",
      pt: "O modelo AC busca um despacho que funcione, e não o mais barato.",
    },
    nearest: {
      change: { objective: "investment" },
      taken: { en: "The objective is the investment.", pt: "O objetivo passou a ser o investimento." },
    },
  },
  {
    networks: ["transport", "ac"],
    applies: ({ algorithm }) => algorithm === "least-effort" || algorithm === "vgs",
    causes: ["algorithm"],
    reason: {
      en: "Least effort and VGS choose circuits by the DC model's angles.",
      pt: "Mínimo esforço e VGS escolhem circuitos pelos ângulos do modelo DC.",
    },
    nearest: {
      change: { algorithm: "aga-pet" },
      taken: { en: "The algorithm is AGA-PET.", pt: "O algoritmo passou a ser o AGA-PET." },
    },
  },
  {
    networks: ["ac"],
    applies: ({ proof }) => proof === true,
    causes: ["proof"],
    reason: {
      en: "The AC model is not convex, so the exact solver can prove nothing in it.",
      pt: "O modelo AC não é convexo, e o método exato nada pode provar nele.",
    },
    nearest: {
      change: { network: "dc" },
      taken: { en: "The network model is DC.", pt: "O modelo de rede passou a ser o DC." },
    },
  },
  {
    applies: ({ ignoresStages }) => ignoresStages === true,
    causes: ["algorithm"],
    reason: {
      en: "this case has stages, so a plan has a place for each corridor in each stage. If the algorithm takes its sizes and costs from `genome`, and not from `network.corridors`, declare that: `{ ...algorithm, stages: true }`.",
      pt: "este caso tem estágios, e um plano tem uma posição para cada corredor em cada estágio. Se o algoritmo tira tamanhos e custos de `genome`, e não de `network.corridors`, declare isso: `{ ...algorithm, stages: true }`.",
    },
  },
];

export function conflictsOf(choices: Choices): Conflict[] {
  return CONFLICTS.filter(
    ({ networks, applies }) => (networks?.includes(choices.network) ?? true) && applies(choices),
  );
}

/** Why this change is not offered beside a model; `undefined` if it is. */
export function reasonAgainst(model: ModelSettings, change: Partial<Choices>): Localized | undefined {
  return conflictsOf({ ...model, ...change }).at(0)?.reason;
}

/** The nearest choices that are offered, and for each switch its reason and what was done. */
export function nearestOffered<Given extends Choices>(
  choices: Given,
): { offered: Given; switched: Localized[] } {
  const found = conflictsOf(choices).flatMap(({ reason, nearest }) =>
    nearest ? { reason, ...nearest } : [],
  );
  return {
    offered: Object.assign({ ...choices }, ...found.map(({ change }) => change)),
    switched: found.map(({ reason, taken }) => ({
      en: `${reason.en} ${taken.en}`,
      pt: `${reason.pt} ${taken.pt}`,
    })),
  };
}

/** How to ask for a change, as a sentence. */
export type Remedy = (change: Nearest) => Localized;

const asOption: Remedy = (change) => {
  const options = Object.entries(change).map(([key, value]) => `${key}: ${JSON.stringify(value)}`);
  return { en: `Use ${options.join(", ")}.`, pt: `Use ${options.join(", ")}.` };
};

/** Throws an `InputError` for the first conflict that has a cause among `given`: by default, all the choices. */
export function assertOffered(choices: Choices, remedy = asOption, given: Partial<Choices> = choices): void {
  const conflict = conflictsOf(choices).find(({ causes }) => causes.some((key) => given[key] !== undefined));
  if (!conflict) return;
  const { reason, nearest } = conflict;
  const words = (language: keyof Localized): string =>
    nearest
      ? `${reason[language]} ${remedy(nearest.change)[language]}`
      : `${choices.algorithm}: ${reason[language]}`;
  throw new InputError({ en: words("en"), pt: words("pt") });
}

/** A model from untrusted values. What they leave out takes its default, or else the nearest that is offered. */
export function readModel(
  given: Partial<Record<keyof ModelSettings, unknown>>,
  remedy = asOption,
): { model: ModelSettings; switched: Localized[] } {
  const model = readSettings<ModelSettings>(MODEL_PARAMETERS, given);
  assertOffered(model, remedy, given as Partial<ModelSettings>);
  const { offered, switched } = nearestOffered(model);
  return { model: offered, switched };
}

/** Throws an `InputError` that says why the algorithm cannot search this problem, if it cannot. */
export function assertCombines(
  { network, model }: Problem,
  { name, stages }: Pick<Algorithm, "name" | "stages">,
): void {
  const ignoresStages = stageCount(network) > 1 && !stages && !ALGORITHMS.includes(name as AlgorithmName);
  assertOffered({ ...model, algorithm: name, ignoresStages });
}
