import { afterEach, expect, test, vi } from "vitest";
import { restoreStudies } from "../../../src/ui/state/studies";
import { studyOf } from "./examples";

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test("without locks a tab gives way to one that started before it, and takes over when that falls silent", async () => {
  const channel = { postMessage: vi.fn(), onmessage: (_: { data: object }) => {} };
  vi.stubGlobal("BroadcastChannel", new Proxy(class {}, { construct: () => channel }));
  vi.stubGlobal("navigator", {});
  const { keepTabsInStep, whenAlone } = await import("../../../src/ui/views/study/tabs");
  vi.useFakeTimers();
  restoreStudies([{ id: "a", createdAt: 1, spec: studyOf([{}]), status: "running", error: null, runs: [] }]);
  keepTabsInStep();
  const rivalSince = (since: number) =>
    channel.onmessage({ data: { id: "a", kind: "working", since, runs: [] } });
  const turns: AbortSignal[] = [];
  void whenAlone("a", new AbortController().signal, (signal) => {
    turns.push(signal);
    return new Promise((resolve) => signal.addEventListener("abort", () => resolve()));
  });
  await vi.runAllTimersAsync();

  channel.postMessage.mockClear();
  rivalSince(Date.now() + 1000);
  expect(channel.postMessage).toHaveBeenCalledWith(expect.objectContaining({ kind: "working" }));
  expect(turns.map((turn) => turn.aborted)).toEqual([false]);

  rivalSince(0);
  await vi.runAllTimersAsync();
  expect(turns.map((turn) => turn.aborted)).toEqual([true, false]);
});
