/** The one table of what does not combine. Whatever it leaves out does. */
import type { Localized } from "../case/localized";
import type { Problem } from "../case/problem";
import { stageCount } from "../case/stages";
import { refuse } from "../formats/report";
import type { Algorithm } from "./algorithm";
import { BUILT_IN_ALGORITHMS } from "./algorithms";

type Declared = Pick<Algorithm, "name" | "stages">;

const isBuiltIn = ({ name }: Declared): boolean => BUILT_IN_ALGORITHMS.some((each) => each.name === name);

const CONFLICTS: { applies(problem: Problem, algorithm: Declared): boolean; reason: Localized }[] = [
  {
    applies: ({ network }, algorithm) =>
      stageCount(network) > 1 && !algorithm.stages && !isBuiltIn(algorithm),
    reason: {
      en: "this case has stages, so a plan has a place for each corridor in each stage. If the algorithm takes its sizes and costs from `genome`, and not from `network.corridors`, declare that: `{ ...algorithm, stages: true }`.",
      pt: "este caso tem estágios, e um plano tem uma posição para cada corredor em cada estágio. Se o algoritmo tira tamanhos e custos de `genome`, e não de `network.corridors`, declare isso: `{ ...algorithm, stages: true }`.",
    },
  },
];

/** Throws an `InputError` that says why the algorithm cannot search this problem, if it cannot. */
export function assertCombines(problem: Problem, algorithm: Declared): void {
  const conflict = CONFLICTS.find(({ applies }) => applies(problem, algorithm));
  if (conflict) refuse(algorithm.name, conflict.reason.en, conflict.reason.pt);
}
