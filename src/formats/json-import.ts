import { InputError } from "../case/localized";
import type { Case } from "../case/model";
import { FaultyCaseError } from "../case/validate";
import { readCase, unknownFields } from "./case-json";
import { isHarmlessName, wordsOf } from "./headings/words";
import { at, lineOf, quote, type Report, refuse } from "./report";

const SPACE = /[ \t\n]*/y;
const TOKEN = /[{}[\]:,"]|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
const MAX_DEPTH = 100;

type Expected = "value" | "first value" | "key" | "first key" | "colon" | "comma";

function stringEnd(text: string, start: number): number {
  let end = start + 1;
  while (end < text.length && text[end] !== '"' && text[end] !== "\n") end += text[end] === "\\" ? 2 : 1;
  return end + 1;
}

function parseString(literal: string): string | undefined {
  try {
    return JSON.parse(literal);
  } catch {
    return undefined;
  }
}

/** `JSON.parse` names no line on some engines, and lets a repeated key win silently on all. */
function assertWellFormed(file: string, text: string): void {
  /** The keys of each open object; `null` for an open list. */
  const open: (Set<string> | null)[] = [];
  let expected = "value" as Expected;
  let position = 0;
  const stop = (en: string, pt: string): never =>
    refuse(lineOf(file, text.slice(0, position).split("\n").length), en, pt);
  const unexpected = (): never => {
    if (position >= text.length) stop("the JSON ends too soon.", "o JSON termina antes da hora.");
    const found = quote(text.slice(position, position + 30).split("\n")[0]);
    return stop(
      `not valid JSON at ${found}. Look for a missing or extra comma, quote or bracket, a comment, or a decimal comma.`,
      `JSON inválido em ${found}. Procure vírgula, aspas ou colchete faltando ou sobrando, comentário ou vírgula decimal.`,
    );
  };

  for (;;) {
    SPACE.lastIndex = position;
    SPACE.test(text);
    position = SPACE.lastIndex;
    if (expected === "comma" && open.length === 0) break;
    TOKEN.lastIndex = position;
    let token = TOKEN.exec(text)?.[0] ?? unexpected();
    if (token === '"') token = text.slice(position, stringEnd(text, position));
    const string = token.startsWith('"') ? (parseString(token) ?? unexpected()) : undefined;
    const keys = open.at(-1);
    if (token === (keys ? "}" : "]") && open.length > 0 && /^first|comma/.test(expected)) {
      open.pop();
      expected = "comma";
    } else if (expected === "comma" || expected === "colon") {
      if (token !== (expected === "comma" ? "," : ":")) unexpected();
      expected = expected === "comma" && keys ? "key" : "value";
    } else if (keys && expected.endsWith("key")) {
      if (keys.has(string ?? unexpected())) {
        stop(`${quote(string ?? "")} is given twice.`, `${quote(string ?? "")} aparece duas vezes.`);
      }
      keys.add(string ?? "");
      expected = "colon";
    } else if (token === "{" || token === "[") {
      if (open.push(token === "{" ? new Set() : null) > MAX_DEPTH) unexpected();
      expected = token === "{" ? "first key" : "first value";
    } else {
      if ("}]:,".includes(token)) unexpected();
      expected = "comma";
    }
    position += token.length;
  }
  if (position < text.length) unexpected();
}

export function importJson(file: string, text: string, report: Report): Case {
  assertWellFormed(file, text);
  const value: unknown = JSON.parse(text);
  if ((value as { format?: unknown } | null)?.format === "aga-pet-project") {
    refuse(
      file,
      "this is a project, not a case. Import it from the page's saved work.",
      "isto é um projeto, não um caso. Importe-o pelos trabalhos salvos da página.",
    );
  }
  if ((value as { format?: unknown } | null)?.format === "aga-pet-study") {
    refuse(
      file,
      "this is a study's result, not a case. Open it in the page, under Compare, Study.",
      "isto é o resultado de um estudo, não um caso. Abra-o na página, em Comparar, Estudo.",
    );
  }
  try {
    const network = readCase(value);
    const severityOf = (field: string): string =>
      isHarmlessName(wordsOf(field.split(".").at(-1) ?? "")) ? "warning" : "assumption";
    const unknown = unknownFields(value);
    for (const severity of ["assumption", "warning"] as const) {
      report.list(severity, unknown.filter((field) => severityOf(field) === severity).map(quote), {
        en: "Fields that a case does not have were ignored",
        pt: "Campos que um caso não tem foram ignorados",
      });
    }
    return network;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const placed = at(file, error.text.en, error.text.pt);
    throw error instanceof FaultyCaseError
      ? new FaultyCaseError(placed, error.network)
      : new InputError(placed);
  }
}
