import { create, type StoreApi, type UseBoundStore } from "zustand";

export interface Records<Entry> {
  /** Newest first. Plain JSON, never changed in place. */
  records: Entry[];
  /** The one that its view shows. */
  selectedId: string | null;
}

/** The store of one kind of the user's work. */
export interface Collection<Entry> extends UseBoundStore<StoreApi<Records<Entry>>> {
  find(id: string | null): Entry | undefined;
  /** Each takes the place of any that has its id. The selection stays. */
  put(added: readonly Entry[]): void;
  change(id: string, change: (entry: Entry) => Partial<Entry>): void;
  /** Returns the undo. */
  remove(id: string): () => void;
  select(id: string | null): void;
}

export function createCollection<Entry extends { id: string }>(
  timeOf: (entry: Entry) => number,
): Collection<Entry> {
  const store = create<Records<Entry>>(() => ({ records: [], selectedId: null }));
  const find = (id: string | null): Entry | undefined =>
    store.getState().records.find((each) => each.id === id);
  const select = (selectedId: string | null): void => store.setState({ selectedId });

  function put(added: readonly Entry[]): void {
    if (added.length === 0) return;
    const ids = new Set(added.map(({ id }) => id));
    const others = store.getState().records.filter(({ id }) => !ids.has(id));
    store.setState({ records: [...added, ...others].sort((a, b) => timeOf(b) - timeOf(a)) });
  }

  function change(id: string, fields: (entry: Entry) => Partial<Entry>): void {
    const entry = find(id);
    if (entry) put([{ ...entry, ...fields(entry) }]);
  }

  function remove(id: string): () => void {
    const { records, selectedId } = store.getState();
    const wasSelected = selectedId === id;
    store.setState({
      records: records.filter((each) => each.id !== id),
      ...(wasSelected && { selectedId: null }),
    });
    return () => {
      put(records.filter((each) => each.id === id));
      if (wasSelected) select(id);
    };
  }
  return Object.assign(store, { find, put, change, remove, select });
}
