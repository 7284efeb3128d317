import { defineMessages } from "../../i18n";

export const chartMessages = defineMessages({
  en: {
    bestFeasible: (algorithm: string) => `${algorithm}: best feasible`,
    bestFitness: "Best fitness",
    unfold: "Fitness",
    unfoldHelp: "Also draw the population's best and median fitness",
    medianFitness: "Population median",
    help: [
      "Best feasible is the cheapest plan so far that passes every check. Best fitness can lie below it, and below the best known cost: a cheaper plan that almost passes.",
      "Stagnation counts the generations since the best feasible plan improved.",
    ],
  },
  pt: {
    bestFeasible: (algorithm) => `${algorithm}: melhor viável`,
    bestFitness: "Melhor aptidão",
    unfold: "Aptidão",
    unfoldHelp: "Traçar também a melhor aptidão e a mediana da população",
    medianFitness: "Mediana da população",
    help: [
      "Melhor viável é o plano mais barato até agora que passa em todos os testes. A melhor aptidão pode ficar abaixo dele, e do melhor custo conhecido: um plano mais barato que quase passa.",
      "A estagnação conta as gerações desde a última melhora do melhor plano viável.",
    ],
  },
});
