/** The envelope of everything that the browser stores. */
import { currentVersion, fieldsOf, migrate, RECORD } from "./migrate";
import { type RECORD_KINDS, readShape, recordSchema } from "./schema";

export type RecordKind = (typeof RECORD_KINDS)[number];

export interface StoredRecord {
  version: number;
  kind: RecordKind;
  data: unknown;
}

export function wrapRecord(kind: RecordKind, data: object): StoredRecord {
  return { version: currentVersion(RECORD), kind, data };
}

/** `data` is in today's shape, and still to be validated. */
export function unwrapRecord(value: unknown): Omit<StoredRecord, "version"> {
  const fields = fieldsOf(value);
  return readShape(recordSchema, migrate(RECORD, fields.version, fields));
}
