import { greatest } from "d3-array";
import { type ReactElement, useState } from "react";
import { investmentOf, parsePlan } from "../../../../case/plan";
import { SECURITY_PARAMETER } from "../../../../search/parameters";
import { defineMessages, useLocalize, useMessages } from "../../../i18n";
import { Segmented } from "../../../kit";
import { OutageSummary } from "../../../shared/plan/OutageSummary";
import { redispatchOverlay } from "../../../shared/plan/overlays";
import { OutageBars, PlanDiagram, PlanEditor, useJudged } from "../parts/plans";
import { Caption, Scene } from "../parts/Scene";
import { Verdict } from "../parts/Verdict";
import { useWorkedPlan } from "../parts/worked-plan";
import { useTourWording } from "../useTourWording";
import { CRITERIA, GROWN, GROWTH } from "../year-examples";

const messages = defineMessages({
  en: {
    prose: (growth: string, without: string, corrective: string) => [
      "So far the generators kept their output after an outage. If an operator has time to redispatch them, each outage gets a dispatch of its own.",
      `With ${growth} more load, security costs ${without} without redispatch and ${corrective} with it.`,
    ],
    task: "Allow redispatch, and see which generators move.",
  },
  pt: {
    prose: (growth, without, corrective) => [
      "Até aqui os geradores mantinham sua produção após uma contingência. Se o operador tem tempo de redespachá-los, cada contingência ganha seu próprio despacho.",
      `Com ${growth} a mais de carga, a segurança custa ${without} sem redespacho e ${corrective} com ele.`,
    ],
    task: "Permita o redespacho e veja quais geradores mudam.",
  },
});

type Criterion = keyof typeof CRITERIA;
const ORDER = ["preventive", "corrective"] as const;

export function RedispatchStep(): ReactElement {
  const text = useMessages(messages);
  const localize = useLocalize();
  const wording = useTourWording();
  const [criterion, setCriterion] = useState<Criterion>("preventive");
  const [plan, setPlan] = useWorkedPlan(CRITERIA.corrective.plan);
  const [out, setOut] = useState<number>();
  const judged = useJudged(plan, CRITERIA[criterion].model, GROWN);
  const [without, corrective] = ORDER.map((each) =>
    wording.cost(investmentOf(GROWN, parsePlan(GROWN, CRITERIA[each].plan))),
  );
  const words = { prose: text.prose(wording.format.percent(GROWTH), without, corrective), task: text.task };
  if (!judged) return <Scene {...words} />;

  const [state] = judged.states;
  const { outages } = state;
  // The worst at the intact dispatch, which stays the same when redispatch mends it.
  const outage =
    outages.find(({ corridor }) => corridor === out) ?? greatest(outages, ({ overload }) => overload);
  const overlay = outage && redispatchOverlay(state, outage, wording);
  return (
    <Scene
      {...words}
      toolbar={
        <Segmented<Criterion>
          label={localize(SECURITY_PARAMETER.label)}
          value={criterion}
          options={ORDER.flatMap((value) =>
            SECURITY_PARAMETER.choices
              .filter((choice) => choice.value === value)
              .map(({ label }) => ({ value, label: localize(label) })),
          )}
          onChange={setCriterion}
        />
      }
      findings={
        <>
          <Verdict judged={judged} optimum={CRITERIA[criterion].plan} />
          <OutageBars outages={outages} selected={outage?.corridor} onSelect={setOut} />
        </>
      }
    >
      <PlanDiagram judged={judged} {...overlay} onCorridorClick={setOut} />
      {outage && (
        <Caption>
          <OutageSummary state={state} outage={outage} />
        </Caption>
      )}
      <PlanEditor plan={plan} onChange={setPlan} />
    </Scene>
  );
}
