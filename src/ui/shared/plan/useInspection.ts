import { useEffect, useState } from "react";
import { describeError, type Language, type Localized } from "../../../case/localized";
import type { Case, ModelSettings } from "../../../case/model";
import type { Plan } from "../../../case/plan";
import { scenarioTitle } from "../../../case/titles";
import type { PlanResult } from "../../../operation/result";
import { type CircuitWorth, circuitWorth } from "../../../operation/worth";
import { useLanguage } from "../../i18n";
import { inspectorPool } from "../../state/engine";
import { builtCorridors } from "./analysis";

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

/** With its scenarios under their titles, and on the page's own corridors. */
function titled(result: PlanResult, language: Language): PlanResult {
  const { network, plan } = result;
  const states = result.states.map((state) => ({
    ...state,
    plan,
    network: state.scenario ? { ...state.network, corridors: network.corridors } : network,
    scenario: state.scenario && scenarioTitle(network, state.scenario, language),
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

/** By corridor. A text in place of a reason says why it could not be worked out. */
export type Reasons = ReadonlyMap<number, CircuitWorth | Localized>;

const NO_REASONS: Reasons = new Map();

/** Judges the plan without each of its new circuits in turn; the answers arrive one by one. */
export function useReasons(judged: PlanResult, needed = true): Reasons {
  const [found, setFound] = useState({ judged, reasons: NO_REASONS });
  useEffect(() => {
    if (!needed) return;
    const { plan } = judged;
    const wanted = new AbortController();
    const reasons = new Map<number, CircuitWorth | Localized>();
    async function findAll(): Promise<void> {
      for (const corridor of builtCorridors(plan)) {
        const fewer = plan.with(corridor, plan[corridor] - 1);
        const reason = ask("evaluate", { ...judged, plan: fewer }, wanted.signal).then(
          (without) => circuitWorth(judged, without),
          describeError,
        );
        reasons.set(corridor, await reason);
        if (wanted.signal.aborted) return;
        setFound({ judged, reasons: new Map(reasons) });
      }
    }
    void findAll();
    return () => wanted.abort();
  }, [judged, needed]);
  return found.judged === judged ? found.reasons : NO_REASONS;
}
