import { defineMessages } from "../../i18n";

export interface OutagesPassed {
  /** Some corridors are left out of N-1. */
  onlyTested: boolean;
  shedsAlready: boolean;
  corrective: boolean;
}

export const verdictMessages = defineMessages({
  en: {
    terms: "Fitness, term by term",
    investment: "Investment",
    presentCost: "Present cost",
    overBudget: "Over budget",
    passesStages: "With this schedule, all load is served and no line is overloaded, in every stage.",
    annualInvestment: "Investment, a year",
    generationCost: "Generation",
    sheddingCost: "Load shed, paid for",
    shed: "Load shed",
    spill: "Surplus generation",
    islanding: "Cut off by outages",
    overload: "Overloads after outages",
    outageShed: "Shed after outages",
    outageSpill: "Surplus after outages",
    reactiveLack: "Reactive power lacking",
    reactiveSurplus: "Reactive power to absorb",
    outageReactiveLack: "Reactive power lacking after outages",
    outageReactiveSurplus: "Reactive power to absorb after outages",
    fitness: "Fitness",
    fitnessHelp:
      "What the search minimises: the plan's cost, plus a penalty α for each MW that it violates. The MW are added up over all outages and scenarios. A feasible plan has no penalty.",
    passes: "With this plan, all load is served and no line is overloaded.",
    passesAll: "With this plan, all load is served and no line is overloaded, in every scenario.",
    passesShedding: "With this plan, no line is overloaded, but not all load is served.",
    outagesPass: ({ onlyTested, shedsAlready, corrective }: OutagesPassed) =>
      `Losing any one ${onlyTested ? "of the circuits that N-1 tests" : "circuit"} overloads nothing and sheds nothing${shedsAlready ? " more" : ""}${corrective ? ", once generators are redispatched" : ""}.`,
    onlyTransport: "Flows take any route here, so the plan may still fail in the DC model.",
    voltagesHold: "Every voltage is within its limits.",
    n1Off: "N-1 security is off, so no outage is tested.",
    outageCount: (failing: number, all: number) => `Outages that fail: ${failing} of ${all}.`,
    mostViolated: (name: string, failing: number, all: number) =>
      `Scenarios that fail: ${failing} of ${all}. The worst is “${name}”.`,
    allAtLimit: (names: string) => `Scenarios that bind, with a line at its limit: ${names}.`,
    nearest: (name: string, loading: string) =>
      `No scenario reaches a line's limit. “${name}” comes nearest, at ${loading}.`,
    outage: {
      move: (power: string, bus: number) => `${power} at bus\u00a0${bus}`,
      moved: (corridor: string, moves: string) =>
        `With a circuit of ${corridor} out, generation moves: ${moves}.`,
      holdsInAc: (corridor: string) => `With a circuit of ${corridor} out, nothing more is shed or lacking.`,
      still: (corridor: string) => `With a circuit of ${corridor} out, no generation moves.`,
      holds: "No line is overloaded.",
    },
    totals: {
      load: "Load",
      generation: "Generation",
      losses: "Losses",
      shed: "Shed",
      spill: "Surplus",
      lack: "Lacking",
    },
  },
  pt: {
    terms: "Aptidão, termo a termo",
    investment: "Investimento",
    presentCost: "Custo presente",
    overBudget: "Acima do orçamento",
    passesStages:
      "Com este cronograma, toda a carga é atendida e nenhuma linha fica sobrecarregada, em todos os estágios.",
    annualInvestment: "Investimento, por ano",
    generationCost: "Geração",
    sheddingCost: "Corte de carga, pago",
    shed: "Corte de carga",
    spill: "Sobra de geração",
    islanding: "Corte por ilhamento",
    overload: "Sobrecargas em contingência",
    outageShed: "Corte em contingência",
    outageSpill: "Sobra em contingência",
    reactiveLack: "Falta de reativos",
    reactiveSurplus: "Sobra de reativos",
    outageReactiveLack: "Falta de reativos em contingência",
    outageReactiveSurplus: "Sobra de reativos em contingência",
    fitness: "Aptidão",
    fitnessHelp:
      "O que a busca minimiza: o custo do plano, mais uma penalidade α por MW violado. Os MW são somados em todas as contingências e cenários. Um plano viável não tem penalidade.",
    passes: "Com este plano, toda a carga é atendida e nenhuma linha fica sobrecarregada.",
    passesAll:
      "Com este plano, toda a carga é atendida e nenhuma linha fica sobrecarregada, em todos os cenários.",
    passesShedding: "Com este plano, nenhuma linha fica sobrecarregada, mas nem toda a carga é atendida.",
    outagesPass: ({ onlyTested, shedsAlready, corrective }) =>
      `A perda de qualquer circuito${onlyTested ? " testado pelo N-1" : ""} não causa sobrecarga nem ${shedsAlready ? "mais " : ""}corte${corrective ? ", após o redespacho dos geradores" : ""}.`,
    onlyTransport: "Aqui os fluxos seguem qualquer rota, e o plano ainda pode falhar no modelo DC.",
    voltagesHold: "Todas as tensões ficam dentro dos limites.",
    n1Off: "A segurança N-1 está desligada, e nenhuma contingência é testada.",
    outageCount: (failing, all) => `Contingências que falham: ${failing} de ${all}.`,
    mostViolated: (name, failing, all) => `Cenários que falham: ${failing} de ${all}. O pior é “${name}”.`,
    allAtLimit: (names) => `Cenários limitantes, com alguma linha no limite: ${names}.`,
    nearest: (name, loading) =>
      `Nenhum cenário leva uma linha ao limite. “${name}” chega mais perto, com ${loading}.`,
    outage: {
      move: (power, bus) => `${power} na barra\u00a0${bus}`,
      moved: (corridor, moves) => `Com um circuito de ${corridor} fora, a geração se desloca: ${moves}.`,
      holdsInAc: (corridor) => `Com um circuito de ${corridor} fora, nada mais é cortado nem falta.`,
      still: (corridor) => `Com um circuito de ${corridor} fora, nenhuma geração se desloca.`,
      holds: "Nenhuma linha fica sobrecarregada.",
    },
    totals: {
      load: "Carga",
      generation: "Geração",
      losses: "Perdas",
      shed: "Corte",
      spill: "Sobra",
      lack: "Falta",
    },
  },
});
