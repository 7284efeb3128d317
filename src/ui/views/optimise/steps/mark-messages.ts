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
    outageMark: "Fora de serviço nesta classificação",
    kept: "mantido",
  },
});
