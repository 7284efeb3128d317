/** The envelope of everything that the browser stores. */
import { currentVersion, fieldsOf, migrate, RECORD } from "./migrate";
import { readShape, recordSchema } from "./schema";

export interface StoredRecord {
  version: number;
  kind: string;
  data: unknown;
}

export function wrapRecord(kind: string, data: object): StoredRecord {
  return { version: currentVersion(RECORD), kind, data };
}

/** `data` is in today's shape, and still to be validated. */
export function unwrapRecord(value: unknown): Omit<StoredRecord, "version"> {
  const fields = fieldsOf(value);
  return readShape(recordSchema, migrate(RECORD, fields.version, fields));
}
