import { InputError } from "../case/localized";
import { DenseLu } from "./dense-lu";
import { type Elimination, planElimination } from "./elimination";
import type { Grid } from "./grid";
import { type Kernels, strideOf, type Workspace } from "./kernels/workspace";
import type { Topology } from "./topology";

/** With negative reactances, a pivot this small beside its bus's susceptances calls for pivoting. */
const WEAK_PIVOT = 1e-3;
const SINGULAR_PIVOT = 1e-12;

export function resonanceError(where: { en: string; pt: string }): InputError {
  return new InputError({
    en: `Negative and positive reactances cancel exactly ${where.en}, so the DC power flow has no solution. Change one of them slightly.`,
    pt: `Reatâncias negativas e positivas se anulam exatamente ${where.pt}, e o fluxo de potência DC não tem solução. Altere um pouco uma delas.`,
  });
}

/**
 * Sparse factors B = L D Lᵀ of the susceptance matrix, with every island's swing held at angle 0.
 * B θ = P, with P in MW and θ in radians.
 */
export class SusceptanceFactors {
  private readonly kernels: Kernels;
  private readonly elimination: Elimination;
  /** Off-diagonals at [earlier bus × busCount + later bus]. Only the pattern is touched, and left zero. */
  private readonly work: Float64Array;
  private readonly diagonal: Float64Array;
  /** Per bus, Σ |susceptance|. */
  private readonly strength: Float64Array;
  /** 1 / D per bus; 0 at a swing. */
  private readonly inversePivot: Float64Array;
  // The non-zeros of L for this plan, in elimination order.
  private readonly pivotBus: Int32Array;
  private readonly laterBus: Int32Array;
  private readonly multiplier: Float64Array;
  private entryCount = 0;
  /** Per slot, its two buses. */
  readonly ends: Int32Array;

  private readonly indefinite: boolean;
  private readonly pivoted = new DenseLu();
  private usePivoted = false;

  constructor(
    private readonly grid: Grid,
    private readonly topology: Topology,
    workspace: Workspace,
  ) {
    const { busCount } = grid;
    this.elimination = planElimination(grid);
    this.work = new Float64Array(busCount * busCount);
    this.diagonal = new Float64Array(busCount);
    this.strength = new Float64Array(busCount);
    this.inversePivot = workspace.doubles(busCount);
    const room = this.elimination.neighbours.length;
    this.pivotBus = workspace.integers(room);
    this.laterBus = workspace.integers(room);
    this.multiplier = workspace.doubles(room);
    this.ends = workspace.integers(2 * strideOf(grid.corridorCount));
    this.kernels = workspace.kernels;
    const order = workspace.integers(busCount);
    order.set(this.elimination.order);
    this.kernels.bindFactors(
      busCount,
      order.byteOffset,
      this.pivotBus.byteOffset,
      this.laterBus.byteOffset,
      this.multiplier.byteOffset,
      this.inversePivot.byteOffset,
      workspace.integers(busCount).byteOffset,
    );
    this.indefinite = grid.susceptance.some((susceptance) => susceptance < 0);
  }

  update(): void {
    this.assemble();
    this.usePivoted = !this.eliminate();
    if (this.usePivoted) this.factoriseWithPivoting();
  }

  /**
   * Turns injections into angles, in place. What an island's injections do not balance goes to its swing.
   * The vector must be in the workspace.
   */
  solve(vector: Float64Array): void {
    if (this.usePivoted) this.solvePivoted(vector);
    else this.kernels.solve(vector.byteOffset, this.entryCount);
  }

  /** Fills a table, with a row per bus, with the angles of a 1 MW transfer across each active corridor. */
  solveTransfers(block: Float64Array, stride: number): void {
    const { busCount, from, to } = this.grid;
    const { active, activeCount } = this.topology;
    const { ends } = this;
    block.fill(0, 0, busCount * stride);
    for (let slot = 0; slot < activeCount; slot++) {
      ends[2 * slot] = from[active[slot]];
      ends[2 * slot + 1] = to[active[slot]];
      block[ends[2 * slot] * stride + slot] = 1;
      block[ends[2 * slot + 1] * stride + slot] = -1;
    }
    if (!this.usePivoted) {
      this.kernels.solveTransfers(block.byteOffset, stride, ends.byteOffset, this.entryCount);
      return;
    }
    const column = this.diagonal;
    for (let index = 0; index < stride; index++) {
      for (let bus = 0; bus < busCount; bus++) column[bus] = block[bus * stride + index];
      this.solvePivoted(column);
      for (let bus = 0; bus < busCount; bus++) block[bus * stride + index] = column[bus];
    }
  }

  private solvePivoted(vector: Float64Array): void {
    for (let bus = 0; bus < this.grid.busCount; bus++) if (this.topology.swing[bus] === bus) vector[bus] = 0;
    this.pivoted.solve(vector);
  }

  private assemble(): void {
    const { busCount, from, to, susceptance } = this.grid;
    const { active, activeCount, circuits, swing } = this.topology;
    const { diagonal, strength, work } = this;
    const { stepOf } = this.elimination;
    diagonal.fill(0);
    strength.fill(0);
    for (let slot = 0; slot < activeCount; slot++) {
      const corridor = active[slot];
      const total = circuits[corridor] * susceptance[corridor];
      const a = from[corridor];
      const b = to[corridor];
      diagonal[a] += total;
      diagonal[b] += total;
      strength[a] += Math.abs(total);
      strength[b] += Math.abs(total);
      if (swing[a] !== a && swing[b] !== b)
        work[stepOf[a] < stepOf[b] ? a * busCount + b : b * busCount + a] -= total;
    }
  }

  /** False if a pivot was too weak to trust. */
  private eliminate(): boolean {
    const { busCount } = this.grid;
    const { order, starts, neighbours } = this.elimination;
    const { work, diagonal, laterBus, multiplier } = this;
    let count = 0;
    for (let step = 0; step < busCount; step++) {
      const bus = order[step];
      this.inversePivot[bus] = 0;
      if (this.topology.swing[bus] === bus) continue;
      const pivot = diagonal[bus];
      if (!(Math.abs(pivot) > (this.indefinite ? WEAK_PIVOT * this.strength[bus] : 0))) {
        work.fill(0);
        return false;
      }
      this.inversePivot[bus] = 1 / pivot;
      const first = count;
      for (let at = starts[step]; at < starts[step + 1]; at++) {
        const neighbour = neighbours[at];
        const value = work[bus * busCount + neighbour];
        if (value === 0) continue;
        work[bus * busCount + neighbour] = 0;
        for (let entry = first; entry < count; entry++) {
          work[laterBus[entry] * busCount + neighbour] -= multiplier[entry] * value;
        }
        this.pivotBus[count] = bus;
        laterBus[count] = neighbour;
        multiplier[count] = value / pivot;
        diagonal[neighbour] -= multiplier[count++] * value;
      }
    }
    this.entryCount = count;
    return true;
  }

  private factoriseWithPivoting(): void {
    const { busCount, from, to, susceptance } = this.grid;
    const { active, activeCount, circuits, swing } = this.topology;
    const matrix = this.pivoted.begin(busCount);
    let largest = 1;
    for (let slot = 0; slot < activeCount; slot++) {
      const corridor = active[slot];
      const total = circuits[corridor] * susceptance[corridor];
      const a = from[corridor];
      const b = to[corridor];
      largest = Math.max(largest, Math.abs(total));
      matrix[a * busCount + a] += total;
      matrix[b * busCount + b] += total;
      if (swing[a] === a || swing[b] === b) continue;
      matrix[a * busCount + b] -= total;
      matrix[b * busCount + a] -= total;
    }
    for (let bus = 0; bus < busCount; bus++) if (swing[bus] === bus) matrix[bus * busCount + bus] = largest;
    if (!this.pivoted.factorise(SINGULAR_PIVOT * largest)) {
      throw resonanceError({ en: "in the intact network", pt: "na rede intacta" });
    }
  }
}
