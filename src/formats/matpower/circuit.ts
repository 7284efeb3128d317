/** One row of `branch` or `ne_branch` as a circuit. */
import { type Corridor, LIMITS, tidy } from "../../case/model";
import type { EmergencyRating } from "../import-types";
import type { Finding } from "./findings";
import type { NamedRow } from "./matrices";

export const EMERGENCY_COLUMNS: Record<EmergencyRating, string> = { rateB: "rate_b", rateC: "rate_c" };

const FULL_TURN = 360;

export interface CircuitContext {
  baseMVA: number;
  emergencyRating?: EmergencyRating;
}

/** `size` is that of what the finding leaves out. */
type Note = (finding: Finding, size?: string) => void;

export function ratingIn(row: NamedRow, column: string): number {
  return row.get(column, 0) || Infinity;
}

function reactanceOf(row: NamedRow, note: Note): number {
  const tap = row.get("tap", 0) || 1;
  const reactance = tap === 1 ? row.get("br_x") : tidy(row.get("br_x") * tap);
  if (tap !== 1) note("tap");
  if (reactance < 0) note("reactance");
  if (reactance === 0 || Math.abs(reactance) >= LIMITS.reactance) return reactance;
  // Files tie two buses together with less than a case takes.
  note("tiny");
  return Math.sign(reactance) * LIMITS.reactance;
}

/**
 * The angle across the reactance that each direction allows, in degrees; a negative one forces a flow the other way.
 * As in MATPOWER, a full turn or two zeros are no limit, and a single zero binds.
 */
function anglesAllowed(row: NamedRow, note: Note): number[] {
  const [least, most] = [row.get("angmin", -FULL_TURN), row.get("angmax", FULL_TURN)];
  if (least >= most) {
    if (least !== 0 || most !== 0) note("crossedAngles");
    return [Infinity];
  }
  const shift = row.get("shift", 0);
  return [least <= -FULL_TURN ? Infinity : shift - least, most >= FULL_TURN ? Infinity : most - shift];
}

export function readCircuit(
  row: NamedRow,
  { baseMVA, emergencyRating }: CircuitContext,
  note: Note,
): Corridor {
  const reactance = reactanceOf(row, note);
  const resistance = row.get("br_r", 0);
  const flows = anglesAllowed(row, note).map(
    (angle) => (angle * (Math.PI / 180) * baseMVA) / Math.abs(reactance),
  );
  // A corridor has one capacity. The wider direction's forbids no flow that the file allows.
  const [narrower, wider] = [Math.min(...flows), Math.max(...flows)];
  const capacityIn = (column: string): number | null => {
    const rating = ratingIn(row, column);
    if (narrower < Math.min(wider, rating)) note("oneWayAngle");
    if (!(wider < rating)) return rating === Infinity ? null : rating;
    note("angle");
    return tidy(wider);
  };
  const capacity = capacityIn("rate_a");
  const emergencyCapacity = emergencyRating ? capacityIn(EMERGENCY_COLUMNS[emergencyRating]) : capacity;

  if (row.get("shift", 0) !== 0) note("shift", `${Number(row.get("shift").toPrecision(2))}°`);
  if (resistance < 0) note("resistance");
  if (emergencyCapacity === null && capacity !== null) note("noEmergency");
  const [charging, tap] = [row.optional("br_b") ?? 0, row.get("tap", 0) || 1];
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
    ...(charging !== 0 && { charging }),
    ...(tap !== 1 && { tap }),
  };
}
