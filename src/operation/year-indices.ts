import type { OperatingPoint } from "./operating-point";

/** A normalised index is rounded to this many steps, so that a tie does not hang on rounding. */
const INDEX_STEPS = 1e5;
/** A largest raw index below this is rounding, and normalises to 0. */
const SMALLEST_INDEX = 1e-7;

/**
 * The sensitivity indices over all scenarios: the largest loading, and the sums of the other two. Most plans
 * are never asked for them, so the last scenario is read from the operating point, and loadings wait until then.
 */
export class YearIndices {
  private readonly angles: Float64Array[] = [];
  private keptCount = 0;
  private readonly loading: Float64Array;
  private readonly self: Float64Array;
  private readonly others: Float64Array;

  constructor(private readonly point: OperatingPoint) {
    const { corridorCount } = point.flow.factorised.grid;
    this.loading = new Float64Array(corridorCount);
    this.self = new Float64Array(corridorCount);
    this.others = new Float64Array(corridorCount);
  }

  clear(): void {
    this.keptCount = 0;
  }

  /** Call after each scenario but the last. */
  keep(): void {
    const { angles } = this.point.flow;
    this.addOutages();
    this.angles[this.keptCount] ??= new Float64Array(angles.length);
    this.angles[this.keptCount++].set(angles);
  }

  /** Call once, after the last scenario. It fills 3 × corridors places, which must be 0. */
  write(target: Float32Array, start: number): void {
    const { loading, self, others } = this;
    const { flow, outageIndices } = this.point;
    const width = loading.length;
    loading.set(flow.loadings(flow.angles));
    for (let kept = 0; kept < this.keptCount; kept++) {
      const earlier = flow.loadings(this.angles[kept]);
      for (let corridor = 0; corridor < width; corridor++)
        loading[corridor] = Math.max(loading[corridor], earlier[corridor]);
    }
    this.normalise(loading, target, start);
    if (!outageIndices) return;
    this.addOutages();
    this.normalise(self, target, start + width);
    this.normalise(others, target, start + 2 * width);
  }

  private addOutages(): void {
    const { self, others } = this;
    const added = this.point.outageIndices;
    if (!added) return;
    if (this.keptCount === 0) {
      self.set(added.self);
      others.set(added.others);
      return;
    }
    for (let corridor = 0; corridor < self.length; corridor++) {
      self[corridor] += added.self[corridor];
      others[corridor] += added.others[corridor];
    }
  }

  private normalise(raw: Float64Array, target: Float32Array, start: number): void {
    const { isCandidate, corridorCount } = this.point.flow.factorised.grid;
    let largest = 0;
    for (let corridor = 0; corridor < corridorCount; corridor++) {
      if (raw[corridor] > largest && isCandidate[corridor]) largest = raw[corridor];
    }
    if (largest < SMALLEST_INDEX) return;
    const scale = INDEX_STEPS / largest;
    for (let corridor = 0; corridor < corridorCount; corridor++) {
      // The odd offset keeps simple ratios such as 1/64 off a rounding boundary.
      if (isCandidate[corridor])
        target[start + corridor] = Math.floor(raw[corridor] * scale + 0.4871) / INDEX_STEPS;
    }
  }
}
