/** Parses off the page's thread. A worker lasts while its files are on show, and answers in order. */

import { expose } from "comlink";
import { describeError, type Localized } from "../../../case/localized";
import type { Case } from "../../../case/model";
import { draftImport } from "../../../formats/import";
import type { ImportFile, ImportOptions, ImportResult } from "../../../formats/import-types";
import type { Matching } from "../../../formats/matching-types";
import { AmbiguousNumberError } from "../../../formats/tables/entry";

export interface ImportOutcome {
  result?: ImportResult;
  matching?: Matching;
  error?: Localized;
  faulty?: Case;
  /** The choice of a decimal mark would settle the error. */
  ambiguous?: boolean;
}

async function outcomeOf(files: ImportFile[], options: ImportOptions): Promise<ImportOutcome> {
  const { result, matching, faulty, error } = await draftImport(files, options).catch((thrown: unknown) => ({
    result: undefined,
    matching: undefined,
    faulty: undefined,
    error: thrown,
  }));
  if (result) return { result, matching };
  return { matching, faulty, error: describeError(error), ambiguous: error instanceof AmbiguousNumberError };
}

export type Importer = typeof outcomeOf;

expose(outcomeOf);
