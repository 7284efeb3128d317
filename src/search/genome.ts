import type { Case, ModelSettings } from "../case/model";
import type { Plan } from "../case/plan";
import { stageCount, weightedCosts } from "../case/stages";
import type { Random } from "./random";

/**
 * What the operators know of a case. A plan has a place for every corridor; only candidates are genes.
 * With stages it has one for every corridor in every stage, stage by stage: the circuits built then.
 */
export interface Genome {
  /** The number of places: stages × corridors. */
  width: number;
  /** 1 for a static case. */
  stages: number;
  /** The places of the candidate corridors. */
  genes: Int32Array;
  /** Per place, its corridor's. What all stages together build beyond it is dropped, latest first. */
  maxNew: Uint8Array;
  /** Per place, of one circuit; with stages, discounted. */
  cost: Float64Array;
}

export function genomeOf(
  network: Case,
  model: Pick<ModelSettings, "objective"> = { objective: "investment" },
): Genome {
  const { corridors } = network;
  const cost = weightedCosts(network, model);
  const maxNew = Uint8Array.from(cost, (_, place) => corridors[place % corridors.length].maxNew);
  const genes = Int32Array.from(maxNew.keys()).filter((place) => maxNew[place] > 0);
  return { width: maxNew.length, stages: stageCount(network), genes, maxNew, cost };
}

/** Up to n circuits can be spread over s stages in C(n + s, s) ways. */
export function possiblePlans({ maxNew, width, stages }: Genome): number {
  let count = 1;
  for (const limit of maxNew.subarray(0, width / stages)) {
    for (let stage = 1; stage <= stages; stage++) count = (count * (limit + stage)) / stage;
  }
  return count;
}

/** The first stage's genes, one for each candidate corridor. */
export function firstGenes({ genes, stages }: Genome): Int32Array {
  return stages > 1 ? genes.subarray(0, genes.length / stages) : genes;
}

/** A first stage's gene, in a stage drawn at random. One stage takes no draw. */
export function inAnyStage({ width, stages }: Genome, gene: number, random: Random): number {
  return stages > 1 ? gene + (Math.floor(random() * stages) * width) / stages : gene;
}

/** Whether a circuit more here changes the plan. If later stages fill the corridor, one of theirs comes forward. */
export function hasRoom({ maxNew, width, stages }: Genome, plan: Plan, gene: number): boolean {
  let circuits = 0;
  for (let place = gene; place >= 0; place -= width / stages) circuits += plan[place];
  return circuits < maxNew[gene];
}

/** The plan itself, or a copy without the latest circuits of each corridor that has more than it takes. */
export function withinMaxNew({ maxNew, width, stages }: Genome, plan: Plan): Plan {
  if (stages === 1) return plan;
  const corridors = width / stages;
  let fitted = plan;
  for (let corridor = 0; corridor < corridors; corridor++) {
    for (let place = corridor, room = maxNew[corridor]; place < width; place += corridors) {
      if (plan[place] > room) fitted = fitted.with(place, room);
      room -= fitted[place];
    }
  }
  return fitted;
}

/** The same corridor so many stages later, or earlier; `null` if there is no such stage. */
export function geneAfter({ width, stages }: Genome, gene: number, later: number): number | null {
  const place = gene + (later * width) / stages;
  return place >= 0 && place < width ? place : null;
}
