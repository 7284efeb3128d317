/** Between the stores of the user's work and their records, in both directions. */
import { describeError, InputError } from "../../../case/localized";
import { NewerVersionError } from "../../../formats/project/migrate";
import { type StoredRecord, unwrapRecord, wrapRecord } from "../../../formats/project/record";
import { readShape, storedStudyRunSchema } from "../../../formats/project/schema";
import { type Item, keyOf, readSession } from "./items";
import { KINDS, type Kind } from "./kinds";
import { type Unreadable, useStorageStatus } from "./status";

const READERS = new Map<string, (value: unknown) => object>([
  ...Object.entries(KINDS).map(([name, { parts, read }]) => [name, parts?.read ?? read] as const),
  ["study-run", (value) => readShape(storedStudyRunSchema, value)],
  ["session", readSession],
]);

/** Throws a `UserError` for a record that is damaged or too new. */
export function readItem(record: unknown): Item {
  const { kind, data } = unwrapRecord(record);
  const read = READERS.get(kind);
  if (read) return { kind, data: read(data) };
  throw new InputError({ en: "Its kind is unknown.", pt: "Seu tipo é desconhecido." });
}

export function tryRead<Data>(kind: string, record: unknown): Data | undefined {
  try {
    const item = readItem(record);
    return item.kind === kind ? (item.data as Data) : undefined;
  } catch {
    return undefined;
  }
}

export function recordOf({ kind, data }: Item): StoredRecord {
  return wrapRecord(kind, KINDS[kind]?.write?.(data as Entry) ?? data);
}

type Entry = ReturnType<Kind["read"]>;

/** Set while stores take what the database already has. */
let receiving = false;

/** Saves every change from now on. Returns a function that saves all there is. */
export function watchCollections(writer: { put(item: Item): void; remove(key: string): void }): () => void {
  function save(kind: string, list: readonly Entry[], before: readonly Entry[]): void {
    if (receiving || list === before) return;
    const itemsOf = KINDS[kind].parts?.of ?? ((data: Entry): Item[] => [{ kind, data }]);
    const gone = new Map(before.map((entry) => [entry.id, entry]));
    for (const entry of list) {
      const old = gone.get(entry.id);
      gone.delete(entry.id);
      if (old !== entry) itemsOf(entry, old).forEach(writer.put);
    }
    for (const entry of gone.values()) itemsOf(entry).map(keyOf).forEach(writer.remove);
  }
  const kinds = Object.entries(KINDS);
  for (const [kind, { store }] of kinds)
    store.subscribe((now, before) => save(kind, now.records, before.records));
  return () => {
    for (const [kind, { store }] of kinds) save(kind, store.getState().records, []);
  };
}

/** Puts records from the database into the stores; `undefined` is a deleted one. Returns the readable items. */
export function receive(records: ReadonlyMap<string, unknown>): Item[] {
  const items: Item[] = [];
  const unreadable: Unreadable[] = [];
  function reject(key: string, error: unknown): void {
    const newer = error instanceof NewerVersionError;
    unreadable.push({ key, value: records.get(key), reason: describeError(error), newer });
  }

  receiving = true;
  try {
    for (const [key, record] of records) {
      const [kind, id] = key.split("/");
      try {
        if (record === undefined) KINDS[kind]?.store.remove(id);
        else items.push(readItem(record));
      } catch (error) {
        reject(key, error);
        // The list may hold this tab's copy of the case, which is saved under another id.
        if (kind === "case") KINDS.case.store.remove(id);
      }
    }
    for (const [name, kind] of Object.entries(KINDS)) {
      const own = items.flatMap((item) => (item.kind === name ? (item.data as Entry) : []));
      (kind.receive ?? kind.store.put)(own, items, (item, error) => reject(keyOf(item), error));
    }
  } finally {
    receiving = false;
  }
  useStorageStatus.setState((status) => ({
    unreadable: [...status.unreadable.filter(({ key }) => !records.has(key)), ...unreadable],
  }));
  return items;
}
