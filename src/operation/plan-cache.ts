/** Roughly what a Map spends on an entry beside the characters in it. */
const BYTES_PER_ENTRY = 130;

/** What is kept of each plan seen, by key. Past its size it forgets the older half. */
export class PlanCache<Memo> {
  private recent = new Map<string, Memo>();
  private older = new Map<string, Memo>();
  private recentBytes = 0;

  /** `bytesIn` is what a memo holds besides a few numbers. */
  constructor(
    private readonly maxBytes: number,
    private readonly bytesIn: (memo: Memo) => number = () => 0,
  ) {}

  get(key: string): Memo | undefined {
    return this.recent.get(key) ?? this.older.get(key);
  }

  set(key: string, memo: Memo): void {
    this.recent.set(key, memo);
    this.recentBytes += BYTES_PER_ENTRY + 2 * key.length + this.bytesIn(memo);
    if (this.recentBytes <= this.maxBytes / 2) return;
    this.older = this.recent;
    this.recent = new Map();
    this.recentBytes = 0;
  }
}
