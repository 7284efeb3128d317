import { afterEach, beforeEach, expect, test, vi } from "vitest";

beforeEach(() => void vi.resetModules());
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

function refuse(): never {
  throw new DOMException("Site data is blocked", "SecurityError");
}

async function tabWith(construct: () => object, navigator: object) {
  vi.stubGlobal("BroadcastChannel", new Proxy(class {}, { construct }));
  vi.stubGlobal("navigator", navigator);
  const tab = await import("../../../src/ui/state/tabs");
  vi.useFakeTimers();
  return tab;
}

test("without locks a tab gives way to one that started before it, and takes over when that falls silent", async () => {
  const channel = { postMessage: vi.fn(), onmessage: (_: { data: object }) => {} };
  const { whenAlone } = await tabWith(() => channel, {});
  const rivalSince = (heldSince: number) => channel.onmessage({ data: { lock: "a", heldSince } });
  const turns: AbortSignal[] = [];
  void whenAlone("a", new AbortController().signal, (signal) => {
    turns.push(signal);
    return new Promise((resolve) => signal.addEventListener("abort", () => resolve()));
  });
  await vi.runAllTimersAsync();

  channel.postMessage.mockClear();
  rivalSince(Date.now() + 1000);
  expect(channel.postMessage).toHaveBeenCalledWith({ lock: "a", heldSince: expect.any(Number) });
  expect(turns.map((turn) => turn.aborted)).toEqual([false]);

  rivalSince(0);
  await vi.runAllTimersAsync();
  expect(turns.map((turn) => turn.aborted)).toEqual([true, false]);
});

test.each([
  ["are missing", {}],
  ["reject", { locks: { request: async () => refuse() } }],
  ["throw", { locks: { request: refuse } }],
])("work is done once where the channel throws and locks %s", async (_, navigator) => {
  const { onWrittenElsewhere, tellTabs, whenAlone } = await tabWith(refuse, navigator);
  onWrittenElsewhere(() => {});
  tellTabs(["run/1"]);
  const work = vi.fn(async () => {});
  await Promise.all([whenAlone("a", new AbortController().signal, work), vi.runAllTimersAsync()]);
  expect(work).toHaveBeenCalledOnce();
});

test("work that fails under a lock is not taken for a refused lock", async () => {
  const request = (_name: string, _options: object, granted: () => Promise<void>) => granted();
  const { whenAlone } = await tabWith(refuse, { locks: { request } });
  const work = vi.fn(() => Promise.reject(new Error("no solver")));
  await expect(whenAlone("a", new AbortController().signal, work)).rejects.toThrow("no solver");
  expect(work).toHaveBeenCalledOnce();
});
