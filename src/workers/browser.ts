import solverUrl from "highs/runtime?url";
import { compiledOnce, type Platform } from "./platform";

export const browserPlatformOf = (EngineWorker: new () => Worker): Platform => ({
  cores: navigator.hardwareConcurrency || 2,

  spawn(onDeath) {
    const worker = new EngineWorker();
    worker.addEventListener("error", onDeath);
    // No event tells of a worker that was killed, but the lock that it held comes free.
    worker.addEventListener("message", ({ data }: MessageEvent<{ lock?: string }>) => {
      // With site data blocked the request is refused, and such a death goes unseen.
      if (data.lock) navigator.locks?.request(data.lock, onDeath).catch(() => {});
    });
    return { endpoint: worker, terminate: () => worker.terminate() };
  },

  solver: compiledOnce(async () => {
    const response = await fetch(solverUrl);
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    // The single-file build holds the solver compressed.
    if (solverUrl.startsWith("data:application/gzip")) {
      const unpacked = response.body?.pipeThrough(new DecompressionStream("gzip"));
      return WebAssembly.compile(await new Response(unpacked).arrayBuffer());
    }
    // Streaming needs this media type, which not every static host sends.
    return response.headers.get("Content-Type") === "application/wasm"
      ? WebAssembly.compileStreaming(response)
      : WebAssembly.compile(await response.arrayBuffer());
  }),
});
