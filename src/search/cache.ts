/** Roughly what a Map spends on an entry beside its key's characters. */
const BYTES_PER_ENTRY = 80;

/** The violation of each plan seen, by key. Past its size it forgets the older half. */
export class ViolationCache {
  private recent = new Map<string, number>();
  private older = new Map<string, number>();
  private recentBytes = 0;

  constructor(private readonly maxBytes: number) {}

  get(key: string): number | undefined {
    return this.recent.get(key) ?? this.older.get(key);
  }

  set(key: string, violation: number): void {
    this.recent.set(key, violation);
    this.recentBytes += BYTES_PER_ENTRY + 2 * key.length;
    if (this.recentBytes <= this.maxBytes / 2) return;
    this.older = this.recent;
    this.recent = new Map();
    this.recentBytes = 0;
  }
}
