/** What a run needs when its algorithm is the user's code, which may never come back from a turn. */
import type { Highs } from "highs";
import { type Localized, UserError } from "../case/localized";
import type { Algorithm } from "../search/algorithm";
import type { OwnAlgorithm } from "../search/parameters";
import type { RunResult } from "../search/run";

export type Described = { own: OwnAlgorithm } | { fault: Localized; line?: number };

/** Only the page's workers have one. */
export interface CodeRunner {
  describe(source: string): Promise<Described>;
  /** For one run. `whileBusy` is called many times a second while the code works. */
  load(
    own: { name: string; source: string },
    helpers: { newSolver(): Promise<Highs>; whileBusy?(): void },
  ): Promise<Algorithm>;
}

/** A run's result if it were stopped now; `null` once the turn that took long has ended. */
export type SoFar = Omit<RunResult, "seconds"> | null;

/** In a turn that takes this long, the worker sends the result so far. */
export const LONG_TURN_MS = 1000;
/** Within one call of a built-in function, such as a solve, it cannot even do that. */
const GRACE_MS = 20_000;

/** On the page's side: ends the wait for a search worker that does not hear a stop. */
export class LongTurns {
  private soFar: SoFar = null;
  private check = (): void => {};
  private timer: ReturnType<typeof setTimeout> | undefined;

  readonly receive = (soFar: SoFar): void => {
    this.soFar = soFar;
    this.check();
  };

  whenStopped(signal: AbortSignal): Promise<NonNullable<SoFar>> {
    return new Promise((resolve, reject) => {
      this.check = () => signal.aborted && this.soFar && resolve(this.soFar);
      signal.addEventListener("abort", () => {
        this.check();
        const text = {
          en: "The algorithm did not answer after Stop, and was ended.",
          pt: "O algoritmo não respondeu depois de Parar, e foi encerrado.",
        };
        this.timer = setTimeout(() => reject(new UserError(text)), GRACE_MS);
      });
    });
  }

  /** The worker has answered since the stop. */
  heard(): void {
    clearTimeout(this.timer);
  }
}
