import { expose } from "comlink";
import { EngineApi } from "./engine-api";
import { carryUserErrors } from "./errors";

carryUserErrors();
expose(new EngineApi());

// Held for life, so that the page can tell when this worker has died. Plain http and file:// have no locks.
const lock = `aga-pet-worker-${crypto.getRandomValues(new Uint32Array(2)).join("-")}`;
navigator.locks
  ?.request(lock, () => {
    postMessage({ lock });
    return new Promise(() => {});
  })
  .catch(() => {});
