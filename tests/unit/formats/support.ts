import { readFileSync } from "node:fs";
import { InputError } from "../../../src/case/localized";
import { importFiles } from "../../../src/formats/import";
import type { ImportOptions, ImportResult } from "../../../src/formats/import-types";

export const fixture = (name: string) =>
  readFileSync(new URL(`../../fixtures/formats/${name}`, import.meta.url), "utf8");

export const file = (name: string, data: string | Uint8Array) => ({ name, bytes: Buffer.from(data) });

export const read = (name: string, data: string | Uint8Array, options?: ImportOptions) =>
  importFiles([file(name, data)], options);

/** The notices in English, one a line. */
export const said = ({ report }: ImportResult, severity?: "warning") =>
  report.notices
    .filter((notice) => !severity || notice.severity !== "info")
    .map((notice) => notice.text.en)
    .join("\n");

/** The message of the `InputError` that `attempt` must throw. */
export async function refusal(attempt: () => unknown): Promise<string> {
  try {
    await attempt();
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  throw new Error("It was accepted.");
}

/** Fails if `before` is not there, so that no sample is left unchanged by a slip. */
export function changed(text: string, before: string, after: string): string {
  if (!text.includes(before)) throw new Error(`The sample lacks ${before}`);
  return text.replace(before, () => after);
}

/** The options that a message's flags stand for, taking the first choice of each question. */
export function firstChoices(message: string) {
  const lines = message.split("\n");
  const flags = lines
    .filter((line, index) => line.startsWith("  ") && !lines[index - 1].startsWith("  "))
    .join();
  const values = (flag: string) =>
    [...flags.matchAll(new RegExp(`--${flag} "([^"]*)"`, "g"))].map(([, value]) => value);
  return { column: values("column"), table: values("table"), period: values("period") };
}

/** Each corridor as `from-to x capacity existing+maxNew at cost`. */
export const corridorsOf = ({ network }: ImportResult) =>
  network.corridors.map(
    (row) =>
      `${row.from}-${row.to} ${row.reactance} ${row.capacity} ${row.existing}+${row.maxNew} at ${row.cost}`,
  );
