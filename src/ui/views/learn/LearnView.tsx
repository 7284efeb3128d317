import { ArrowLeft, ArrowRight } from "lucide-react";
import { type ComponentType, type ReactElement, useEffect } from "react";
import { useMessages } from "../../i18n";
import { Button, Notice } from "../../kit";
import { navigate, useRoute } from "../../state/route";
import { learnMessages } from "./messages";
import { CHAPTER_IDS, CHAPTERS, type Place, readPlace, START, STEP_IDS, type StepId } from "./place";
import { BuildStep } from "./steps/BuildStep";
import { CrossoverStep } from "./steps/CrossoverStep";
import { EspmutStep } from "./steps/EspmutStep";
import { FinishStep } from "./steps/FinishStep";
import { FlowStep } from "./steps/FlowStep";
import { IndicesStep } from "./steps/IndicesStep";
import { AcStep, TransportStep } from "./steps/ModelSteps";
import { MutationStep } from "./steps/MutationStep";
import { OutageStep } from "./steps/OutageStep";
import { PermutStep } from "./steps/PermutStep";
import { PopulationStep } from "./steps/PopulationStep";
import { ProblemStep } from "./steps/ProblemStep";
import { RedispatchStep } from "./steps/RedispatchStep";
import { RefinementStep } from "./steps/RefinementStep";
import { ReliabilityStep } from "./steps/ReliabilityStep";
import { RouletteStep } from "./steps/RouletteStep";
import { ScenariosStep } from "./steps/ScenariosStep";
import { ForesightStep, StagesStep } from "./steps/StageSteps";
import { SurvivalStep } from "./steps/SurvivalStep";
import { TotalCostStep } from "./steps/TotalCostStep";
import { changePlace, hrefOf, VIEW_ID } from "./usePlace";
import "./learn.css";
import "./parts/controls.css";
import "./parts/plan-editor.css";
import "./parts/genes.css";
import "./parts/fitness.css";
import "./parts/boards.css";

const STEPS: Record<StepId, ComponentType> = {
  problem: ProblemStep,
  build: BuildStep,
  flow: FlowStep,
  outage: OutageStep,
  indices: IndicesStep,
  population: PopulationStep,
  roulette: RouletteStep,
  crossover: CrossoverStep,
  permut: PermutStep,
  espmut: EspmutStep,
  mutation: MutationStep,
  survival: SurvivalStep,
  refinement: RefinementStep,
  finish: FinishStep,
  scenarios: ScenariosStep,
  redispatch: RedispatchStep,
  total: TotalCostStep,
  reliability: ReliabilityStep,
  stages: StagesStep,
  foresight: ForesightStep,
  transport: TransportStep,
  ac: AcStep,
};

/** The header's tab names no step: it leads back to where the reader left off. */
let leftOff: Place = START;

/** Which way a key turns the page, unless the key has other work where it was pressed. */
function turnOf(event: KeyboardEvent): number {
  const target = event.target as Element;
  if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return 0;
  if (target.closest("[role=dialog], [role=menu], select")) return 0;
  // A presenter's remote sends the page keys.
  const scrolls = document.documentElement.scrollHeight > innerHeight + 1;
  if (!scrolls && event.key === "PageDown") return 1;
  if (!scrolls && event.key === "PageUp") return -1;
  if (target.closest("input, svg")) return 0;
  return Number(event.key === "ArrowRight") - Number(event.key === "ArrowLeft");
}

/** The open chapter shows its steps; each other is one link, to its first. */
function Contents({ place }: { place: Place }): ReactElement {
  const text = useMessages(learnMessages);
  const current = STEP_IDS.indexOf(place.step);
  return (
    <nav className="tour-contents" aria-label={text.tour}>
      {CHAPTER_IDS.map((chapter) => {
        const steps: readonly StepId[] = CHAPTERS[chapter];
        const isOpen = steps.includes(place.step);
        return (
          <ol key={chapter} aria-label={text.chapters[chapter]} data-open={isOpen}>
            {(isOpen ? steps : steps.slice(0, 1)).map((step) => (
              <li key={step}>
                <a
                  href={hrefOf({ ...place, step })}
                  title={
                    isOpen ? text.steps[step].title : steps.map((each) => text.steps[each].name).join(", ")
                  }
                  aria-current={step === place.step ? "step" : undefined}
                  data-passed={STEP_IDS.indexOf(step) <= current}
                >
                  <span>{isOpen ? text.steps[step].name : text.chapters[chapter]}</span>
                </a>
              </li>
            ))}
          </ol>
        );
      })}
    </nav>
  );
}

export default function LearnView(): ReactElement | null {
  const text = useMessages(learnMessages);
  const { view, query } = useRoute();
  const { place, unreadable } = readPlace(query);
  const isBare = query.size === 0;
  const position = STEP_IDS.indexOf(place.step);
  const [previous, next]: (StepId | undefined)[] = [STEP_IDS[position - 1], STEP_IDS[position + 1]];

  useEffect(() => {
    if (view !== VIEW_ID) return;
    if (isBare) location.replace(hrefOf(leftOff));
    else leftOff = place;
  });

  useEffect(() => {
    function turn(event: KeyboardEvent): void {
      const step = STEP_IDS[position + turnOf(event)];
      if (step && step !== STEP_IDS[position]) changePlace({ step });
    }
    scrollTo(0, 0);
    addEventListener("keydown", turn);
    return () => removeEventListener("keydown", turn);
  }, [position]);

  if (isBare) return null;
  const Step = STEPS[place.step];
  return (
    <div className="tour">
      <div className="tour-top">
        <Contents place={place} />
        {unreadable.length > 0 && <Notice tone="warning">{text.unreadable(unreadable.join(", "))}</Notice>}
        <p className="visually-hidden" aria-live="polite">
          {text.progress(position + 1, STEP_IDS.length)}: {text.steps[place.step].title}
        </p>
      </div>
      <Step />
      <div className="tour-pager">
        <Button
          size="large"
          icon={ArrowLeft}
          disabled={!previous}
          onClick={() => changePlace({ step: previous })}
        >
          {text.back}
        </Button>
        <Button
          size="large"
          variant="primary"
          onClick={() => (next ? changePlace({ step: next }) : navigate("optimise"))}
        >
          {next ? text.next(text.steps[next].name) : text.leave}
          <ArrowRight aria-hidden />
        </Button>
      </div>
    </div>
  );
}
