/** Plans that come from a caller. The kernels check no bounds. */
import { InputError } from "../case/localized";
import type { Case } from "../case/model";
import * as notation from "../case/plan";
import { stageCount } from "../case/stages";
import { refuse } from "../formats/report";

/** A copy, so that the caller may go on changing its own. `most` replaces each corridor's `maxNew`. */
export function checkedPlan(
  who: string,
  network: Case,
  plan: ArrayLike<number>,
  most?: number,
): notation.Plan {
  const { corridors } = network;
  const stages = stageCount(network);
  const width = stages * corridors.length;
  if (plan?.length !== width) {
    refuse(
      who,
      `a plan must be an array of ${width} numbers, one per corridor${stages > 1 ? " and stage" : ""}.`,
      `um plano deve ser um vetor de ${width} números, um por corredor${stages > 1 ? " e estágio" : ""}.`,
    );
  }
  for (let place = 0; place < width; place++) {
    const corridor = place % corridors.length;
    const [circuits, limit] = [plan[place], most ?? corridors[corridor].maxNew];
    if (Number.isInteger(circuits) && circuits >= 0 && circuits <= limit) continue;
    const name = notation.corridorNames(network)[corridor];
    refuse(
      who,
      `a plan has ${String(circuits)} new circuits on ${name}, which takes from 0 to ${limit}.`,
      `um plano tem ${String(circuits)} circuitos novos em ${name}, que aceita de 0 a ${limit}.`,
    );
  }
  return new Uint8Array(plan);
}

export function readPlanText(plan: unknown): string {
  if (typeof plan === "string") return plan;
  throw new InputError({
    en: 'A plan must be text, such as "2-6x4 3-5".',
    pt: 'Um plano deve ser um texto, como "2-6x4 3-5".',
  });
}

export function refuseNetwork(): never {
  throw new InputError({
    en: "The first argument must be a case: pass `await loadCase(…)`.",
    pt: "O primeiro argumento deve ser um caso: passe `await loadCase(…)`.",
  });
}

/** Plan notation reads only the corridors, and may be called too often to check a whole case. */
function withCorridors(network: Case): Case {
  const isSound = Array.isArray(network?.corridors) && network.corridors.every((row) => row?.from && row.to);
  return isSound ? network : refuseNetwork();
}

/** From plan notation, such as `2-6x4 3-5`, to the new circuits of each corridor. */
export function parsePlan(network: Case, text: string): notation.Plan {
  return notation.parsePlan(withCorridors(network), readPlanText(text));
}

/** From the new circuits of each corridor to plan notation. */
export function formatPlan(network: Case, plan: ArrayLike<number>): string {
  return notation.formatPlan(network, checkedPlan("formatPlan", withCorridors(network), plan, 255));
}
