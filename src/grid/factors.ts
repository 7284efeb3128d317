import { InputError, type Localized } from "../case/localized";
import { DenseLu } from "./dense-lu";
import { type Elimination, planElimination } from "./elimination";
import type { Grid } from "./grid";
import { DOUBLE, type KernelMemory, type Kernels, STRIP } from "./kernels/kernel-memory";
import type { Topology } from "./topology";

/** With negative reactances, a pivot this small beside its bus's susceptances calls for pivoting. */
const WEAK_PIVOT = 1e-3;
const SINGULAR_PIVOT = 1e-12;

/** B is singular under this plan. A search counts the plan as infeasible; whoever asks for its flows gets this. */
export class SingularNetworkError extends InputError {
  constructor(where: Localized) {
    super({
      en: `This plan is not feasible: negative and positive reactances cancel exactly ${where.en}, so the DC power flow has no solution. Change the plan, or one of those reactances slightly.`,
      pt: `Este plano é inviável: reatâncias negativas e positivas se anulam exatamente ${where.pt}, e o fluxo de potência DC não tem solução. Altere o plano, ou um pouco uma dessas reatâncias.`,
    });
  }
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
  // The non-zeros of L for this plan, in elimination order, as two views of the same records:
  // buses[4k] is the pivot bus, buses[4k + 1] the later bus, and multipliers[2k + 1] the value.
  private readonly buses: Int32Array;
  private readonly multipliers: Float64Array;
  private readonly entriesAt: number;
  private readonly inversePivotAt: number;
  private readonly orderAt: number;
  private readonly isReached: Uint8Array;
  private entryCount = 0;
  /** Per slot, its two buses. */
  readonly ends: Int32Array;

  private readonly indefinite: boolean;
  private readonly pivoted = new DenseLu();
  private usePivoted = false;

  constructor(
    private readonly grid: Grid,
    private readonly topology: Topology,
    memory: KernelMemory,
  ) {
    const { busCount } = grid;
    this.elimination = planElimination(grid);
    this.work = new Float64Array(busCount * busCount);
    this.diagonal = new Float64Array(busCount);
    this.strength = new Float64Array(busCount);
    this.inversePivot = memory.doubles(busCount);
    const room = this.elimination.neighbours.length;
    this.inversePivotAt = this.inversePivot.byteOffset;
    this.multipliers = memory.doubles(2 * room);
    this.entriesAt = this.multipliers.byteOffset;
    this.buses = new Int32Array(this.multipliers.buffer, this.entriesAt, 4 * room);
    const order = memory.integers(busCount);
    order.set(this.elimination.order);
    this.orderAt = order.byteOffset;
    this.isReached = memory.bytes(busCount);
    this.ends = memory.integers(2 * grid.corridorCount);
    this.kernels = memory.kernels;
    this.indefinite = grid.susceptance.some((susceptance) => susceptance < 0);
  }

  update(): void {
    this.assemble();
    this.usePivoted = !this.eliminate();
    if (this.usePivoted) this.factoriseWithPivoting();
  }

  /**
   * Turns injections into angles, in place. What an island's injections do not balance goes to its swing.
   * The vector must be in the kernel memory.
   */
  solve(vector: Float64Array): void {
    if (this.usePivoted) this.solvePivoted(vector);
    else
      this.kernels.solve(
        vector.byteOffset,
        this.entriesAt,
        this.entryCount,
        this.inversePivotAt,
        this.grid.busCount,
      );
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
    if (this.usePivoted) this.solvePivotedBlock(block, stride);
    else this.solveStrips(block.byteOffset, stride);
  }

  private solveStrips(block: number, stride: number): void {
    const { ends, isReached, entriesAt, entryCount, inversePivotAt, orderAt } = this;
    const { activeCount } = this.topology;
    const isReachedAt = isReached.byteOffset;
    for (let first = 0; first < activeCount; first += STRIP) {
      for (let end = 2 * first; end < 2 * Math.min(first + STRIP, activeCount); end++)
        isReached[ends[end]] = 1;
      this.kernels.solveStrip(
        block + first * DOUBLE,
        stride,
        isReachedAt,
        entriesAt,
        entryCount,
        inversePivotAt,
        this.grid.busCount,
        orderAt,
      );
    }
  }

  private solvePivotedBlock(block: Float64Array, stride: number): void {
    const { busCount } = this.grid;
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
    const { work, diagonal, buses, multipliers } = this;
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
          work[buses[4 * entry + 1] * busCount + neighbour] -= multipliers[2 * entry + 1] * value;
        }
        const multiplier = value / pivot;
        diagonal[neighbour] -= multiplier * value;
        buses[4 * count] = bus;
        buses[4 * count + 1] = neighbour;
        multipliers[2 * count++ + 1] = multiplier;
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
      throw new SingularNetworkError({ en: "in the intact network", pt: "na rede intacta" });
    }
  }
}
