/** What a result proves and what it does not, in the words that the page and the command line share. */
import type { Localized } from "../case/localized";
import type { Case, ModelSettings } from "../case/model";
import { minimisesTotal } from "../case/objective";
import { hasBudget, hasStages, stageCount } from "../case/stages";
import { reasonAgainst } from "../search/combinations";
import { type ExactResult, hasLosses, provesModel } from "./proof";

/** The model solved, as the end of a sentence. */
export function scopeOf(network: Case, model: ModelSettings): Localized {
  const security =
    model.dispatch === "corrective"
      ? { en: "with N-1 and redispatch", pt: "com N-1 e redespacho" }
      : { en: "with N-1 under secure dispatch", pt: "com N-1 e despacho seguro" };
  const parts: Localized[] = model.n1
    ? [{ en: "without losses", pt: "sem perdas" }, security]
    : [{ en: "without losses and without N-1", pt: "sem perdas e sem N-1" }];
  if (model.network === "transport") parts[0] = { en: "of transport flows", pt: "de transporte" };
  const scenarios = network.scenarios?.length ?? 0;
  if (scenarios > 1) parts.push({ en: `over ${scenarios} scenarios`, pt: `em ${scenarios} cenários` });
  const stages = stageCount(network);
  if (stages > 1) parts.push({ en: `in ${stages} stages`, pt: `em ${stages} estágios` });
  if (minimisesTotal(network, model) && network.economics?.shedCost !== undefined)
    parts.push({
      en: "where load may be shed at its price",
      pt: "em que a carga pode ser cortada ao seu preço",
    });
  return { en: parts.map(({ en }) => en).join(", "), pt: parts.map(({ pt }) => pt).join(", ") };
}

export function describeSolvedModel(network: Case, model: ModelSettings): Localized {
  const { en, pt } = scopeOf(network, model);
  const dc = model.network === "ac" ? "DC " : "";
  return {
    en: `The exact solver works on the ${dc}model ${en}.`,
    pt: `O método exato resolve o modelo ${dc}${pt}.`,
  };
}

/** `null` if the model solved is the user's own. */
export function describeMismatch(network: Case, model: ModelSettings): Localized | null {
  if (provesModel(network, model)) return null;
  const reason = reasonAgainst(model, { proof: true });
  if (reason) return reason;
  const leastCost = model.n1 && model.dispatch === "least-cost";
  const differences = [
    ...(hasLosses(network, model) ? [{ en: "losses", pt: "perdas" }] : []),
    ...(leastCost ? [{ en: "least-cost dispatch", pt: "despacho de menor custo" }] : []),
  ];
  return {
    en: `Your model has ${differences.map(({ en }) => en).join(" and ")}, so this is no proof for it: its cheapest plan may be another, at another cost.`,
    pt: `Seu modelo tem ${differences.map(({ pt }) => pt).join(" e ")}, então isto não é uma prova para ele: seu plano mais barato pode ser outro, com outro custo.`,
  };
}

function describeInfeasible(
  network: Case,
  { en, pt }: Localized,
  budgetIsCause: boolean | undefined,
): Localized {
  if (!hasBudget(network) || budgetIsCause === false) {
    const anyway = hasBudget(network)
      ? { en: ", even with no budget", pt: ", mesmo sem limite de orçamento" }
      : { en: "", pt: "" };
    return {
      en: `Proved: in the model ${en}, no plan made of these candidates is feasible${anyway.en}.`,
      pt: `Provado: no modelo ${pt}, nenhum plano feito com estes candidatos é viável${anyway.pt}.`,
    };
  }
  const cause = budgetIsCause
    ? {
        en: "The budget is the cause: without it there is one.",
        pt: "O orçamento é a causa: sem ele, existe um.",
      }
    : {
        en: "Whether there is one without the budget was not settled.",
        pt: "Não se determinou se existe um sem o orçamento.",
      };
  return {
    en: `Proved: in the model ${en}, no plan within the budget is feasible. ${cause.en}`,
    pt: `Provado: no modelo ${pt}, nenhum plano dentro do orçamento é viável. ${cause.pt}`,
  };
}

/** What is compared, and in which terms its cost is given. */
function wordsOf(
  network: Case,
  model: ModelSettings,
): { plan: Localized; within: Localized; terms: Localized } {
  const none = { en: "", pt: "" };
  const isTotal = minimisesTotal(network, model);
  const yearly = isTotal ? { en: " a year", pt: " por ano" } : none;
  const when = hasStages(network) ? { en: " at present value", pt: " a valor presente" } : yearly;
  const both = isTotal
    ? { en: ", in investment and operation together", pt: ", somados investimento e operação" }
    : none;
  return {
    plan: hasStages(network) ? { en: "schedule", pt: "cronograma" } : { en: "plan", pt: "plano" },
    within: hasBudget(network) ? { en: " within the budget", pt: " dentro do orçamento" } : none,
    terms: { en: when.en + both.en, pt: when.pt + both.pt },
  };
}

export function describeClaim(
  network: Case,
  model: ModelSettings,
  { status, lowerBound, budgetIsCause }: Pick<ExactResult, "status" | "lowerBound" | "budgetIsCause">,
  formatCost: (cost: number) => string,
): Localized {
  const { en, pt } = scopeOf(network, model);
  if (lowerBound === null) return describeInfeasible(network, { en, pt }, budgetIsCause);
  const { plan, within, terms } = wordsOf(network, model);
  if (status === "optimal") {
    return {
      en: `Proved: in the model ${en}, the cheapest feasible ${plan.en}${within.en} costs ${formatCost(lowerBound)}${terms.en}.`,
      pt: `Provado: no modelo ${pt}, o ${plan.pt} viável mais barato${within.pt} custa ${formatCost(lowerBound)}${terms.pt}.`,
    };
  }
  if (lowerBound === 0) return { en: "Nothing is proved yet.", pt: "Nada foi provado ainda." };
  // Rounded down, since the sentence must stay true.
  const bound = formatCost(Math.floor(lowerBound * 1000) / 1000);
  return {
    en: `Proved only: in the model ${en}, no feasible ${plan.en}${within.en} costs less than ${bound}${terms.en}.`,
    pt: `Provado apenas: no modelo ${pt}, nenhum ${plan.pt} viável${within.pt} custa menos de ${bound}${terms.pt}.`,
  };
}

/** The ordinary evaluation's verdict on the best plan; `null` if there is none. */
export function describeRecheck(
  network: Case,
  model: ModelSettings,
  { incumbent }: Pick<ExactResult, "incumbent">,
): Localized | null {
  if (incumbent === null) return null;
  if (provesModel(network, model)) {
    return {
      en: "The ordinary evaluation confirms that this plan is feasible.",
      pt: "A avaliação comum confirma que este plano é viável.",
    };
  }
  return incumbent.feasibleAsRequested
    ? {
        en: "The ordinary evaluation finds this plan feasible in the model solved, and in your model too.",
        pt: "A avaliação comum considera este plano viável no modelo resolvido, e também no seu modelo.",
      }
    : {
        en: "The ordinary evaluation finds this plan feasible in the model solved, but not in your model.",
        pt: "A avaliação comum considera este plano viável no modelo resolvido, mas não no seu modelo.",
      };
}
