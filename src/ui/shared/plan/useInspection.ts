import { useEffect, useState } from "react";
import { describeError, type Language, type Localized } from "../../../case/localized";
import type { Case, ModelSettings } from "../../../case/model";
import type { Plan } from "../../../case/plan";
import { withCircuitMoved } from "../../../case/stages";
import { scenarioTitle } from "../../../case/titles";
import type { PlanResult } from "../../../operation/result";
import { type CircuitWait, type CircuitWorth, circuitWait, circuitWorth } from "../../../operation/worth";
import { useLanguage } from "../../i18n";
import { inspectorPool } from "../../state/engine";
import { builtCorridors, placeIn } from "./analysis";

let queue: Promise<unknown> = Promise.resolve();

/**
 * Questions go to the worker one at a time, and one that is no longer wanted is dropped while it waits.
 * Aborting a job in the pool would cost a new worker on every quick click.
 */
function ask(
  job: "evaluate" | "inspect",
  { network, model, plan }: Pick<PlanResult, "network" | "model" | "plan">,
  signal: AbortSignal,
): Promise<PlanResult> {
  const answer = queue.then(async () => {
    signal.throwIfAborted();
    const result = await inspectorPool.run((worker) => worker[job](network, model, plan));
    signal.throwIfAborted();
    // The page tells a change by identity, so its own objects take the place of the worker's copies.
    return { ...result, network, model, plan };
  });
  queue = answer.catch(() => undefined);
  return answer;
}

/** With its scenarios under their titles, and on the page's own corridors. `whole` is the case with all its stages. */
function titled(result: PlanResult, language: Language, whole = result.network, year?: number): PlanResult {
  const { network, model, plan } = result;
  const { corridors } = whole;
  if (result.stages) {
    const stages = result.stages.map((stage) => {
      const own = { ...stage.result, model, network: { ...stage.result.network, corridors } };
      return { ...stage, result: titled(own, language, whole, stage.year) };
    });
    return { ...result, stages, states: stages.flatMap((stage) => stage.result.states) };
  }
  const states = result.states.map((state) => ({
    ...state,
    plan,
    year,
    network: state.scenario ? { ...state.network, corridors } : network,
    scenario: state.scenario && scenarioTitle(whole, state.scenario, language),
  }));
  return { ...result, states };
}

export interface InspectionState {
  /** While a new plan of the same case is being judged, the one before it. */
  judged: PlanResult | null;
  pending: boolean;
  error: Localized | null;
  retry(): void;
}

/** Judges a plan of a valid case off the page's thread. Give it a `plan` that is stable between renders. */
export function useInspection(network: Case, model: ModelSettings, plan: Plan | null): InspectionState {
  const language = useLanguage();
  const [answer, setAnswer] = useState<PlanResult | null>(null);
  const [failure, setFailure] = useState<{ plan: Plan; model: ModelSettings; error: Localized } | null>(null);
  const error = failure?.plan === plan && failure.model === model ? failure.error : null;

  useEffect(() => {
    if (!plan || error) return;
    const wanted = new AbortController();
    ask("inspect", { network, model, plan }, wanted.signal).then(
      (result) => setAnswer(titled(result, language)),
      (cause) => wanted.signal.aborted || setFailure({ plan, model, error: describeError(cause) }),
    );
    return () => wanted.abort();
  }, [network, model, plan, language, error]);

  const judged = plan && !error && answer?.network.corridors === network.corridors ? answer : null;
  const pending = plan !== null && !error && (judged?.plan !== plan || judged.model !== model);
  return { judged, pending, error, retry: () => setFailure(null) };
}

/** By place in the plan. A text in place of an answer says why it could not be worked out. */
type Answers<Answer> = ReadonlyMap<number, Answer | Localized>;
export type Reasons = Answers<CircuitWorth>;
export type Waits = Answers<CircuitWait>;

const NO_ANSWERS: Answers<never> = new Map();

/**
 * Judges the plan with each of its new circuits in turn built a stage later, which from the last or only stage is
 * never. The answers arrive one by one.
 */
function usePostponing<Answer>(
  judged: PlanResult,
  compare: (whole: PlanResult, postponed: PlanResult) => Answer,
  needed: boolean,
): Answers<Answer> {
  const [found, setFound] = useState<{ judged: PlanResult; answers: Answers<Answer> }>({
    judged,
    answers: NO_ANSWERS,
  });
  useEffect(() => {
    if (!needed) return;
    const { network } = judged;
    const wanted = new AbortController();
    const answers = new Map<number, Answer | Localized>();
    async function findAll(): Promise<void> {
      for (const place of builtCorridors(judged.plan)) {
        const { stage, corridor } = placeIn(network, place);
        const plan = withCircuitMoved(network, judged.plan, corridor, stage, stage + 1);
        const answer = ask("evaluate", { ...judged, plan }, wanted.signal).then(
          (postponed) => compare(judged, postponed),
          describeError,
        );
        answers.set(place, await answer);
        if (wanted.signal.aborted) return;
        setFound({ judged, answers: new Map(answers) });
      }
    }
    void findAll();
    return () => wanted.abort();
  }, [judged, compare, needed]);
  return found.judged === judged ? found.answers : NO_ANSWERS;
}

/** What each circuit of a static plan does for it. */
export function useReasons(judged: PlanResult, needed = true): Reasons {
  return usePostponing(judged, circuitWorth, needed);
}

/** Whether each circuit of a schedule can wait. */
export function useWaits(judged: PlanResult): Waits {
  return usePostponing(judged, circuitWait, true);
}
