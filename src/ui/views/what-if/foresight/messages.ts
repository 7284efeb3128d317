import { defineMessages } from "../../../i18n";

export const foresightMessages = defineMessages({
  en: {
    invitation: "What is foresight worth?",
    start: "Plan three ways",
    stop: "Stop",
    progress: "Searches done",
    searches: (done: number, all: number) =>
      `${done} of ${all} searches done. A lower stagnation limit, in Settings, is quicker.`,
    approaches: { forward: "Forward", backward: "Backward", joint: "Joint" },
    about: {
      forward: "plans the first stage alone, builds it, and plans the next.",
      backward: "plans the last stage alone, then decides when each of those circuits is needed.",
      joint: "plans all stages together, starting from the other two schedules.",
    },
    saves: (cost: string) => `Foresight saves ${cost}`,
    savesShare: (share: string) =>
      `Joint planning has a present cost ${share} below that of forward planning.`,
    savesNothing: "Here foresight saves nothing",
    sameCost: "The joint search found nothing cheaper than forward planning did.",
    onlyWithForesight: "Forward planning finds no schedule",
    othersDo: "Looking ahead does.",
    none: "No feasible schedule was found",
    unfinished: "Stopped before the end",
    working: "Planning…",
    table: "Forward, backward and joint planning",
    failedIn: (year: number) => `Fails in ${year}`,
    investment: "Investment",
    shown: "Schedule shown",
    chance:
      "Each step is a search, not a proof: another seed may give other schedules. Plans of equal cost in one stage can also lead a shortcut elsewhere.",
  },
  pt: {
    invitation: "Quanto vale antever?",
    start: "Planejar de três modos",
    stop: "Parar",
    progress: "Buscas concluídas",
    searches: (done, all) =>
      `${done} de ${all} buscas concluídas. Um limite de estagnação menor, em Ajustes, é mais rápido.`,
    approaches: { forward: "Para a frente", backward: "Para trás", joint: "Conjunto" },
    about: {
      forward: "planeja só o primeiro estágio, constrói, e planeja o seguinte.",
      backward: "planeja só o último estágio, e depois decide quando cada um desses circuitos é necessário.",
      joint: "planeja todos os estágios juntos, a partir dos outros dois cronogramas.",
    },
    saves: (cost) => `Antever economiza ${cost}`,
    savesShare: (share) =>
      `O planejamento conjunto tem custo presente ${share} abaixo do planejamento para a frente.`,
    savesNothing: "Aqui antever não economiza nada",
    sameCost: "A busca conjunta não achou nada mais barato que o planejamento para a frente.",
    onlyWithForesight: "O planejamento para a frente não acha cronograma",
    othersDo: "Olhando adiante, acha-se.",
    none: "Nenhum cronograma viável foi encontrado",
    unfinished: "Parado antes do fim",
    working: "Planejando…",
    table: "Planejamento para a frente, para trás e conjunto",
    failedIn: (year) => `Falha em ${year}`,
    investment: "Investimento",
    shown: "Cronograma mostrado",
    chance:
      "Cada passo é uma busca, não uma prova: outra semente pode dar outros cronogramas. Planos de mesmo custo em um estágio também podem levar um atalho por outro caminho.",
  },
});
