import type { ReactElement } from "react";
import { alphaOf } from "../../../operation/objective";
import type { PlanResult } from "../../../operation/result";
import { defineMessages, useFormat, useMessages } from "../../i18n";
import { useCostUnit } from "../../i18n/cost-unit";
import { Notice } from "../../kit";
import { BudgetNotice } from "../../shared/plan/BudgetNotice";
import { planMessages } from "../../shared/plan/plan-messages";
import { FailureList } from "../../shared/plan/plan-parts";
import type { RunRecord } from "../../state/runs";
import { type Advice, adviceFor, tightestTotals } from "./advice";

const adviceMessages = defineMessages<{
  title: string;
  nearest: string;
  lowPenalty: string;
  why(alpha: string, violation: string, least: string): string;
  whatToTry: string;
  advice: Record<Advice, (load: string, generation: string) => string>;
}>({
  en: {
    title: "No feasible plan was found",
    nearest: "The diagram shows the nearest one, with its violations in red.",
    lowPenalty: "No feasible plan: the penalty is too low",
    why: (alpha, violation, least) =>
      `At ${alpha}, shedding or overloading is fitter than building. The fittest plan violates ${violation}, although another violates only ${least}.`,
    whatToTry: "What to try",
    advice: {
      raiseBudget: () => "Raise the budget, or clear it, in Network.",
      addGeneration: (load, generation) =>
        `The load is ${load}, but generation reaches only ${generation}. No circuit can make up for that: add generation or lower the load in Network.`,
      lossesOff: (load, generation) =>
        `Generation (${generation}) leaves too little beyond the load (${load}) to cover losses. Switch losses off, or add generation in Network.`,
      coverLosses: (load, generation) =>
        `Generation (${generation}) leaves too little beyond the load (${load}) to cover losses, which AC always has. Add generation in Network.`,
      addReactive: () => "Reactive power is wanting. The AC tab of Inspect adds its sources to the case.",
      addCandidates: () => "Allow more new circuits, or add candidate corridors, where the violations are.",
      secureDispatch: () =>
        "Choose the secure dispatch rule in Settings: least cost pays no heed to outages.",
      automaticPenalty: () =>
        "Clear the penalty in Settings, and it rises by itself until building pays. Or set a higher one.",
      risingPenalty: () => "Switch the rising penalty on in Settings, and it grows until building pays.",
      runLonger: () => "Let the run go on for longer.",
      moreEvaluations: () => "Raise the evaluation limit in Settings.",
      tryPlus: () => "Choose AGA-PET+, which repairs each plan until it is feasible.",
      searchWider: () => "Raise the population or the generation limit in Settings, or try another seed.",
      n1Off: () => "Set N-1 security to None, to see whether the intact network can be served at all.",
    },
  },
  pt: {
    title: "Nenhum plano viável foi encontrado",
    nearest: "O diagrama mostra o mais próximo, com suas violações em vermelho.",
    lowPenalty: "Nenhum plano viável: a penalidade é baixa demais",
    why: (alpha, violation, least) =>
      `A ${alpha}, cortar ou sobrecarregar dá melhor aptidão que construir. O plano mais apto viola ${violation}, embora outro viole só ${least}.`,
    whatToTry: "O que tentar",
    advice: {
      raiseBudget: () => "Aumente ou apague o orçamento, em Rede.",
      addGeneration: (load, generation) =>
        `A carga é de ${load}, mas a geração só chega a ${generation}. Nenhum circuito compensa isso: acrescente geração ou reduza a carga em Rede.`,
      lossesOff: (load, generation) =>
        `A geração (${generation}) deixa pouca folga além da carga (${load}) para cobrir as perdas. Desligue as perdas, ou acrescente geração em Rede.`,
      coverLosses: (load, generation) =>
        `A geração (${generation}) deixa pouco além da carga (${load}) para cobrir as perdas, que em AC sempre existem. Acrescente geração em Rede.`,
      addReactive: () =>
        "Há falta ou sobra de reativos. A aba AC de Inspecionar acrescenta suas fontes ao caso.",
      addCandidates: () =>
        "Permita mais circuitos novos, ou acrescente corredores candidatos, onde estão as violações.",
      secureDispatch: () => "Escolha o despacho seguro em Ajustes: o de menor custo ignora as contingências.",
      automaticPenalty: () =>
        "Apague a penalidade em Ajustes, e ela sobe sozinha até que construir compense. Ou defina uma maior.",
      risingPenalty: () => "Ligue a penalidade crescente em Ajustes, e ela sobe até que construir compense.",
      runLonger: () => "Deixe a execução continuar por mais tempo.",
      moreEvaluations: () => "Aumente o limite de avaliações em Ajustes.",
      tryPlus: () => "Escolha o AGA-PET+, que repara cada plano até torná-lo viável.",
      searchWider: () => "Aumente a população ou o limite de gerações em Ajustes, ou tente outra semente.",
      n1Off: () => "Escolha Nenhuma em Segurança N-1, para ver se ao menos a rede intacta pode ser atendida.",
    },
  },
});

const MOST_FAILURES_LISTED = 3;

export function NoFeasiblePlan({
  record,
  judged,
}: {
  record: RunRecord;
  judged: PlanResult | null;
}): ReactElement {
  const costUnit = useCostUnit(record.spec);
  const text = useMessages(adviceMessages);
  const words = useMessages(planMessages);
  const format = useFormat();
  const { network, model } = record.spec;
  const { lowPenalty, beyondBudget } = record.result;
  const { load, generation } = tightestTotals(network);
  const alpha = `${format.significant(Number(alphaOf(network, model).toPrecision(3)))}\u00a0${costUnit}/MW`;
  return (
    <div className="no-feasible-plan panel-text">
      {beyondBudget ? (
        <BudgetNotice problem={record.spec} beyond={beyondBudget} />
      ) : (
        <Notice tone="warning" title={lowPenalty ? text.lowPenalty : text.title}>
          {lowPenalty &&
            `${text.why(alpha, format.power(lowPenalty.violation), format.power(lowPenalty.leastViolation))} `}
          {record.result.nearest && text.nearest}
        </Notice>
      )}
      {judged && (
        <>
          <h3>{words.violations}</h3>
          <FailureList judged={judged} most={MOST_FAILURES_LISTED} />
          <h3>{text.whatToTry}</h3>
          <ul className="plain-list" aria-label={text.whatToTry}>
            {adviceFor(
              record.spec,
              record.result,
              judged.states[0].losses,
              judged.findings.some(({ unit }) => unit === "MVAr"),
            ).map((advice) => (
              <li key={advice}>{text.advice[advice](format.power(load), format.power(generation))}</li>
            ))}
          </ul>
        </>
      )}
    </div>
  );
}
