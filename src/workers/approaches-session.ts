/** Forward, backward and joint planning of one case with stages, as whole runs on the pool. */
import { InputError } from "../case/localized";
import { tidy } from "../case/model";
import { listedCost } from "../case/objective";
import { formatPlan, parsePlan } from "../case/plan";
import { hasStages } from "../case/stages";
import type { RunSpec } from "../search/run";
import {
  type Approach,
  type ApproachName,
  type Comparison,
  planBackward,
  planForward,
  type Shortcut,
  sizedToCase,
} from "../study/approaches";
import type { WorkerPool } from "./pool";

export interface ComparisonOptions {
  /** Ends the comparison at once, which then rejects. */
  signal?: AbortSignal;
  onApproach?(name: ApproachName, approach: Approach): void;
  /** After each static search of the shortcuts, which take one a stage. */
  onSearch?(): void;
}

async function byShortcut(
  pool: WorkerPool,
  spec: RunSpec,
  shortcut: Shortcut,
  { signal, onSearch }: ComparisonOptions,
): Promise<Approach> {
  const { network, model } = spec;
  const found = await shortcut(network, async (stage) => {
    const run = sizedToCase({ ...spec, network: stage, startPlans: [] });
    const [best] = (await pool.run((worker) => worker.runWhole(run), signal)).plans;
    onSearch?.();
    return best ? parsePlan(stage, best.plan) : null;
  });
  if ("failedAt" in found) return { plan: null, failedIn: network.stages?.[found.failedAt].year };
  const { schedule } = found;
  const { feasible, costs, findings } = await pool.run(
    (worker) => worker.evaluate(network, model, schedule),
    signal,
  );
  if (!feasible) return { plan: null, failedIn: findings[0].year };
  return { plan: { plan: formatPlan(network, schedule), ...costs } };
}

/**
 * Every search is the spec's, with its seed. The joint one starts from both shortcuts' schedules, or its bad luck
 * could read as foresight that costs money.
 */
export async function compareApproaches(
  pool: WorkerPool,
  spec: RunSpec,
  options: ComparisonOptions = {},
): Promise<Comparison> {
  const { signal, onApproach } = options;
  if (!hasStages(spec.network)) {
    throw new InputError({
      en: "This case has no stages, so there is nothing to plan forward or backward.",
      pt: "Este caso não tem estágios, e não há o que planejar para a frente ou para trás.",
    });
  }
  function announced(name: ApproachName, approach: Approach): Approach {
    onApproach?.(name, approach);
    return approach;
  }
  const [forward, backward] = await Promise.all([
    byShortcut(pool, spec, planForward, options).then((approach) => announced("forward", approach)),
    byShortcut(pool, spec, planBackward, options).then((approach) => announced("backward", approach)),
  ]);
  const known = [forward, backward].flatMap(({ plan }) => plan ?? []);
  const startPlans = [...(spec.startPlans ?? []), ...known.map(({ plan }) => plan)];
  const { plans, beyondBudget } = await pool.run(
    (worker) => worker.runWhole(sizedToCase({ ...spec, startPlans })),
    signal,
  );
  // A user's algorithm may ignore the plans that it starts from.
  const [best = null] = [...plans, ...known].sort((a, b) => listedCost(a) - listedCost(b));
  const joint = announced("joint", { plan: best, ...(!best && beyondBudget && { beyondBudget }) });
  return {
    forward,
    backward,
    joint,
    saving: forward.plan && best && tidy(listedCost(forward.plan) - listedCost(best)),
  };
}
