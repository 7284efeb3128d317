/** Plans and scores in bulk, as flat typed arrays that move between threads without a copy. */

export const INDEX_COUNT = 3;

/** `width` is the number of corridors. */
export interface PlanBatch {
  count: number;
  width: number;
  /** count × width */
  plans: Uint8Array;
  /** count × width: for each plan, how its parent's LP ended. That saves time and changes nothing. */
  hints: Int32Array;
  /** A plan whose fitness is above its cutoff will have no children, so it gets no indices and no hint. */
  cutoffs: Float64Array;
}

export interface ScoreBatch {
  fitness: Float64Array;
  /** MW; 0 means feasible. */
  violation: Float64Array;
  // For each plan that made its cutoff, in order:
  /** 3 × width: loading, self and others, each over its largest value among the candidates. */
  indices: Float32Array;
  /** width */
  hints: Int32Array;
}

export function createPlanBatch(count: number, width: number): PlanBatch {
  return {
    count,
    width,
    plans: new Uint8Array(count * width),
    hints: new Int32Array(count * width),
    cutoffs: new Float64Array(count).fill(Infinity),
  };
}

export function createScoreBatch(count: number, width: number): ScoreBatch {
  return {
    fitness: new Float64Array(count),
    violation: new Float64Array(count),
    indices: new Float32Array(count * INDEX_COUNT * width),
    hints: new Int32Array(count * width),
  };
}

/** A copy of plans `start` to `end`. */
export function slicePlans(
  { width, plans, hints, cutoffs }: PlanBatch,
  start: number,
  end: number,
): PlanBatch {
  return {
    count: end - start,
    width,
    plans: plans.slice(start * width, end * width),
    hints: hints.slice(start * width, end * width),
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
    indices: join("indices", Float32Array),
    hints: join("hints", Int32Array),
  };
}

export function buffersOf(batch: PlanBatch | ScoreBatch): ArrayBuffer[] {
  return Object.values(batch).flatMap((field) =>
    ArrayBuffer.isView(field) ? [field.buffer as ArrayBuffer] : [],
  );
}
