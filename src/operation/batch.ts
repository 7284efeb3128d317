/** Plans and scores in bulk, as flat typed arrays that move between threads without a copy. */

export const INDEX_COUNT = 3;

/** `width` is the number of corridors. */
export interface PlanBatch {
  count: number;
  width: number;
  /** count × width */
  plans: Uint8Array;
  /** count × width: for each plan, the LP rows that its parent needed. They save time and change nothing. */
  hints: Int32Array;
}

export interface ScoreBatch {
  fitness: Float64Array;
  /** MW; 0 means feasible. */
  violation: Float64Array;
  /** count × 3 × width: loading, self and others, each over its largest value among the candidates. */
  indices: Float32Array;
  /** count × width */
  hints: Int32Array;
}

export function createPlanBatch(count: number, width: number): PlanBatch {
  return { count, width, plans: new Uint8Array(count * width), hints: new Int32Array(count * width) };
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
export function slicePlans({ width, plans, hints }: PlanBatch, start: number, end: number): PlanBatch {
  return {
    count: end - start,
    width,
    plans: plans.slice(start * width, end * width),
    hints: hints.slice(start * width, end * width),
  };
}

export function placeScores(whole: ScoreBatch, part: ScoreBatch, start: number, width: number): void {
  whole.fitness.set(part.fitness, start);
  whole.violation.set(part.violation, start);
  whole.indices.set(part.indices, start * INDEX_COUNT * width);
  whole.hints.set(part.hints, start * width);
}

export function buffersOf(batch: PlanBatch | ScoreBatch): ArrayBuffer[] {
  return Object.values(batch).flatMap((field) =>
    ArrayBuffer.isView(field) ? [field.buffer as ArrayBuffer] : [],
  );
}
