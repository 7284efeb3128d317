/** A sweep of the load growth: one run for each step, and what its plans have in common. All plain JSON. */

import type { Language } from "../case/localized";
import type { Case } from "../case/model";
import { tidy } from "../case/model";
import { type Plan, parsePlan } from "../case/plan";
import { prepareCase } from "../case/prepare";
import { planUpTo } from "../case/stages";
import type { Parameter, SettingsOf } from "../search/parameters";
import type { RunSpec } from "../search/run";

export const GROWTH_PARAMETERS = {
  last: {
    kind: "number",
    min: 0.1,
    max: 1000,
    default: 30,
    label: { en: "Up to", pt: "Até" },
    help: {
      en: "The largest growth, in percent of today's load. Every load grows by the same share.",
      pt: "O maior crescimento, em porcentagem da carga de hoje. Todas as cargas crescem na mesma proporção.",
    },
  },
  steps: {
    kind: "integer",
    min: 1,
    max: 20,
    default: 6,
    label: { en: "Steps", pt: "Passos" },
    help: {
      en: "Equal steps from today's load. Each takes one run, and so does today's load.",
      pt: "Passos iguais a partir da carga de hoje. Cada um leva uma execução, e a carga de hoje também.",
    },
  },
  generation: {
    kind: "switch",
    default: true,
    label: { en: "Generation too", pt: "Geração também" },
    help: {
      en: "Every unit grows by the same share as the load. Off, no plan is feasible once the load passes today's generation.",
      pt: "Cada unidade cresce na mesma proporção que a carga. Desligado, nenhum plano é viável depois que a carga passa da geração de hoje.",
    },
  },
} as const satisfies Record<string, Parameter>;

export type Growth = SettingsOf<typeof GROWTH_PARAMETERS>;

export interface SweepSpec extends Omit<RunSpec, "startPlans"> {
  growth: Growth;
}

export interface SweepPlan {
  plan: string;
  investment: number;
  /** What the model ranks plans by, at this step's load. */
  cost: number;
  /** The step whose run found it. */
  foundAt: number;
}

export interface SweepPoint {
  /** 0 is today's load. */
  step: number;
  /** `null` if no feasible plan is known. */
  best: SweepPlan | null;
  /** Plans on which the solver failed at this step, if any. */
  unsolved?: number;
}

/** Percent. */
export function growthAt({ last, steps }: Growth, step: number): number {
  return Number(((last * step) / steps).toPrecision(4));
}

export function caseAt({ network, growth }: SweepSpec, step: number, language?: Language): Case {
  const loadScale = tidy(1 + growthAt(growth, step) / 100);
  return prepareCase(network, { loadScale, generationScale: growth.generation ? loadScale : 1 }, language);
}

export function runAt(spec: SweepSpec, step: number, language?: Language): RunSpec {
  const { growth: _, ...run } = spec;
  return { ...run, network: caseAt(spec, step, language) };
}

export interface CorridorHistory {
  corridor: number;
  /** New circuits, by step; `null` where the step has no plan. */
  circuits: (number | null)[];
  /** The first step with one circuit, the first with two, and so on. */
  firstSteps: number[];
}

/** The corridors that any step builds on, in the order in which they first appear. */
export function corridorHistories(
  { network, growth }: SweepSpec,
  points: readonly SweepPoint[],
): CorridorHistory[] {
  const plans: (Plan | undefined)[] = Array.from({ length: growth.steps + 1 });
  for (const { step, best } of points)
    plans[step] = best ? planUpTo(network, parsePlan(network, best.plan)) : undefined;
  return network.corridors
    .map((_, corridor) => {
      const circuits = plans.map((plan) => plan?.[corridor] ?? null);
      const most = Math.max(...circuits.map((count) => count ?? 0));
      const firstSteps = Array.from({ length: most }, (_, nth) =>
        circuits.findIndex((count) => (count ?? 0) > nth),
      );
      return { corridor, circuits, firstSteps };
    })
    .filter(({ firstSteps }) => firstSteps.length > 0)
    .sort((a, b) => a.firstSteps[0] - b.firstSteps[0]);
}
