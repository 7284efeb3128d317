/** Work on the workers: a run, race, sweep, proof, study or marking. It goes on while another view is open. */
import { create, type StoreApi, type UseBoundStore } from "zustand";
import { describeError, type Localized } from "../../case/localized";

export interface JobState<State> {
  /** `last`, while it is in progress. */
  live: State | null;
  /** Of the latest attempt, also once it has ended. */
  last: State | null;
  /** Why that one failed. */
  error: Localized | null;
}

export interface Attempt<State> {
  /** Aborts when the attempt is stopped, gives way to another, or has ended. */
  signal: AbortSignal;
  isLatest(): boolean;
  /** Ignored once another attempt has begun. */
  report(change: Partial<State>): void;
}

export interface Job<State> extends UseBoundStore<StoreApi<JobState<State>>> {
  /** An attempt in progress gives way. Never rejects. */
  start(first: State, work: (attempt: Attempt<State>) => Promise<void>): Promise<void>;
  change(change: Partial<State>): void;
  stop(): void;
}

export function createJob<State>(): Job<State> {
  const store = create<JobState<State>>(() => ({ live: null, last: null, error: null }));
  let latest: AbortController | undefined;

  function change(fields: Partial<State>): void {
    const { live, last } = store.getState();
    const next = last && { ...last, ...fields };
    store.setState({ live: live && next, last: next });
  }

  const start: Job<State>["start"] = async (first, work) => {
    const [earlier, own] = [latest, new AbortController()];
    const isLatest = (): boolean => latest === own;
    let error: Localized | null = null;
    latest = own;
    earlier?.abort();
    store.setState({ live: first, last: first, error });
    try {
      await work({ signal: own.signal, isLatest, report: (fields) => isLatest() && change(fields) });
    } catch (thrown) {
      if (!own.signal.aborted) error = describeError(thrown);
    }
    if (isLatest()) store.setState({ live: null, error });
    own.abort();
  };
  return Object.assign(store, { start, change, stop: () => latest?.abort() });
}
