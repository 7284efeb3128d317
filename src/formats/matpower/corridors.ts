/** `branch` and `ne_branch`, one row a circuit, into corridors. */
import type { Localized } from "../../case/localized";
import type { Corridor } from "../../case/model";
import { tidy } from "../../case/prepare";
import { EMERGENCY_RATINGS, type EmergencyRating, type Notice } from "../import-types";
import { lineOf, type Report, refuse } from "../report";
import type { Placed } from "./generators";
import { BRANCH_COLUMNS, CANDIDATE_COLUMNS, type NamedRow, namedRows } from "./matrices";
import type { MatpowerData } from "./statements";

const EMERGENCY_COLUMNS: Record<EmergencyRating, string> = { rateB: "rate_b", rateC: "rate_c" };

const FINDINGS = {
  shift: [
    "warning",
    {
      en: "Phase shifts are not modelled and were taken as 0, so flows differ from MATPOWER's",
      pt: "Defasagens não são modeladas e foram tomadas como 0, então os fluxos diferem dos do MATPOWER",
    },
  ],
  angle: [
    "warning",
    {
      en: "Angle limits are tighter than the rating, so capacity = limit in rad × baseMVA / x",
      pt: "Os limites de ângulo são mais restritivos que o de potência, então capacidade = limite em rad × baseMVA / x",
    },
  ],
  lopsided: [
    "warning",
    {
      en: "The angle limits differ by direction, and the smaller that is not 0 serves for both",
      pt: "Os limites de ângulo diferem conforme o sentido, e o menor não nulo vale para os dois",
    },
  ],
  resistance: [
    "warning",
    { en: "Negative resistances were taken as 0", pt: "Resistências negativas foram tomadas como 0" },
  ],
  noEmergency: [
    "warning",
    {
      en: "The emergency rating is 0, which means unlimited after an outage",
      pt: "O limite de emergência é 0, o que significa ilimitado após uma contingência",
    },
  ],
  off: [
    "info",
    {
      en: "Branches that are off or end at an isolated bus were left out",
      pt: "Ramos desligados ou ligados a uma barra isolada ficaram de fora",
    },
  ],
  tap: [
    "info",
    {
      en: "Transformer reactances were multiplied by the tap",
      pt: "As reatâncias dos transformadores foram multiplicadas pelo tap",
    },
  ],
  reactance: ["info", { en: "Negative reactances were kept", pt: "Reatâncias negativas foram mantidas" }],
  merged: [
    "info",
    {
      en: "Identical parallel circuits became one corridor",
      pt: "Circuitos paralelos idênticos viraram um só corredor",
    },
  ],
} satisfies Record<string, [Notice["severity"], Localized]>;

type Finding = keyof typeof FINDINGS;

export interface BranchContext {
  baseMVA: number;
  isolated: ReadonlySet<number>;
  emergencyRating?: EmergencyRating;
}

function ratingIn(row: NamedRow, column: string): number {
  return row.get(column, 0) || Infinity;
}

/** In degrees; 0 and a full turn or more mean no limit. */
function angleLimits(row: NamedRow): number[] {
  return [row.get("angmin", 0), row.get("angmax", 0)].map((angle) =>
    angle === 0 || Math.abs(angle) >= 360 ? Infinity : Math.abs(angle),
  );
}

function readCircuit(row: NamedRow, context: BranchContext, note: (finding: Finding) => void): Corridor {
  const tap = row.get("tap", 0) || 1;
  const reactance = tap === 1 ? row.get("br_x") : tidy(row.get("br_x") * tap);
  const resistance = row.get("br_r", 0);
  const angles = angleLimits(row);
  const angleCapacity = tidy((Math.min(...angles) * (Math.PI / 180) * context.baseMVA) / Math.abs(reactance));
  const capacityIn = (column: string): number | null => {
    const rating = ratingIn(row, column);
    if (!(angleCapacity < rating)) return rating === Infinity ? null : rating;
    note("angle");
    if (angles[0] !== angles[1]) note("lopsided");
    return angleCapacity;
  };
  const capacity = capacityIn("rate_a");
  const emergencyCapacity = context.emergencyRating
    ? capacityIn(EMERGENCY_COLUMNS[context.emergencyRating])
    : capacity;

  if (tap !== 1) note("tap");
  if (row.get("shift", 0) !== 0) note("shift");
  if (resistance < 0) note("resistance");
  if (reactance < 0) note("reactance");
  if (emergencyCapacity === null && capacity !== null) note("noEmergency");
  return {
    from: row.get("f_bus"),
    to: row.get("t_bus"),
    resistance: Math.max(resistance, 0),
    reactance,
    capacity,
    existing: 0,
    maxNew: 0,
    cost: 0,
    ...(emergencyCapacity !== capacity && { emergencyCapacity }),
  };
}

function candidateRows(data: MatpowerData, report: Report): NamedRow[] {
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
  report.list("warning", unknown, {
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

  function add(row: NamedRow, isCandidate: boolean): void {
    const ends = [row.get("f_bus"), row.get("t_bus")];
    const note = (finding: Finding): void => void findings.get(finding)?.add(ends.join("-"));
    if (row.get("br_status", 1) <= 0 || ends.some((bus) => context.isolated.has(bus))) {
      note("off");
      return;
    }
    inService.push(row);
    const circuit = readCircuit(row, context, note);
    const cost = isCandidate ? row.get("construction_cost") : 0;
    const key = electricalKey(circuit);
    // A candidate joins its like of the same cost, or else existing circuits that have no candidates yet.
    const pricedKey = `${key} at ${cost}`;
    const corridor = (isCandidate && byKey.get(pricedKey)) || byKey.get(key) || circuit;
    if (corridor === circuit) corridors.push({ item: corridor, line: row.line });
    else note("merged");
    if (isCandidate) {
      Object.assign(corridor, { maxNew: corridor.maxNew + 1, cost });
      if (byKey.get(key) === corridor) byKey.delete(key);
    } else {
      corridor.existing++;
    }
    byKey.set(isCandidate ? pricedKey : key, corridor);
  }

  for (const row of namedRows(data, "branch", BRANCH_COLUMNS)) {
    // Only the angle limits are optional here; `ne_branch` names the columns that it has.
    row.get("br_status");
    add(row, false);
  }
  for (const row of candidateRows(data, report)) add(row, true);
  for (const [finding, [severity, text]] of Object.entries(FINDINGS)) {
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
