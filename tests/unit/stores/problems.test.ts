import "./page";
import { beforeEach, describe, expect, test } from "vitest";
import { caseTitle } from "../../../src/case/titles";
import { describeMismatch } from "../../../src/exact/claims";
import { wrapRecord } from "../../../src/formats/project/record";
import {
  proofOf,
  solvedProblem,
  startPlanOf,
  startProof,
  switchAndProve,
} from "../../../src/ui/shared/proof/store";
import { beginRace, shownRace, useRace } from "../../../src/ui/shared/runs/live-race";
import { beginRun, useLiveRun } from "../../../src/ui/shared/runs/live-run";
import { caseLabel, deleteRun, runNames } from "../../../src/ui/shared/runs/naming";
import { findOffers } from "../../../src/ui/shared/share/subjects";
import { readItem } from "../../../src/ui/shared/storage/collections";
import { inspectResult } from "../../../src/ui/shared/storage/open-problem";
import { planAtHand, useInspected } from "../../../src/ui/state/inspected";
import { createJob } from "../../../src/ui/state/job";
import { navigate } from "../../../src/ui/state/route";
import { type RunRecord, useRuns } from "../../../src/ui/state/runs";
import { useSweeps } from "../../../src/ui/state/sweeps";
import {
  changedSince,
  changeModel,
  changeRunSettings,
  sharedSettings,
  specOf,
} from "../../../src/ui/state/workspace";
import { rewind, stepThroughRace } from "../../../src/ui/views/race/stepping";
import { beginSweep, problemAt, useLiveSweep } from "../../../src/ui/views/what-if/sweep/live-sweep";
import { builtIn } from "../../support/engine";
import { open, reset, run, setLoad, shownRun, toasts, VOICE } from "./page";

beforeEach(() => reset());

const SWEEP = { growth: { last: 50, steps: 1, generation: true }, algorithm: "aga-pet" } as const;
const sharedPlan = () => findOffers().find(({ subject }) => subject === "plan")?.shared.plan;
const names = () =>
  [...runNames(useRuns.getState().records, VOICE).values()].map((name) => name.replace("\u00a0", " "));

describe("a proof", () => {
  test("is of the open case, and not of the run beside it", async () => {
    const old = await run();
    await startProof(old);
    setLoad(2, 140);
    expect([proofOf(open()), startPlanOf(old)]).toEqual([undefined, null]);
    await startProof(old);
    expect(proofOf(open())).toMatchObject({ status: "optimal", incumbent: { investment: 34 } });
    expect(proofOf(old.spec)).toMatchObject({ status: "optimal", incumbent: { investment: 24 } });
  });

  test("switches the model and leaves the case", async () => {
    changeModel({ losses: true });
    await run();
    setLoad(2, 140);
    const { network } = open();
    await switchAndProve();
    expect(open().network).toBe(network);
    expect(describeMismatch(network, open().model)).toBeNull();
    expect(shownRun()?.spec).toEqual(specOf(open()));
    expect(proofOf(open())?.incumbent?.investment).toBe(34);
  });

  test("is inspected under the model that was solved, with a word and a way back", async () => {
    changeModel({ losses: true });
    await startProof(null);
    const proof = proofOf(open());
    inspectResult(solvedProblem(proof), proof.incumbent.plan);
    expect(open().model.losses).toBe(false);
    const [{ text, action }] = toasts.lastCall;
    expect(text).toContain("Ohmic losses: on → off");
    action.run();
    expect(open().model.losses).toBe(true);
  });
});

describe("Export and Share", () => {
  test("hand out the later run's plan, although Inspect had the earlier one's", async () => {
    const first = await run();
    inspectResult(first.spec, first.result.plans[0].plan);
    navigate("network");
    setLoad(2, 140);
    expect(planAtHand()).toEqual({ plan: "1-2 1-3x2", source: "other-problem" });
    await run();
    expect([planAtHand()?.plan, sharedPlan(), useInspected.getState().plan]).toEqual(
      Array(3).fill("1-2x2 1-3x2"),
    );
  });

  test("leave a plan that was built by hand in Inspect", async () => {
    useInspected.setState({ plan: "1-3" });
    await run();
    expect(sharedPlan()).toBe("1-2 1-3x2");
    navigate("inspect");
    expect(sharedPlan()).toBe("1-3");
  });

  test("hand out no earlier plan after a run that found none", async () => {
    useInspected.setState({ plan: "1-3" });
    setLoad(2, 900);
    await run();
    expect(planAtHand()).toBeNull();
  });
});

test("growth does not compound when a sweep's step was inspected", async () => {
  await beginSweep(SWEEP);
  const [first] = useSweeps.getState().records;
  inspectResult(problemAt(first.spec, 1, "pt"), first.points[1].best.plan);
  expect(open().network.name).toBe("Radial · carga +50%");
  await beginSweep(SWEEP);
  expect(useSweeps.getState().records.map(({ points }) => points.map(({ best }) => best?.cost))).toEqual([
    [24, 41],
    [24, 41],
  ]);
  expect(open().network).toBe(first.spec.network);
});

describe("names", () => {
  test("tell an edited case from the built-in one, and from another edit", () => {
    reset(builtIn("garver6"));
    const original = caseTitle(open().network, "en");
    setLoad(5, 300);
    expect(caseTitle(open().network, "en")).toBe(`${original} (edited)`);
    expect(caseLabel(open().network, VOICE)).toBe(`${original} · Load (bus 5): 240 → 300\u00a0MW`);
  });

  test("keep what changed when earlier runs are deleted, also in storage", async () => {
    const first = await run();
    setLoad(2, 140);
    const second = await run();
    changeModel({ n1: false });
    await run();
    const before = names();
    expect(before[1]).toBe("AGA-PET, seed 1 · Load (bus 2): 90 → 140 MW");
    const undo = deleteRun(first.id, VOICE);
    expect(names()).toEqual(before.slice(1));
    undo();
    expect(names()).toEqual(before);
    deleteRun(first.id, VOICE);
    deleteRun(second.id, VOICE);
    const stored = JSON.stringify(wrapRecord("run", useRuns.getState().records[0]));
    useRuns.put([readItem(JSON.parse(stored)).data as RunRecord]);
    expect(
      names()[0]
        .split(/ · |; /)
        .sort(),
    ).toEqual(before[2].split(/ · |; /).sort());
  });
});

describe("a race", () => {
  test("that was scrubbed back is stepped through, and kept", async () => {
    await beginRace(false);
    const frame = shownRace().lanes[0].frames[0];
    const lanes = shownRace().lanes.map((lane) => ({
      ...lane,
      frames: [0, 1, 2].map((generation) => ({ ...frame, generation })),
    }));
    useRace.change({ lanes });
    rewind(0);
    const shown = [1, 2, 3].map(() => stepThroughRace() && shownRace()?.rewoundTo);
    expect(shown).toEqual([1, null, 0]);
    expect(shownRace()?.lanes).toBe(lanes);
  });

  test("is shared with its own seed and case, and is out of date after a change of either", async () => {
    await beginRace(false);
    const { spec } = shownRace();
    changeRunSettings({ solver: "highs" });
    expect(changedSince(sharedSettings(spec))).toBeNull();
    changeRunSettings({ seed: 2 });
    expect(changedSince(sharedSettings(spec))).toBe("search");
    setLoad(2, 140);
    navigate("race");
    expect(findOffers()[0]).toMatchObject({ subject: "race", shared: { spec } });
  });
});

describe("a job", () => {
  test("that is started twice at once ends, with the second's result on show", async () => {
    const spec = specOf(open());
    await Promise.all([beginRun(spec), beginRun({ ...spec, seed: 2 }), beginSweep(SWEEP), beginSweep(SWEEP)]);
    for (const job of [useLiveRun, useLiveSweep])
      expect(job.getState()).toMatchObject({ live: null, error: null });
    expect(shownRun()?.spec.seed).toBe(2);
    expect(useSweeps.find(useSweeps.getState().selectedId)?.finished).toBe(true);
  });

  test("shows nothing of an attempt that gave way, and the failure of the latest", async () => {
    const job = createJob<{ of: string }>();
    const earlier = job.start({ of: "first" }, async ({ report }) => {
      await new Promise((resolve) => setTimeout(resolve));
      report({ of: "late" });
      throw new Error("first");
    });
    await Promise.all([earlier, job.start({ of: "second" }, () => Promise.reject(new Error("second")))]);
    expect(job.getState()).toMatchObject({
      live: null,
      last: { of: "second" },
      error: { en: expect.stringContaining("second") },
    });
  });
});
