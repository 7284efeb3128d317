/** Plans and scores in bulk, as flat typed arrays that move between threads without a copy. */

/** The paper's indices. A network model may add its own after them. */
export const INDEX_COUNT = 3;

/** `width` is the number of corridors. */
export interface PlanBatch {
  count: number;
  width: number;
  /** The penalty behind the fitness and the cutoffs; `null` for the model's own. */
  alpha: number | null;
  /** count × width */
  plans: Uint8Array;
  /** count × width: for each plan, the active set of its parent's LP. That saves time and changes nothing. */
  activeSets: Int32Array;
  /** A plan whose fitness is above its cutoff gets no indices and no active set. */
  cutoffs: Float64Array;
}

export interface ScoreBatch {
  fitness: Float64Array;
  /** MW; 0 means feasible. */
  violation: Float64Array;
  /** Cost units a year; 0 without economics. */
  operatingCost: Float64Array;
  // For each plan that made its cutoff, in order:
  /** `indexCountOf` × width: loading, self, others and the network model's own, each over its largest value among the candidates. */
  indices: Float32Array;
  /** width */
  activeSets: Int32Array;
}

/** The scores of a batch's plans from `start` on. */
export interface ScoredChunk {
  start: number;
  scores: ScoreBatch;
}

export function createPlanBatch(count: number, width: number, alpha: number | null = null): PlanBatch {
  return {
    count,
    width,
    alpha,
    plans: new Uint8Array(count * width),
    activeSets: new Int32Array(count * width),
    cutoffs: new Float64Array(count).fill(Infinity),
  };
}

export function createScoreBatch(count: number, width: number, indexCount = INDEX_COUNT): ScoreBatch {
  return {
    fitness: new Float64Array(count),
    violation: new Float64Array(count),
    operatingCost: new Float64Array(count),
    indices: new Float32Array(count * indexCount * width),
    activeSets: new Int32Array(count * width),
  };
}

/** Indices per place of a plan. */
export function indexCountOf({ indices, activeSets }: ScoreBatch): number {
  return activeSets.length > 0 ? indices.length / activeSets.length : INDEX_COUNT;
}

/** A copy of plans `start` to `end`. */
export function slicePlans(
  { width, alpha, plans, activeSets, cutoffs }: PlanBatch,
  start: number,
  end: number,
): PlanBatch {
  return {
    count: end - start,
    width,
    alpha,
    plans: plans.slice(start * width, end * width),
    activeSets: activeSets.slice(start * width, end * width),
    cutoffs: cutoffs.slice(start, end),
  };
}

export function joinScores(parts: readonly ScoreBatch[]): ScoreBatch {
  function join<Field extends keyof ScoreBatch>(
    field: Field,
    Kind: new (length: number) => ScoreBatch[Field],
  ): ScoreBatch[Field] {
    const whole = new Kind(parts.reduce((length, part) => length + part[field].length, 0));
    let start = 0;
    for (const part of parts) {
      whole.set(part[field], start);
      start += part[field].length;
    }
    return whole;
  }
  return {
    fitness: join("fitness", Float64Array),
    violation: join("violation", Float64Array),
    operatingCost: join("operatingCost", Float64Array),
    indices: join("indices", Float32Array),
    activeSets: join("activeSets", Int32Array),
  };
}

export function buffersOf(batch: PlanBatch | ScoreBatch): ArrayBuffer[] {
  return Object.values(batch).flatMap((field) =>
    ArrayBuffer.isView(field) ? [field.buffer as ArrayBuffer] : [],
  );
}
