import type { Highs } from "highs";
import type { Case } from "../../../src/case/model";
import { busAt, circuitsOf, endsOf, outagesOf, stateOf, swingsOf } from "./power-flow";

type Term = [column: number, coefficient: number];

/** How much of an earlier goal a later one may give up. */
const GOAL_SLACK = 1e-9;

class Program {
  lower: number[] = [];
  upper: number[] = [];
  rows: { terms: Term[]; lower: number; upper: number }[] = [];

  column(lower: number, upper: number) {
    this.lower.push(lower);
    return this.upper.push(upper) - 1;
  }

  row(terms: Term[], lower: number, upper: number) {
    const merged = new Map<number, number>();
    for (const [column, value] of terms) merged.set(column, (merged.get(column) ?? 0) + value);
    this.rows.push({ terms: [...merged].filter(([, value]) => value !== 0), lower, upper });
  }

  minimise(highs: Highs, goal: Term[]) {
    const colCost = this.lower.map(() => 0);
    for (const [column, cost] of goal) colCost[column] += cost;
    const terms = this.rows.flatMap((row) => row.terms);
    const starts = [0];
    for (const row of this.rows) starts.push(starts[starts.length - 1] + row.terms.length);
    const size = { numCols: colCost.length, numRows: this.rows.length };
    const model = highs.createModel();
    try {
      model.options.set({ output_flag: false, presolve: "off" });
      model.passModel({
        ...size,
        colCost,
        colLower: this.lower,
        colUpper: this.upper,
        rowLower: this.rows.map((row) => row.lower),
        rowUpper: this.rows.map((row) => row.upper),
        matrix: {
          ...size,
          format: "csr",
          starts,
          indices: terms.map(([at]) => at),
          values: terms.map(([, v]) => v),
        },
      });
      model.run();
      if (model.getModelStatus() !== highs.constants.modelStatus.optimal) throw new Error("No optimum");
      const solution = [...model.getSolution().colValue];
      return { solution, value: goal.reduce((sum, [column, cost]) => sum + cost * solution[column], 0) };
    } finally {
      model.dispose();
    }
  }
}

export interface DispatchOptions {
  /** Makes shed a priced choice. */
  shedPrice?: number;
  /** Each flow is a free column, with no angles behind it. */
  transport?: boolean;
  /** Holds the goals above the cost at these values, and minimises the cost alone. */
  held?: { lost: number; excess: number };
}

/**
 * The angle-based LP. `secure` and `corrective` add a copy of the angles per outage. `weighted` is the paper's
 * single LP of generation cost and dear shed; otherwise the goals are minimised in turn.
 */
export function dispatch(
  highs: Highs,
  network: Case,
  plan: ArrayLike<number>,
  demand: number[],
  rule: "secure" | "least-cost" | "corrective" | "weighted",
  { shedPrice, held, transport }: DispatchOptions = {},
) {
  const { buses, generators, corridors, baseMVA } = network;
  const ends = endsOf(network);
  const intact = circuitsOf(network, plan);
  const swings = swingsOf(network, intact);
  const lp = new Program();
  const generation = generators.map((unit) => lp.column(unit.pmin ?? 0, unit.pmax));
  const shed = demand.map((value) => lp.column(0, Math.max(0, value)));
  const mustRun = buses.map(() => 0);
  for (const unit of generators) mustRun[busAt(network, unit.bus)] += Math.max(0, unit.pmin ?? 0);
  const spill = demand.map((value, bus) => lp.column(0, mustRun[bus] + Math.max(0, -value)));
  const supply = buses.map((_, bus): Term[] => [
    [shed[bus], 1],
    [spill[bus], -1],
  ]);
  for (const [at, unit] of generators.entries()) supply[busAt(network, unit.bus)].push([generation[at], 1]);

  /** Adds a state's angles (in MW × p.u.) and balances, and returns each corridor's flow per circuit. */
  const addState = (out: number) => {
    const { circuits, fed } = stateOf(ends, intact, swings, out);
    const angle = buses.map((_, bus) =>
      swings[bus] === bus ? lp.column(0, 0) : lp.column(-Infinity, Infinity),
    );
    const free = transport ? corridors.map(() => lp.column(-Infinity, Infinity)) : [];
    const flow = (at: number, scale = 1): Term[] =>
      transport
        ? [[free[at], scale]]
        : [
            [angle[ends[at][0]], scale / corridors[at].reactance],
            [angle[ends[at][1]], -scale / corridors[at].reactance],
          ];
    const balances = supply.map((terms) => [...terms]);
    for (const [at, [from, to]] of ends.entries()) {
      balances[from].push(...flow(at, -circuits[at]));
      balances[to].push(...flow(at, circuits[at]));
    }
    for (const bus of fed)
      if (out < 0 || swings[bus] !== bus) lp.row(balances[bus], demand[bus], demand[bus]);
    const screened = [...corridors.keys()].filter((at) => circuits[at] > 0 && fed.has(ends[at][0]));
    return { angle, flow, screened, cutOff: [...buses.keys()].filter((bus) => !fed.has(bus)) };
  };

  const base = addState(-1);
  for (const at of base.screened) {
    const { capacity } = corridors[at];
    if (capacity !== null) lp.row(base.flow(at), -capacity, capacity);
  }
  const mindsOutages = rule === "secure" || rule === "corrective";
  const excess: Term[] = mindsOutages ? intact.map((count) => [lp.column(0, Infinity), count]) : [];
  for (const out of mindsOutages ? outagesOf(network, intact) : []) {
    const { flow, screened, cutOff } = addState(out);
    for (const at of screened) {
      const { capacity, emergencyCapacity = capacity } = corridors[at];
      if (emergencyCapacity === null) continue;
      for (const sign of [1, -1])
        lp.row([...flow(at, sign), [excess[at][0], -1]], -Infinity, emergencyCapacity);
    }
    if (cutOff.length === 0) continue;
    const imported = lp.column(0, Infinity);
    excess.push([imported, 1]);
    const needed = cutOff.reduce((sum, bus) => sum + demand[bus], 0);
    lp.row([...cutOff.flatMap((bus) => supply[bus]), [imported, 1]], needed, Infinity);
  }

  const weighed = (columns: number[], weight: number) => columns.map((column): Term => [column, weight]);
  const lost = weighed(shedPrice === undefined ? [...shed, ...spill] : spill, 1);
  const cost = [
    ...generators.map((unit, at): Term => [generation[at], unit.cost ?? 0]),
    ...weighed(shed, shedPrice ?? 0),
  ];
  const goals = {
    secure: [lost, excess, cost],
    "least-cost": [lost, cost],
    corrective: [lost, cost, excess],
    weighted: [[...weighed([...shed, ...spill], 1e4), ...cost]],
  }[rule];
  if (held) lp.row(lost, -Infinity, held.lost + GOAL_SLACK);
  if (held && rule === "secure") lp.row(excess, -Infinity, held.excess + GOAL_SLACK);
  let solution: number[] = [];
  const optima = new Map<Term[], number>();
  for (const goal of held ? [cost] : goals) {
    if (goal.length === 0) continue;
    const optimum = lp.minimise(highs, goal);
    lp.row(goal, -Infinity, optimum.value + GOAL_SLACK);
    solution = optimum.solution;
    optima.set(goal, optimum.value);
  }
  return {
    loadShed: [...shed, ...spill].reduce((sum, column) => sum + solution[column], 0),
    lost: optima.get(lost) ?? 0,
    excess: optima.get(excess) ?? 0,
    /** Money an hour, with shed where it is priced. */
    cost: optima.get(cost) ?? 0,
    shed: shed.map((column) => solution[column]),
    spill: spill.map((column) => solution[column]),
    generation: generation.map((column) => solution[column]),
    angles: base.angle.map((column) => solution[column] / baseMVA),
    injection: supply.map((terms, bus) =>
      terms.reduce((sum, [at, sign]) => sum + sign * solution[at], -demand[bus]),
    ),
  };
}
