/** The measurements that run alike in Node and in a browser. */
import { findBuiltIn } from "../../src/case/built-ins";
import { type Case, LIMITS } from "../../src/case/model";
import { parsePlan } from "../../src/case/plan";
import { SOLVERS, type SolverName } from "../../src/operation/evaluation";
import { createEvaluator } from "../../src/operation/evaluator";
import type { Reliability } from "../../src/reliability/estimate";
import { instantiateSolver } from "../../src/workers/load-solver";
import type { Platform } from "../../src/workers/platform";
import { WorkerPool } from "../../src/workers/pool";
import { runReliability } from "../../src/workers/reliability-session";
import { startRun } from "../../src/workers/run-session";
import { runStudy } from "../../src/workers/study-session";
import { specFor } from "../support/runs";
import { tiledCase, withScenarios } from "../support/tiled-case";
import { acCost } from "./ac";
import { correctiveCost, scenarioCost } from "./model-cost";
import { plainSeconds } from "./reliability";
import { stageCost } from "./stage-cost";
import { samplePlans, throughput, timeOf, warmUp } from "./throughput";

export type Row = Record<string, string | number>;

export interface Host {
  platform: Platform;
  /** MB in use by the page or process and its workers. */
  memory(): Promise<number>;
  /** Milliseconds of CPU time, where the host can tell. */
  cpuTime?(): number;
}

const SHORT_RUN = { population: 100 };

const caseOf = (id: string) => findBuiltIn(id)?.network as Case;
const secondsSince = (start: number) => (performance.now() - start) / 1000;

async function withPool<Result>(
  { platform }: Host,
  size: number,
  work: (pool: WorkerPool) => Promise<Result>,
) {
  const pool = new WorkerPool(platform, size);
  try {
    return await work(pool);
  } finally {
    pool.dispose();
  }
}

/** Wall time from a cold pool, so it includes starting the workers. */
async function onOneAndTwo(host: Host, work: (pool: WorkerPool) => Promise<unknown>) {
  const seconds = [];
  for (const size of [1, 2]) {
    const start = performance.now();
    await withPool(host, size, work);
    seconds.push(secondsSince(start));
  }
  return { "1 worker, s": seconds[0], "2 workers, s": seconds[1], Ratio: seconds[0] / seconds[1] };
}

export const SECTIONS: Record<string, (host: Host) => AsyncGenerator<Row>> = {
  async *reliability(host) {
    const network = caseOf("ieee24-reliability");
    const plan = parsePlan(network, "1-5 3-24 4-9 6-10x2 7-8x2 10-11 11-13 14-16 15-24 16-17");
    const highs = await instantiateSolver(await host.platform.solver());
    for (const workers of [1, 2]) {
      const start = performance.now();
      const spec = { network, plans: [plan], seed: workers, precision: 2 };
      const ours = (await withPool(host, workers, (pool) => runReliability(pool, spec))) as Reliability;
      const seconds = secondsSince(start);
      const plain = plainSeconds(highs, network, plan, ours.plans[0].network.eens / 8760, 0.02);
      yield {
        Workers: workers,
        States: ours.states,
        LPs: ours.lpCount,
        "From a cold pool, s": seconds,
        "Plain sampling, states": Math.round(plain.states),
        "On as many workers, s": plain.seconds / workers,
        Ratio: plain.seconds / workers / seconds,
      };
    }
  },

  async *throughput({ platform }) {
    const highs = await instantiateSolver(await platform.solver());
    yield throughput(highs, specFor(caseOf("ieee24")));
    yield throughput(highs, specFor(caseOf("south46")));
    // It has no resistances, so every pipeline makes one pass.
    yield throughput(highs, specFor(caseOf("colombia93"), { losses: false }, { maxGenerations: 15 }));
  },

  async *scenarios({ platform, cpuTime }) {
    const highs = await instantiateSolver(await platform.solver());
    for (const id of ["ieee24-scenarios", "ieee24-economic"])
      yield scenarioCost(highs, id, specFor(caseOf(id), findBuiltIn(id)?.model, SHORT_RUN), cpuTime);
    const blocks: [string, number][] = [
      ["ieee24", 3],
      ["ieee24", LIMITS.scenarios],
      ["south46", 3],
      ["south46", 24],
    ];
    for (const [id, count] of blocks)
      yield scenarioCost(highs, id, specFor(withScenarios(caseOf(id), count), {}, SHORT_RUN), cpuTime);
  },

  async *corrective({ platform, cpuTime }) {
    const highs = await instantiateSolver(await platform.solver());
    for (const id of ["ieee24", "south46", "ieee24-costs"]) {
      for (const losses of [true, false])
        yield correctiveCost(
          highs,
          id,
          specFor(caseOf(id), { losses, dispatch: "corrective" }, SHORT_RUN),
          cpuTime,
        );
    }
  },

  async *stages({ platform, cpuTime }) {
    const highs = await instantiateSolver(await platform.solver());
    const id = "ieee24-stages";
    for (const isFull of [false, true]) {
      const model = { losses: isFull, n1: isFull };
      yield stageCost(highs, id, specFor(caseOf(id), model, {}, { solver: "fast" }), cpuTime);
      yield stageCost(highs, id, specFor(caseOf(id), model, SHORT_RUN, { solver: "highs" }), cpuTime);
    }
  },

  async *ac({ platform, cpuTime }) {
    const highs = await instantiateSolver(await platform.solver());
    for (const id of ["garver6-ac", "ieee24-ac"]) yield acCost(highs, id, caseOf(id), cpuTime);
  },

  async *runs(host) {
    for (const id of ["ieee24", "south46"]) {
      for (const solver of SOLVERS) {
        let evaluations = 0;
        const times = await onOneAndTwo(host, async (pool) => {
          ({ evaluations } = await startRun(pool, specFor(caseOf(id), {}, {}, { solver })).result);
        });
        yield { Case: id, Solver: solver, Evaluations: evaluations, ...times };
      }
    }
  },

  async *study(host) {
    const designs: [SolverName, number, number][] = [
      ["highs", 10, 100],
      ["fast", 24, 600],
    ];
    for (const [solver, runs, population] of designs) {
      const { network, model, search, seed } = specFor(caseOf("ieee24"), {}, { population });
      const spec = { name: "", network, model, seed, solver, runs, tests: [{ name: "", search }] };
      const times = await onOneAndTwo(host, (pool) => runStudy(pool, spec, { onRun() {} }));
      yield { Solver: solver, Runs: runs, Population: population, ...times };
    }
  },

  async *memory(host) {
    const network = caseOf("south46");
    const before = await host.memory();
    yield await withPool(host, 1, async (pool) => {
      let peak = 0;
      const sampling = setInterval(async () => {
        const used = (await host.memory()) - before;
        peak = Math.max(peak, used);
      }, 500);
      await pool.run((worker) => worker.runWhole(specFor(network)));
      clearInterval(sampling);
      const row: Row = { "One worker in a full run, peak MB": peak };
      for (let seed = 1; seed <= 200; seed++) {
        const spec = specFor(
          network,
          {},
          { population: 60, maxGenerations: 8 },
          { seed, solver: SOLVERS[seed % 2] },
        );
        await startRun(pool, spec).result;
        if ([10, 50, 100, 200].includes(seed))
          row[`With the search worker, after ${seed} runs`] = (await host.memory()) - before;
      }
      return row;
    });
  },

  async *size(host) {
    const highs = await instantiateSolver(await host.platform.solver());
    for (const copies of [1, 3, 10]) {
      const network = tiledCase(caseOf("south46"), copies);
      const spec = specFor(network, {}, { population: 30, maxGenerations: 10 });
      const sample = samplePlans(highs, spec, 20);
      const evaluator = createEvaluator(highs, network, spec.model);
      const [general, fast] = SOLVERS.map((solver) => {
        warmUp(() => evaluator.score(sample, solver));
        return timeOf(() => evaluator.score(sample, solver)) / sample.count;
      });
      evaluator.dispose();
      const response = await withPool(host, 2, async (pool) => {
        const start = performance.now();
        let firstProgress = 0;
        const session = startRun(pool, specFor(network, {}, {}, { solver: "highs" }), {
          onProgress({ evaluations }) {
            if (evaluations > 0) firstProgress ||= secondsSince(start);
          },
        });
        await new Promise((resolve) => setTimeout(resolve, 3000));
        const asked = performance.now();
        session.stop();
        await session.result;
        return { "First progress, s": firstProgress, "Stop, s": secondsSince(asked) };
      });
      yield {
        Buses: network.buses.length,
        Corridors: network.corridors.length,
        "HiGHS path, ms per plan": general,
        "Fast, ms per plan": fast,
        ...response,
      };
    }
  },
};

export async function measure(host: Host, section: string) {
  const rows: Row[] = [];
  for await (const row of SECTIONS[section](host)) rows.push(row);
  return rows;
}
