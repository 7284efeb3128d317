import { defineMessages } from "../../i18n";

export const introMessages = defineMessages({
  en: {
    question: "Which new power lines will keep the lights on, for the least money?",
    checking: "Checking today's grid…",
    unserved: (shed: string) => `${shed} of electricity demand goes unserved`,
    unservedWhere: (share: string, load: string) =>
      `Today's grid cannot deliver ${share} of the ${load} asked of it. Red marks where.`,
    today: {
      lacksReactive: [
        "Voltages cannot be kept within their limits",
        "The marks show where reactive power is wanting.",
      ],
      spills: ["Some power has nowhere to go", "Today's grid cannot take all that its plants must produce."],
      insecure: [
        "One failure is enough to break this grid",
        "It serves all demand only while every circuit works.",
      ],
      intact: ["Today's grid serves all demand", "A run also tests whether it survives a circuit's failure."],
      feasible: [
        "Today's grid passes every check",
        "Raise its loads in Network to see what growth calls for.",
      ],
    },
    maySave: "New lines may still pay for themselves in running costs.",
    goal: (aim: string, outages: string, scenarios: string) =>
      `Find the ${aim} that serves all demand with no line overloaded${scenarios}${outages}. Such a plan is called feasible.`,
    aims: {
      investment: "cheapest set of new circuits",
      schedule: "schedule of new circuits with the least present cost",
      total: "set of new circuits with the least yearly cost, running the plants included,",
    },
    outages: {
      none: "",
      corrective: ", even when any one circuit fails and generators are redispatched",
      preventive: ", even when any one circuit fails",
    },
    inScenarios: (count: number) => ` in any of the ${count} scenarios`,
    budget: (budget: string) => `It may invest at most ${budget}.`,
    stageBudgets: "No stage may pass its own budget.",
    pricedShed: "Here a plan may also shed load, and pay for it.",
    corridors: "Corridors to build in",
    ofThemEmpty: (shown: string, _count: number) => `(${shown} still empty: dashed)`,
    possible: "Possible plans",
    run: "Find a plan",
    runHint: "And watch it improve.",
    tour: "Take the tour",
    tourHint: "New to this? Start here.",
    race: "Race AGA-PET against classic AGC",
    raceHere: "On this grid",
    raceHarder: "On 46 buses: harder",
    credit: "AGA-PET is the enhanced genetic algorithm of a paper by I. S. da Silva and others.",
    about: "About",
  },
  pt: {
    question: "Que novas linhas de energia evitam o apagão pelo menor custo?",
    checking: "Verificando a rede de hoje…",
    unserved: (shed) => `${shed} de demanda ficam sem energia`,
    unservedWhere: (share, load) =>
      `A rede elétrica de hoje deixa de entregar ${share} dos ${load} pedidos. O vermelho mostra onde.`,
    today: {
      lacksReactive: [
        "As tensões não ficam dentro dos limites",
        "As marcas mostram onde há falta ou sobra de reativos.",
      ],
      spills: [
        "Parte da energia não tem para onde ir",
        "A rede de hoje não absorve tudo o que as usinas têm de produzir.",
      ],
      insecure: [
        "Basta uma falha para esta rede não dar conta",
        "Ela só atende toda a demanda enquanto todos os circuitos funcionam.",
      ],
      intact: [
        "A rede de hoje atende toda a demanda",
        "Uma execução testa também se ela suporta a falha de um circuito.",
      ],
      feasible: [
        "A rede de hoje passa em todos os testes",
        "Aumente as cargas em Rede para ver o que o crescimento exige.",
      ],
    },
    maySave: "Linhas novas ainda podem se pagar em custos de operação.",
    goal: (aim, outages, scenarios) =>
      `Encontre o ${aim} que atende toda a demanda sem sobrecarregar nenhuma linha${scenarios}${outages}. Um plano assim é dito viável.`,
    aims: {
      investment: "conjunto mais barato de circuitos novos",
      schedule: "cronograma de novos circuitos de menor custo presente",
      total: "conjunto de circuitos novos de menor custo anual, incluída a operação das usinas,",
    },
    outages: {
      none: "",
      corrective: ", mesmo com a falha de qualquer circuito, seguida de redespacho",
      preventive: ", mesmo com a falha de qualquer circuito",
    },
    inScenarios: (count) => ` em nenhum dos ${count} cenários`,
    budget: (budget) => `Ele pode investir no máximo ${budget}.`,
    stageBudgets: "Nenhum estágio pode passar de seu próprio orçamento.",
    pricedShed: "Aqui um plano também pode cortar carga, pagando por isso.",
    corridors: "Corredores onde construir",
    ofThemEmpty: (shown, count) => (count === 1 ? "(1 vazio, tracejado)" : `(${shown} vazios, tracejados)`),
    possible: "Planos possíveis",
    run: "Buscar um plano",
    runHint: "E vê-lo melhorar.",
    tour: "Seguir o roteiro",
    tourHint: "Para quem chega agora.",
    race: "Veja o AGA-PET correr contra o clássico AGC",
    raceHere: "Nesta rede",
    raceHarder: "Em 46 barras: mais difícil",
    credit: "O AGA-PET é o algoritmo genético aprimorado de um artigo de I. S. da Silva e outros.",
    about: "Sobre",
  },
});
