/** Whether a row of a table is a corridor, or one circuit that exists or may be built. */
import type { Block } from "../blocks/block";
import { circuitsTitled } from "../headings/titles";
import type { Role } from "../matching-types";
import type { ColumnMatcher } from "./columns";

interface Rows {
  block: Block;
  matcher?: ColumnMatcher;
}

const ELECTRICAL_SLOTS = ["ends", "from", "to", "reactance", "capacity"];

export function repeatsRows({ block, matcher }: Rows): boolean {
  const columns = ELECTRICAL_SLOTS.flatMap((slot) => matcher?.inSlot(slot)?.profile.index ?? []);
  return (
    new Set(block.rows.map(({ cells }) => String(columns.map((index) => cells[index])))).size <
    block.rows.length
  );
}

/** How many signs there are that each row is one circuit. One raises a question, and two settle it. */
export function signsOfCircuits(match: Rows): number {
  const { block, matcher } = match;
  const [cost, existing, maxNew, status] = ["cost", "existing", "maxNew", "status"].map((slot) =>
    matcher?.inSlot(slot),
  );
  const statuses = status?.profile.statuses;
  const tellsBuilt =
    status !== undefined && (status.field !== "inService" || statuses?.has("candidate") === true);
  if (existing)
    return Number(cost !== undefined && !maxNew && existing.profile.most <= 1 && repeatsRows(match));
  if (maxNew) return 0;
  if (!cost) return 2 * Number(tellsBuilt);
  const someAreFree = cost.profile.numbers.includes(0) || cost.profile.cells.length < block.rows.length;
  return Number(repeatsRows(match)) + Number(someAreFree) + Number(tellsBuilt);
}

export function circuitRole(match: Rows): Role {
  const { block, matcher } = match;
  const status = matcher?.inSlot("status");
  const counted = matcher?.inSlot("existing") ?? matcher?.inSlot("maxNew");
  const titled = circuitsTitled(block.title);
  if (titled === "existing" && !matcher?.inSlot("existing")) return titled;
  if (titled && !counted && (!status || status.field === "inService")) return titled;
  return signsOfCircuits(match) > 0 ? "circuits" : "corridors";
}
