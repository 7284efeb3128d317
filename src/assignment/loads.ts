/** Each student's loads. Answers that were handed in depend on every detail here: none may change. */

import { type Case, withLoad } from "../case/model";
import { loadOf, valueInScenario } from "../case/scenarios";
import { loadInStage } from "../case/stages";
import { checksum } from "../formats/project/checksum";
import { seededRandom } from "../search/random";
import { type Assignment, studentKey } from "./assignment";

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** Takes single steps back on the side that outweighs the other, until the two cancel. */
function balanced(steps: number[]): number[] {
  let excess = sum(steps);
  const side = Math.sign(excess);
  for (let bus = 0; excess !== 0; bus = (bus + 1) % steps.length) {
    if (Math.sign(steps[bus]) !== side) continue;
    steps[bus] -= side;
    excess -= side;
  }
  return steps;
}

/**
 * Moves each positive load by at most `share` of itself, as its draw in [-1, 1) says. The total
 * stays, since a case with fixed generation has no feasible plan for any other.
 */
function shifted(loads: readonly number[], draws: readonly number[], share: number): number[] {
  const weights = loads.map((load) => Math.max(load, 0));
  const total = sum(weights);
  if (total === 0) return [...loads];
  const mean = sum(weights.map((weight, bus) => weight * draws[bus])) / total;
  const moves = draws.map((draw, bus) => (weights[bus] > 0 ? draw - mean : 0));
  const scale = share / Math.max(1, ...moves.map(Math.abs));
  // The fourth digit of the largest load. Logarithms and powers may differ between browsers.
  const exponent = Number(
    Math.max(...weights)
      .toExponential()
      .split("e")[1],
  );
  const step = Number(`1e${exponent - 3}`);
  const steps = balanced(moves.map((move, bus) => Math.trunc((weights[bus] * move * scale) / step)));
  return loads.map((load, bus) => (steps[bus] ? Number((load + steps[bus] * step).toPrecision(12)) : load));
}

/** The case that this student plans. */
export function caseFor({ id, network, loadVariation }: Assignment, student: string): Case {
  if (loadVariation === 0) return network;
  const { buses, scenarios = [], stages = [] } = network;
  const random = seededRandom(Number.parseInt(checksum(`${id}/${studentKey(student)}`), 36) | 0);
  const draws = buses.map(() => 2 * random() - 1);
  const vary = (loads: number[]): number[] => shifted(loads, draws, loadVariation / 100);

  const usual = vary(buses.map(({ load }) => load));
  // A scenario or stage with only a factor follows the usual loads. One with loads of its own has its own total.
  const own = scenarios
    .filter(({ name }) => buses.some(({ loadIn }) => valueInScenario(loadIn, name) !== undefined))
    .map((scenario) => ({ name: scenario.name, loads: vary(buses.map((bus) => loadOf(bus, scenario))) }));
  const dated = stages
    .filter(({ year }) => buses.some(({ loadAt }) => loadAt?.[year] !== undefined))
    .map((stage) => ({ year: stage.year, loads: vary(buses.map((bus) => loadInStage(bus, stage))) }));
  return {
    ...network,
    buses: buses.map((bus, index) => ({
      ...withLoad(bus, usual[index]),
      ...(own.length > 0 && {
        loadIn: Object.fromEntries(own.map(({ name, loads }) => [name, loads[index]])),
      }),
      ...(dated.length > 0 && {
        loadAt: Object.fromEntries(dated.map(({ year, loads }) => [year, loads[index]])),
      }),
    })),
  };
}
