/** A table with a row for each bus and scenario, as one with a column for each scenario. */
import type { Block } from "../blocks/block";
import { tableOf, USUAL_FIELDS } from "../headings/roles";
import { scenarioNamed } from "../headings/scenario-columns";
import type { Row } from "../sheet";
import { columnsOf, type MatchedBlock } from "./match";

/** Nothing unless column `index` names only the import's scenarios, and nothing but loads and limits differs by them. */
export function asScenarioColumns(match: MatchedBlock, index: number): Block | undefined {
  const { block, scenarios, role } = match;
  const usual: readonly string[] = USUAL_FIELDS[tableOf(role) ?? "corridors"];
  const used = columnsOf(match).filter(({ field }) => field);
  const varying = used.filter(({ field = "" }) => usual.includes(field));
  const fixed = used.filter((column) => !varying.includes(column));
  const names = block.rows.map(({ cells }) => scenarioNamed(scenarios.names, String(cells[index] ?? "")));
  if (!scenarios.imported || varying.length === 0 || names.includes(undefined)) return undefined;
  const listed = [...new Set(names)];

  // The nth row of a bus in one scenario goes with its nth in another.
  const counts = new Map<string, number>();
  const groups = new Map<string, Map<unknown, Row>>();
  for (const [at, row] of block.rows.entries()) {
    const identity = JSON.stringify(fixed.map(({ profile }) => row.cells[profile.index]));
    const count = (counts.get(identity + names[at]) ?? 0) + 1;
    counts.set(identity + names[at], count);
    groups.set(identity + count, (groups.get(identity + count) ?? new Map()).set(names[at], row));
  }
  if ([...groups.values()].some(({ size }) => size < listed.length)) return undefined;

  const width = (match.profiles.at(-1)?.index ?? 0) + 1;
  const added = varying.flatMap((column) => listed.map((name) => ({ ...column, name })));
  const rows = [...groups.values()].map((group): Row => {
    const [first] = group.values();
    const sources = [
      ...Array.from({ length: width }, (_, at) => ({ row: first, at })),
      ...added.map(({ name, profile }) => ({ row: group.get(name) as Row, at: profile.index })),
    ];
    return {
      line: first.line,
      cells: sources.map(({ row, at }) => row.cells[at] ?? ""),
      lines: sources.map(({ row, at }) => row.lines?.[at] ?? row.line),
      units: sources.map(({ row, at }) => row.units?.[at]),
    };
  });
  const headings = [
    ...Array.from({ length: width }, (_, at) => block.headings[at] ?? { text: "" }),
    ...added.map(({ field, name, unit }) => ({ text: `${field} in ${name}`, unit })),
  ];
  return { ...block, headings, rows };
}
