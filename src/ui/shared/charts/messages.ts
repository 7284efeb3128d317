import { defineMessages } from "../../i18n";

export const costChartMessages = defineMessages({
  en: {
    known: "Best known",
    optimal: "Proved optimum",
    generations: "Generation",
    evaluations: "Plans evaluated",
    against: "Plot against",
    efforts: { evaluations: "Plans evaluated", generations: "Generations" },
    investment: "Cost",
    totalCost: "Total cost",
    presentCost: "Present cost",
    andFitness: (cost: string) => `${cost} and fitness`,
    bound: "Lower bound",
    legend: "Curves",
    scale: (cost: string) => `Uneven scale: stretched near ${cost}`,
    scaleHelp:
      "With fitness drawn, the scale is stretched near the best cost and compressed far from it, so that huge early penalties and small late gains both show.",
    fitnessHelp:
      "A plan's fitness is its cost (the investment, or the total cost under that objective) plus a penalty for each MW shed or overloaded. Lower is better.",
    rise: "Penalty raised",
    riseHelp:
      "While no feasible plan appears, the automatic penalty rises, and fitness jumps up with it. A triangle marks each rise.",
    belowKnown: (level: string) =>
      `Fitness below “${level}” is a plan that is not feasible: it saves more than its penalty.`,
  },
  pt: {
    known: "Melhor conhecido",
    optimal: "Ótimo comprovado",
    generations: "Geração",
    evaluations: "Planos avaliados",
    against: "Em função de",
    efforts: { evaluations: "Avaliações", generations: "Gerações" },
    investment: "Custo",
    totalCost: "Custo total",
    presentCost: "Custo presente",
    andFitness: (cost) => `${cost} e aptidão`,
    bound: "Limite inferior",
    legend: "Curvas",
    scale: (cost) => `Escala desigual: esticada perto de ${cost}`,
    scaleHelp:
      "Com a aptidão traçada, a escala é esticada perto do melhor custo e comprimida longe dele, para mostrar tanto as enormes penalidades iniciais quanto os pequenos ganhos finais.",
    fitnessHelp:
      "A aptidão de um plano é seu custo (o investimento, ou o custo total sob esse objetivo) mais uma penalidade por MW de corte ou sobrecarga. Quanto menor, melhor.",
    rise: "Penalidade aumentada",
    riseHelp:
      "Enquanto não surge um plano viável, a penalidade automática sobe, e a aptidão salta com ela. Um triângulo marca cada aumento.",
    belowKnown: (level) =>
      `Aptidão abaixo de “${level}” é de um plano inviável: ele poupa mais do que paga de penalidade.`,
  },
});
