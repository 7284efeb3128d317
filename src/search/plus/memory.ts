import type { Random } from "../random";

/** What an untried corridor is expected to remove of a violation, and how fast that follows experience. */
const FIRST_RELIEF = 0.2;
const LEARNING_RATE = 0.1;
/** A removal that has failed this many times for each success is tried less than always. */
const PATIENCE = 5;

/** What a run has learnt about its case: where a circuit tends to help, and which can never be spared. */
export class Memory {
  /** Per corridor, a running mean of the share of a violation that one more circuit removed. */
  readonly relief: Float64Array;
  private readonly removals = new Map<number, { tries: number; successes: number }>();
  /** A running mean of how often the relaxed LP alone made a plan feasible. */
  relaxationSuccess = 1;

  constructor(
    private readonly width: number,
    private readonly learns: boolean,
  ) {
    this.relief = new Float64Array(width).fill(FIRST_RELIEF);
  }

  noteAddition(gene: number, violationBefore: number, violationAfter: number): void {
    const relief = Math.max(0, 1 - violationAfter / violationBefore);
    if (this.learns) this.relief[gene] += LEARNING_RATE * (relief - this.relief[gene]);
  }

  noteRemoval(gene: number, circuits: number, succeeded: boolean): void {
    const { tries = 0, successes = 0 } = this.removals.get(circuits * this.width + gene) ?? {};
    const record = { tries: tries + 1, successes: successes + Number(succeeded) };
    if (this.learns) this.removals.set(circuits * this.width + gene, record);
  }

  noteRelaxation(succeeded: boolean): void {
    if (this.learns) this.relaxationSuccess += LEARNING_RATE * (Number(succeeded) - this.relaxationSuccess);
  }

  isWorthRemoving(gene: number, circuits: number, random: Random): boolean {
    const { tries = 0, successes = 0 } = this.removals.get(circuits * this.width + gene) ?? {};
    return random() < (PATIENCE * (successes + 1)) / (tries + 1);
  }
}
