import type { Steps } from "./individual";

/** Runs independent stretches side by side, so that their plans form batches large enough for a pool. */
export function* lockstep<Result>(stretches: readonly Steps<Result>[]): Steps<Result[]> {
  const states = stretches.map((stretch) => stretch.next());
  while (states.some((state) => !state.done)) {
    const judged = yield states.flatMap((state) => (state.done ? [] : state.value));
    let start = 0;
    for (const [index, state] of states.entries()) {
      if (state.done) continue;
      const end = start + state.value.length;
      states[index] = stretches[index].next(judged.slice(start, end));
      start = end;
    }
  }
  return states.map((state) => state.value as Result);
}
