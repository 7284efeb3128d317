import { sum } from "d3-array";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { Case } from "../../../src/case/model";
import { breaks, loadShedOf } from "../../../src/operation/findings";
import { violationOf } from "../../../src/operation/objective";
import { circuitWorth } from "../../../src/operation/worth";
import { createNumberFormat } from "../../../src/ui/i18n/numbers";
import { loadingDigits, loadingLevel } from "../../../src/ui/shared/diagram/loading";
import { movesOf, worstCases } from "../../../src/ui/shared/plan/analysis";
import { congestionRents, moneyOf } from "../../../src/ui/shared/plan/prices";
import { builtIn, resultOf as judge, smallCase } from "../../support/engine";

const GARVER = builtIn("garver6-economic");

describe("what the inspector says of a plan", () => {
  it("agrees with the verdict under every model", async () => {
    const models = fc.record({
      losses: fc.boolean(),
      n1: fc.boolean(),
      dispatch: fc.constantFrom("secure", "least-cost", "corrective"),
      objective: fc.constantFrom("investment", "total"),
    });
    const plans = fc.uint8Array({ minLength: 15, maxLength: 15, max: 2 });
    const kinds = new Set<string>();
    await fc.assert(
      fc.property(models, plans, fc.nat(3), (model, full, thinning) => {
        const judged = judge(
          GARVER,
          model,
          full.map((circuits, at) => (at % 4 < thinning ? 0 : circuits)),
        );
        const failures = judged.findings.filter(({ violation }) => violation);
        expect(sum(failures, ({ amount }) => amount)).toBeCloseTo(violationOf(judged.violations), 2);
        for (const { kind } of failures) kinds.add(kind);
        expect(failures.length === 0).toBe(judged.feasible);
        for (const view of judged.states) {
          const { feasible, outages, congestionRent } = view;
          const own = failures.filter(({ scenario }) => scenario === view.scenario);
          expect(own.length === 0).toBe(feasible);
          expect(new Set(own.flatMap((failure) => failure.outage ?? [])).size).toBe(
            outages.filter(breaks).length,
          );
          // The engine sums the rent over buses, and the table over corridors.
          expect(sum(congestionRents(view))).toBeCloseTo(congestionRent ?? 0, 5);
          for (const { redispatch } of outages) {
            if (!redispatch) continue;
            const lost = sum(redispatch.shed) - sum(redispatch.spill);
            expect(sum(movesOf(view, redispatch))).toBeCloseTo(-lost, 2);
          }
        }
        const overloaded = [...worstCases(judged).ofCorridor.values()].some(({ level }) => level === "over");
        if (judged.feasible || model.dispatch === "corrective") expect(overloaded).toBe(false);
      }),
      { seed: 13, numRuns: 60 },
    );
    expect([...kinds]).toEqual(expect.arrayContaining(["shed", "overload", "outageShed"]));
  });

  it("counts no load as shed at a bus that has none", () => {
    const judged = judge(builtIn("south46"), { n1: false }, "");
    const [{ shed }] = judged.states;
    const unloaded = [...shed.keys()].filter((bus) => shed[bus] > 0 && judged.network.buses[bus].load === 0);
    expect(unloaded).not.toEqual([]);
    expect(unloaded.map((bus) => loadShedOf(judged.states[0])[bus])).toEqual(unloaded.map(() => 0));
    const [failure] = judged.findings;
    expect(failure).toMatchObject({
      kind: "shed",
      buses: expect.not.arrayContaining(unloaded.map((bus) => judged.network.buses[bus].id)),
    });
    expect(failure.kind === "shed" && failure.losses).toBeGreaterThanOrEqual(
      sum(unloaded, (bus) => shed[bus]) - 1e-9,
    );
  });

  it("takes shed that has no price for no saving", () => {
    const line = { capacity: 100, existing: 1, maxNew: 1, cost: 10 };
    const bare = smallCase([0, 150], [{ bus: 1, pmax: 300, cost: 10 }], [line]);
    const saving = (shedCost?: number, objective = "total") => {
      const network: Case = {
        ...bare,
        version: 2,
        economics: { annuity: 0.1, moneyPerCostUnit: 8760, shedCost },
      };
      return circuitWorth(...["1-2", ""].map((plan) => judge(network, { n1: false, objective }, plan)))
        .saving;
    };
    expect(saving(100)).toBeCloseTo(50 * (100 - 10));
    expect([saving(), saving(100, "investment")]).toEqual([null, null]);
  });

  it("never tags an overload as 100%", () => {
    const tag = (flow: number) =>
      createNumberFormat("en").percent(
        flow / 100,
        loadingDigits({ share: flow / 100, level: loadingLevel(flow, 100) }),
      );
    expect([99.8, 100, 100.02, 100.3, 101.3, 150].map(tag).join(" ")).toBe(
      "100% 100% 100.02% 100.3% 101% 150%",
    );
  });

  it("names the money of a price only where the case tells it", () => {
    const money = (costUnit: string, moneyPerCostUnit: number): string =>
      moneyOf({ ...GARVER, costUnit, economics: { annuity: 0.1, moneyPerCostUnit } });
    expect([money("M$", 1e6), money("kR$", 1e3), money("€", 1), money("M$", 1e3)]).toEqual([
      "$",
      "R$",
      "€",
      "",
    ]);
  });
});
