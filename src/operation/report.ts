/** Copies a solved operating point out of the evaluator's buffers, in the case's order. */
import { NONE } from "../grid/topology";
import type { CorrectiveScreening } from "./corrective/corrective-screening";
import type { Operation, Outage, Redispatch, SolverName, ViolationTerms } from "./evaluation";
import type { DispatchLp } from "./lp/dispatch-lp";
import { violationOf } from "./objective";
import type { OperatingPoint } from "./operating-point";

/** Rounding dust, such as -3e-14 MW of shed, reads as 0. */
export function clean(value: number): number {
  return Math.abs(value) < 1e-8 ? 0 : value;
}

export function cleanTerms(terms: ViolationTerms): ViolationTerms {
  const { loadShed, pricedShed } = terms;
  return {
    ...terms,
    loadShed: clean(loadShed),
    ...(pricedShed !== undefined && { pricedShed: clean(pricedShed) }),
  };
}

/** To 10⁻⁸ MW: the digits beyond depend on where the solver started, and a run's result must not. */
export function roundedTerms(terms: ViolationTerms): ViolationTerms {
  const rounded = { ...terms };
  for (const name of Object.keys(terms) as (keyof ViolationTerms)[]) {
    const value = terms[name];
    if (value !== undefined) rounded[name] = clean(Math.round(value * 1e8) / 1e8);
  }
  return rounded;
}

function shedAndSpillOf(lp: DispatchLp): Pick<Operation, "shed" | "spill"> {
  const spill = Array.from(lp.demand, () => 0);
  for (let column = lp.firstSpill; column < lp.firstSlack; column++)
    spill[lp.busOf[column]] = clean(lp.solution[column]);
  return { shed: Array.from(lp.solution.subarray(0, lp.firstGenerator), clean), spill };
}

export function reportOperation(point: OperatingPoint): Operation {
  const { lp, flow, condition, outageIndices } = point;
  const { grid, topology } = flow.factorised;
  const perCorridor = (value: (corridor: number) => number): number[] =>
    Array.from({ length: grid.corridorCount }, (_, corridor) => clean(value(corridor)));
  const terms = point.violationTerms();

  return {
    feasible: violationOf(terms) === 0,
    ...cleanTerms(terms),
    excess: point.security?.screening.excess ?? 0,
    losses: lp.demand.reduce((total, demand, bus) => total + (demand - condition.load[bus]), 0),
    generation: Array.from(lp.solution.subarray(lp.firstGenerator, lp.firstSpill), clean),
    ...shedAndSpillOf(lp),
    demand: Array.from(lp.demand),
    flows: perCorridor((corridor) =>
      topology.slot[corridor] === NONE
        ? 0
        : topology.circuits[corridor] * flow.circuitFlow[topology.slot[corridor]],
    ),
    indices: {
      loading: Array.from(flow.loadings(flow.angles), clean),
      self: perCorridor((corridor) => outageIndices?.self[corridor] ?? 0),
      others: perCorridor((corridor) => outageIndices?.others[corridor] ?? 0),
    },
    angles: Array.from(flow.angles),
  };
}

export function highestLoading({ flow, security, corrective }: OperatingPoint): number {
  const { grid, topology } = flow.factorised;
  const worstFlow = corrective ? undefined : security?.outages.worstFlow;
  return topology.active.subarray(0, topology.activeCount).reduce((highest, corridor, slot) => {
    const intact = Math.abs(flow.circuitFlow[slot]) / grid.rating[corridor];
    return Math.max(highest, intact, (worstFlow?.[slot] ?? 0) / grid.emergency[corridor]);
  }, 0);
}

function reportRedispatch(
  intact: DispatchLp,
  { outageLp, others }: CorrectiveScreening,
  outage: number,
  solver: SolverName,
): Redispatch {
  const { grid, topology } = intact.factorised;
  const { lp } = outageLp;
  const count = grid.generatorBus.length;
  outageLp.solve(outage, solver);
  const flows = new Float64Array(grid.corridorCount);
  for (const [slot, corridor] of topology.active.subarray(0, topology.activeCount).entries()) {
    const left = topology.circuits[corridor] - (slot === outage ? 1 : 0);
    if (left > 0) flows[corridor] = clean(left * outageLp.flowAfter(slot, outage));
  }
  const generation = Array.from({ length: count }, (_, unit) => {
    const column = lp.firstGenerator + unit;
    return clean(intact.solution[column] + clean(lp.solution[column] + lp.solution[column + count]));
  });
  return { outageShed: others[topology.active[outage]], generation, ...shedAndSpillOf(lp), flows };
}

export function reportOutages(
  { security, corrective, flow, lp }: OperatingPoint,
  solver: SolverName,
): Outage[] {
  if (!security) return [];
  const { grid, topology } = flow.factorised;
  const active = Array.from(topology.active.subarray(0, topology.activeCount));
  return active.flatMap((corridor, outage) => {
    if (!grid.contingency[corridor]) return [];
    const flows = new Float64Array(grid.corridorCount);
    const overloads = new Float64Array(grid.corridorCount);
    active.forEach((other, slot) => {
      const perCircuit = security.outages.flowAfter(slot, outage);
      if (Number.isNaN(perCircuit)) return;
      flows[other] = clean(perCircuit * security.screening.circuitsLeft(slot, outage));
      overloads[other] = security.screening.overloadOf(slot, outage);
    });
    const isBridge = topology.cutOffEnd[corridor] !== NONE;
    return {
      corridor,
      flows,
      overloads,
      overload: overloads.reduce((total, overload) => total + overload, 0),
      islandingShed: security.screening.islandingShedOf(outage),
      cutOffBuses: isBridge ? [...grid.load.keys()].filter((bus) => topology.cutsOff(corridor, bus)) : [],
      swing: topology.swing[grid.from[corridor]],
      swingRise: isBridge ? clean(-topology.importSign(corridor) * flow.circuitFlow[outage]) : 0,
      ...(corrective?.needsRedispatch(outage) && {
        redispatch: reportRedispatch(lp, corrective, outage, solver),
      }),
    };
  });
}
