import type { SweepPoint, SweepSpec } from "../../study/sweep";
import { createCollection } from "./collection";

/** A sweep of the load growth. */
export interface SweepRecord {
  id: string;
  /** Empty until the user names it. */
  name: string;
  /** Milliseconds since 1970. */
  createdAt: number;
  spec: SweepSpec;
  /** The steps that have been run, in order. */
  points: SweepPoint[];
  /** Every step has been run, and has tried the plans of the others. */
  finished: boolean;
}

/** With none selected, the newest is shown. */
export const useSweeps = createCollection<SweepRecord>(({ createdAt }) => createdAt);
