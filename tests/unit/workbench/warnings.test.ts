import { describe, expect, it } from "vitest";
import { BUILT_IN_CASES } from "../../../src/case/built-ins";
import { type Case, DEFAULT_MODEL, type ModelSettings } from "../../../src/case/model";
import { findWarnings } from "../../../src/case/warnings";
import { builtIn, CLASSICAL, inspect, smallCase } from "../../support/engine";

const kinds = (network: Case, model: ModelSettings) => findWarnings(network, model).map(({ kind }) => kind);
const unit = (pmax: number, pmin = 0) => [{ bus: 1, pmax, pmin }];
const line = { maxNew: 2 };

describe("warnings", () => {
  it.each(BUILT_IN_CASES)("are silent on $id with its own model", ({ network, model }) => {
    expect(findWarnings(network, model)).toEqual([]);
  });

  it.each<[string, Case, ModelSettings]>([
    ["shortfall", smallCase([0, 90], unit(80), [line]), CLASSICAL],
    ["shortfall", smallCase([0, 90], [], [line]), CLASSICAL],
    ["losses", smallCase([0, 90], unit(90), [{ ...line, resistance: 0.02 }]), { ...CLASSICAL, losses: true }],
    ["surplus", smallCase([0, 50], unit(100, 70), [line]), CLASSICAL],
    ["unreachable", smallCase([0, 10, 10], unit(100), [line, { to: 3, existing: 0 }]), CLASSICAL],
    ["bottleneck", smallCase([0, 350], unit(400), [line]), CLASSICAL],
    ["insecure", smallCase([0, 250], unit(400), [line]), DEFAULT_MODEL],
    ["insecure", smallCase([0, 10], unit(400), [{ existing: 0, maxNew: 1, capacity: null }]), DEFAULT_MODEL],
  ])("find %s, and the evaluator then rejects every plan", (kind, network, model) => {
    expect(kinds(network, model)).toEqual([kind]);
    for (let circuits = 0; circuits <= network.corridors[0].maxNew; circuits++) {
      expect(inspect(network, model, circuits ? `1-2x${circuits}` : "").feasible).toBe(false);
    }
  });

  it("place a shortfall in its island, though the case as a whole has enough", () => {
    const generators = [...unit(500), { bus: 3, pmax: 10 }];
    const [warning] = findWarnings(
      smallCase([0, 5, 0, 40], generators, [line, { from: 3, to: 4 }]),
      CLASSICAL,
    );
    expect(warning).toMatchObject({ kind: "shortfall", buses: [2, 3] });
    expect(warning.text.en).toContain(
      "Island of buses 3, 4: Generation (10 MW) is less than the load (40 MW)",
    );
  });

  it("take a fixed injection as supply, and leave an empty isolated bus alone", () => {
    expect(kinds(smallCase([-40, 40, 0], [], [line]), CLASSICAL)).toEqual([]);
  });

  it("find fixed generation with losses on, and least-cost dispatch on equal costs", () => {
    expect(kinds(builtIn("garver6-fixed"), { ...CLASSICAL, losses: true })).toEqual(["losses"]);
    expect(kinds(builtIn("ieee24"), { ...DEFAULT_MODEL, dispatch: "least-cost" })).toEqual(["equal-costs"]);
  });

  it("say when there is nothing to plan", () => {
    expect(kinds(smallCase([0, 0], unit(10), [{}]), CLASSICAL)).toEqual(["no-candidates", "no-load"]);
  });
});
