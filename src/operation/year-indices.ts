import type { Grid } from "../grid/grid";
import type { OperationSubproblem } from "./subproblem";

/** A normalised index is rounded to this many steps, so that a tie does not hang on rounding. */
const INDEX_STEPS = 1e5;
/** A largest raw index below this is rounding, and normalises to 0. */
const SMALLEST_INDEX = 1e-7;

/**
 * The sensitivity indices over all scenarios: the largest loading, and the sums of the others. Most plans
 * are never asked for them, so the last scenario is read from the subproblem, and loadings wait until then.
 */
export class YearIndices {
  private readonly earlierLoadings: (() => Float64Array)[] = [];
  private readonly loading: Float64Array;
  private readonly sums: Float64Array[];

  constructor(
    private readonly grid: Grid,
    private readonly subproblem: OperationSubproblem,
  ) {
    this.loading = new Float64Array(grid.corridorCount);
    this.sums = Array.from({ length: subproblem.indexCount - 1 }, () => new Float64Array(grid.corridorCount));
  }

  clear(): void {
    this.earlierLoadings.length = 0;
  }

  /** Call after each scenario but the last. */
  keep(): void {
    this.addUp();
    this.earlierLoadings.push(this.subproblem.deferLoading());
  }

  /** Call once, after the last scenario. It fills indices × corridors places, which must be 0. */
  write(target: Float32Array, start: number): void {
    const { loading, sums } = this;
    const width = loading.length;
    const summed = this.addUp();
    for (let kind = 0; kind < summed; kind++) this.normalise(sums[kind], target, start + (kind + 1) * width);
    loading.set(this.subproblem.deferLoading()());
    for (const loadingOf of this.earlierLoadings) {
      const earlier = loadingOf();
      for (let corridor = 0; corridor < width; corridor++)
        loading[corridor] = Math.max(loading[corridor], earlier[corridor]);
    }
    this.normalise(loading, target, start);
  }

  /** Returns how many indices there were to add. */
  private addUp(): number {
    const added = this.subproblem.summedIndices();
    for (let kind = 0; kind < added.length; kind++) {
      const sum = this.sums[kind];
      const values = added[kind];
      if (this.earlierLoadings.length === 0) sum.set(values);
      else for (let corridor = 0; corridor < sum.length; corridor++) sum[corridor] += values[corridor];
    }
    return added.length;
  }

  private normalise(raw: Float64Array, target: Float32Array, start: number): void {
    const { isCandidate, corridorCount } = this.grid;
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
