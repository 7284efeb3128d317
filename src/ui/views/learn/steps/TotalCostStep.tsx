import { type ReactElement, useState } from "react";
import { defineMessages, useMessages } from "../../../i18n";
import { Readouts, Segmented } from "../../../kit";
import { PriceLegend } from "../../../shared/plan/legends";
import { priceOverlay } from "../../../shared/plan/overlays";
import { hasTwoPrices } from "../../../shared/plan/prices";
import { useWording } from "../../../shared/plan/useWording";
import { PlanDiagram, PlanEditor, useJudged } from "../parts/plans";
import { Caption, Scene } from "../parts/Scene";
import { TryButton } from "../parts/TryButton";
import { PlanChoice, useWorkedPlan } from "../parts/worked-plan";
import { ECONOMIC, ECONOMIC_PLANS } from "../year-examples";

const messages = defineMessages({
  en: {
    prose: [
      "Fuel is paid every hour. Give the generators prices and the year three load blocks, and a plan's total cost is a year's share of its investment plus a year of operation.",
      "A bus's price is the cost of one more MW there. Where prices differ, a circuit that security does not need may pay for itself.",
    ],
    task: "Build from cheap buses to dear ones until the total stops falling.",
    least: "The least",
    plans: { investment: "Investment", total: "Total cost" },
    block: "Load block",
    blocks: ["Peak", "Middle", "Low"],
    annuity: "Circuits",
    operation: "+ Operation",
    total: "= Total",
    tags: (unit: string) => `Each bus shows its price, in ${unit}.`,
    twoPrices: "Where it shows two, one MW less saves the first and one more costs the second.",
    shed: (power: string) => `${power} is shed, and paid for.`,
    warning:
      "This opens Garver's year in place of the open case, under total cost and with the default search.",
  },
  pt: {
    prose: [
      "O combustível se paga a cada hora. Com preços nos geradores e três patamares de carga, o custo total de um plano é a parcela anual do investimento mais um ano de operação.",
      "O preço de uma barra é o custo de mais um MW nela. Onde os preços diferem, um circuito que a segurança dispensa pode se pagar.",
    ],
    task: "Construa das barras baratas às caras até o total parar de cair.",
    least: "O menor",
    plans: { investment: "Investimento", total: "Custo total" },
    block: "Patamar de carga",
    blocks: ["Pesada", "Média", "Leve"],
    annuity: "Circuitos",
    operation: "+ Operação",
    total: "= Total",
    tags: (unit) => `Cada barra mostra seu preço, em ${unit}.`,
    twoPrices: "Onde há dois, um MW a menos poupa o primeiro e um a mais custa o segundo.",
    shed: (power) => `Há corte de ${power}, que é pago.`,
    warning: "Isto abre o ano de Garver no lugar do caso aberto, sob custo total e com a busca padrão.",
  },
});

export function TotalCostStep(): ReactElement {
  const text = useMessages(messages);
  const { network, model } = ECONOMIC;
  const wording = useWording(network);
  const { format, priceUnit, yearUnit } = wording;
  const [plan, setPlan] = useWorkedPlan(ECONOMIC_PLANS.investment);
  const [block, setBlock] = useState("0");
  const judged = useJudged(plan, model, network);
  if (!judged) return <Scene prose={text.prose} task={text.task} />;

  const { annualInvestment = 0, operatingCost = 0, totalCost = 0 } = judged.costs;
  const view = judged.states[Number(block)];
  const overlay = priceOverlay(view, wording);
  const { loadShed } = view;
  const sentences = [
    text.tags(priceUnit),
    hasTwoPrices(view) && text.twoPrices,
    loadShed > 0 && text.shed(format.power(loadShed)),
  ];
  return (
    <Scene
      prose={text.prose}
      task={text.task}
      toolbar={
        <>
          <PlanChoice
            label={text.least}
            options={(["investment", "total"] as const).map((key) => ({
              value: ECONOMIC_PLANS[key],
              label: text.plans[key],
            }))}
            plan={plan}
            onChange={setPlan}
          />
          <span className="draw-again">
            <Segmented
              label={text.block}
              value={block}
              options={text.blocks.map((label, index) => ({ value: String(index), label }))}
              onChange={setBlock}
            />
          </span>
        </>
      }
      findings={
        <>
          <Readouts
            items={[
              { label: text.annuity, value: format.fixed(annualInvestment, 1) },
              { label: text.operation, value: format.fixed(operatingCost, 1) },
              { label: text.total, value: format.fixed(totalCost, 1), suffix: yearUnit },
            ]}
          />
          <TryButton network={network} model={model} warning={text.warning} />
        </>
      }
    >
      <PlanDiagram judged={view} {...overlay} legend={<PriceLegend view={view} overlay={overlay} />} />
      <Caption>{sentences.filter(Boolean).join(" ")}</Caption>
      <PlanEditor plan={plan} network={network} onChange={setPlan} />
    </Scene>
  );
}
