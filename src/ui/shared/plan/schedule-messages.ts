import { defineMessages } from "../../i18n";

export const scheduleMessages = defineMessages({
  en: {
    timeline: "Timeline",
    schedule: "Schedule",
    year: "Year",
    built: "Built",
    nothing: "Nothing built",
    outlay: "Outlay",
    budget: "Budget",
    presentCost: "Present cost",
    worth: (cost: string) => `present cost ${cost}`,
    circuits: "Circuits by year",
    why: "Can it wait?",
    fails: "No: the schedule would fail.",
    noWorse: (cost: string) => `Waiting saves ${cost}, and the total violation would be no larger.`,
    canWait: (several: boolean, year: number, cost: string) =>
      `${several ? "One" : "It"} can wait until ${year}, which saves ${cost}.`,
    spare: (several: boolean, cost: string) =>
      `${several ? "One" : "It"} can be left out, which saves ${cost}.`,
    pays: (cost: string) => `It pays for itself: waiting would cost ${cost} more.`,
    figure: (year: number) => `The network in ${year}`,
    onlyBinding: (all: number) =>
      `Of the ${all} states, one per stage and scenario, only the one that binds is given in full.`,
  },
  pt: {
    timeline: "Linha do tempo",
    schedule: "Cronograma",
    year: "Ano",
    built: "Obras",
    nothing: "Nenhuma obra",
    outlay: "Desembolso",
    budget: "Orçamento",
    presentCost: "Custo presente",
    worth: (cost) => `custo presente ${cost}`,
    circuits: "Circuitos por ano",
    why: "Pode esperar?",
    fails: "Não: o cronograma falharia.",
    noWorse: (cost) => `Esperar economiza ${cost}, e a violação total não seria maior.`,
    canWait: (several, year, cost) =>
      `${several ? "Um pode" : "Pode"} esperar até ${year}, o que economiza ${cost}.`,
    spare: (several, cost) => `${several ? "Um pode" : "Pode"} ser dispensado, o que economiza ${cost}.`,
    pays: (cost) => `Ele se paga: esperar custaria ${cost} a mais.`,
    figure: (year) => `A rede em ${year}`,
    onlyBinding: (all) =>
      `Dos ${all} estados, um por estágio e cenário, só o mais restritivo é dado por inteiro.`,
  },
});
