import "./page";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import type { Problem } from "../../../src/case/problem";
import {
  proofOf,
  solvedProblem,
  startPlanOf,
  startProof,
  switchAndProve,
} from "../../../src/ui/shared/proof/store";
import { beginRace, shownRace } from "../../../src/ui/shared/runs/live-race";
import { deleteRun, runNames } from "../../../src/ui/shared/runs/naming";
import { readLink, writeLink } from "../../../src/ui/shared/share/link";
import { findOffers } from "../../../src/ui/shared/share/subjects";
import { inspectResult } from "../../../src/ui/shared/storage/open-problem";
import { planAtHand, useInspected } from "../../../src/ui/state/inspected";
import { useProofs } from "../../../src/ui/state/proofs";
import { currentView, navigate } from "../../../src/ui/state/route";
import { useRuns } from "../../../src/ui/state/runs";
import { useSweeps } from "../../../src/ui/state/sweeps";
import {
  adoptSpec,
  changedSince,
  changeModel,
  openCase,
  sharedSettings,
} from "../../../src/ui/state/workspace";
import { beginSweep, problemAt } from "../../../src/ui/views/what-if/sweep/live-sweep";
import { open, optimumOf, radial, reset, run, setLoad, shownRun, toasts, VOICE } from "./page";

/** A problem, in the few numbers that the commands can change. */
interface Facts {
  loads: number[];
  n1: boolean;
  losses: boolean;
}

/** What the user believes: the open problem, and what each result was asked about. */
interface Model {
  open: Facts;
  /** By the id of a run or a sweep, and under `race`. */
  asked: Map<string, Facts>;
  proved: Set<string>;
  /** By the loads of an inspected step, those that its sweep grew from. */
  todaysLoads: Map<string, number[]>;
}

const factsOf = ({ network, model: { n1, losses } }: Problem): Facts => ({
  loads: network.buses.slice(1).map(({ load }) => load),
  n1,
  losses,
});
const keyOf = ({ loads, n1, losses }: Facts) => String([loads, n1, losses]);

function change(model: Model, facts: Partial<Facts>): void {
  model.open = { ...model.open, ...facts };
}

function expectTruth(model: Model): void {
  const isOpen = (id: string) => keyOf(model.asked.get(id)) === keyOf(model.open);
  expect(factsOf(open())).toEqual(model.open);

  const race = shownRace();
  const { records: runs } = useRuns.getState();
  const results = [...runs, ...useSweeps.getState().records, ...(race ? [{ ...race, id: "race" }] : [])];
  for (const { id, spec } of results) {
    expect(factsOf(spec)).toEqual(model.asked.get(id));
    expect(["network", "model"].includes(changedSince(sharedSettings(spec)))).toBe(!isOpen(id));
  }

  const proof = proofOf(open());
  expect(proof !== undefined).toBe(model.proved.has(keyOf(model.open)));
  if (proof) expect(proof.incumbent?.plan).toBe(optimumOf(open())?.plan);
  if (startPlanOf(shownRun())) expect(isOpen(shownRun().id)).toBe(true);

  const atHand = planAtHand();
  const finders = runs.filter(({ result }) => result.plans.some(({ plan }) => plan && plan === atHand?.plan));
  if (atHand?.source === "run") expect(atHand.plan).toBe(optimumOf(open())?.plan);
  else if (atHand) expect(atHand.plan).toBe(useInspected.getState().plan);
  if (finders.length > 0 && !runs.some(({ id }) => isOpen(id))) expect(atHand?.source).toBe("other-problem");
  if (finders.some(({ id }) => isOpen(id))) expect(atHand?.source).not.toBe("other-problem");

  for (const { subject, shared } of findOffers()) {
    const of = { run: shownRun()?.id, race: race && "race" }[subject as string];
    const link = readLink(writeLink(shared));
    expect(factsOf(link.spec)).toEqual(of ? model.asked.get(of) : model.open);
    if (subject === "plan") expect(link.plan).toBe(atHand?.plan);
  }
}

/** A switch of the problem is announced, and nothing else is. */
function inspect(model: Model, problem: Problem, facts: Facts, plan: string): void {
  const before = toasts.calls.length;
  inspectResult(problem, plan);
  expect(toasts.calls.length - before).toBe(keyOf(facts) === keyOf(model.open) ? 0 : 1);
  expect([currentView(), planAtHand()?.plan]).toEqual(["inspect", plan]);
  change(model, facts);
}

const nth = <Entry>(list: Entry[], pick: number): Entry | undefined => list[pick % list.length];
const changesNamed = () =>
  new Map(
    [...runNames(useRuns.getState().records, VOICE)].map(([id, name]) => [id, name.split(/ · |; /).length]),
  );

const ACTIONS: Record<string, (model: Model, pick: number) => unknown> = {
  edit(model, pick) {
    const [bus, load] = [pick % 2, nth([90, 140, 240], pick)];
    setLoad(bus + 2, load);
    change(model, { loads: model.open.loads.with(bus, load) });
  },
  switchModel(model, pick) {
    const key = nth(["n1", "losses"] as const, pick);
    changeModel({ [key]: !model.open[key] });
    change(model, { [key]: !model.open[key] });
  },
  switchCase(model, pick) {
    const loads = nth(
      [
        [90, 140],
        [180, 40],
      ],
      pick,
    );
    openCase(radial(`Radial ${pick % 2}`, loads));
    change(model, { loads });
  },
  go: (_, pick) => navigate(nth(["optimise", "inspect", "race", "network"], pick)),
  buildByHand: (_, pick) => useInspected.setState({ plan: nth(["1-3", "1-2x4 1-3x4", ""], pick) }),
  async run(model) {
    model.asked.set((await run()).id, model.open);
    if (optimumOf(open())?.plan) expect(planAtHand()?.plan).toBe(optimumOf(open()).plan);
  },
  selectRun: (_, pick) => useRuns.select(nth(useRuns.getState().records, pick)?.id ?? null),
  goBackToRun(model) {
    if (!shownRun()) return;
    change(model, model.asked.get(shownRun().id));
    adoptSpec(shownRun().spec);
  },
  inspectRun(model) {
    const shown = shownRun();
    if (shown?.result.plans[0])
      inspect(model, shown.spec, model.asked.get(shown.id), shown.result.plans[0].plan);
  },
  deleteRun(_, pick) {
    const before = changesNamed();
    const id = nth(useRuns.getState().records, pick)?.id ?? "";
    deleteRun(id, VOICE);
    before.delete(id);
    expect(changesNamed()).toEqual(before);
  },
  async prove(model, pick) {
    if (pick % 2) change(model, { losses: false });
    await (pick % 2 ? switchAndProve() : startProof(shownRun()));
    if (pick % 2) model.asked.set(shownRun().id, model.open);
    model.proved.add(keyOf(model.open));
  },
  inspectProof(model) {
    const proof = proofOf(open());
    if (proof?.incumbent)
      inspect(model, solvedProblem(proof), { ...model.open, losses: false }, proof.incumbent.plan);
  },
  deleteProof(model) {
    useProofs.remove(proofOf(open())?.id ?? "");
    model.proved.delete(keyOf(model.open));
  },
  async race(model) {
    navigate("race");
    await beginRace(false);
    model.asked.set("race", model.open);
  },
  async sweep(model) {
    await beginSweep({ growth: { last: 50, steps: 1, generation: true }, algorithm: "aga-pet" });
    const sweep = useSweeps.find(useSweeps.getState().selectedId);
    change(model, { loads: model.todaysLoads.get(String(model.open.loads)) ?? model.open.loads });
    model.asked.set(sweep.id, model.open);
    expect(sweep.points[0].best?.cost).toBe(optimumOf(open())?.cost);
  },
  inspectStep(model) {
    const sweep = useSweeps.find(useSweeps.getState().selectedId);
    if (!sweep) return;
    const today = model.asked.get(sweep.id);
    const grown = { ...today, loads: today.loads.map((load) => 1.5 * load) };
    model.todaysLoads.set(String(grown.loads), today.loads);
    inspect(model, problemAt(sweep.spec, 1, "en"), grown, sweep.points[1].best?.plan ?? "");
  },
};

test("after any order of actions, nothing shown or shared is of another problem without saying so", async () => {
  const commands = Object.entries(ACTIONS).map(([name, act]) =>
    fc.nat(11).map((pick) => ({
      check: () => true,
      async run(model: Model) {
        await act(model, pick);
        expectTruth(model);
      },
      toString: () => `${name}(${pick})`,
    })),
  );
  await fc.assert(
    fc.property(fc.commands(commands, { maxCommands: 30, size: "max" }), (sequence) => {
      reset();
      const model: Model = {
        open: factsOf(open()),
        asked: new Map(),
        proved: new Set(),
        todaysLoads: new Map(),
      };
      return fc.asyncModelRun(() => ({ model, real: {} }), sequence);
    }),
    { seed: 1, numRuns: Number(process.env.PROPERTY_RUNS ?? 25) },
  );
});
