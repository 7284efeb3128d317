import { sum } from "d3-array";
import type { ReactElement } from "react";
import { defineMessages, useMessages } from "../../../i18n";
import { Readouts } from "../../../kit";
import { flowOverlay } from "../../../shared/plan/overlays";
import { INTACT_MODEL, optimumOf } from "../example";
import { cssVariables } from "../parts/genes";
import { PlanDiagram, PlanEditor, PlanShortcuts, useJudged } from "../parts/plans";
import { Scene } from "../parts/Scene";
import { Verdict } from "../parts/Verdict";
import { changeCircuits, useReadersPlan } from "../usePlace";
import { useTourWording } from "../useTourWording";

const messages = defineMessages({
  en: {
    prose: [
      "A plan is just a count of new circuits for each corridor. Every circuit has a price, and together they are the investment.",
      "After each change the generators are dispatched to serve as much load as the lines allow. What cannot be served is shed.",
    ],
    task: (cost: string) => `Serve all the load. Can you do it for ${cost}?`,
    how: "Click a corridor to add a circuit; Shift-click takes one away.",
    served: (served: string, load: string) => `${served} of ${load} served`,
  },
  pt: {
    prose: [
      "Um plano é apenas o número de circuitos novos em cada corredor. Cada circuito tem um preço, e a soma deles é o investimento.",
      "A cada mudança, os geradores são despachados para atender toda a carga que as linhas permitirem. O que não pode ser atendido é cortado.",
    ],
    task: (cost) => `Atenda toda a carga. Você consegue com ${cost}?`,
    how: "Clique em um corredor para acrescentar um circuito; com Shift, retira um.",
    served: (served, load) => `${served} de ${load} atendidos`,
  },
});

export function BuildStep(): ReactElement {
  const text = useMessages(messages);
  const wording = useTourWording();
  const { tour, format, cost } = wording;
  const plan = useReadersPlan("");
  const judged = useJudged(plan, INTACT_MODEL);
  const words = { prose: text.prose, task: text.task(cost(optimumOf(INTACT_MODEL).investment)) };
  if (!judged) return <Scene {...words} />;

  const { investment } = judged.costs;
  const [{ loadShed, demand }] = judged.states;
  const load = sum(demand);
  return (
    <Scene
      {...words}
      toolbar={
        <>
          <span className="muted">{text.how}</span>
          <PlanShortcuts model={INTACT_MODEL} />
        </>
      }
      findings={
        <>
          <Readouts
            items={[
              { label: tour.investment, value: cost(investment) },
              { label: tour.shed, value: format.power(loadShed) },
            ]}
          />
          <p className="served" style={cssVariables({ share: 1 - loadShed / load })}>
            {text.served(format.power(load - loadShed), format.power(load))}
          </p>
          <Verdict judged={judged} optimum={optimumOf(INTACT_MODEL).plan} />
        </>
      }
    >
      <PlanDiagram
        judged={judged}
        {...flowOverlay(judged, wording)}
        showCandidates
        onCorridorClick={(gene) => changeCircuits(plan, gene, 1)}
        onCorridorAltClick={(gene) => changeCircuits(plan, gene, -1)}
      />
      <PlanEditor plan={plan} />
    </Scene>
  );
}
