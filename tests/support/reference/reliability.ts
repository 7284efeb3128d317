import type { Highs } from "highs";
import type { Case } from "../../../src/case/model";
import { dispatch } from "./dispatch";

/** Every single unit and circuit that can fail, with its probability of being out. */
export function componentsOf({ generators, corridors }: Case, plan: ArrayLike<number>) {
  const units = generators.flatMap(({ units = 1, outageRate = 0 }, at) =>
    Array.from({ length: units }, () => ({ isUnit: true, at, chance: outageRate })),
  );
  const circuits = corridors.flatMap(({ existing, failureRate = 0, repairHours = 0 }, at) => {
    const chance = (failureRate * repairHours) / (8760 + failureRate * repairHours);
    return Array.from({ length: existing + plan[at] }, () => ({ isUnit: false, at, chance }));
  });
  return [...units, ...circuits].filter(({ chance }) => chance > 0);
}

/** One angle-based LP on HiGHS, for a case without scenarios: the MW shed, and those that generation alone lacks. */
export function shedWith(
  highs: Highs,
  network: Case,
  plan: ArrayLike<number>,
  out: ReturnType<typeof componentsOf>,
) {
  const count = (isUnit: boolean, at: number) =>
    out.filter((each) => each.isUnit === isUnit && each.at === at).length;
  const hasCircuitOut = out.some(({ isUnit }) => !isUnit);
  const generators = [
    ...network.generators.map(({ bus, pmax, units = 1 }, at) => ({
      bus,
      pmax: (pmax * (units - count(true, at))) / units,
    })),
    ...network.buses.filter(({ load }) => load < 0).map(({ id, load }) => ({ bus: id, pmax: -load })),
  ];
  const corridors = network.corridors.map((corridor, at) => {
    const { existing, capacity, emergencyCapacity = capacity } = corridor;
    return {
      ...corridor,
      existing: existing - count(false, at),
      capacity: hasCircuitOut ? emergencyCapacity : capacity,
    };
  });
  const demand = network.buses.map(({ load }) => Math.max(0, load));
  const { loadShed } = dispatch(highs, { ...network, generators, corridors }, plan, demand, "weighted");
  const lack = demand.reduce((sum, load) => sum + load) - generators.reduce((sum, { pmax }) => sum + pmax, 0);
  return { shed: loadShed < 0.001 ? 0 : loadShed, lack: lack < 0.001 ? 0 : lack };
}

/** Over every subset of the components: the probability and the mean MW, of all shed and of the generation part. */
export function enumerateOutages(highs: Highs, network: Case, plan: ArrayLike<number>) {
  const components = componentsOf(network, plan);
  const sums = { lolp: 0, shed: 0, generationLolp: 0, lack: 0 };
  for (let subset = 0; subset < 2 ** components.length; subset++) {
    const isOut = (at: number) => ((subset >> at) & 1) === 1;
    const chance = components.reduce(
      (product, each, at) => product * (isOut(at) ? each.chance : 1 - each.chance),
      1,
    );
    const { shed, lack } = shedWith(
      highs,
      network,
      plan,
      components.filter((_, at) => isOut(at)),
    );
    sums.lolp += chance * Math.sign(shed);
    sums.shed += chance * shed;
    sums.generationLolp += chance * Math.sign(lack);
    sums.lack += chance * lack;
  }
  return sums;
}
