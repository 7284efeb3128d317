import { min } from "d3-array";
import type { Highs, Model } from "highs";
import { describe, expect, test } from "vitest";
import type { Case, ModelSettings } from "../../../src/case/model";
import { listedCost } from "../../../src/case/objective";
import { formatPlan } from "../../../src/case/plan";
import { describeClaim } from "../../../src/exact/claims";
import { exportModel } from "../../../src/exact/export";
import {
  type ExactProgress,
  type ExactSpec,
  MODEL_FORMATS,
  type ModelFormat,
} from "../../../src/exact/proof";
import { QuickSearch } from "../../../src/exact/quick-search";
import { solveExact } from "../../../src/exact/solve";
import { builtIn, CLASSICAL, highs, resultOf, smallCase } from "../../support/engine";
import { specFor } from "../../support/runs";
import { sample } from "../../support/sample";
import { feasibleSchedules, fitsBudgets, type PlainSchedule, stagedNetwork } from "./random-schedules";

/** Set EXACT_NETWORKS for a longer hunt. */
const COUNT = Number(process.env.EXACT_NETWORKS ?? 90) / 18;
const SLOW = { timeout: 60_000 * COUNT };
const TOTAL = { ...CLASSICAL, objective: "total" } as const;

function solve(network: Case, model: ModelSettings = CLASSICAL, rest: Partial<ExactSpec> = {}) {
  return solveExact(highs, { network, model, startPlans: [], timeLimit: 600, ...rest });
}

function exportedOptimum(network: Case, model: ModelSettings, format: ModelFormat) {
  const text = exportModel(highs, network, model, format);
  const data = format === "lp" ? text : new TextEncoder().encode(text);
  return highs.withModel({ format, data }, (milp) => {
    milp.options.set({ output_flag: false, mip_rel_gap: 0 });
    const isSolved = milp.run().modelStatus === highs.constants.modelStatus.optimal;
    return { cost: isSolved ? milp.getObjectiveValue() : Infinity, isRelaxed: text.includes("relaxation") };
  });
}

const cheapest = (schedules: PlainSchedule[]) => min(schedules, ({ cost }) => cost) ?? Infinity;

/** No budget; no money; budgets that the optimum just meets; and some that it just misses, in all or in one stage. */
function withBudgets(network: Case, schedules: PlainSchedule[]): Case[] {
  const best = schedules.find(({ cost }) => cost === cheapest(schedules));
  const byStage = (budgets: (number | undefined)[]) =>
    network.stages?.map((stage, at) => ({ ...stage, budget: budgets[at] }));
  const extremes = [network, { ...network, budget: 0 }];
  if (!best?.investment) return extremes;
  const { investment, outlays } = best;
  const last = outlays.findLastIndex((outlay) => outlay > 0);
  return [
    ...extremes,
    { ...network, budget: investment, stages: byStage(outlays) },
    { ...network, budget: investment - 0.5 },
    { ...network, stages: byStage(outlays.map((outlay, at) => (at === last ? outlay - 0.5 : undefined))) },
  ];
}

describe("random networks in stages, against every schedule", SLOW, () => {
  const CORRECTIVE = { n1: true, dispatch: "corrective" } as const;

  test.each<[string, ModelSettings]>([
    ["no N-1", CLASSICAL],
    ["secure N-1", { ...CLASSICAL, n1: true }],
    ["corrective N-1", { ...CLASSICAL, ...CORRECTIVE }],
    ["total cost", TOTAL],
    ["total cost and secure N-1", { ...TOTAL, n1: true }],
    ["total cost and corrective N-1", { ...TOTAL, ...CORRECTIVE }],
  ])("with %s", async (_, model) => {
    const isTotal = model.objective === "total";
    const seen = new Set<string>();
    let turn = 0;
    const numRuns = Math.ceil(model.n1 ? COUNT / 2 : COUNT);
    for (const free of await sample(stagedNetwork, 1, numRuns)) {
      const feasible = feasibleSchedules(free, model);
      for (const network of withBudgets(free, feasible)) {
        const fitting = feasible.filter((schedule) => fitsBudgets(network, schedule));
        const optimum = cheapest(fitting);
        const start = ++turn % 2 ? feasible.at(-1) : undefined;
        const spec = {
          network,
          model,
          startPlans: start ? [formatPlan(network, start.plan)] : [],
          timeLimit: 600,
        };
        // Each alone, or the quicker would hide the other's mistakes.
        for (const method of isTotal ? (["both"] as const) : (["milp", "enumeration"] as const)) {
          const shown = `${method} on ${JSON.stringify(network)}`;
          const onProgress = ({ lowerBound }: ExactProgress) =>
            expect(lowerBound ?? Infinity, shown).toBeLessThanOrEqual(optimum + 1e-4);
          const { status, incumbent, lowerBound, budgetIsCause } = solveExact(
            highs,
            spec,
            onProgress,
            method,
          );
          expect(status, shown).toBe(optimum === Infinity ? "infeasible" : "optimal");
          expect(budgetIsCause, shown).toBe(incumbent || network === free ? undefined : feasible.length > 0);
          if (budgetIsCause) seen.add("no plan fits");
          if (!incumbent) continue;
          expect(incumbent.presentCost, shown).toBeCloseTo(optimum, 4);
          expect(lowerBound, shown).toBe(incumbent.presentCost);
          const own = fitting.find(({ plan }) => formatPlan(network, plan) === incumbent.plan);
          expect(own?.cost, shown).toBeCloseTo(optimum, 4);
          if (own?.outlays.slice(1).some((outlay) => outlay > 0)) seen.add("a circuit waits");
          if (optimum > cheapest(feasible) + 1e-3) seen.add("a budget costs money");
        }
        if (turn % 3 > 0) continue;
        const exported = exportedOptimum(network, model, MODEL_FORMATS[turn % 2]);
        expect(exported.cost, JSON.stringify(network)).toBeLessThanOrEqual(optimum + 1e-4);
        // Less by what the room for tolerances saves, in each of the years.
        if (!exported.isRelaxed)
          expect(exported.cost, JSON.stringify(network)).toBeGreaterThanOrEqual(
            optimum - (isTotal ? 0.5 : 1e-4),
          );
      }
    }
    expect(seen).toContain("a budget costs money");
    expect(seen).toContain("a circuit waits");
    // Where shed has a price, building nothing can fit any budget.
    if (!isTotal) expect(seen).toContain("no plan fits");
  });
});

describe("Garver", SLOW, () => {
  const garver = builtIn("garver6");
  const staged = builtIn("garver6-stages");

  test("in three stages its present cost is 72.612", () => {
    const result = solve(staged);
    expect(result).toMatchObject({ status: "optimal", incumbent: { investment: 110 } });
    expect(result.lowerBound).toBeCloseTo(72.6124, 4);
    expect(describeClaim(staged, CLASSICAL, result, (cost) => cost.toFixed(3)).en).toMatch(
      /in 3 stages, the cheapest feasible schedule costs 72\.612 at present value\.$/,
    );
  });

  test("further searches, from the next seeds, find a schedule that a weak first one missed", () => {
    const costs: number[] = [];
    const weak = specFor(staged, CLASSICAL, { population: 20, maxGenerations: 3, archive: 1 });
    const search = new QuickSearch(highs, weak, (plan) => {
      const result = resultOf(staged, CLASSICAL, plan);
      expect(result.feasible).toBe(true);
      costs.push(listedCost(result.costs));
    });
    search.run(() => false);
    const first = Math.min(...costs);
    for (let batch = 0; batch < 500; batch++) search.step();
    search.dispose();
    expect(Math.min(...costs)).toBeLessThan(first);
  });

  test("searching on amid a proof leaves it true, and frees no model under the running MILP", () => {
    const { search, solver, seed } = specFor(staged, CLASSICAL, {
      algorithm: "aga-pet-plus",
      population: 4,
      maxGenerations: 1,
    });
    const models: Model[] = [];
    const createModel = () => models[models.push(highs.createModel()) - 1];
    const spec = {
      network: staged,
      model: CLASSICAL,
      startPlans: [],
      timeLimit: 600,
      firstSearch: { search, solver, seed },
    };
    const withModel = (...given: Parameters<Highs["withModel"]>) => {
      const answer = highs.withModel(...given);
      expect(models.filter(({ disposed }) => disposed)).toEqual([]);
      return answer;
    };
    const { status, lowerBound } = solveExact({ ...highs, createModel, withModel }, spec);
    expect(new Set(models.map(({ disposed }) => disposed))).toEqual(new Set([true]));
    expect([status, lowerBound]).toEqual(["optimal", expect.closeTo(72.6124, 4)]);
  });

  test("one stage gives the static result", () => {
    const { incumbent, lowerBound } = solve({ ...garver, stages: [{ year: 2030 }] });
    expect(incumbent).toMatchObject({ plan: "3-5@2030 4-6x3@2030", investment: 110, presentCost: 110 });
    expect(lowerBound).toBe(110);
  });

  test("a budget of 150 raises the least total cost to 112.214", () => {
    const { status, incumbent } = solve({ ...builtIn("garver6-economic"), budget: 150 }, TOTAL);
    expect(status).toBe("optimal");
    expect(incumbent && listedCost(incumbent)).toBeCloseTo(112.214, 3);
    expect(incumbent?.investment).toBeLessThanOrEqual(150);
  });
});

describe("where no plan fits a budget", () => {
  const twoBuses = (load: number): Case => ({
    ...smallCase([0, load], [{ bus: 1, pmax: 500 }], [{ existing: 0, maxNew: 3, cost: 10 }]),
    budget: 15,
  });
  const claimOn = (network: Case) => describeClaim(network, CLASSICAL, solve(network), String).en;

  test("the budget is called the cause only if it is", () => {
    expect(claimOn(twoBuses(150))).toMatch(/no plan within the budget is feasible\. The budget is the cause/);
    expect(claimOn(twoBuses(301))).toMatch(/these candidates is feasible, even with no budget\.$/);
  });

  test("a proof that is stopped before it knows blames nothing", () => {
    const claim = describeClaim(twoBuses(150), CLASSICAL, { status: "stopped", lowerBound: null }, String);
    expect(claim.en).toMatch(/without the budget was not settled\.$/);
  });
});
