import { assertValidCase } from "../../../case/validate";
import type { AlgorithmName } from "../../../search/parameters";
import type { RunSpec } from "../../../search/run";
import { type RaceLane, startRace } from "../../../workers/race-session";
import { searchPool } from "../../state/engine";
import { noteUnsaved } from "../../state/interrupted";
import { type Race, shownRace, useRace, useRaceSetup } from "../../state/race-setup";
import { changedSince, sharedSettings, specOf, useWorkspace } from "../../state/workspace";
import { lastGeneration } from "./standing";

/** The fastest that an eye can follow. */
const PACE_MS = 60;

/** Like a study, a race uses the fast solver. */
export function lanesAtStart(open: RunSpec, algorithms: readonly AlgorithmName[]): RaceLane[] {
  return algorithms.map((algorithm) => ({
    spec: { ...open, solver: "fast", search: { ...open.search, algorithm } },
    frames: [],
    result: null,
  }));
}

/** On the open problem. A race that is in progress gives way. */
export function beginRace(paused: boolean): Promise<void> {
  const workspace = useWorkspace.getState();
  const { algorithms } = useRaceSetup.getState();
  const spec = specOf(workspace);
  const lanes = lanesAtStart(spec, algorithms);
  const race: Race = {
    caseId: workspace.caseId,
    spec,
    lanes,
    state: paused ? "pausing" : "running",
    rewoundTo: null,
  };
  return useRace.start(race, async ({ signal, report }) => {
    assertValidCase(spec.network);
    noteUnsaved({ race: { spec, algorithms } });
    const specs = lanes.map((lane) => lane.spec);
    const controls = startRace(searchPool, specs, {
      paused,
      paceMs: PACE_MS,
      onProgress: (progress) => report({ ...progress, rewoundTo: null }),
    });
    signal.addEventListener("abort", controls.stop);
    report({ controls });
    const ended = await controls.result;
    const wasStopped = ended.some(({ result }) => result?.stopReason === "stopped");
    report({ lanes: ended, state: wasStopped ? "stopped" : "finished", rewoundTo: null });
  });
}

export function controlRace(command: "pause" | "resume" | "step" | "stop"): void {
  useRace.getState().live?.controls?.[command]();
}

export function rewind(generation: number): void {
  const { lanes = [] } = useRace.getState().last ?? {};
  useRace.change({ rewoundTo: generation < lastGeneration(lanes) ? generation : null });
}

/** Steps through the generations that have been run, if there is one to show. A finished race begins again. */
export function stepThroughRace(): boolean {
  const race = shownRace();
  const isRepeat = race?.state === "finished" && !changedSince(sharedSettings(race.spec));
  const shown = race?.rewoundTo ?? (isRepeat ? -1 : null);
  if (shown !== null) rewind(shown + 1);
  return shown !== null;
}
