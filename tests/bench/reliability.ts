import type { Highs } from "highs";
import type { Case } from "../../src/case/model";
import type { Plan } from "../../src/case/plan";
import { seededRandom } from "../../src/search/random";
import { componentsOf, shedWith } from "../support/reference/reliability";

const WARM_UP = 1000;
const STATES = 6000;

/** Plain sampling with one HiGHS LP a state: the seconds to a relative standard error, from its variance and pace. */
export function plainSeconds(highs: Highs, network: Case, plan: Plan, meanShed: number, precision: number) {
  const random = seededRandom(1);
  const components = componentsOf(network, plan);
  const draw = () => {
    const { shed, lack } = shedWith(
      highs,
      network,
      plan,
      components.filter(({ chance }) => random() < chance),
    );
    return shed - lack;
  };
  const warm = Array.from({ length: WARM_UP }, draw);
  const start = performance.now();
  const timed = Array.from({ length: STATES }, draw);
  const secondsEach = (performance.now() - start) / 1000 / STATES;
  const variance =
    [...warm, ...timed].reduce((sum, shed) => sum + (shed - meanShed) ** 2, 0) / (WARM_UP + STATES);
  const states = variance / (precision * meanShed) ** 2;
  return { states, seconds: states * secondsEach };
}
