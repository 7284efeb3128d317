/** A model's data as blocks and settings. Whatever is left over is asked about or assumed, unless it is harmless. */
import type { Block, Contents, Setting } from "../blocks/block";
import { settingIn } from "../blocks/find-blocks";
import { assertTableCount, at, type Report } from "../report";
import type { Sheet } from "../sheet";
import { busLabels, holdsCircuits, spreadScalar, withDefaultsListed } from "./defaults";
import { blockOf, groupsOf } from "./indexed";
import {
  cellOf,
  keyOf,
  type LabelSet,
  type ModelData,
  type Named,
  type Scalar,
  type Statement,
} from "./model-data";

/** A big M, tolerances, constants, and the number of rows that a table has. */
const HARMLESS_SCALAR =
  /^((big_?)?m|eps(ilon)?|tol\w*|pi|n(um)?_?(b|l|g|br|bus|bar|lin|gen|ger|nod|ram|branch)[a-z]{0,7})$/i;
const isHarmless = ({ name }: Scalar): boolean => HARMLESS_SCALAR.test(name) && !/max|new/i.test(name);

/** A set that only lists the keys or the columns of tables says nothing more than they do. */
function repeatsKeys(
  { name, members }: LabelSet,
  { tables }: ModelData,
  buses: ReadonlySet<string>,
): boolean {
  const own = new Set(members.map(keyOf));
  const holds = (labels: Iterable<string>): boolean => [...labels].every((label) => own.has(label));
  return (
    own.size === 0 ||
    (buses.size > 0 && holds(buses)) ||
    tables.some(
      (table) =>
        [table.name, ...table.domains].some((other) => keyOf([other]) === keyOf([name])) ||
        holds(table.columns.map((column) => keyOf([column]))) ||
        holds(table.rows.flatMap(({ keys, filler }) => (filler ? [] : keyOf(keys)))) ||
        (table.domains.length > 1 && holds(table.rows.map(({ keys }) => keyOf(keys.slice(-1))))),
    )
  );
}

function assume<Item extends Named>(
  items: readonly Item[],
  show: (item: Item) => string,
  [en, pt]: [string, string],
  report: Report,
): void {
  for (const file of new Set(items.map((item) => item.file)))
    report.list("assumption", items.filter((item) => item.file === file).map(show), at(file, en, pt));
}

/** To give a name its values again changes them, as an assignment does. */
function redefinitions(defined: readonly Named[]): Statement[] {
  const seen = new Set<string>();
  return defined.flatMap(({ file, line, name }) => {
    const isAgain = seen.has(`${file}\n${name}`);
    seen.add(`${file}\n${name}`);
    return isAgain ? [{ file, line, name, changes: [name] }] : [];
  });
}

/** Marks the blocks that each statement changes, which are then asked about. Returns the other statements. */
function markChanges(statements: readonly Statement[], holders: ReadonlyMap<string, Block[]>): Statement[] {
  return statements.filter(({ line, changes }) => {
    const changed = changes.flatMap((name) =>
      (holders.get(keyOf([name])) ?? []).map((block) => ({ name, block })),
    );
    for (const { name, block } of changed) {
      block.changedAt ??= [];
      if (block.changedAt.at(-1) !== line) block.changedAt.push(line);
      block.changedNames = [...new Set([...(block.changedNames ?? []), name])];
    }
    return changed.length === 0;
  });
}

function withoutOverridden(data: ModelData): ModelData {
  const given = new Set([
    ...data.tables.flatMap(({ name, parameters }) => parameters ?? name),
    ...data.scalars.flatMap(({ name, inModel }) => (inModel ? [] : name)),
  ]);
  return { ...data, scalars: data.scalars.filter(({ name, inModel }) => !inModel || !given.has(name)) };
}

export function contentsOf(all: ModelData, report: Report): Contents {
  const found = withoutOverridden(all);
  assertTableCount(found.tables.length, found.tables[0]?.file);
  const data = withDefaultsListed(found);
  const sheets = new Map(data.matrices.map(({ sheet }) => [sheet.file, sheet]));
  function sheetOf({ file }: Named): Sheet {
    const sheet = sheets.get(file) ?? { file, rows: [] };
    sheets.set(file, sheet);
    return sheet;
  }
  const holders = new Map<string, Block[]>();
  const hold = (name: string, ...blocks: Block[]): void =>
    void holders.set(keyOf([name]), [...new Set([...(holders.get(keyOf([name])) ?? []), ...blocks])]);

  const buses = new Set(busLabels(data).map((label) => keyOf([label])));
  const blocks = [...data.matrices];
  for (const matrix of data.matrices) hold(matrix.name, matrix);
  for (const group of groupsOf(data.tables)) {
    const block = blockOf(sheetOf(group[0]), group, buses);
    if (block.rows.length === 0) continue;
    blocks.push(block);
    for (const table of group) for (const name of table.parameters ?? [table.name]) hold(name, block);
  }

  // A question belongs to a table, so one on the case's own fields goes with the circuits.
  const host = [blocks.find(holdsCircuits) ?? blocks[0]].filter(Boolean);
  const settings: Setting[] = [];
  const taken = new Set<string>();
  function take(scalar: Scalar): boolean {
    const { file, name, line, value } = scalar;
    if (taken.has(`${file}\n${name}`)) return true;
    const own = settingIn(sheetOf(scalar), { line, cells: [name, value] });
    const takers = own ? host : spreadScalar(scalar, blocks, report);
    if (own) settings.push(own);
    else if (takers.length === 0) return false;
    hold(name, ...takers);
    taken.add(`${file}\n${name}`);
    return true;
  }
  const scalars = data.scalars.filter((scalar) => !take(scalar) && !isHarmless(scalar));
  const sets = data.sets.filter((set) => {
    const [only, ...others] = set.members.flat();
    const isSetting =
      only && others.length === 0 && settingIn(sheetOf(set), { line: set.line, cells: [set.name, only] });
    return !(isSetting && take({ ...set, value: cellOf(only) })) && !repeatsKeys(set, data, buses);
  });

  const matrices = data.matrices.map(({ sheet: { file }, line, name }) => ({ file, line, name }));
  const again = redefinitions([...found.tables, ...matrices, ...found.scalars]);
  markChanges(again, holders);
  const notRun = markChanges(data.statements, holders).filter(({ afterSolve }) => !afterSolve);
  assume(
    scalars,
    ({ name, value }) => `${name} = ${value}`,
    ["values not used", "valores não usados"],
    report,
  );
  assume(
    sets,
    ({ name, members }) => `${name} (${members.length})`,
    ["sets not used, with their sizes", "conjuntos não usados, com seus tamanhos"],
    report,
  );
  assume(
    notRun,
    ({ line, name }) => `${line} (${name})`,
    ["statements were not run, on lines", "comandos não foram executados, nas linhas"],
    report,
  );
  assume(
    data.equations,
    ({ name }) => name,
    [
      "the model is the one chosen here, so these equations and bounds were not read",
      "o modelo é o escolhido aqui, então estas equações e limites não foram lidos",
    ],
    report,
  );
  return { blocks, settings };
}
