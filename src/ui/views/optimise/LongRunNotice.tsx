import type { ReactElement } from "react";
import type { SearchSettings } from "../../../search/parameters";
import { forecastOf, roughTime } from "../../../workers/forecast";
import { defineMessages, useFormat, useMessages } from "../../i18n";
import { Button, Notice } from "../../kit";
import { type LiveRun, replayRun } from "../../shared/runs/live-run";
import "./long-run.css";

const messages = defineMessages({
  en: {
    title: "This is a long run",
    about: (time: string) => `At this pace it needs about ${time} more.`,
    between: (least: string, most: string) =>
      `At this pace it needs another ${least} to ${most}, depending on how long it keeps improving.`,
    stop: "Stop keeps the best plan so far.",
    plus: "On a network this large, AGA-PET+ by regions finds a feasible plan far sooner.",
    smaller: "A smaller population ends sooner, at some risk of a dearer plan.",
    firstPopulation: (evaluated: string, size: string) => `First population: ${evaluated} of ${size} plans`,
    runPlus: "Run AGA-PET+ instead",
    runRegions: "Run by regions instead",
    runSmaller: (population: string) => `Run with a population of ${population}`,
  },
  pt: {
    title: "Esta execução é longa",
    about: (time) => `Neste ritmo, faltam cerca de ${time}.`,
    between: (least, most) =>
      `Neste ritmo, faltam de ${least} a ${most}, conforme o tempo em que siga melhorando.`,
    stop: "Parar guarda o melhor plano até agora.",
    plus: "Numa rede deste tamanho, o AGA-PET+ por regiões acha um plano viável muito antes.",
    smaller: "Uma população menor termina antes, com algum risco de um plano mais caro.",
    firstPopulation: (evaluated, size) => `Primeira população: ${evaluated} de ${size} planos`,
    runPlus: "Trocar para o AGA-PET+",
    runRegions: "Executar por regiões",
    runSmaller: (population) => `Executar com população de ${population}`,
  },
});

/** How long a long run will take, and what would serve better. A change starts anew, and this run is kept as stopped. */
export function LongRunNotice({
  live: { spec, progress, stopping },
}: {
  live: LiveRun;
}): ReactElement | null {
  const text = useMessages(messages);
  const format = useFormat();
  const forecast = forecastOf(spec, progress);
  if (!forecast || stopping) return null;
  const { firstPopulation: first, offersPlus, smallerPopulation } = forecast;
  const [least, most] = [forecast.least, forecast.most]
    .map(roughTime)
    .map(({ count, unit }) => `${format.number(count)}\u00a0${unit}`);
  const counted = first && text.firstPopulation(format.number(first.evaluated), format.number(first.size));
  const runWith = (change: Partial<SearchSettings>): void =>
    replayRun({ ...spec, search: { ...spec.search, ...change } });
  const actions = (offersPlus || smallerPopulation) && (
    <>
      {offersPlus && (
        <Button size="small" onClick={() => runWith({ algorithm: "aga-pet-plus", regions: true })}>
          {spec.search.algorithm === "aga-pet-plus" ? text.runRegions : text.runPlus}
        </Button>
      )}
      {smallerPopulation && (
        <Button size="small" onClick={() => runWith({ population: smallerPopulation })}>
          {text.runSmaller(format.number(smallerPopulation))}
        </Button>
      )}
    </>
  );
  return (
    <Notice title={text.title} actions={actions}>
      {/* The figures change all the time, and a screen reader should not follow them. */}
      <div className="long-run" aria-live="off">
        <p>
          {least === most ? text.about(most) : text.between(least, most)} {text.stop}{" "}
          {offersPlus ? text.plus : smallerPopulation && text.smaller}
        </p>
        {first && (
          <label>
            {counted}
            <progress value={first.evaluated} max={first.size} />
          </label>
        )}
      </div>
    </Notice>
  );
}
