import { type ReactElement, useState } from "react";
import { defineMessages, useLanguage, useMessages } from "../../../i18n";
import { flowOverlay } from "../../../shared/plan/overlays";
import { INTACT_MODEL } from "../example";
import { CorridorBars, PlanDiagram, PlanEditor, useJudged } from "../parts/plans";
import { Caption, Scene } from "../parts/Scene";
import { Verdict } from "../parts/Verdict";
import { PlanChoice, useWorkedPlan } from "../parts/worked-plan";
import { useTourWording } from "../useTourWording";
import { CONDITIONS, PLAN_FOR_ALL_CONDITIONS, WEATHER } from "../year-examples";

const messages = defineMessages({
  en: {
    prose: [
      "A year is more than one hour. Say bus 3 is a dam and bus 6 a wind farm: a dry spell or a calm sends the power along other paths.",
      "Each such scenario has its own dispatch, and one plan must pass in all. The cheapest that does need not be the best for any one of them.",
    ],
    task: "Try each scenario's own plan in the other two.",
    cheapestFor: "The cheapest plan for",
    all: "All three",
    bars: "Load shed in each scenario",
    none: "none",
    usual: (name: string) => `${name}: every generator has its full capacity.`,
    limited: (name: string, bus: number, power: string) => `${name}: bus ${bus} can give only ${power}.`,
  },
  pt: {
    prose: [
      "Um ano é mais que uma hora. Digamos que a barra 3 seja uma hidrelétrica e a 6, um parque eólico: uma seca ou uma calmaria manda a potência por outros caminhos.",
      "Cada cenário tem seu despacho, e um só plano deve passar em todos. O mais barato que passa pode não ser o melhor para nenhum deles.",
    ],
    task: "Teste o plano de cada cenário nos outros dois.",
    cheapestFor: "O plano mais barato para",
    all: "Os três",
    bars: "Corte de carga em cada cenário",
    none: "nenhum",
    usual: (name) => `${name}: todos os geradores têm sua capacidade total.`,
    limited: (name, bus, power) => `${name}: a barra ${bus} só pode dar ${power}.`,
  },
});

/** MW that fill a bar. */
const FULL_BAR = 250;

export function ScenariosStep(): ReactElement {
  const text = useMessages(messages);
  const language = useLanguage();
  const wording = useTourWording();
  const { format } = wording;
  const [plan, setPlan] = useWorkedPlan(CONDITIONS[0].plan);
  const [shown, setShown] = useState(1);
  const judged = useJudged(plan, INTACT_MODEL, WEATHER[language]);
  if (!judged) return <Scene prose={text.prose} task={text.task} />;

  const views = judged.states;
  const names = CONDITIONS.map(({ name }) => name[language]);
  const { limit } = CONDITIONS[shown];
  return (
    <Scene
      prose={text.prose}
      task={text.task}
      toolbar={
        <PlanChoice
          label={text.cheapestFor}
          options={[
            ...CONDITIONS.map((condition, index) => ({ value: condition.plan, label: names[index] })),
            { value: PLAN_FOR_ALL_CONDITIONS, label: text.all },
          ]}
          plan={plan}
          onChange={setPlan}
        />
      }
      findings={
        <>
          <Verdict judged={judged} optimum={PLAN_FOR_ALL_CONDITIONS} />
          <CorridorBars
            label={text.bars}
            names={names}
            colour="var(--loading-over)"
            bars={views.map(({ feasible, loadShed }, index) => ({
              corridor: index,
              share: Math.min(1, loadShed / FULL_BAR),
              text: feasible ? text.none : format.power(loadShed),
            }))}
            selected={shown}
            onSelect={setShown}
          />
        </>
      }
    >
      <PlanDiagram judged={views[shown]} {...flowOverlay(views[shown], wording)} />
      <Caption>
        {limit ? text.limited(names[shown], limit.bus, format.power(limit.pmax)) : text.usual(names[shown])}
      </Caption>
      <PlanEditor plan={plan} onChange={setPlan} />
    </Scene>
  );
}
