import type { Plan } from "../case/plan";
import type { Grid } from "../grid/grid";
import { FEASIBILITY_TOLERANCE, type Inspection, type Outage } from "../operation/evaluation";

/**
 * The outages that make a plan fail and are not `known`, worst first. If every violated one is known,
 * it is those at a limit that keep the dispatch from avoiding them.
 */
export function criticalOutages(
  grid: Grid,
  plan: Plan,
  inspection: Inspection,
  known: ReadonlySet<number>,
): number[] {
  const violation = (outage: Outage): number => outage.overload + outage.islandingShed;
  const isAtLimit = ({ corridor: out, flows, cutOffBuses }: Outage): boolean =>
    (cutOffBuses.length > 0 && Math.abs(inspection.flows[out]) < FEASIBILITY_TOLERANCE) ||
    flows.some((flow, corridor) => {
      const circuits = grid.existing[corridor] + plan[corridor] - (corridor === out ? 1 : 0);
      return circuits > 0 && Math.abs(flow) / circuits > grid.emergency[corridor] - FEASIBILITY_TOLERANCE;
    });

  const unknown = inspection.outages.filter((outage) => !known.has(outage.corridor));
  const violated = unknown.filter((outage) => violation(outage) > 0);
  return (violated.length > 0 ? violated : unknown.filter(isAtLimit))
    .sort((a, b) => violation(b) - violation(a))
    .map((outage) => outage.corridor);
}
