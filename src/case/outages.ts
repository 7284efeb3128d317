/** A case's outage data: how often its units and circuits fail. */
import type { Case, Corridor } from "./model";
import { HOURS_PER_YEAR } from "./scenarios";

/** The probability that one circuit is out: λr / (8760 + λr). */
export function circuitUnavailability({ failureRate = 0, repairHours = 0 }: Corridor): number {
  return (failureRate * repairHours) / (HOURS_PER_YEAR + failureRate * repairHours);
}

/** Whether anything can fail. */
export function hasOutageData({ generators, corridors }: Case): boolean {
  return (
    generators.some(({ outageRate = 0 }) => outageRate > 0) ||
    corridors.some((each) => circuitUnavailability(each) > 0)
  );
}
