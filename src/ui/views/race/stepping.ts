import { shownRace, useRace } from "../../shared/runs/live-race";
import { changedSince, sharedSettings } from "../../state/workspace";
import { lastGeneration } from "./standing";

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
