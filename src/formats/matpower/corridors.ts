/** `branch` and `ne_branch`, one row a circuit, into corridors. */

import type { Corridor } from "../../case/model";
import { differInAc } from "../ac-values";
import { type BranchesKept, EMERGENCY_RATINGS, type EmergencyRating } from "../import-types";
import { reportOffBranches } from "../off";
import { lineOf, type Report, refuse } from "../report";
import { type CircuitContext, EMERGENCY_COLUMNS, ratingIn, readCircuit } from "./circuit";
import { FINDINGS, type Finding } from "./findings";
import type { Placed } from "./generators";
import { BRANCH_COLUMNS, CANDIDATE_COLUMNS, type NamedRow, namedRows } from "./matrices";
import type { MatpowerData } from "./statements";

export interface BranchContext extends CircuitContext {
  isolated: ReadonlySet<number>;
  candidates: readonly NamedRow[];
  keepCandidates?: boolean;
  keepBranches?: BranchesKept;
}

export const endsOf = (row: NamedRow): number[] => [row.get("f_bus"), row.get("t_bus")];
export const isOff = (row: NamedRow): boolean => row.get("br_status", 1) <= 0;

export function candidateRows(data: MatpowerData, report: Report): NamedRow[] {
  const matrix = data.fields.get("ne_branch");
  if (!matrix || matrix.rows.length === 0) return [];
  const { columnNames, line } = matrix;
  if (columnNames && new Set(columnNames).size < columnNames.length) {
    refuse(lineOf(data.file, line), "%column_names% repeats a name.", "%column_names% repete um nome.");
  }
  if (!columnNames) {
    report.add("warning", {
      en: "mpc.ne_branch has no %column_names% line: its columns were taken as a branch's 13 and the cost.",
      pt: "mpc.ne_branch não tem a linha %column_names%: suas colunas foram lidas como as 13 de um ramo e o custo.",
    });
  }
  const unknown = columnNames?.filter((name) => !CANDIDATE_COLUMNS.includes(name)) ?? [];
  report.list("assumption", unknown, {
    en: "Columns of mpc.ne_branch not used",
    pt: "Colunas de mpc.ne_branch não usadas",
  });
  return namedRows(data, "ne_branch", columnNames ?? CANDIDATE_COLUMNS, true);
}

function electricalKey({ from, to, resistance, reactance, capacity, emergencyCapacity }: Corridor): string {
  return [
    Math.min(from, to),
    Math.max(from, to),
    resistance,
    reactance,
    capacity,
    String(emergencyCapacity),
  ].join();
}

export function readCorridors(
  data: MatpowerData,
  context: BranchContext,
  report: Report,
): { corridors: Placed<Corridor>[]; emergencyRatings: EmergencyRating[] } {
  const findings = new Map(Object.keys(FINDINGS).map((finding) => [finding, new Set<string>()]));
  const corridors: Placed<Corridor>[] = [];
  const byKey = new Map<string, Corridor>();
  const inService: NamedRow[] = [];
  const off: string[] = [];

  function add(row: NamedRow, isCandidate: boolean): void {
    const ends = endsOf(row);
    const note = (finding: Finding, size?: string): void =>
      void findings.get(finding)?.add(ends.join("-") + (size ? ` (${size})` : ""));
    const isCutOff = ends.some((bus) => context.isolated.has(bus));
    if (isCutOff || (isCandidate && isOff(row) && !context.keepCandidates)) {
      report.offered.offBranches ||= !isCandidate;
      note(isCandidate ? "offCandidate" : "isolated");
      return;
    }
    if (isOff(row) && isCandidate) note("keptCandidate");
    else if (isOff(row)) {
      off.push(ends.join("-"));
      if (!context.keepBranches) return;
    }
    inService.push(row);
    const circuit = readCircuit(row, context, note);
    const cost = isCandidate ? row.get("construction_cost") : 0;
    const key = electricalKey(circuit);
    // A candidate joins its like of the same cost, or else existing circuits that have no candidates yet.
    const pricedKey = `${key} at ${cost}`;
    const corridor = (isCandidate && byKey.get(pricedKey)) || byKey.get(key) || circuit;
    if (corridor === circuit) corridors.push({ item: corridor, line: row.line });
    else note(differInAc(corridor, circuit) ? "mergedInAc" : "merged");
    if (isCandidate) {
      Object.assign(corridor, { maxNew: corridor.maxNew + 1, cost });
      if (byKey.get(key) === corridor) byKey.delete(key);
    } else if (!isOff(row) || context.keepBranches === "available") {
      corridor.existing++;
    }
    byKey.set(isCandidate ? pricedKey : key, corridor);
  }

  for (const row of namedRows(data, "branch", BRANCH_COLUMNS)) {
    // Only the angle limits are optional here; `ne_branch` names the columns that it has.
    row.get("br_status");
    add(row, false);
  }
  for (const row of context.candidates) add(row, true);
  reportOffBranches(report, off, context.keepBranches, true);
  for (const [finding, { severity, text }] of Object.entries(FINDINGS)) {
    report.list(severity, [...(findings.get(finding) ?? [])], text);
  }

  const emergencyRatings = EMERGENCY_RATINGS.filter((rating) => {
    const own = (row: NamedRow): number => ratingIn(row, EMERGENCY_COLUMNS[rating]);
    return (
      inService.some((row) => own(row) < Infinity) &&
      inService.some((row) => own(row) !== ratingIn(row, "rate_a"))
    );
  });
  return { corridors, emergencyRatings };
}
