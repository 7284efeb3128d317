import type { Case } from "../../case/model";

/** MW. A negative load is a fixed injection, and counts as generation. */
export function totalsOf({ buses, generators }: Case): { load: number; generation: number } {
  const load = buses.reduce((total, bus) => total + Math.max(bus.load, 0), 0);
  const injection = buses.reduce((total, bus) => total + Math.max(-bus.load, 0), 0);
  return { load, generation: generators.reduce((total, unit) => total + unit.pmax, injection) };
}
