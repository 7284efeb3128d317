import type { Grid } from "./grid";

/** Where L can be non-zero, whichever circuits are in service. Step k eliminates bus `order[k]`. */
export interface Elimination {
  order: Int32Array;
  /** Per bus, the step that eliminates it. */
  stepOf: Int32Array;
  /** `neighbours[starts[k]..starts[k + 1]]` are the buses still tied to step k's, in elimination order. */
  starts: Int32Array;
  neighbours: Int32Array;
}

/** Minimum-degree ordering of the graph in which every candidate is built. */
export function planElimination(grid: Grid): Elimination {
  const links = Array.from({ length: grid.busCount }, () => new Set<number>());
  for (let corridor = 0; corridor < grid.corridorCount; corridor++) {
    if (!grid.isUsable[corridor]) continue;
    links[grid.from[corridor]].add(grid.to[corridor]);
    links[grid.to[corridor]].add(grid.from[corridor]);
  }

  const remaining = new Set(links.keys());
  const order = new Int32Array(grid.busCount);
  const stepOf = new Int32Array(grid.busCount);
  for (let step = 0; step < grid.busCount; step++) {
    let bus = -1;
    for (const other of remaining) if (bus < 0 || links[other].size < links[bus].size) bus = other;
    remaining.delete(bus);
    order[step] = bus;
    stepOf[bus] = step;
    for (const neighbour of links[bus]) {
      links[neighbour].delete(bus);
      for (const other of links[bus]) if (other !== neighbour) links[neighbour].add(other);
    }
  }

  const columns = Array.from(order, (bus) => [...links[bus]].sort((a, b) => stepOf[a] - stepOf[b]));
  const starts = new Int32Array(grid.busCount + 1);
  for (const [step, column] of columns.entries()) starts[step + 1] = starts[step] + column.length;
  return { order, stepOf, starts, neighbours: Int32Array.from(columns.flat()) };
}
