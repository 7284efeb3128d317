import { DEFAULT_MODEL, type ModelSettings } from "../../case/model";
import type { Parameter } from "./parameter";

export const MODEL_PARAMETERS = {
  network: {
    kind: "choice",
    default: DEFAULT_MODEL.network,
    label: { en: "Network model", pt: "Modelo de rede" },
    help: {
      en: "The laws that flows obey. A plan that passes under one model may fail under the next.",
      pt: "As leis que os fluxos obedecem. Um plano que passa em um modelo pode falhar no seguinte.",
    },
    choices: [
      {
        value: "transport",
        label: { en: "Transport", pt: "Transporte" },
        help: {
          en: "Power takes any route that has room. No angles, losses or outages.",
          pt: "A potência segue qualquer rota com folga. Sem ângulos, perdas nem contingências.",
        },
      },
      {
        value: "dc",
        label: { en: "DC", pt: "DC" },
        help: {
          en: "Flows divide by the reactances, as in the paper.",
          pt: "Os fluxos se dividem conforme as reatâncias, como no artigo.",
        },
      },
      {
        value: "ac",
        label: { en: "AC", pt: "AC" },
        help: {
          en: "Voltages and reactive power count too. Much slower.",
          pt: "Tensões e potência reativa também contam. Bem mais lento.",
        },
      },
    ],
  },
  losses: {
    kind: "switch",
    default: DEFAULT_MODEL.losses,
    label: { en: "Ohmic losses", pt: "Perdas ôhmicas" },
    help: {
      en: "Each corridor's losses are added to the load at its two ends, and the dispatch is solved again.",
      pt: "As perdas de cada corredor são somadas à carga de seus dois extremos, e o despacho é refeito.",
    },
  },
  n1: {
    kind: "switch",
    default: DEFAULT_MODEL.n1,
    label: { en: "N-1 security", pt: "Segurança N-1" },
    help: {
      en: "A plan must serve all load with any one circuit out; with no redispatch, unless the rule is corrective.",
      pt: "O plano deve atender toda a carga com qualquer circuito fora; sem redespacho, salvo na regra corretiva.",
    },
  },
  dispatch: {
    kind: "choice",
    default: DEFAULT_MODEL.dispatch,
    label: { en: "Dispatch rule", pt: "Regra de despacho" },
    help: {
      en: "Which of the dispatches that serve the load is put to the N-1 test.",
      pt: "Qual dos despachos que atendem a carga é submetido ao teste N-1.",
    },
    choices: [
      {
        value: "secure",
        label: { en: "Secure", pt: "Seguro" },
        help: {
          en: "The dispatch that best survives the outages; generation cost comes second.",
          pt: "O despacho que melhor resiste às contingências; o custo de geração vem depois.",
        },
      },
      {
        value: "least-cost",
        label: { en: "Least cost", pt: "Menor custo" },
        help: {
          en: "The cheapest dispatch, chosen with no regard to outages.",
          pt: "O despacho mais barato, escolhido sem olhar as contingências.",
        },
      },
      {
        value: "corrective",
        label: { en: "Corrective", pt: "Corretivo" },
        help: {
          en: "The cheapest dispatch; after an outage, generators may be redispatched freely.",
          pt: "O despacho mais barato; após uma contingência, os geradores podem ser redespachados livremente.",
        },
      },
    ],
  },
  objective: {
    kind: "choice",
    default: DEFAULT_MODEL.objective,
    label: { en: "Objective", pt: "Objetivo" },
    help: {
      en: "What plans rank by. The total cost needs a case with economics.",
      pt: "O que ordena os planos. O custo total exige um caso com dados econômicos.",
    },
    choices: [
      {
        value: "investment",
        label: { en: "Investment", pt: "Investimento" },
        help: { en: "The cost of the new circuits.", pt: "O custo dos circuitos novos." },
      },
      {
        value: "total",
        label: { en: "Total cost", pt: "Custo total" },
        help: {
          en: "A year's share of the investment, plus a year's generation and shed.",
          pt: "A parcela anual do investimento, mais um ano de geração e de corte de carga.",
        },
      },
    ],
  },
  alpha: {
    kind: "number",
    min: 1e-9,
    max: 1e12,
    default: DEFAULT_MODEL.alpha,
    symbol: "α",
    label: { en: "Penalty", pt: "Penalidade" },
    help: {
      en: "Added to the fitness per MW shed or overloaded. Automatic starts at 10 times the candidates' mean cost per MW; under total cost, at a year's share of that plus twice what a MW can save in generation.",
      pt: "Somada à aptidão por MW de corte ou sobrecarga. A automática começa em 10 vezes o custo médio por MW dos candidatos; no custo total, na parcela anual disso mais o dobro do que um MW pode poupar em geração.",
    },
  },
  fictitiousNetwork: {
    kind: "switch",
    default: DEFAULT_MODEL.fictitiousNetwork,
    label: { en: "Fictitious network", pt: "Rede fictícia" },
    help: {
      en: "Gives a loading index to candidates between islands, so that a route through an isolated bus can show as loaded. It changes no flow and no fitness.",
      pt: "Dá um índice de carregamento aos candidatos entre ilhas, para que uma rota por uma barra isolada possa aparecer carregada. Não muda fluxos nem aptidão.",
    },
  },
} as const satisfies Record<keyof ModelSettings, Parameter>;
