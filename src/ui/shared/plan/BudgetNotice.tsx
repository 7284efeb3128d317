import type { ReactElement } from "react";
import type { Problem } from "../../../case/problem";
import type { BeyondBudget } from "../../../search/run";
import { defineMessages, useFormat, useMessages } from "../../i18n";
import { Button, Notice } from "../../kit";
import { inspectResult } from "../storage/open-problem";

const messages = defineMessages({
  en: {
    title: "No plan was found within the budget",
    why: (investment: string, excess: string) =>
      `The budget is the cause: the network passes with a plan that invests ${investment}, and is ${excess} over.`,
    inspect: "Inspect that plan",
  },
  pt: {
    title: "Nenhum plano foi encontrado dentro do orçamento",
    why: (investment, excess) =>
      `A causa é o orçamento: a rede passa com um plano que investe ${investment}, e o excede em ${excess}.`,
    inspect: "Inspecionar esse plano",
  },
});

/** After a search with no feasible plan, which knows a dearer one that the network passes with. */
export function BudgetNotice({ problem, beyond }: { problem: Problem; beyond: BeyondBudget }): ReactElement {
  const text = useMessages(messages);
  const format = useFormat();
  const cost = (amount: number): string => format.cost(amount, problem.network.costUnit);
  return (
    <Notice
      tone="warning"
      title={text.title}
      actions={
        <Button size="small" onClick={() => inspectResult(problem, beyond.plan)}>
          {text.inspect}
        </Button>
      }
    >
      {text.why(cost(beyond.investment), cost(beyond.overBudget))}
    </Notice>
  );
}
