import { describe, expect, it } from "vitest";
import { idOf } from "../../../src/assignment/assignment";
import { DEFAULT_MODEL, DISPATCH_RULES, NETWORK_MODELS, OBJECTIVES } from "../../../src/case/model";
import { referencesFor, sameModel } from "../../../src/case/references";
import { asFlag } from "../../../src/cli/flags";
import { solveExact } from "../../../src/exact/solve";
import { readProblem, switchedIn } from "../../../src/library/options";
import { planStudy } from "../../../src/library/study-design";
import { conflictsOf, nearestOffered, readModel } from "../../../src/search/combinations";
import { ALGORITHMS } from "../../../src/search/parameters";
import { runWhole } from "../../../src/search/run-whole";
import { builtIn, CLASSICAL, highs, TRANSPORT } from "../../support/engine";
import { specFor } from "../../support/runs";

const network = builtIn("garver6");

it("switches any choices to ones that are offered, with a sentence for each switch, and leaves DC alone", () => {
  const axes = {
    network: NETWORK_MODELS,
    losses: [true, false],
    n1: [true, false],
    dispatch: DISPATCH_RULES,
    objective: OBJECTIVES,
    algorithm: ALGORITHMS,
  };
  const all = Object.entries(axes).reduce(
    (heads, [key, values]) => heads.flatMap((head) => values.map((value) => ({ ...head, [key]: value }))),
    [DEFAULT_MODEL],
  );
  for (const choices of all) {
    const { offered, switched } = nearestOffered(choices);
    expect(conflictsOf(offered)).toEqual([]);
    expect(offered.network).toBe(choices.network);
    expect(switched).toHaveLength(Object.keys(axes).filter((key) => offered[key] !== choices[key]).length);
    if (choices.network === "dc") expect(switched).toEqual([]);
  }
});

describe("a model that is read", () => {
  it("takes the nearest that is offered for what it leaves out, and says so", () => {
    expect(readProblem(network, { network: "transport" }).model).toEqual(TRANSPORT);
    expect(switchedIn({ network: "transport", n1: false }).switched).toEqual([
      expect.stringMatching(/Losses are off/),
    ]);
    expect(readModel({ network: "ac", n1: true }).model).toMatchObject({
      losses: true,
      dispatch: "corrective",
    });
    expect(readModel({ network: "ac", n1: false, dispatch: "secure" }).switched).toEqual([]);
  });

  it.each([
    [{ network: "transport", losses: true }, "losses: false", "Use --no-losses."],
    [{ network: "transport", dispatch: "corrective" }, "n1: false", "Use --no-n1."],
    [{ network: "ac", losses: false }, "losses: true", "Leave out --no-losses."],
    [{ network: "ac", dispatch: "secure" }, 'dispatch: "corrective"', "Use --dispatch corrective."],
    [{ network: "ac", objective: "total" }, 'objective: "investment"', "Use --objective investment."],
  ] as const)("is refused with the reason and the remedy if it spells out %o", (given, option, flag) => {
    const [{ reason }] = conflictsOf({ ...DEFAULT_MODEL, ...given }).filter(({ causes }) =>
      causes.some((key) => key in given),
    );
    expect(() => readProblem(network, given)).toThrow(`${reason.en} Use ${option}.`);
    expect(() => readModel(given, asFlag)).toThrow(`${reason.en} ${flag}`);
  });

  it("is DC if it comes from before the choice, and an assignment keeps the id that seeds its loads", () => {
    const { network: _, ...old } = CLASSICAL;
    const { model } = readModel(old);
    const draft = {
      title: "T",
      task: "",
      network,
      allowsSearches: true,
      showsBestKnown: true,
      loadVariation: 5,
    };
    expect(model).toEqual(CLASSICAL);
    expect(idOf({ ...draft, model })).toBe(idOf({ ...draft, model: old }));
    expect(idOf({ ...draft, model: TRANSPORT })).not.toBe(idOf({ ...draft, model }));
  });

  it("leaves a parameter called network to the caller's algorithm that declares it", () => {
    const own = { network: { kind: "integer", min: 1, max: 9, default: 3 } } as const;
    expect(readProblem(network, { network: 5 }, own).model).toEqual(DEFAULT_MODEL);
  });
});

it("refuses a DC heuristic under another model, and a proof in AC", () => {
  expect(() => runWhole(highs, specFor(network, TRANSPORT, { algorithm: "vgs" }))).toThrow(
    /DC model's angles/,
  );
  expect(() => planStudy(network, { network: "transport", algorithms: ["agc", "least-effort"] })).toThrow(
    /DC model's/,
  );
  const model = { ...DEFAULT_MODEL, network: "ac", n1: false } as const;
  expect(() => solveExact(highs, { network, model, startPlans: [], timeLimit: 1 })).toThrow(/not convex/);
});

it("tells the network models' results and references apart", () => {
  expect(sameModel(TRANSPORT, CLASSICAL)).toBe(false);
  const optima = [TRANSPORT, CLASSICAL].map((model) => referencesFor(builtIn("ieee24"), model)[0].investment);
  expect(optima).toEqual([102, 152]);
});
