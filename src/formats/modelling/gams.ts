/** The statements of a GAMS file: its data is read, and whatever else could matter is noted. */
import { CellBudget } from "../report";
import {
  type List,
  listsIn,
  membersOf,
  type Reading,
  readParameter,
  readTable,
  undelimited,
} from "./gams-data";
import { KEYWORD, type Line, statementsIn } from "./gams-statements";
import { cellOf, type Indexed, type IndexedRow, keyOf, type ModelData } from "./model-data";

interface SetOfPairs extends List {
  pairs: IndexedRow[];
}

const CONTROL = /^[\s)]*(?:(?:loop|if|while|for)\s*\(|elseif\b|(else|repeat)\b\s*\(?)/i;
const HARMLESS =
  /^(alias|solve|display|put\w*|files?|abort|execute_unload\w*|acronyms?|break|continue|until|end\w+)$/i;

/** Past `loop(set,` or `if(condition,`, to the statement inside. */
function withoutControl(statement: string): string {
  let text = statement;
  for (let found = CONTROL.exec(text); found; found = CONTROL.exec(text)) {
    let [at, depth] = [found[0].length, 0];
    while (!found[1] && at < text.length && (text[at++] !== "," || depth > 0))
      depth += Number(/[([{]/.test(text[at - 1])) - Number(/[)\]}]/.test(text[at - 1]));
    text = text.slice(at);
  }
  return text.replace(/^[\s)]+/, "");
}

function noteStatement({ file, data }: Reading, lines: readonly Line[], afterSolve: boolean): void {
  const whole = lines.map(({ text }) => text).join("\n");
  const text = withoutControl(whole);
  const { line } = lines[whole.slice(0, whole.length - text.length).split("\n").length - 1];
  const [, name, attribute] = /^(\w+)(?:\.(\w+))?/.exec(text) ?? [];
  const clears = /^options?\b/i.test(text) && /\b(clear|kill)\b/i.test(text);
  if (!name || HARMLESS.test(name) || (KEYWORD.test(text) && !clears)) return;
  if (/^[^=]*\.\.|=[elgn]=/i.test(text)) data.equations.push({ file, line, name });
  else if (/^(fx|up|lo)$/i.test(attribute ?? ""))
    data.equations.push({ file, line, name: `${name}.${attribute}` });
  else if (!attribute) {
    const isAssignment = text.includes("=") && !clears && !/^execute/i.test(name);
    const changes = isAssignment ? [name] : (text.replace(/'[^']*'|"[^"]*"/g, "").match(/\w+/g) ?? []);
    data.statements.push({ file, line, name, changes, afterSolve });
  }
}

/** A set of pairs, such as `at(bus, gen)`, gives the table of one of its sets a column for the other. */
function columnFrom(
  map: SetOfPairs,
  all: readonly SetOfPairs[],
  { file, data }: Reading,
): Indexed | undefined {
  const { name, line, domains, pairs } = map;
  const isBus = (set: string): boolean => /^(bus|node|barra|nodo|n|i)$/i.test(set);
  const side = [0, 1].find(
    (own) =>
      !isBus(domains[own]) &&
      data.tables.some((table) => keyOf(table.domains) === keyOf([domains[own]])) &&
      new Set(pairs.map(({ keys }) => keys[own])).size === pairs.length,
  );
  if (side === undefined) return undefined;
  const isOnly = all.filter((other) => other.domains.includes(domains[side])).length === 1;
  return {
    file,
    name,
    line,
    domains: [domains[side]],
    columns: [isOnly && isBus(domains[1 - side]) ? "bus" : name],
    rows: pairs.map((pair) => ({ ...pair, keys: [pair.keys[side]], values: [cellOf(pair.keys[1 - side])] })),
    absent: [undefined],
  };
}

export function readGams(file: string, source: string, data: ModelData): void {
  const reading: Reading = { file, data, budget: new CellBudget() };
  const maps: SetOfPairs[] = [];
  let afterSolve = false;
  for (const lines of statementsIn(file, source, data)) {
    const [keyword, isSet, isTable, isParameter] = KEYWORD.exec(lines[0].text) ?? [];
    afterSolve ||= /solve/i.test(keyword ?? "");
    const lists = isSet || isParameter ? listsIn(undelimited(lines)) : [];
    for (const list of lists) {
      if (isParameter) {
        readParameter(reading, list);
        continue;
      }
      const members = membersOf(reading, list);
      data.sets.push({ file, line: list.line, name: list.name, members: members.map(({ keys }) => keys) });
      if (list.domains.length === 2 && members.every(({ keys }) => keys.length === 2))
        maps.push({ ...list, pairs: members });
    }
    const names = isTable ? [readTable(reading, lines) ?? ""] : lists.map(({ name }) => name);
    const condition = lines.find((row) => row.condition)?.condition;
    if (condition && names.length > 0)
      data.statements.push({ file, line: condition, name: names[0], changes: names });
    if (!isSet && !isTable && !isParameter) noteStatement(reading, lines, afterSolve);
  }
  data.tables.push(...maps.flatMap((map) => columnFrom(map, maps, reading) ?? []));
}
