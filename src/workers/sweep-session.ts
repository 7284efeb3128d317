/** A sweep gives each worker whole runs, and then tries every step's plan at the other steps. */
import { UserError } from "../case/localized";
import { costOf, listedCost } from "../case/objective";
import { parsePlan } from "../case/plan";
import { caseAt, runAt, type SweepPoint, type SweepSpec } from "../study/sweep";
import type { WorkerPool } from "./pool";

export interface SweepOptions {
  /** Steps that are not to be run again. */
  finished?: readonly SweepPoint[];
  /** Ends the sweep at once, which then rejects. */
  signal?: AbortSignal;
  onPoint?(point: SweepPoint): void;
}

async function search(
  pool: WorkerPool,
  spec: SweepSpec,
  step: number,
  signal?: AbortSignal,
): Promise<SweepPoint> {
  const { plans, unsolved } = await pool.run((worker) => worker.runWhole(runAt(spec, step)), signal);
  const [found] = plans;
  const best = found
    ? { plan: found.plan, investment: found.investment, cost: listedCost(found), foundAt: step }
    : null;
  return { step, best, ...(unsolved && { unsolved }) };
}

/** A search may miss a plan that another step's search found. Left so, its luck would read as an effect of the load. */
function bestOfAll(
  pool: WorkerPool,
  spec: SweepSpec,
  own: SweepPoint,
  points: readonly SweepPoint[],
  signal?: AbortSignal,
): Promise<SweepPoint> {
  return pool.run(async (worker) => {
    const network = caseAt(spec, own.step);
    let { best, unsolved = 0 } = own;
    for (const { best: other } of points) {
      if (!other || other.plan === best?.plan) continue;
      try {
        const judged = await worker.evaluate(network, spec.model, parsePlan(network, other.plan));
        const cost = costOf(judged.costs, spec.model);
        if (judged.feasible && cost < (best?.cost ?? Infinity)) best = { ...other, cost };
      } catch (error) {
        // The plan had a power flow at its own step, so only the solver can have failed.
        if (!(error instanceof UserError)) throw error;
        unsolved++;
      }
    }
    return { step: own.step, best, ...(unsolved > 0 && { unsolved }) };
  }, signal);
}

/** One point for each step, in order. The result depends on neither the pool's size nor an interruption. */
export async function runSweep(
  pool: WorkerPool,
  spec: SweepSpec,
  options: SweepOptions = {},
): Promise<SweepPoint[]> {
  const { finished = [], signal, onPoint } = options;
  const points = await Promise.all(
    Array.from({ length: spec.growth.steps + 1 }, async (_, step) => {
      const known = finished.find((point) => point.step === step);
      if (known) return known;
      const point = await search(pool, spec, step, signal);
      onPoint?.(point);
      return point;
    }),
  );
  return Promise.all(points.map((point) => bestOfAll(pool, spec, point, points, signal)));
}
