import { useCallback, useEffect, useState } from "react";
import type { Assignment } from "../../../assignment/assignment";
import { type Best, findBest, type MarkingEngine, type MarkingOptions } from "../../../assignment/marking";
import type { Localized } from "../../../case/localized";
import { markingEngine } from "../../../workers/marking-engine";
import { changeAssignment, findAssignment } from "../../state/assignments";
import { inspectorPool, searchPool } from "../../state/engine";
import { createJob } from "../../state/job";

export type Job<Value> = (engine: MarkingEngine, report: (partial: Value) => void) => Promise<Value>;

export interface Computed<Value> {
  /** `undefined` until the job has something to show. */
  value?: Value;
  error?: Localized;
  retry(): void;
}

/** Runs a job on the workers, and drops it when another takes its place. Give it a stable `job`. */
export function useComputed<Value>(job: Job<Value> | null): Computed<Value> {
  const [useMarking] = useState(createJob<{ job: Job<Value>; value?: Value }>);
  const { last, error } = useMarking();
  const start = useCallback(() => {
    if (!job) return;
    void useMarking.start({ job }, async ({ signal, report }) => {
      const engine = markingEngine({ searches: searchPool, plans: inspectorPool }, signal);
      report({ value: await job(engine, (value) => report({ value })) });
    });
  }, [job, useMarking]);
  useEffect(() => {
    start();
    return useMarking.stop;
  }, [start, useMarking]);
  const isOwn = last?.job === job && !error;
  return {
    value: isOwn ? last.value : undefined,
    error: (last?.job === job && error) || undefined,
    retry: start,
  };
}

/** A search is made once for each set of loads: what it finds is saved with the assignment. */
export function savedSearches(id: string): MarkingOptions {
  return {
    search: true,
    found: findAssignment(id)?.found,
    onFound: (key, plan) => changeAssignment(id, ({ found }) => ({ found: { ...found, [key]: plan } })),
  };
}

export function bestKnownJob(id: string, assignment: Assignment, student: string): Job<Best | null> {
  return (engine) => findBest(engine, assignment, student, [], savedSearches(id));
}
