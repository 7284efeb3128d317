/** The statements of an AMPL, GMPL or Pyomo file. Of a model, only what it says of the data is read. */
import { CellBudget, lineOf } from "../report";
import { type Reading, readParam, readSet, type Token } from "./ampl-data";
import { isAmplModel } from "./includes";
import { cellOf, type ModelData } from "./model-data";

const TOKEN =
  /#.*|\/\*[\s\S]*?(?:\*\/|$)|\n|:=|[:;{}]|"[^"\n]*"|'[^'\n]*'|\[[^[\]()\n;#]{0,200}\]|\([^[\]()\n;#{}]{0,200}\)|[^\s:;,#()[\]{}]+/g;
const HARMLESS =
  /^(option|display|printf?|solve|check|show|expand|close|quit|exit|suffix|problem|write|break|continue)$/;
const EQUATION = /^(minimize|maximize|subject|subj|s\.t\.|fix|drop)$/;
const CONTROL = /^(for|repeat|if|else|[{}])$/;

function statementsIn(file: string, source: string): Token[][] {
  const statements: Token[][] = [[]];
  const budget = new CellBudget();
  let line = 1;
  for (const [text] of source.matchAll(TOKEN)) {
    if (text === "\n" || text.startsWith("/*")) line += text.split("\n").length - 1;
    else if (!text.startsWith("#")) {
      budget.spend(1, statements.length, 1, () => lineOf(file, line));
      if (text !== ";") statements.at(-1)?.push({ text, line });
      else if (
        statements
          .at(-1)
          ?.map((token) => token.text)
          .join() === "end"
      )
        return statements.slice(0, -1);
      else statements.push([]);
    }
  }
  return statements;
}

/** Without what stands in braces, which may nest. */
function outsideBraces(tokens: readonly Token[]): string[] {
  let depth = 0;
  return tokens.flatMap(({ text }) => {
    depth = Math.max(depth + Number(text === "{") - Number(text === "}"), 0);
    return depth > 0 || text === "}" ? [] : text;
  });
}

/** The sets of `{i in B, (j,k) in L}`, and how many keys they make. */
function indexingOf(tokens: readonly Token[], { declared }: ModelData): { sets: string[]; arity?: number } {
  if (tokens[0]?.text !== "{") return { sets: [], arity: 0 };
  const words = tokens
    .slice(
      1,
      tokens.findIndex(({ text }) => /^[:}]$/.test(text)),
    )
    .map(({ text }) => text);
  const sets = words.filter((word, place) => !/^(in|cross)$/.test(word) && words[place + 1] !== "in");
  const arities = sets.map((set) =>
    /^\d+\.\.\w+$/.test(set) ? 1 : (declared.get(set)?.arity ?? Number.NaN),
  );
  return { sets, arity: arities.reduce((sum, arity) => sum + arity, 0) || undefined };
}

function readDeclaration(
  { file, data }: Reading,
  [{ text: kind, line }, { text: name }, ...tokens]: Token[],
): void {
  const words = outsideBraces(tokens);
  const after = (word: string): string[] =>
    words.includes(word) ? words.slice(words.indexOf(word) + 1) : [];
  const computed = [...after(":="), ...after("=")];
  if (kind === "set") {
    const within = tokens.slice(tokens.findIndex(({ text }) => /^(within|in)$/.test(text)) + 1);
    const braced = within[0]?.text === "{" ? within : [{ text: "{", line }, ...within, { text: "}", line }];
    const arity = Number(after("dimen")[0]) || (tokens.length === 0 ? 1 : indexingOf(braced, data).arity);
    data.declared.set(name, { sets: [], arity });
    return;
  }
  const indexing = indexingOf(tokens, data);
  const [given, ...more] = computed.length > 0 ? computed : after("default");
  const value = given === undefined ? undefined : cellOf(given);
  const isConstant = typeof value === "number" && !/^[-+*/^]/.test(more[0] ?? "");
  data.declared.set(name, { ...indexing, absent: isConstant ? value : undefined });
  if (isConstant)
    data.scalars.push({ file, line, name, value, isDefault: indexing.arity !== 0, inModel: true });
  else if (given !== undefined) data.statements.push({ file, line, name, changes: [name] });
}

function noteStatement({ file, data }: Reading, tokens: readonly Token[], afterSolve: boolean): void {
  const [{ text: first, line }] = tokens;
  const all = tokens.map(({ text }) => text);
  const start = all.indexOf("let");
  if (start >= 0) {
    const name = outsideBraces(tokens.slice(start + 1))[0] ?? first;
    data.statements.push({ file, line: tokens[start].line, name, changes: [name], afterSolve });
  } else if (EQUATION.test(first) || outsideBraces(tokens)[1] === ":" || first === "var") {
    const name = all.find((word) => !EQUATION.test(word) && word !== "to") ?? first;
    if (first !== "var") data.equations.push({ file, line, name });
  } else if (!HARMLESS.test(first) && !(all.length === 1 && /^(data|model|reset|end)$/.test(first))) {
    const mayRead = all.some((word) => /^(read|update|reset|table|load|include|data|commands)$/.test(word));
    if (CONTROL.test(first) && !mayRead) return;
    data.statements.push({
      file,
      line,
      name: all.slice(0, 2).join(" "),
      changes: first === "table" && all.includes("OUT") ? [] : all,
    });
  }
}

export function readAmpl(file: string, source: string, data: ModelData): void {
  const reading: Reading = {
    file,
    data,
    labels: new Set(data.sets.flatMap(({ members }) => members.flat())),
  };
  const statements = statementsIn(file, source).filter((tokens) => tokens.length > 0);
  const starts = (pattern: RegExp): boolean => statements.some(([{ text }]) => pattern.test(text));
  let inModel = isAmplModel(file) || starts(/^(var|minimize|maximize|data)$/);
  let afterSolve = false;
  for (const tokens of statements) {
    const [keyword, name] = tokens.map(({ text }) => text);
    if (/^(data|model)$/.test(keyword) && tokens.length === 1) inModel = keyword === "model";
    afterSolve ||= keyword === "solve";
    if ((keyword !== "param" && keyword !== "set") || !name) noteStatement(reading, tokens, afterSolve);
    else if (isDeclaration(tokens, inModel)) readDeclaration(reading, tokens);
    else if (keyword === "set") readSet(reading, tokens);
    else readParam(reading, tokens);
  }
}

/** Tables are taken for data even where `data;` was left out. */
function isDeclaration(tokens: readonly Token[], inModel: boolean): boolean {
  if (tokens.some(({ text }) => text === "{")) return true;
  const words = tokens.slice(1).map(({ text }) => text);
  if (!inModel) return words.length === 1;
  const values = words.includes(":=") ? words.slice(words.indexOf(":=") + 1) : [];
  const isList =
    values.length > 1 &&
    values.every(
      (word) => /^([+-]?[\d.][\w.+-]*|\w+|[[(].*)$/.test(word) && !/\.\.|^(if|by|div|mod|less)$/.test(word),
    );
  return !words.includes(":") && !(isList && typeof cellOf(values[values.length - 1]) === "number");
}
