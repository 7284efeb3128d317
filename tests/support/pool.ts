import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { expose } from "comlink";
import { onTestFinished } from "vitest";
import { EngineApi } from "../../src/workers/engine-api";
import type { CodeRunner } from "../../src/workers/own-code";
import { compiledOnce } from "../../src/workers/platform";
import { WorkerPool } from "../../src/workers/pool";

export const compiled = WebAssembly.compile(
  await readFile(createRequire(import.meta.url).resolve("highs/runtime")),
);

/** The real engine behind real message ports, on this thread. `diesOn` sees the name of every call. */
export function platformOf(diesOn = (_method: string) => false, compile = () => compiled, code?: CodeRunner) {
  const threads = { started: 0, alive: new Set<object>() };
  const spawn = (onDeath: () => void) => {
    const { port1, port2 } = new MessageChannel();
    const terminate = () => {
      port1.close();
      threads.alive.delete(port1);
    };
    port2.addEventListener("message", (event) => {
      if (!diesOn(event.data.path[0])) return;
      event.stopImmediatePropagation();
      onDeath();
    });
    expose(new EngineApi(code), port2);
    threads.started++;
    threads.alive.add(port1);
    return { endpoint: port1, terminate };
  };
  return { platform: { cores: 2, spawn, solver: compiledOnce(compile) }, threads };
}

export function poolOf(size: number, ...faults: Parameters<typeof platformOf>) {
  const { platform, threads } = platformOf(...faults);
  const pool = new WorkerPool(platform, size);
  onTestFinished(() => pool.dispose());
  return { pool, threads };
}
