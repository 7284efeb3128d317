import { type ReactElement, useEffect, useMemo, useState } from "react";
import { type BuiltInCase, findBuiltIn } from "../../../../case/built-ins";
import { UserError } from "../../../../case/localized";
import { parsePlan } from "../../../../case/plan";
import { RELIABILITY_PARAMETERS } from "../../../../reliability/parameters";
import { defineMessages, useMessages } from "../../../i18n";
import { Segmented } from "../../../kit";
import { NetworkDiagram } from "../../../shared/diagram";
import { TroubleLegend } from "../../../shared/plan/legends";
import { questionOf, useEstimates } from "../../../shared/reliability/estimates";
import { Answer } from "../../../shared/reliability/parts";
import { energyPicture, useStatePicture } from "../../../shared/reliability/pictures";
import { useReliabilityWording } from "../../../shared/reliability/useReliabilityWording";
import { CorridorBars } from "../parts/plans";
import { Caption, Scene } from "../parts/Scene";

const messages = defineMessages({
  en: {
    prose: [
      "N-1 is a yes or no. Let units and circuits fail at random, at their known rates, and a plan has a figure: the energy that it fails to supply in a year.",
      "In this network, the Roy Billinton Test System, bus 6 hangs on one circuit.",
    ],
    task: "Give bus 6 a second circuit. Which part of the loss stays?",
    circuits: "Circuits to bus 6",
    counts: ["One", "Two"],
    bars: "Costliest outages (MWh a year)",
    caption: "At each bus, the energy that the network fails to supply in a year at peak load.",
  },
  pt: {
    prose: [
      "O N-1 é um sim ou não. Deixe unidades e circuitos falharem ao acaso, com suas taxas conhecidas, e o plano ganha um número: a energia que ele deixa de suprir em um ano.",
      "Nesta rede, o Roy Billinton Test System, a barra 6 depende de um só circuito.",
    ],
    task: "Dê à barra 6 um segundo circuito. Que parte da perda continua?",
    circuits: "Circuitos até a barra 6",
    counts: ["Um", "Dois"],
    bars: "Falhas que mais custam (MWh por ano)",
    caption: "Em cada barra, a energia que a rede deixa de suprir em um ano com a carga na ponta.",
  },
});

const { network } = findBuiltIn("rbts6") as BuiltInCase;
const { seed, precision } = RELIABILITY_PARAMETERS;
const QUESTIONS = ["", "5-6"].map((plan) =>
  questionOf({
    network,
    plans: [parsePlan(network, plan)],
    seed: seed.default,
    precision: precision.default,
  }),
);
const MOST_BARS = 3;

export function ReliabilityStep(): ReactElement {
  const text = useMessages(messages);
  const wording = useReliabilityWording(network);
  const [added, setAdded] = useState(0);
  const [out, setOut] = useState<number>();
  const { found, error, state: progress, again } = useEstimates(QUESTIONS);
  const [[without], estimate] = [found, found[added]];
  const state = useStatePicture(QUESTIONS[added], out === undefined ? undefined : estimate?.outages[out]);
  // Both plans are drawn to the scale of the first.
  const energy = useMemo(
    () => energyPicture(wording, estimate, Math.max(...(without?.buses ?? []))),
    [wording, estimate, without],
  );
  // The same question may have been stopped in Inspect.
  useEffect(() => void (progress === "stopped" && again()));
  if (error) throw new UserError(error);

  const words = { prose: text.prose, task: text.task };
  const toolbar = (
    <>
      <span aria-hidden>{text.circuits}</span>
      <Segmented
        label={text.circuits}
        value={String(added)}
        options={text.counts.map((label, index) => ({ value: String(index), label }))}
        onChange={(chosen) => {
          setAdded(Number(chosen));
          setOut(undefined);
        }}
      />
    </>
  );
  if (!estimate || !without) return <Scene {...words} toolbar={toolbar} />;

  const outages = estimate.outages.slice(0, MOST_BARS);
  const { overlay, legend, caption = text.caption } = state ?? energy;
  return (
    <Scene
      {...words}
      toolbar={toolbar}
      findings={
        <>
          <Answer estimate={estimate} />
          <CorridorBars
            label={text.bars}
            names={outages.map(({ circuits }) => wording.circuitsOut(circuits) || wording.text.noneOut)}
            colour="var(--series-2)"
            bars={outages.map(({ eens }, index) => ({
              corridor: index,
              share: eens / without.outages[0].eens,
              text: wording.rounded(eens),
            }))}
            selected={out}
            onSelect={(index) => setOut(index === out ? undefined : index)}
          />
        </>
      }
    >
      <NetworkDiagram
        network={network}
        plan={QUESTIONS[added].plans[0]}
        {...overlay}
        legend={legend || <TroubleLegend overlay={overlay} />}
      />
      <Caption>{caption}</Caption>
    </Scene>
  );
}
