import type { Random } from "../search/random";

const BLOCK = 1024;

/** One stream of random numbers for both sides of the sandbox. A crossing for each draw would be slow. */
export class SharedDraws {
  private readonly block = new Float64Array(BLOCK);
  private blockNumber = 0;
  private drawn = BLOCK;

  constructor(private readonly source: Random) {}

  readonly random: Random = () => {
    if (this.drawn === BLOCK) this.bytes(true);
    return this.block[this.drawn++];
  };

  get place(): [block: number, drawn: number] {
    return [this.blockNumber, this.drawn];
  }

  /** Of this block, or of the next. */
  bytes(isNext: boolean): ArrayBuffer {
    if (isNext) {
      for (let at = 0; at < BLOCK; at++) this.block[at] = this.source();
      this.blockNumber++;
      this.drawn = 0;
    }
    return this.block.buffer;
  }

  /** To where the other side has drawn. */
  skipTo(drawn: number): void {
    this.drawn = Math.min(BLOCK, Math.max(this.drawn, drawn));
  }
}
