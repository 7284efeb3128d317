import { sum } from "d3-array";
import { type ReactElement, useMemo, useState } from "react";
import type { State } from "../../../../operation/evaluation";
import { defineMessages, useMessages } from "../../../i18n";
import { Readouts } from "../../../kit";
import type { Selection } from "../../../shared/diagram";
import { circuitsOf } from "../../../shared/plan/analysis";
import { flowOverlay } from "../../../shared/plan/overlays";
import { angleAcross, balanceAt } from "../balance";
import { INTACT_MODEL, NAMES, NETWORK, optimumOf } from "../example";
import { PlanDiagram, PlanEditor, useJudged } from "../parts/plans";
import { Caption, Scene } from "../parts/Scene";
import { useReadersPlan } from "../usePlace";
import { useTourWording } from "../useTourWording";

const messages = defineMessages({
  en: {
    prose: [
      "Nobody steers power down a line. In the DC model it follows two laws: at each bus, what comes in goes out; and each circuit carries the angle between its ends divided by its reactance, a measure of how much the line opposes the flow.",
      "So one full corridor can hold back the whole network while others have room. When no dispatch gets round it, load is shed.",
    ],
    task: "Raise the demand until load is shed. Choose a bus or a corridor to check its law.",
    demand: "Demand",
    generation: "Output",
    bus: (bus: number, generated: string, arriving: string, served: string, leaving: string) =>
      `Bus ${bus}: ${generated} generated + ${arriving} arriving = ${served} served + ${leaving} leaving`,
    corridor: (name: string, law: string) => `${name}: circuits × angle ÷ reactance × base = ${law}`,
  },
  pt: {
    prose: [
      "Ninguém conduz a potência por uma linha. No modelo DC ela segue duas leis: em cada barra, o que entra sai; e cada circuito leva a diferença angular entre seus extremos dividida por sua reatância, que mede o quanto a linha se opõe ao fluxo.",
      "Assim, um corredor no limite pode travar a rede inteira enquanto outros têm folga. Quando nenhum despacho o contorna, há corte de carga.",
    ],
    task: "Aumente a demanda até haver corte. Escolha uma barra ou um corredor para conferir sua lei.",
    demand: "Demanda",
    generation: "Produção",
    bus: (bus, generated, arriving, served, leaving) =>
      `Barra ${bus}: ${generated} gerados + ${arriving} que chegam = ${served} atendidos + ${leaving} que saem`,
    corridor: (name, law) => `${name}: circuitos × ângulo ÷ reatância × base = ${law}`,
  },
});

const FIRST_BUS: Selection = { kind: "bus", index: 1 };

function Law({ judged, selection: { kind, index } }: { judged: State; selection: Selection }): ReactElement {
  const text = useMessages(messages);
  const { format } = useTourWording();
  const { power, number } = format;
  if (kind === "bus") {
    const { generated, arriving, served, leaving } = balanceAt(judged, index);
    return (
      <Caption>
        {text.bus(NETWORK.buses[index].id, power(generated), power(arriving), power(served), power(leaving))}
      </Caption>
    );
  }
  const angle = `${number(angleAcross(judged, index), 4)} rad`;
  const reactance = `${number(NETWORK.corridors[index].reactance)} pu`;
  const flow = power(Math.abs(judged.flows[index]));
  const law = `${circuitsOf(judged, index)} × ${angle} ÷ ${reactance} × ${number(NETWORK.baseMVA)} MVA = ${flow}`;
  return <Caption>{text.corridor(NAMES[index], law)}</Caption>;
}

export function FlowStep(): ReactElement {
  const text = useMessages(messages);
  const wording = useTourWording();
  const { tour, format } = wording;
  const plan = useReadersPlan(optimumOf(INTACT_MODEL).plan);
  const [percent, setPercent] = useState(100);
  const [chosen, setChosen] = useState(FIRST_BUS);
  const network = useMemo(
    () => ({ ...NETWORK, buses: NETWORK.buses.map((bus) => ({ ...bus, load: (bus.load * percent) / 100 })) }),
    [percent],
  );
  const judged = useJudged(plan, INTACT_MODEL, network);
  if (!judged) return <Scene prose={text.prose} task={text.task} />;

  const { demand, generation, loadShed } = judged.states[0];
  const selection = chosen.kind === "corridor" && circuitsOf(judged, chosen.index) === 0 ? FIRST_BUS : chosen;
  return (
    <Scene
      prose={text.prose}
      task={text.task}
      toolbar={
        <label className="demand">
          {text.demand}
          <input
            type="range"
            min={25}
            max={150}
            step={5}
            value={percent}
            aria-valuetext={format.percent(percent / 100)}
            onChange={(event) => setPercent(event.target.valueAsNumber)}
          />
          <b aria-hidden>{format.percent(percent / 100)}</b>
        </label>
      }
      findings={
        <Readouts
          items={[
            { label: tour.load, value: format.power(sum(demand)) },
            { label: text.generation, value: format.power(sum(generation)) },
            { label: tour.shed, value: format.power(loadShed) },
          ]}
        />
      }
    >
      <PlanDiagram
        judged={judged}
        {...flowOverlay(judged, wording)}
        selection={selection}
        onBusClick={(index) => setChosen({ kind: "bus", index })}
        onCorridorClick={(index) => setChosen({ kind: "corridor", index })}
      />
      <Law judged={judged.states[0]} selection={selection} />
      <PlanEditor plan={plan} />
    </Scene>
  );
}
