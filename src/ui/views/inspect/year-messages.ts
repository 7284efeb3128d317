import { defineMessages } from "../../i18n";

/** For scenarios, corrective N-1 and costs. */
export const yearMessages = defineMessages({
  en: {
    scenario: "Scenario",
    failingScenario: (name: string) => `${name} (fails)`,
    scenariosHelp: "Choose a scenario to see its flows. Loading is with every circuit in service.",
    scenariosHelpN1: "Choose a scenario to see its flows. The worst loading counts outages too.",
    redispatch: { label: "Redispatch", before: "Before", after: "After" },
    costTables: { label: "Costs", split: "Total", savings: "Savings", prices: "Prices", rents: "Rent" },
    split: "A year's cost, in parts",
    totalCost: "Total cost",
    yearRent: (rent: string) =>
      `Congestion rent is ${rent}: what loads pay at nodal prices, less what generators earn. It is no part of the cost.`,
    notMinimised: "The model ranks plans by investment alone.",
    noPenalty: "The penalty for this plan's violations is not counted here.",
    savingsHelp:
      "What one circuit of each corridor saves in generation and shed, against its own annuity. The rest of the plan stays, so the savings do not add up. There is none where load that has no price is shed.",
    noCircuits: "Add a circuit to see what it saves.",
    pricesHelp: (scenario: string | undefined) =>
      `What one more MWh of load would cost at each bus${scenario === undefined ? "" : `, in scenario “${scenario}”`}.`,
    twoPrices:
      "A limit is just met, so one MWh less saves another amount. A blank means that the step would break a limit.",
    rentBetween: "It takes prices between what one MWh less saves and one more costs.",
    noPrices: "There are no prices and no rent where load is shed that has no price.",
    rentHelp: (scenario: string | undefined, rent: string) =>
      `A corridor's rent is its flow times the price difference between its ends. Congestion rent${scenario === undefined ? "" : ` in scenario “${scenario}”`}: ${rent}.`,
  },
  pt: {
    scenario: "Cenário",
    failingScenario: (name) => `${name} (falha)`,
    scenariosHelp: "Escolha um cenário para ver seus fluxos. O carregamento é o da rede intacta.",
    scenariosHelpN1: "Escolha um cenário para ver seus fluxos. O pior carregamento inclui as contingências.",
    redispatch: { label: "Redespacho", before: "Antes", after: "Depois" },
    costTables: { label: "Custos", split: "Total", savings: "Economias", prices: "Preços", rents: "Renda" },
    split: "O custo de um ano, em partes",
    totalCost: "Custo total",
    yearRent: (rent) =>
      `A renda de congestionamento é ${rent}: o que as cargas pagam a preços nodais, menos o que os geradores recebem. Ela não faz parte do custo.`,
    notMinimised: "O modelo ordena os planos só pelo investimento.",
    noPenalty: "A penalidade pelas violações deste plano não é contada aqui.",
    savingsHelp:
      "O que um circuito de cada corredor economiza em geração e corte, contra sua própria anuidade. O resto do plano fica, e por isso as economias não se somam. Não há economia onde se corta carga sem preço.",
    noCircuits: "Acrescente um circuito para ver o que ele economiza.",
    pricesHelp: (scenario) =>
      `O que um MWh a mais de carga custaria em cada barra${scenario === undefined ? "" : `, no cenário “${scenario}”`}.`,
    twoPrices:
      "Um limite é atingido, e um MWh a menos poupa outro valor. Em branco, o passo violaria um limite.",
    rentBetween: "Ela usa preços entre o que um MWh a menos poupa e o que um a mais custa.",
    noPrices: "Não há preços nem renda onde se corta carga que não tem preço.",
    rentHelp: (scenario, rent) =>
      `A renda de um corredor é seu fluxo vezes a diferença de preço entre suas pontas. Renda de congestionamento${scenario === undefined ? "" : ` no cenário “${scenario}”`}: ${rent}.`,
  },
});
