/** Reliability estimates, each kept under the question that it answers, and the job that makes them. */
import { useEffect } from "react";
import { create } from "zustand";
import type { Localized } from "../../../case/localized";
import { electricalSignature, sameNetwork } from "../../../case/references";
import type { Reliability, ReliabilitySpec } from "../../../reliability/estimate";
import { runReliability } from "../../../workers/reliability-session";
import { poolUntil } from "../../state/engine";
import { createJob } from "../../state/job";
import { useWorkspace } from "../../state/workspace";

/** `key` is equal where the figures would be. */
export type Question = ReliabilitySpec & { key: string };

export function questionOf(spec: ReliabilitySpec): Question {
  const { network, plans, seed, precision } = spec;
  return { ...spec, key: [seed, precision, plans.join(";"), electricalSignature(network)].join(" ") };
}

const idOf = (questions: readonly Question[]): string => questions.map(({ key }) => key).join("\n");

const MOST_KEPT = 100;
/** A plan that is being typed, or clicked together, is not worth starting workers for. */
const SETTLE_MS = 200;

/** By key. `null` was stopped before there was an estimate. */
const useKept = create<{ kept: ReadonlyMap<string, Reliability | null> }>(() => ({ kept: new Map() }));

const useEstimating = createJob<{ id: string; key?: string; soFar?: Reliability }>();

function keep(key: string, estimate: Reliability | null): void {
  useKept.setState(({ kept }) => ({ kept: new Map([...kept, [key, estimate] as const].slice(-MOST_KEPT)) }));
}

const wasStopped = (estimate: Reliability | null | undefined): boolean =>
  estimate === null || estimate?.status === "stopped";

/** Answers in turn those that are not kept, or were stopped. Other work of this kind gives way, and is not kept. */
export function estimate(questions: readonly Question[]): Promise<void> {
  const { kept } = useKept.getState();
  const open = questions.filter(({ key }) => !kept.has(key) || wasStopped(kept.get(key)));
  useKept.setState({ kept: new Map([...kept].filter(([key]) => !open.some((each) => each.key === key))) });
  return useEstimating.start({ id: idOf(questions) }, async ({ signal, report, isLatest }) => {
    const pool = poolUntil(signal);
    for (const question of open) {
      const { key } = question;
      const onProgress = (soFar: Reliability): void => report({ key, soFar });
      const found = await runReliability(pool, question, { signal, onProgress });
      if (!isLatest()) return;
      keep(key, found);
    }
  });
}

export function cancelEstimating(): void {
  if (useEstimating.getState().live) void estimate([]);
}

useWorkspace.subscribe(({ network }, before) => {
  if (useEstimating.getState().live && !sameNetwork(network, before.network)) cancelEstimating();
});

/** The question's own estimate: final, stopped, or so far. */
export function estimateOf({ key }: Question): Reliability | undefined {
  const { live } = useEstimating.getState();
  return useKept.getState().kept.get(key) ?? (live?.key === key ? live.soFar : undefined);
}

export interface Estimates {
  /** By question. */
  found: (Reliability | undefined)[];
  state: "working" | "stopped" | "done" | "failed";
  error: Localized | null;
  again(): void;
}

/** Only looks them up. */
export function useKeptEstimates(questions: readonly Question[]): Estimates {
  const { kept } = useKept();
  const { last, error: failure } = useEstimating();
  const isOpen = questions.some(({ key }) => !kept.has(key));
  const error = isOpen && last?.id === idOf(questions) ? failure : null;
  const ended = questions.some(({ key }) => wasStopped(kept.get(key))) ? "stopped" : "done";
  return {
    found: questions.map(estimateOf),
    state: error ? "failed" : isOpen ? "working" : ended,
    error,
    again: () => void estimate(questions),
  };
}

/** Starts the work if one is missing. Give it `questions` that are stable between renders, and show one set at a time. */
export function useEstimates(questions: readonly Question[]): Estimates {
  const estimates = useKeptEstimates(questions);
  const isInHand = useEstimating(({ live }) => live?.id === idOf(questions));
  const isWanted = estimates.state === "working" && !isInHand;
  useEffect(() => {
    if (!isWanted) return;
    const timer = setTimeout(() => void estimate(questions), SETTLE_MS);
    return () => clearTimeout(timer);
  }, [questions, isWanted]);
  return estimates;
}

/** Also before the work has begun. */
export function stopEstimating(questions: readonly Question[]): void {
  if (useEstimating.getState().live?.id === idOf(questions)) useEstimating.stop();
  else for (const { key } of questions) if (!useKept.getState().kept.has(key)) keep(key, null);
}
