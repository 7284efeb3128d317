/** A sweep gives each worker whole runs, and then tries every step's plan at the other steps. */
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
  const [found] = (await pool.run((worker) => worker.runWhole(runAt(spec, step)), signal)).plans;
  if (!found) return { step, best: null };
  const { plan, investment } = found;
  return { step, best: { plan, investment, cost: listedCost(found), foundAt: step } };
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
    let { best } = own;
    for (const { best: other } of points) {
      if (!other || other.plan === best?.plan) continue;
      const judged = await worker.evaluate(network, spec.model, parsePlan(network, other.plan));
      const cost = costOf(judged.costs, spec.model);
      if (judged.feasible && cost < (best?.cost ?? Infinity)) best = { ...other, cost };
    }
    return { step: own.step, best };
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
