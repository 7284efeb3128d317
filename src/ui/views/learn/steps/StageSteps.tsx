import { type ReactElement, type ReactNode, useState } from "react";
import { listedCost } from "../../../../case/objective";
import { parsePlan } from "../../../../case/plan";
import { builtAt, planUpTo } from "../../../../case/stages";
import { defineMessages, useMessages } from "../../../i18n";
import { Notice } from "../../../kit";
import { inStage } from "../../../shared/plan/analysis";
import { violationOverlay } from "../../../shared/plan/overlays";
import { StageTimeline } from "../../../shared/plan/StageTimeline";
import { useWording } from "../../../shared/plan/useWording";
import { PlanDiagram, PlanEditor, useJudged } from "../parts/plans";
import { Scene } from "../parts/Scene";
import { TryButton } from "../parts/TryButton";
import { PlanChoice } from "../parts/worked-plan";
import { BEST_SCHEDULE, SCHEDULES, STAGED } from "../stage-examples";

const messages = defineMessages({
  en: {
    stages: {
      prose: [
        "Load grows over the years: here 60% of Garver's in 2030, 80% in 2035, and all of it in 2040. Each such stage must be served by what has been built so far.",
        "At a discount rate of 10% a year, 100 spent in 2035 is worth 62 in 2030, and 100 in 2040 only 39. The sum of those worths is the schedule's present cost.",
      ],
      task: "Take a circuit out of 2030, and add it in a later year. Which ones can wait?",
    },
    foresight: {
      prose: [
        "Forward planning buys the cheapest fix for each stage in turn. In 2035 it saves 10 k$ with a circuit on 2-3, which 2040 does not need.",
        "Backward planning finds the last year's network first, and then delays each circuit. Here that is the optimum too; in general, the optimum needs all stages planned together.",
      ],
      task: "Compare the two schedules in 2035, and then in 2040.",
    },
    choice: "Schedule",
    schedules: { atOnce: "All at once", inTime: "Just in time", forward: "Forward" },
    together: "All stages together",
    warning: "It opens Garver's network in three stages, in place of the open case.",
  },
  pt: {
    stages: {
      prose: [
        "A carga cresce com os anos: aqui, 60% da de Garver em 2030, 80% em 2035 e toda ela em 2040. Cada estágio deve ser atendido pelo que foi construído até então.",
        "A uma taxa de desconto de 10% ao ano, 100 gastos em 2035 valem 62 em 2030, e 100 em 2040, só 39. A soma desses valores é o custo presente do cronograma.",
      ],
      task: "Retire um circuito de 2030 e acrescente-o em um ano posterior. Quais podem esperar?",
    },
    foresight: {
      prose: [
        "O planejamento para a frente compra a solução mais barata de cada estágio, um por vez. Em 2035 ele poupa 10 k$ com um circuito em 2-3, de que 2040 não precisa.",
        "O planejamento para trás acha primeiro a rede do último ano, e depois adia cada circuito. Aqui isso também dá o ótimo; em geral, o ótimo exige planejar os estágios juntos.",
      ],
      task: "Compare os dois cronogramas em 2035, e depois em 2040.",
    },
    choice: "Cronograma",
    schedules: { atOnce: "Tudo de uma vez", inTime: "Na hora certa", forward: "Para a frente" },
    together: "Estágios juntos",
    warning: "Abre a rede de Garver em três estágios, no lugar do caso aberto.",
  },
});

const { network, model } = STAGED;

interface ScheduleSceneProps {
  prose: readonly string[];
  task: string;
  /** It starts with the first. */
  options: readonly { value: string; label: string }[];
  firstStage: number;
  children?: ReactNode;
}

/** The counters are those of the year that the timeline has chosen. */
function ScheduleScene({ options, firstStage, children, ...texts }: ScheduleSceneProps): ReactElement {
  const text = useMessages(messages);
  const wording = useWording(network);
  const { words, cost, gap, sentence } = wording;
  const [plan, setPlan] = useState(() => parsePlan(network, options[0].value));
  const [stage, setStage] = useState(firstStage);
  const judged = useJudged(plan, model, network);
  if (!judged) return <Scene {...texts} />;

  function build(built: Uint8Array): void {
    const changed = plan.slice();
    changed.set(built, stage * built.length);
    if (planUpTo(network, changed).every((circuits, at) => circuits <= network.corridors[at].maxNew))
      setPlan(changed);
  }

  const { feasible, costs, findings } = judged;
  return (
    <Scene
      {...texts}
      toolbar={
        <PlanChoice label={text.choice} network={network} options={options} plan={plan} onChange={setPlan} />
      }
      findings={
        <>
          <Notice
            tone={feasible ? "success" : "warning"}
            title={`${feasible ? words.feasible : words.infeasible} · ${words.present} ${cost(listedCost(costs))}`}
          >
            {feasible
              ? `${gap(listedCost(costs), "optimal", listedCost(BEST_SCHEDULE))}.`
              : sentence(findings[0])}
          </Notice>
          {children}
        </>
      }
    >
      <PlanDiagram judged={judged} stage={stage} {...violationOverlay(inStage(judged, stage), wording)} />
      <StageTimeline network={network} plan={plan} judged={judged} stage={stage} onStage={setStage} />
      <PlanEditor plan={builtAt(network, plan, stage)} network={network} onChange={build} />
    </Scene>
  );
}

export function StagesStep(): ReactElement {
  const text = useMessages(messages);
  const options = (["atOnce", "inTime"] as const).map((key) => ({
    value: SCHEDULES[key],
    label: text.schedules[key],
  }));
  return <ScheduleScene {...text.stages} options={options} firstStage={0} />;
}

export function ForesightStep(): ReactElement {
  const text = useMessages(messages);
  const options = [
    { value: SCHEDULES.forward, label: text.schedules.forward },
    { value: SCHEDULES.inTime, label: text.together },
  ];
  return (
    <ScheduleScene {...text.foresight} options={options} firstStage={1}>
      <TryButton network={network} model={model} warning={text.warning} />
    </ScheduleScene>
  );
}
