/**
 * HiGHS's tolerances are absolute, so it can rule out a feasible plan where figures are very large or very
 * small. The MILP therefore keeps its figures within these sizes, and only ever by relaxing: it still admits
 * every feasible plan, and the evaluation rejects any that it admits besides.
 */
import { InputError } from "../case/localized";
import type { Grid } from "../grid/grid";
import { FEASIBILITY_TOLERANCE } from "../operation/evaluation";
import type { ScenarioGrid } from "../search/planning-grid";
import { totalPower } from "./bounds";
import type { NetworkState } from "./state";

/** The most that the whole network may move, in the MILP's unit of power. */
const LARGEST_POWER = 2e4;
/** In that unit. A smaller limit on a flow is raised to this, well clear of HiGHS's tolerances. */
export const SMALLEST_LIMIT = FEASIBILITY_TOLERANCE;
/** In that unit. A larger big-M or limit on a flow is left out. */
export const LARGEST_BIG_M = 1e6;
/** Kirchhoff's voltage law is stated for a corridor only if its susceptance is within this factor of the median. */
export const SUSCEPTANCE_REACH = 1e3;
/** Beyond this ratio of coefficients, each MILP is cross-checked. */
export const ILL_CONDITIONED_RATIO = 1e6;
/** Beyond this ratio of reactances even the evaluation's power flow loses too many digits. */
const WIDEST_REACTANCE_RATIO = 1e8;

/** MW per unit of power in the MILP: a power of ten, and 1 for a network of ordinary size. */
export function powerUnitOf(grid: Grid): number {
  return 10 ** Math.max(0, Math.ceil(Math.log10(totalPower(grid) / LARGEST_POWER)));
}

/** The MILP's slack for the feasibility tolerance is then in this unit too, which only relaxes it. */
export function inPowerUnit(grid: ScenarioGrid, unit: number): ScenarioGrid {
  const scaled = (power: number): number => power / unit;
  const { buses, generators } = grid.network;
  return {
    ...grid,
    network: {
      ...grid.network,
      buses: buses.map((bus) => ({ ...bus, load: scaled(bus.load) })),
      generators: generators.map(({ pmin = 0, pmax, ...rest }) => ({
        ...rest,
        pmin: scaled(pmin),
        pmax: scaled(pmax),
      })),
    },
    load: grid.load.map(scaled),
    rating: grid.rating.map(scaled),
    emergency: grid.emergency.map(scaled),
  };
}

export function medianSusceptance({ grid, corridors }: NetworkState): number {
  const sizes = corridors.map((corridor) => Math.abs(grid.susceptance[corridor])).sort((a, b) => a - b);
  if (sizes.length === 0) return 1;
  if (sizes[sizes.length - 1] > WIDEST_REACTANCE_RATIO * sizes[0]) {
    throw new InputError({
      en: "The largest reactance is over 100 million times the smallest, too wide a range for a proof to be trusted. Raise the smallest reactances.",
      pt: "A maior reatância passa de 100 milhões de vezes a menor, uma faixa ampla demais para se confiar em uma prova. Aumente as menores reatâncias.",
    });
  }
  return sizes[sizes.length >> 1];
}
