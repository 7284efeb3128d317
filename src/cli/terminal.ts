/** Results go to standard output; progress and notices go to standard error. */
import { assumptionsUnder } from "../case/ac-data";
import type { Problem } from "../case/problem";
import { roughTime } from "../workers/forecast";

const REDRAW_MILLISECONDS = 100;
const LOG_MILLISECONDS = 5000;

/** What lies at `depth` is written on one line. */
export function printJson(value: unknown, depth?: number): void {
  const text = JSON.stringify(value, null, 2);
  const inner = depth && new RegExp(`\\n {${2 * depth + 1},}|\\n {${2 * depth}}(?=[}\\]])`, "g");
  process.stdout.write(`${inner ? text.replace(inner, "") : text}\n`);
}

/** Control characters in a user's text could drive the terminal. */
export function printable(text: string): string {
  return text.replace(/(?!\n)\p{Cc}/gu, " ");
}

export function printLines(lines: readonly string[]): void {
  process.stdout.write(`${printable(lines.join("\n"))}\n`);
}

export function printNotice(label: "Note" | "Warning", text: string): void {
  process.stderr.write(`${label}: ${printable(text)}\n`);
}

/** What was assumed of the case stands right under a result. */
export function printResult({ network, model }: Problem, lines: readonly string[]): void {
  printLines([...lines, ...assumptionsUnder(network, model).map(({ en }) => `Assumed: ${en}`)]);
}

export function amount(value: number, digits = 3): string {
  return String(Number(value.toFixed(digits)));
}

/** An estimated time. */
export function roughly(seconds: number): string {
  const { count, unit } = roughTime(seconds);
  return `${count} ${unit}`;
}

/** Pads each column to its widest cell. */
export function columns(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column]))
      .join("  ")
      .trimEnd(),
  );
}

/** One line that rewrites itself on a terminal, and a line now and then in a log. */
export class ProgressLine {
  private shownAt = -Infinity;

  show(describe: () => string): void {
    const { isTTY, columns: width } = process.stderr;
    if (performance.now() - this.shownAt < (isTTY ? REDRAW_MILLISECONDS : LOG_MILLISECONDS)) return;
    this.shownAt = performance.now();
    const text = printable(describe());
    process.stderr.write(isTTY ? `\r${text.slice(0, (width || 80) - 1)}\x1b[K` : `${text}\n`);
  }

  clear(): void {
    if (process.stderr.isTTY) process.stderr.write("\r\x1b[K");
  }
}

/** The first Ctrl-C aborts it, which keeps what was found so far; a second one ends the process. */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  process.once("SIGINT", () => controller.abort());
  return controller.signal;
}
