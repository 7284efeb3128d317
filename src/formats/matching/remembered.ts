/** Answers that are kept for later files with the same headings. */
import * as z from "zod/mini";
import { type Answer, type BlockView, mergeAnswers, type RememberedAnswer, ROLES } from "../matching-types";
import { COLUMN_ANSWERS, currentVersion, fieldsOf, migrate } from "../project/migrate";
import { readShape } from "../project/schema";

/** By the signature of a block's headings, oldest first. */
export type Remembered = Record<string, RememberedAnswer>;

const MOST_KEPT = 200;

const columnAnswer = z.object({ field: z.string(), unit: z.optional(z.string()) });
const schema = z.object({
  answers: z.record(
    z.string(),
    z.object({
      role: z.optional(z.enum(ROLES)),
      columns: z.optional(z.record(z.string(), columnAnswer)),
      sizes: z.optional(z.record(z.string(), z.number())),
    }),
  ),
});

export function readRemembered(json: string): Remembered {
  const fields = fieldsOf(JSON.parse(json));
  return readShape(schema, migrate(COLUMN_ANSWERS, fields.version, fields)).answers;
}

export function writeRemembered(answers: Remembered): string {
  return JSON.stringify({ version: currentVersion(COLUMN_ANSWERS), answers });
}

/** `answers` go by the names of `blocks`. */
export function withAnswers(
  remembered: Remembered,
  blocks: readonly BlockView[],
  answers: Readonly<Record<string, Answer>>,
): Remembered {
  const kept = new Map(Object.entries(remembered));
  for (const { name, signature, remembered: applied, columns: read } of blocks) {
    if (signature === "" || !Object.hasOwn(answers, name)) continue;
    const { role, columns } = mergeAnswers(applied ? kept.get(signature) : {}, answers[name]);
    // Tables under one header may differ in kind.
    const isAlone = blocks.filter((block) => block.signature === signature).length === 1;
    kept.delete(signature);
    kept.set(signature, {
      role: isAlone ? role : undefined,
      columns,
      sizes: Object.fromEntries(read.map(({ index, size }) => [index, size])),
    });
  }
  return Object.fromEntries([...kept].slice(-MOST_KEPT));
}
