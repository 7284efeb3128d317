/** A GAMS file into statements, past its comments and dollar options. */
import { CellBudget, lineOf } from "../report";
import { INCLUDED_BREAK } from "./includes";
import type { ModelData } from "./model-data";

export interface Line {
  text: string;
  line: number;
  /** Under `$onDelim`. */
  delimited?: boolean;
  /** The line of the `$ifThen` that it depends on. */
  condition?: number;
}

export const KEYWORD =
  /^\s*(?:(?:singleton\s+)?(sets?)|(?:parameters?\s+)?(table)|(parameters?|scalars?)|alias|(?:(?:free|positive|negative|binary|integer|nonnegative|sos[12]|semi\w+)\s+)?variables?|equations?|models?|solve|options?|display|loop)\b/i;
/** Those that shape the listing or the syntax, or set a macro, which is refused where data uses it. */
const HARMLESS_OPTION =
  /^(s?title|eject|hidden|remark|log|show|stars|lines|double|single|comment|eolcom|inlinecom|set(global|local)?|eval\w*|label|else|elseif\w*|endif|(on|off)(text|delim|eolcom|inline|listing|sym\w+|uel\w+|digit|empty|eps|upper|warning|dollar|include|multi\w*|end|undf|echo\w*|put\w*))$/;
const TEXT_BLOCK = /^on(text|echo|put|embeddedcode)/;
const TAB_STOP = 8;
const MAX_LINE = 4000;

/** A table's values go by their position, so a tab counts as it does in GAMS. */
function expandTabs(text: string): string {
  return text
    .split("\t")
    .reduce((left, right) => left.padEnd(left.length + TAB_STOP - (left.length % TAB_STOP)) + right);
}

class Comments {
  line = "*";
  endOfLine?: string;
  inline?: string[];
  private isOpen = false;

  take(option: string, [first, second]: string[]): void {
    if (option === "comment") this.line = first ?? this.line;
    if (option === "eolcom") this.endOfLine = first;
    if (option === "oneolcom") this.endOfLine ??= "!!";
    if (option === "inlinecom" && second) this.inline = [first, second];
    if (option === "oninline") this.inline ??= ["/*", "*/"];
    if (option === "offeolcom") this.endOfLine = undefined;
    if (option === "offinline") this.inline = undefined;
  }

  /** Comments become spaces, so that values keep their positions. In quotes, `;` and `/` part nothing. */
  blanked(text: string): string {
    let code = "";
    while (code.length < text.length) {
      const at = code.length;
      const [open, close] = this.inline ?? [];
      const mark = this.isOpen ? close : open;
      const quoted = /['"]/.test(text[at]) ? text.indexOf(text[at], at + 1) : -1;
      if (mark && text.startsWith(mark, at)) {
        this.isOpen = !this.isOpen;
        code += " ".repeat(mark.length);
      } else if (this.isOpen) code += " ";
      else if (this.endOfLine && text.startsWith(this.endOfLine, at)) break;
      else code += quoted < 0 ? text[at] : text.slice(at, quoted + 1).replace(/[;/]/g, " ");
    }
    return code;
  }
}

/** A statement ends at a semicolon, or where the next keyword starts a line. */
export function statementsIn(file: string, source: string, data: ModelData): Line[][] {
  const statements: Line[][] = [[]];
  const [budget, comments] = [new CellBudget(), new Comments()];
  const conditions: number[] = [];
  let [delimited, skipsTo] = [false, ""];
  const lines = source
    .split("\n")
    .flatMap((joined, index) => joined.split(INCLUDED_BREAK).map((raw) => ({ raw, line: index + 1 })));
  for (const { raw, line } of lines) {
    const [, word, rest = ""] = /^(?:\$|\s*\$\$) *(\w+)(.*)/.exec(raw) ?? [];
    const option = word?.toLowerCase();
    if (skipsTo) {
      if (option?.startsWith(skipsTo)) skipsTo = "";
      continue;
    }
    if (raw.trim() === "" || raw.startsWith(comments.line)) continue;
    budget.spend(1 + (raw.length >> 3), statements.length, raw.length > MAX_LINE ? Infinity : 1, () =>
      lineOf(file, line),
    );
    if (option === "exit" || option === "stop") break;
    if (option) {
      const words = rest.trim().split(/\s+/);
      comments.take(option, words);
      if (/^(on|off)delim$/.test(option)) delimited = option === "ondelim";
      if (TEXT_BLOCK.test(option)) skipsTo = `off${TEXT_BLOCK.exec(option)?.[1]}`;
      if (option.startsWith("ifthen")) conditions.push(line);
      if (option === "endif") conditions.pop();
      const name = `$${word} ${words[0]}`.trim();
      const changes = /^(load|clear|kill)/.test(option) ? (rest.match(/\w+/g) ?? []) : [];
      if (!HARMLESS_OPTION.test(option)) data.statements.push({ file, line, name, changes });
      continue;
    }
    for (const [place, text] of comments.blanked(expandTabs(raw)).split(";").entries()) {
      if (place > 0 || (KEYWORD.test(text) && !(delimited && /^\s*\w+,/.test(text)))) statements.push([]);
      if (text.trim() !== "")
        statements.at(-1)?.push({ text, line, delimited, condition: conditions.at(-1) });
    }
  }
  return statements.filter((own) => own.length > 0);
}
