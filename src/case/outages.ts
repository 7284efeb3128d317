/** A case's outage data: how often its units and circuits fail. */
import { fieldSetsOf } from "./fields";
import type { Case, Corridor } from "./model";
import { HOURS_PER_YEAR } from "./scenarios";

/** The probability that one circuit is out: λr / (8760 + λr). */
export function circuitUnavailability({ failureRate = 0, repairHours = 0 }: Corridor): number {
  return (failureRate * repairHours) / (HOURS_PER_YEAR + failureRate * repairHours);
}

/** Whether its tables have the columns, though they may hold only zeros. */
export function usesOutageFields(network: Case): boolean {
  return fieldSetsOf(network).includes("outages");
}

/** Whether anything can fail. */
export function hasOutageData({ generators, corridors }: Case): boolean {
  return (
    generators.some(({ outageRate = 0 }) => outageRate > 0) ||
    corridors.some((each) => circuitUnavailability(each) > 0)
  );
}
