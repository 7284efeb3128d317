import { afterEach, expect, test, vi } from "vitest";
import { DEFAULT_MODEL } from "../../../src/case/model";
import { parsePlan } from "../../../src/case/plan";
import { defaultFirstSearch } from "../../../src/exact/proof";
import { solveExact } from "../../../src/exact/solve";
import { runSchema, studyRunSchema } from "../../../src/formats/project/schema";
import { HighsError } from "../../../src/operation/lp/highs-run";
import { OperatingPoint } from "../../../src/operation/operating-point";
import { ALGORITHMS } from "../../../src/search/parameters";
import { runWhole } from "../../../src/search/run-whole";
import { describeUnsolved } from "../../../src/search/unsolved";
import { outcomeOf, runsTable } from "../../../src/study/csv-tables";
import { toFinishedRun } from "../../../src/study/finished-run";
import { reportOn } from "../../../src/study/report";
import { builtIn, CLASSICAL, highs, smallCase } from "../../support/engine";
import { evaluatePlainly } from "../../support/reference/evaluate";
import { specFor } from "../../support/runs";

const network = builtIn("garver6");
const SMALL = { population: 60, maxGenerations: 10, archive: 5 };
const NEEDED = parsePlan(network, "4-6").indexOf(1);
const { solve } = OperatingPoint.prototype;

/** Makes HiGHS fail. Returns the networks that it has failed on so far. */
function failOn(isDoomed: (circuits: Uint8Array) => boolean) {
  const failed = new Set<string>();
  vi.spyOn(OperatingPoint.prototype, "solve").mockImplementation(function (this: OperatingPoint, ...given) {
    const { circuits } = this.lp.factorised.topology;
    if (Reflect.get(this, "solverName") !== "highs" || !isDoomed(circuits)) return solve.apply(this, given);
    failed.add(circuits.join());
    throw new HighsError(highs, highs.constants.modelStatus.unknown);
  });
  return failed;
}

afterEach(() => vi.restoreAllMocks());

test.each(ALGORITHMS)("%s counts the plans that HiGHS fails on, and keeps the others", (algorithm) => {
  const failed = failOn((circuits) => circuits[NEEDED] === 2);
  const result = runWhole(highs, specFor(network, CLASSICAL, { ...SMALL, algorithm }, { solver: "highs" }));
  expect(failed.size).toBeGreaterThan(0);
  expect(result.unsolved).toBe(failed.size);
  expect(result.plans.length).toBeGreaterThan(0);
  for (const plan of result.plans.map(({ plan }) => parsePlan(network, plan))) {
    expect(plan[NEEDED]).not.toBe(2);
    expect(evaluatePlainly(highs, network, CLASSICAL, plan).feasible).toBe(true);
  }
});

test("a plan of the fast solver that HiGHS fails to confirm is left out, and counted", () => {
  const spec = specFor(network, CLASSICAL, { algorithm: "aga-pet-plus", ...SMALL });
  const { plans, ...sound } = runWhole(highs, spec);
  expect(sound).not.toHaveProperty("unsolved");
  const best = parsePlan(network, plans[0].plan);
  failOn((circuits) => network.corridors.every(({ existing }, at) => circuits[at] === existing + best[at]));
  expect(runWhole(highs, spec)).toMatchObject({ plans: plans.slice(1), unsolved: 1 });
});

test("a run in which every plan fails says so, and the count is stored and exported", () => {
  const failed = failOn(() => true);
  const spec = specFor(network, CLASSICAL, SMALL, { solver: "highs" });
  const result = runWhole(highs, spec);
  const unsolved = failed.size;
  expect(result).toMatchObject({ plans: [], nearest: null, unsolved });
  expect(describeUnsolved([result, null, result])?.en).toContain(`failed on ${2 * unsolved} plans`);
  expect(runSchema.shape.result.parse(result)).toMatchObject({ unsolved });

  const finished = toFinishedRun({ test: 0, seed: 2 }, result);
  expect(studyRunSchema.parse(finished)).toMatchObject({ unsolved });
  const study = { ...spec, runs: 2, tests: [{ name: "", search: spec.search }] };
  const report = reportOn(study, [{ ...finished, seed: 1, unsolved: undefined }, finished], "en");
  expect(outcomeOf(report, finished)).toMatchObject({ unsolved });
  const [header, ...rows] = runsTable(report);
  expect(rows.map((row) => row[header.indexOf("unsolved")])).toEqual([0, unsolved]);
});

test.each([
  [[0, 150], "infeasible", []],
  [[150, 0], "optimal", [{ plan: "", investment: 0 }]],
])("without corridors, loads of %j are %s to the proof and to every algorithm", (loads, status, plans) => {
  const bare = smallCase(loads, [{ bus: 1, pmax: 200 }], []);
  const spec = { network: bare, model: DEFAULT_MODEL, startPlans: [], timeLimit: 60 };
  expect(solveExact(highs, { ...spec, firstSearch: defaultFirstSearch() }).status).toBe(status);
  for (const algorithm of ALGORITHMS)
    expect(runWhole(highs, specFor(bare, {}, { ...SMALL, algorithm })).plans, algorithm).toEqual(plans);
});
