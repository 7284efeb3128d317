import { BREATH, type Individual, type Proposal, type Steps } from "./individual";

type State<Result> = IteratorResult<Proposal[], Result>;

/** Up to the stretch's next plans. A breath is passed on alone, so it does not reorder the random draws. */
function* resume<Result>(stretch: Steps<Result>, judged: Individual[]): Steps<State<Result>> {
  let state = stretch.next(judged);
  while (state.value === BREATH) state = stretch.next(yield BREATH);
  return state;
}

/** Runs independent stretches side by side, so that their plans form batches large enough for a pool. */
export function* lockstep<Result>(stretches: readonly Steps<Result>[]): Steps<Result[]> {
  const states: State<Result>[] = [];
  for (const stretch of stretches) states.push(yield* resume(stretch, []));
  while (states.some((state) => !state.done)) {
    const judged = yield states.flatMap((state) => (state.done ? [] : state.value));
    let start = 0;
    for (const [index, state] of states.entries()) {
      if (state.done) continue;
      const end = start + state.value.length;
      states[index] = yield* resume(stretches[index], judged.slice(start, end));
      start = end;
    }
  }
  return states.map((state) => state.value as Result);
}
