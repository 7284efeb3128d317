import type { ConstructionStep } from "../../../../search/algorithm";
import { defineMessages } from "../../../i18n";

/** What the diagram says of a step. The rest loads with the steps' card. */
export const markMessages = defineMessages({
  en: {
    afterStep: (number: string) => `Plan after step ${number}`,
    moves: {
      add: (corridor: string) => `Add a circuit to ${corridor}`,
      remove: (corridor: string) => `Remove a circuit from ${corridor}`,
      keep: (corridor: string) => `Keep ${corridor} as it is`,
    },
    inYear: (move: string, year: number) => `${move} in ${year}`,
    postpone: (corridor: string, from: number, to: number) =>
      `Move a circuit of ${corridor} from ${from} to ${to}`,
    outageMark: "Out of service for this ranking",
    kept: "kept",
  },
  pt: {
    afterStep: (number) => `Plano após o passo ${number}`,
    moves: {
      add: (corridor) => `Acrescentar um circuito em ${corridor}`,
      remove: (corridor) => `Retirar um circuito de ${corridor}`,
      keep: (corridor) => `Manter ${corridor} como está`,
    },
    inYear: (move, year) => `${move}, em ${year}`,
    postpone: (corridor, from, to) => `Mover um circuito de ${corridor} de ${from} para ${to}`,
    outageMark: "Fora de serviço nesta classificação",
    kept: "mantido",
  },
});

export function moveOf(
  { action, corridor, year, postponedTo }: ConstructionStep,
  text: typeof markMessages.en,
): string {
  if (year === undefined) return text.moves[action](corridor);
  return postponedTo === undefined
    ? text.inYear(text.moves[action](corridor), year)
    : text.postpone(corridor, year, postponedTo);
}
