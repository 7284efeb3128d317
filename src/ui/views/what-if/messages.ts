import { defineMessages } from "../../i18n";

export const whatIfMessages = defineMessages({
  en: {
    question: "What if?",
    questions: { runs: "Compare two runs", growth: "Load growth", foresight: "Foresight" },
    noPlan: "No feasible plan found",
    inspect: "Inspect",
  },
  pt: {
    question: "E se?",
    questions: { runs: "Duas execuções", growth: "Carga crescente", foresight: "Antevisão" },
    noPlan: "Nenhum plano viável encontrado",
    inspect: "Inspecionar",
  },
});
