import type { Grid } from "../grid/grid";
import { NONE } from "../grid/topology";
import { FEASIBILITY_TOLERANCE } from "../operation/evaluation";
import type { ScenarioGrid } from "../search/planning-grid";

/** Disjoint sets of buses, or of anything else numbered from 0. */
export class Partition {
  private readonly parent: Int32Array;

  constructor(size: number) {
    this.parent = Int32Array.from({ length: size }, (_, index) => index);
  }

  /** The member that names this one's set. */
  find(member: number): number {
    const { parent } = this;
    let at = member;
    while (parent[at] !== at) at = parent[at] = parent[parent[at]];
    return at;
  }

  /** False if the two were in one set already. */
  join(a: number, b: number): boolean {
    const [first, second] = [this.find(a), this.find(b)];
    this.parent[second] = first;
    return first !== second;
  }
}

/** The network intact, or with one circuit of `outage` out, as far as it is known before a plan is chosen. */
export class NetworkState {
  /** Corridors that have a circuit in this state under some plan. */
  readonly corridors: number[];
  /** Those that have one under every plan. */
  readonly certain: number[];
  /** Per bus, its zone: buses of one zone are connected under every plan. A zone is named by one of its buses. */
  readonly zone: Int32Array;
  /** Corridors between two zones. */
  readonly links: number[];
  /** Ends the names of this state's rows and columns. */
  readonly suffix: string;

  constructor(
    readonly grid: ScenarioGrid & { year?: number },
    readonly outage: number = NONE,
  ) {
    const { from, to, maxNew } = grid;
    this.corridors = [...maxNew.keys()].filter((corridor) => this.circuits(corridor, maxNew[corridor]) > 0);
    this.certain = this.corridors.filter((corridor) => this.circuits(corridor, 0) > 0);
    const zones = new Partition(grid.busCount);
    for (const corridor of this.certain) zones.join(from[corridor], to[corridor]);
    this.zone = Int32Array.from(grid.load.keys(), (bus) => zones.find(bus));
    this.links = this.corridors.filter((corridor) => this.isBetweenZones(corridor));
    const scenario = stageTag(grid.year) + (grid.number > 0 ? `_s${grid.number}` : "");
    this.suffix = outage === NONE ? scenario : `${scenario}_out_${corridorTag(grid, outage)}`;
  }

  /** The same scenario with no circuit out. */
  get intact(): NetworkState {
    return this.outage === NONE ? this : new NetworkState(this.grid);
  }

  /** In service, with `added` new circuits. */
  circuits(corridor: number, added: number): number {
    return Math.max(0, this.grid.existing[corridor] + added - (corridor === this.outage ? 1 : 0));
  }

  /** The fewest new circuits that leave the corridor one in service. */
  fewestToConnect(corridor: number): number {
    return Math.max(0, (corridor === this.outage ? 2 : 1) - this.grid.existing[corridor]);
  }

  isBetweenZones(corridor: number): boolean {
    return this.zone[this.grid.from[corridor]] !== this.zone[this.grid.to[corridor]];
  }
}

/**
 * Per circuit after an outage, with the evaluation's tolerance. Emergency ratings do not hold in a part that is
 * cut off, nor if there is no circuit to lose. Those circuits keep their intact flows, so where the emergency
 * rating is the lower one, only `loosest` holds under every plan.
 */
export function outageRatings(
  { grid, outage }: NetworkState,
  maySplit: boolean,
): { emergency: Float64Array; loosest: Float64Array } {
  const mayWaive = maySplit || grid.existing[outage] === 0;
  const emergency = grid.emergency.map((rating) => rating + FEASIBILITY_TOLERANCE);
  const loosest = emergency.map((rating, at) => (mayWaive ? Math.max(rating, grid.rating[at]) : rating));
  return { emergency, loosest };
}

/** Empty without stages. */
export function stageTag(year: number | undefined): string {
  return year === undefined ? "" : `_y${year}`;
}

export function busTag(grid: Grid, bus: number): string {
  return `b${grid.network.buses[bus].id}`;
}

/** `c9_2_6`: the ninth corridor, from bus 2 to bus 6. */
export function corridorTag(grid: Grid, corridor: number): string {
  const { from, to } = grid.network.corridors[corridor];
  return `c${corridor + 1}_${from}_${to}`;
}
