import { DenseLu } from "./dense-lu";
import type { Grid } from "./grid";
import { NONE, type Topology } from "./topology";

/**
 * Gives meaning to the angle between two islands. Each island's angles shift together, by the offsets that
 * minimise Σ θij² / |x| over the candidates between islands: as if each had a circuit too weak to move a flow.
 */
export class FictitiousNetwork {
  /** Radians, per island, at the index of its swing. */
  readonly offsets: Float64Array;
  private readonly links: number[] = [];
  /** Per swing, an island that candidates join it to. Following these ends at the one that keeps its angles. */
  private readonly joinedTo: Int32Array;
  /** Per swing, its row of the Laplacian; `NONE` if it keeps its angles. */
  private readonly rowOf: Int32Array;
  private readonly solution: Float64Array;
  private readonly laplacian = new DenseLu();

  constructor(
    private readonly grid: Grid,
    private readonly topology: Topology,
  ) {
    this.offsets = new Float64Array(grid.busCount);
    this.joinedTo = new Int32Array(grid.busCount);
    this.rowOf = new Int32Array(grid.busCount);
    this.solution = new Float64Array(grid.busCount);
  }

  update(angles: Float64Array): void {
    const { from, to, susceptance, busCount } = this.grid;
    const { swing } = this.topology;
    const { rowOf, solution, offsets } = this;
    const size = this.numberIslands();
    const matrix = this.laplacian.begin(size);
    solution.fill(0, 0, size);
    const addEnd = (row: number, other: number, weight: number, angle: number): void => {
      if (row === NONE) return;
      matrix[row * size + row] += weight;
      if (other !== NONE) matrix[row * size + other] -= weight;
      solution[row] -= weight * angle;
    };
    for (const corridor of this.links) {
      const start = rowOf[swing[from[corridor]]];
      const end = rowOf[swing[to[corridor]]];
      const weight = Math.abs(susceptance[corridor]);
      const angle = angles[from[corridor]] - angles[to[corridor]];
      addEnd(start, end, weight, angle);
      addEnd(end, start, weight, -angle);
    }
    // The matrix is positive definite. Only reactances 16 orders of magnitude apart could round a pivot to 0.
    if (this.laplacian.factorise(0)) this.laplacian.solve(solution);
    else solution.fill(0, 0, size);
    for (let bus = 0; bus < busCount; bus++) offsets[bus] = rowOf[bus] === NONE ? 0 : solution[rowOf[bus]];
  }

  /** Finds the links, and gives a row to all islands but one of each group that they join. Returns the count. */
  private numberIslands(): number {
    const { from, to, isCandidate, busCount, corridorCount } = this.grid;
    const { swing } = this.topology;
    const { joinedTo, links } = this;
    joinedTo.set(swing);
    links.length = 0;
    for (let corridor = 0; corridor < corridorCount; corridor++) {
      if (!isCandidate[corridor] || swing[from[corridor]] === swing[to[corridor]]) continue;
      links.push(corridor);
      const first = this.anchorOf(from[corridor]);
      const second = this.anchorOf(to[corridor]);
      joinedTo[Math.max(first, second)] = Math.min(first, second);
    }
    let rows = 0;
    for (let bus = 0; bus < busCount; bus++)
      this.rowOf[bus] = swing[bus] === bus && joinedTo[bus] !== bus ? rows++ : NONE;
    return rows;
  }

  private anchorOf(bus: number): number {
    let anchor = bus;
    while (this.joinedTo[anchor] !== anchor) anchor = this.joinedTo[anchor];
    return anchor;
  }
}
