/** The proof in progress, and the look-up of those that are kept. */

import { greatest, max } from "d3-array";
import { create } from "zustand";
import type { Localized } from "../../../case/localized";
import type { Case, ModelSettings } from "../../../case/model";
import { listedCost } from "../../../case/objective";
import type { Problem } from "../../../case/problem";
import { sameProblem } from "../../../case/references";
import { assertValidCase } from "../../../case/validate";
import {
  defaultFirstSearch,
  type ExactProgress,
  type ExactStatus,
  noProgress,
  provesModel,
  solvedModel,
  TIME_LIMIT_PARAMETER,
} from "../../../exact/proof";
import { browserPlatform } from "../../../sandbox/platform";
import type { PricedPlan } from "../../../search/run";
import { startExact } from "../../../workers/exact-session";
import { WorkerPool } from "../../../workers/pool";
import { openAssignment } from "../../state/assignments";
import { newId } from "../../state/ids";
import { createJob } from "../../state/job";
import { type ProofRecord, useProofs } from "../../state/proofs";
import type { RunRecord } from "../../state/runs";
import { changeModel, isOpenProblem, specOf, useWorkspace } from "../../state/workspace";
import { beginRun } from "../runs/live-run";

export interface Proof extends Omit<ProofRecord, "status"> {
  status: ExactStatus | "running" | "failed";
  error?: Localized;
}

/** A proof in progress is saved this often, as if stopped there, so that a reload keeps its plan and bound. */
const SECONDS_BETWEEN_SAVES = 3;

export const useProving = createJob<Proof>();
export const useTimeLimit = create<{ seconds: number }>(() => ({ seconds: TIME_LIMIT_PARAMETER.default }));

const pool = new WorkerPool(browserPlatform, 1);

export function isSettled({ status }: Pick<Proof, "status">): boolean {
  return status === "optimal" || status === "infeasible";
}

/** Another tab or an imported project may have added a second one. */
function strongest(problem: Problem): ProofRecord | undefined {
  return greatest(
    useProofs.getState().records.filter((proof) => sameProblem(proof, problem)),
    (proof: ProofRecord) => (isSettled(proof) ? Infinity : (proof.lowerBound ?? 0)),
  );
}

/** The latest attempt, while it runs or if it failed, and otherwise the strongest that is kept. */
export function proofOf(problem: Problem): Proof | undefined {
  const { live, last, error } = useProving.getState();
  if (!last || !(live || error) || !sameProblem(last, problem)) return strongest(problem);
  // A solver that failed cannot vouch for its bound. What an earlier attempt proved stays.
  const { lowerBound } = strongest(problem) ?? noProgress(problem.network, problem.model);
  return error ? { ...last, status: "failed", error, lowerBound } : last;
}

export function useProof(network: Case, model: ModelSettings): Proof | undefined {
  useProofs();
  useProving();
  return proofOf({ network, model });
}

/** The best bound proved so far; `null` if there is none, or if it would not hold for this model. */
export function useLowerBound(network: Case, model: ModelSettings): number | null {
  function boundOf(proof: Proof | null): number | undefined {
    if (!proof || !provesModel(network, model) || !(proof.lowerBound || proof.status === "optimal")) return;
    const holds = sameProblem(
      { ...proof, model: solvedModel(proof.model) },
      { network, model: solvedModel(model) },
    );
    return holds ? (proof.lowerBound ?? undefined) : undefined;
  }
  const kept = useProofs(({ records }) => max(records, boundOf));
  return max([kept, useProving(({ live }) => boundOf(live))], (bound) => bound) ?? null;
}

/** What a proof's plan is optimal for. An assignment allows no other model than its own. */
export function solvedProblem({ network, model }: Problem): Problem {
  return { network, model: provesModel(network, model) || openAssignment() ? model : solvedModel(model) };
}

/** The run's best plan, if the run is of the open problem. */
export function startPlanOf(run: RunRecord | null): PricedPlan | null {
  return run && isOpenProblem(run.spec) ? (run.result.plans[0] ?? null) : null;
}

/** Proves the open problem, and stops any other proof. A second attempt keeps the plan and the bound of the first. */
export async function startProof(run: RunRecord | null): Promise<void> {
  const { network, model } = useWorkspace.getState();
  const earlier = strongest({ network, model });
  if (earlier && isSettled(earlier)) return;
  const { incumbent, lowerBound } = earlier ?? noProgress(network, model);
  const head = { id: earlier?.id ?? newId(), network, model };

  function withEarlier<Progress extends ExactProgress>(
    progress: Progress,
  ): Progress & Omit<ProofRecord, "status"> {
    const found = [progress.incumbent, incumbent].filter((each) => each !== null);
    return {
      ...progress,
      ...head,
      savedAt: Date.now(),
      incumbent: greatest(found, (each: (typeof found)[number]) => -listedCost(each)) ?? null,
      lowerBound:
        progress.lowerBound === null ? null : Math.max(progress.lowerBound, lowerBound ?? -Infinity),
    };
  }

  const first: Proof = { ...withEarlier(noProgress(network, model)), status: "running" };
  await useProving.start(first, async ({ signal, report }) => {
    assertValidCase(network);
    const startPlans = [incumbent, startPlanOf(run)].flatMap((start) => start?.plan ?? []);
    const timeLimit = useTimeLimit.getState().seconds;
    let savedAt = 0;
    const spec = { network, model, startPlans, firstSearch: defaultFirstSearch(), timeLimit };
    const session = startExact(pool, spec, (progress) => {
      report(withEarlier(progress));
      if (progress.seconds < savedAt + SECONDS_BETWEEN_SAVES) return;
      savedAt = progress.seconds;
      useProofs.put([{ ...withEarlier(progress), status: "stopped" }]);
    });
    signal.addEventListener("abort", session.stop);
    try {
      useProofs.put([withEarlier(await session.result)]);
    } catch (error) {
      if (earlier) useProofs.put([earlier]);
      else useProofs.remove(head.id);
      throw error;
    }
  });
}

/** Makes the nearest model that can be proved the open one. The open case is run in it, beside the proof. */
export async function switchAndProve(): Promise<void> {
  changeModel(solvedModel(useWorkspace.getState().model));
  await Promise.all([beginRun(specOf(useWorkspace.getState())), startProof(null)]);
}
