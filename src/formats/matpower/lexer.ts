/** MATLAB source into tokens, one at a time. */
import { lineOf, quote, refuse } from "../report";

export interface Token {
  kind: "number" | "name" | "string" | "symbol" | "newline" | "end";
  /** A string's is its content. */
  text: string;
  line: number;
  /** Inside brackets, `1 -2` is two values and `1 - 2` is one. */
  spaceBefore: boolean;
  spaceAfter: boolean;
}

const SPACE = /[^\S\n]+/y;
const NUMBER = /(?:\d+(?:\.(?!\.\.|[*/^])\d*)?|\.\d+)(?:[eEdD][+-]?\d+)?/y;
const NAME = /[A-Za-z]\w*/y;
const COLUMN_NAMES = "%column_names%";

export class Lexer {
  token: Token = { kind: "newline", text: "\n", line: 1, spaceBefore: false, spaceAfter: false };
  /** From the last `%column_names%` comment; the statement that follows takes them. */
  columnNames: string[] | undefined;
  private position = 0;
  private line = 1;

  constructor(
    readonly file: string,
    private readonly source: string,
  ) {
    this.next();
  }

  /** Returns the current token and moves on. */
  next(): Token {
    const previous = this.token;
    const start = this.position;
    this.skipBlanks(previous.kind === "newline");
    const spaceBefore = this.position > start;
    const { line } = this;
    const [kind, text] = this.scan(!spaceBefore && /^[\])}\w]/.test(previous.text));
    this.token = { kind, text, line, spaceBefore, spaceAfter: /\s/.test(this.source[this.position] ?? "") };
    return previous;
  }

  is(...symbols: string[]): boolean {
    return this.token.kind === "symbol" && symbols.includes(this.token.text);
  }

  accept(symbol: string): boolean {
    const found = this.is(symbol);
    if (found) this.next();
    return found;
  }

  refuse(en: string, pt: string, line = this.token.line): never {
    return refuse(lineOf(this.file, line), en, pt);
  }

  quoteLine(line: number): string {
    return quote(this.source.split("\n", line)[line - 1].trim());
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    const text = pattern.exec(this.source)?.[0];
    this.position += text?.length ?? 0;
    return text;
  }

  private restOfLine(): string {
    const end = this.source.indexOf("\n", this.position);
    const text = this.source.slice(this.position, end < 0 ? undefined : end);
    this.position += text.length;
    return text;
  }

  private passNewline(): void {
    this.position++;
    this.line++;
  }

  /** `%{` and `%}` count only alone on their lines, and nest. */
  private skipBlockComment(): void {
    const { line } = this;
    for (let depth = 1; depth > 0;) {
      if (this.position >= this.source.length)
        this.refuse("%{ is never closed.", "%{ nunca é fechado.", line);
      this.passNewline();
      const text = this.restOfLine().trim();
      depth += Number(text === "%{") - Number(text === "%}");
    }
  }

  private skipBlanks(atLineStart: boolean): void {
    this.match(SPACE);
    while (this.source.startsWith("...", this.position)) {
      this.restOfLine();
      this.passNewline();
      this.match(SPACE);
    }
    if (this.source[this.position] !== "%" && this.source[this.position] !== "#") return;
    const comment = this.restOfLine().trimEnd();
    if (comment === "%{" && atLineStart) this.skipBlockComment();
    if (comment.toLowerCase().startsWith(COLUMN_NAMES)) {
      this.columnNames = comment.slice(COLUMN_NAMES.length).toLowerCase().match(/\w+/g) ?? [];
    }
  }

  private scanString(mark: string): string {
    const { source } = this;
    let end = this.position + 1;
    while (source[end] !== mark || source[end + 1] === mark) {
      if (end >= source.length || source[end] === "\n") {
        this.refuse("a quote is not closed.", "as aspas não foram fechadas.", this.line);
      }
      end += source[end] === mark ? 2 : 1;
    }
    const text = source.slice(this.position + 1, end).replaceAll(mark + mark, mark);
    this.position = end + 1;
    return text;
  }

  /** Straight after a value, `'` transposes it. */
  private scan(afterValue: boolean): [Token["kind"], string] {
    const character = this.source[this.position];
    if (character === undefined) return ["end", ""];
    if (character === "\n") {
      this.passNewline();
      return ["newline", character];
    }
    if (character === '"' || (character === "'" && !afterValue))
      return ["string", this.scanString(character)];
    const number = this.match(NUMBER);
    if (number) return ["number", number];
    const name = this.match(NAME);
    if (name) return ["name", name];
    this.position++;
    return ["symbol", character];
  }
}
