/** Answers in a text: an answer file, or links and pasted files among other words, as in a mail or a CSV. */
import { InputError, type Localized } from "../case/localized";
import { LinkError } from "../formats/link/token";
import type { Answer } from "./assignment";
import { ANSWER_FORMAT, parseDocument, readAnswer } from "./documents";
import { readAnswerToken } from "./links";
import { isAnswer, type Submission, trySubmission, withoutRepeats } from "./submission";

/** Word keeps what follows the `#` apart, and Proofpoint writes a `*` for it. */
const LINK_START = /[#*]\/(answer|assignment|link)\/|\/answer\/(?=\d+\.\d+\.)/gi;
const TOKEN_HEAD = /^\d+\.(\d+)\.\w{7}\./;
const QUOTES = /["“”„]/.source;
const PASTED_FILE = new RegExp(String.raw`${QUOTES}format${QUOTES}+\s*:\s*${QUOTES}+${ANSWER_FORMAT}`, "g");
/** A student's notes may hold braces. */
const BRACES_TRIED = 50;

const OTHER_LINKS: Record<string, Localized> = {
  assignment: {
    en: "This is the link of an assignment, not of an answer.",
    pt: "Este é o link de uma tarefa, não de uma resposta.",
  },
  link: {
    en: "This link is from Share, not from Hand in. It has no name, and brings a case and model of its own.",
    pt: "Este link vem de Compartilhar, não de Entregar. Ele não tem nome, e traz um caso e um modelo próprios.",
  },
};

export const NO_ANSWER: Localized = {
  en: "No answer or answer link was found in it.",
  pt: "Nenhuma resposta ou link de resposta foi encontrado nele.",
};

const WRONG_LENGTH: Localized = {
  en: "This link is cut off, or has lost or gained characters.",
  pt: "Este link está cortado, ou perdeu ou ganhou caracteres.",
};

const BROKEN_PASTE: Localized = {
  en: "The answer pasted in it is cut off or was changed: it is not valid JSON. Ask for the file or the link.",
  pt: "A resposta colada nele está cortada ou foi alterada: não é um JSON válido. Peça o arquivo ou o link.",
};

/** Neither an answer nor a broken one: what any message may hold beside its answer. */
export function isBesideThePoint(found: Submission): boolean {
  return "fault" in found && [NO_ANSWER, ...Object.values(OTHER_LINKS)].includes(found.fault);
}

const unescaped = (text: string): string =>
  text.replace(/[%*](?:25)*([0-7][\da-f])/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));

/**
 * Undoes what mail programs, editors and link rewriters do to an address. It may be bold, since a link has a
 * checksum. Proofpoint's version 2 writes `-` for `%` and `_` for `/`.
 */
function withLinksRestored(text: string): string {
  const joined = text.replace(/=\n|[\s\p{Cf}\\]/gu, "").replaceAll("—", "--");
  return unescaped(joined.replace(/\p{Pd}/gu, "-"))
    .replace(/https?-3A__[\w.-]*/g, (address) => unescaped(address.replaceAll("_", "/").replaceAll("-", "%")))
    .replace(/\s/g, "");
}

/** The words that follow a cut-off link make up its length, but leave no `z` where a link ends. */
function readLink(token: string): Answer {
  try {
    return readAnswerToken(token);
  } catch (error) {
    const head = TOKEN_HEAD.exec(token);
    const endsElsewhere = head && token[head[0].length + Number(head[1])] !== "z";
    const isDamaged = error instanceof LinkError && error.fault === "damaged";
    throw isDamaged && endsElsewhere ? new InputError(WRONG_LENGTH) : error;
  }
}

export function linksIn(source: string, text: string): Submission[] {
  const restored = withLinksRestored(text);
  const starts = [...restored.matchAll(LINK_START)];
  // A web page has a link twice: whole as the address, and perhaps shortened as its text.
  const byHead = new Map<string, Submission>();
  const shortened = new Set<string>();
  for (const [place, start] of starts.entries()) {
    const token = restored.slice(start.index + start[0].length, starts[place + 1]?.index);
    const fault = OTHER_LINKS[start[1]?.toLowerCase()];
    const found = fault ? { source, fault } : trySubmission(source, () => readLink(token));
    const head = TOKEN_HEAD.exec(token)?.[0] ?? /^[\w.-]{0,20}?(?=\.\.\.|…)/.exec(token)?.[0] ?? `#${place}`;
    const earlier = byHead.get(head);
    if (!earlier || (!isAnswer(earlier) && isAnswer(found))) byHead.set(head, found);
    if (isAnswer(found)) for (let end = 0; end < head.length; end++) shortened.add(head.slice(0, end));
  }
  return [...byHead].flatMap(([head, found]) => (shortened.has(head) ? [] : found));
}

/** As it stands; with the spaces and line breaks of an editor; out of a CSV's cell; with curled quotes. */
function parsePasted(text: string): unknown {
  const spaced = text.replace(/\p{Cf}/gu, "").replace(/\s*\n\s*|[^\S ]/g, " ");
  for (const reading of [text, spaced, spaced.replaceAll('""', '"'), spaced.replace(/[“”„]/g, '"')]) {
    try {
      return JSON.parse(reading);
    } catch {}
  }
  return undefined;
}

/** The answer files that were pasted into a text, and the text without them: their notes may hold links. */
function pastedFilesIn(source: string, text: string): { files: Submission[]; rest: string } {
  const marks = [...text.matchAll(PASTED_FILE)].map(({ index }) => index);
  const files: Submission[] = [];
  let [rest, done] = ["", 0];
  for (const [place, mark] of marks.entries()) {
    const start = done + Math.max(text.slice(done, mark).lastIndexOf("{"), 0);
    const span = text.slice(start, marks[place + 1]);
    let [end, document]: [number, unknown] = [0, undefined];
    for (let tried = 0; tried < BRACES_TRIED && document === undefined; tried++) {
      end = span.indexOf("}", end) + 1;
      if (end === 0) break;
      document = parsePasted(span.slice(0, end));
    }
    files.push(
      document ? trySubmission(source, () => readAnswer(document)) : { source, fault: BROKEN_PASTE },
    );
    rest += text.slice(done, start);
    done = document ? start + end : mark;
  }
  return { files, rest: rest + text.slice(done) };
}

/** Never empty: a text without an answer gives the reason. */
export function answersIn(source: string, text: string): Submission[] {
  const isDocument = /^\s*\{/.test(text) && /"format"\s*:\s*"aga-pet-/.test(text);
  const whole = isDocument ? trySubmission(source, () => readAnswer(parseDocument(text))) : undefined;
  if (whole && isAnswer(whole)) return [whole];
  const { files, rest } = pastedFilesIn(source, text.replace(/^(?:[ \t]*[>|])+/gm, ""));
  const all = withoutRepeats([...files, ...linksIn(source, rest)]);
  const answers = all.filter(isAnswer).length;
  if (whole && answers === 0) return [whole];
  // Beside one answer, the task's link is part of a message. In a list of answers it is somebody's mistake.
  const found = answers === 1 ? all.filter((each) => !isBesideThePoint(each)) : all;
  if (found.length === 0) return [{ source, fault: NO_ANSWER }];
  return found.map((each, place) =>
    found.length > 1 ? { ...each, source: `${source} #${place + 1}` } : each,
  );
}

/** Every address counts, so that one which lost its start is named too. Each is named by its line. */
export function answersPasted(source: string, text: string): Submission[] {
  const lines = text.split(/\r?\n/);
  const starts = [...lines.keys()].filter((line) => /(https?|file):\/\/|#\/\w+\//.test(lines[line]));
  if (starts.length < 2 || text.includes(ANSWER_FORMAT)) return answersIn(source, lines.join("\n"));
  // A link may be wrapped between its host and its `#`.
  const links = starts.filter(
    (line) => lines[line].includes("://") || !/:\/\/[^\s#]*$/.test(lines[line - 1]?.trimEnd() ?? ""),
  );
  return links.flatMap((line, place) =>
    answersIn(`${source}:${line + 1}`, lines.slice(line, links[place + 1]).join("\n")),
  );
}
