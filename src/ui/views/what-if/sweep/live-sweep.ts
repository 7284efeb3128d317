import { create } from "zustand";
import { describeError, LANGUAGES, type Language } from "../../../../case/localized";
import type { Problem } from "../../../../case/problem";
import { sameNetwork } from "../../../../case/references";
import { caseTitle } from "../../../../case/titles";
import { type AlgorithmName, defaultsOf } from "../../../../search/parameters";
import { caseAt, GROWTH_PARAMETERS, type Growth, growthAt, type SweepSpec } from "../../../../study/sweep";
import { runSweep } from "../../../../workers/sweep-session";
import { poolUntil } from "../../../state/engine";
import { newId } from "../../../state/ids";
import { createJob } from "../../../state/job";
import { type SweepRecord, useSweeps } from "../../../state/sweeps";
import { adoptSpec, specWithoutOwn, useWorkspace } from "../../../state/workspace";

export interface SweepSetup {
  growth: Growth;
  algorithm: AlgorithmName;
}

/** A curve of costs shows every miss of its search, so it starts with the one that misses least. */
const FIRST_SETUP: SweepSetup = { growth: defaultsOf<Growth>(GROWTH_PARAMETERS), algorithm: "aga-pet-plus" };

/** `null` until it is touched: the form then follows the sweep that is shown. */
export const useSweepSetup = create<{ setup: SweepSetup | null }>(() => ({ setup: null }));

export function setupOf(sweep: SweepRecord | undefined): SweepSetup {
  return sweep ? { growth: sweep.spec.growth, algorithm: sweep.spec.search.algorithm } : FIRST_SETUP;
}

function stepName(spec: SweepSpec, step: number, language: Language): string {
  const growth = growthAt(spec.growth, step).toLocaleString(language, { maximumSignificantDigits: 4 });
  return `${caseTitle(spec.network, language)} · ${{ en: "load", pt: "carga" }[language]} +${growth}%`;
}

/** The problem of one step, whose case says in its name how far it has grown. */
export function problemAt(spec: SweepSpec, step: number, language: Language): Problem {
  if (step === 0) return spec;
  return {
    network: { ...caseAt(spec, step, language), name: stepName(spec, step, language) },
    model: spec.model,
  };
}

/** The sweep that the open case is a step of, as Inspect leaves it. */
export function sweepOfOpenStep(): SweepRecord | undefined {
  const { network } = useWorkspace.getState();
  return useSweeps
    .getState()
    .records.find(({ spec }) =>
      Array.from({ length: spec.growth.steps }, (_, index) => index + 1).some(
        (step) =>
          LANGUAGES.some((language) => stepName(spec, step, language) === network.name) &&
          sameNetwork(caseAt(spec, step), network),
      ),
    );
}

export const useLiveSweep = createJob<{ id: string }>();

useSweeps.subscribe(() => useSweeps.find(useLiveSweep.getState().live?.id ?? null) || useLiveSweep.stop());

/** Does what is left of a sweep. One that is in progress gives way. */
export function continueSweep({ id, spec, points }: SweepRecord): Promise<void> {
  return useLiveSweep.start({ id }, async ({ signal }) => {
    const checked = await runSweep(poolUntil(signal), spec, {
      finished: points,
      signal,
      onPoint: (point) =>
        useSweeps.change(id, (sweep) => ({
          points: [...sweep.points.filter(({ step }) => step !== point.step), point].sort(
            (a, b) => a.step - b.step,
          ),
        })),
    });
    useSweeps.change(id, () => ({ points: checked, finished: true }));
  });
}

/** Sweeps the open problem, with the fast solver. Growth never compounds: a step gives way to its sweep's case. */
export async function beginSweep({ growth, algorithm }: SweepSetup): Promise<void> {
  const source = sweepOfOpenStep();
  if (source) adoptSpec({ network: source.spec.network, model: useWorkspace.getState().model });
  const open = specWithoutOwn(useWorkspace.getState());
  const spec: SweepSpec = { ...open, solver: "fast", search: { ...open.search, algorithm }, growth };
  try {
    // Growth may take a number past the limits of a case.
    caseAt(spec, growth.steps);
  } catch (error) {
    useLiveSweep.setState({ error: describeError(error) });
    return;
  }
  const sweep = { id: newId(), name: "", createdAt: Date.now(), spec, points: [], finished: false };
  useSweeps.put([sweep]);
  useSweeps.select(sweep.id);
  await continueSweep(sweep);
}
