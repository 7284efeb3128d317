import { expose } from "comlink";
import type { EngineApi } from "./engine-api";
import { carryUserErrors } from "./errors";

/** In a browser's worker. */
export function serveEngine(api: EngineApi): void {
  carryUserErrors();
  expose(api);

  // Held for life, so that the page can tell when this worker has died. Plain http and file:// have no locks.
  const lock = `aga-pet-worker-${crypto.getRandomValues(new Uint32Array(2)).join("-")}`;
  navigator.locks
    ?.request(lock, () => {
      postMessage({ lock });
      return new Promise(() => {});
    })
    .catch(() => {});
}
