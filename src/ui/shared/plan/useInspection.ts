import { useEffect, useState } from "react";
import { describeError, type Language, type Localized } from "../../../case/localized";
import type { Case, ModelSettings } from "../../../case/model";
import type { Plan } from "../../../case/plan";
import { scenarioTitle } from "../../../case/titles";
import type { Inspection } from "../../../operation/evaluation";
import { useLanguage } from "../../i18n";
import { inspectorPool } from "../../state/engine";
import { builtCorridors, type JudgedNetwork } from "./analysis";
import { type Reason, reasonFor } from "./failures";

export interface JudgedPlan extends JudgedNetwork {
  model: ModelSettings;
}

let queue: Promise<unknown> = Promise.resolve();

/**
 * Questions go to the worker one at a time, and one that is no longer wanted is dropped while it waits.
 * Aborting a job in the pool would cost a new worker on every quick click.
 */
function ask(
  { network, model, plan }: Omit<JudgedPlan, "inspection">,
  language: Language,
  signal: AbortSignal,
): Promise<Inspection> {
  const answer = queue.then(async () => {
    signal.throwIfAborted();
    const inspection = await inspectorPool.run((worker) => worker.inspect(network, model, plan));
    signal.throwIfAborted();
    for (const scenario of inspection.scenarios ?? [])
      scenario.name = scenarioTitle(network, scenario.name, language);
    return inspection;
  });
  queue = answer.catch(() => undefined);
  return answer;
}

export interface InspectionState {
  /** While a new plan of the same case is being judged, the one before it. */
  judged: JudgedPlan | null;
  pending: boolean;
  error: Localized | null;
  retry(): void;
}

/** Judges a plan of a valid case off the page's thread. Give it a `plan` that is stable between renders. */
export function useInspection(network: Case, model: ModelSettings, plan: Plan | null): InspectionState {
  const language = useLanguage();
  const [answer, setAnswer] = useState<JudgedPlan | null>(null);
  const [failure, setFailure] = useState<{ plan: Plan; model: ModelSettings; error: Localized } | null>(null);
  const error = failure?.plan === plan && failure.model === model ? failure.error : null;

  useEffect(() => {
    if (!plan || error) return;
    const wanted = new AbortController();
    ask({ network, model, plan }, language, wanted.signal).then(
      (inspection) => setAnswer({ network, model, plan, inspection }),
      (cause) => wanted.signal.aborted || setFailure({ plan, model, error: describeError(cause) }),
    );
    return () => wanted.abort();
  }, [network, model, plan, language, error]);

  const judged = plan && !error && answer?.network.corridors === network.corridors ? answer : null;
  const pending = plan !== null && !error && (judged?.plan !== plan || judged.model !== model);
  return { judged, pending, error, retry: () => setFailure(null) };
}

/** By corridor. A text in place of a reason says why it could not be worked out. */
export type Reasons = ReadonlyMap<number, Reason | Localized>;

const NO_REASONS: Reasons = new Map();

/** Judges the plan without each of its new circuits in turn; the answers arrive one by one. */
export function useReasons(judged: JudgedPlan, needed = true): Reasons {
  const language = useLanguage();
  const [found, setFound] = useState({ judged, reasons: NO_REASONS });
  useEffect(() => {
    if (!needed) return;
    const { network, model, plan } = judged;
    const wanted = new AbortController();
    const reasons = new Map<number, Reason | Localized>();
    async function findAll(): Promise<void> {
      for (const corridor of builtCorridors(plan)) {
        const fewer = plan.with(corridor, plan[corridor] - 1);
        const reason = ask({ network, model, plan: fewer }, language, wanted.signal).then(
          (inspection) => reasonFor(judged, { network, plan: fewer, inspection }),
          describeError,
        );
        reasons.set(corridor, await reason);
        if (wanted.signal.aborted) return;
        setFound({ judged, reasons: new Map(reasons) });
      }
    }
    void findAll();
    return () => wanted.abort();
  }, [judged, language, needed]);
  return found.judged === judged ? found.reasons : NO_REASONS;
}
