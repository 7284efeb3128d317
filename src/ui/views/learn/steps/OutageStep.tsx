import { type ReactElement, useState } from "react";
import { breaks } from "../../../../operation/findings";
import { defineMessages, useMessages } from "../../../i18n";
import { OutageSummary } from "../../../shared/plan/OutageSummary";
import { flowOverlay, outageOverlay } from "../../../shared/plan/overlays";
import { INTACT_MODEL, optimumOf, SECURE_MODEL } from "../example";
import { OutageBars, PlanDiagram, PlanEditor, PlanShortcuts, useJudged } from "../parts/plans";
import { Caption, Scene } from "../parts/Scene";
import { Verdict } from "../parts/Verdict";
import { useReadersPlan } from "../usePlace";
import { useTourWording } from "../useTourWording";

const messages = defineMessages({
  en: {
    prose: [
      "Lines fail. The generators keep their output, and the lost circuit's power lands at once on the others. If it cuts off a plant, the swing bus makes up the loss.",
      "A plan meets the N-1 criterion if it can lose any one circuit with no overload and no load cut off. That costs more.",
    ],
    task: (cost: string) => `Take circuits out, then build until every outage holds. ${cost} is enough.`,
    how: "Click a corridor to take one circuit out; click again to put it back.",
    intact: (failing: number, all: number) =>
      `Every circuit is in service. Outages that fail: ${failing} of ${all}.`,
  },
  pt: {
    prose: [
      "Linhas falham. Os geradores mantêm sua produção, e a potência do circuito perdido recai de imediato sobre os outros. Se uma usina fica ilhada, a barra de referência cobre a falta.",
      "Um plano atende ao critério N-1 se pode perder qualquer circuito sem sobrecarga e sem ilhar carga. Isso custa mais.",
    ],
    task: (cost) => `Retire circuitos e construa até resistir a toda contingência. Bastam ${cost}.`,
    how: "Clique em um corredor para retirar um circuito; clique de novo para repô-lo.",
    intact: (failing, all) =>
      `Todos os circuitos estão em serviço. Contingências que falham: ${failing} de ${all}.`,
  },
});

export function OutageStep(): ReactElement {
  const text = useMessages(messages);
  const wording = useTourWording();
  const { cost } = wording;
  const plan = useReadersPlan(optimumOf(INTACT_MODEL).plan);
  const judged = useJudged(plan, SECURE_MODEL);
  const [out, setOut] = useState<number>();
  const words = { prose: text.prose, task: text.task(cost(optimumOf(SECURE_MODEL).investment)) };
  if (!judged) return <Scene {...words} />;

  const [state] = judged.states;
  const { outages } = state;
  const outage = outages.find(({ corridor }) => corridor === out);
  const toggle = (corridor: number): void => setOut(corridor === out ? undefined : corridor);

  return (
    <Scene
      {...words}
      toolbar={
        <>
          <span className="muted">{text.how}</span>
          <PlanShortcuts model={SECURE_MODEL} />
        </>
      }
      findings={
        <>
          <Verdict judged={judged} optimum={optimumOf(SECURE_MODEL).plan} />
          <OutageBars outages={outages} selected={out} onSelect={toggle} />
        </>
      }
    >
      <PlanDiagram
        judged={judged}
        {...(outage ? outageOverlay(state, outage) : flowOverlay(judged, wording))}
        onCorridorClick={toggle}
      />
      <Caption>
        {outage ? (
          <OutageSummary state={state} outage={outage} />
        ) : (
          text.intact(outages.filter(breaks).length, outages.length)
        )}
      </Caption>
      <PlanEditor plan={plan} />
    </Scene>
  );
}
