/** The page's stores without a browser, on the real engine. Import it before anything of `src/ui`. */
import { vi } from "vitest";
import { type Case, DEFAULT_MODEL } from "../../../src/case/model";
import type { Problem } from "../../../src/case/problem";
import { DEFAULT_SEARCH } from "../../../src/search/parameters";
import { NUMBER_FORMATS } from "../../../src/ui/i18n";
import { showToast } from "../../../src/ui/kit";
import { useRace } from "../../../src/ui/shared/runs/live-race";
import { beginRun } from "../../../src/ui/shared/runs/live-run";
import { KINDS } from "../../../src/ui/shared/storage/kinds";
import { navigate } from "../../../src/ui/state/route";
import { type RunRecord, useRuns } from "../../../src/ui/state/runs";
import { editNetwork, openCase, specOf, useWorkspace } from "../../../src/ui/state/workspace";

vi.hoisted(() => {
  const go = (hash: string) => Object.assign(location, { hash });
  vi.stubGlobal("location", { hash: "", assign: go, replace: go });
  vi.stubGlobal("navigator", { languages: ["en-US"] });
  vi.stubGlobal("document", { documentElement: { dataset: {} } });
});
vi.mock("../../../src/ui/kit", () => ({ showToast: vi.fn(() => () => {}) }));
vi.mock("../../../src/sandbox/platform", async () => ({
  browserPlatform: (await import("../../support/pool")).platformOf(
    undefined,
    undefined,
    (await import("../../../src/sandbox/algorithm")).SANDBOX,
  ).platform,
}));
// A race's pace is for the eye.
vi.mock("../../../src/workers/race-session", async (original) => {
  const session = await original<typeof import("../../../src/workers/race-session")>();
  const startRace: typeof session.startRace = (pool, specs, options) =>
    session.startRace(pool, specs, { ...options, paceMs: 0 });
  return { ...session, startRace };
});

export const VOICE = { language: "en", format: NUMBER_FORMATS.en } as const;
export const toasts = vi.mocked(showToast).mock;
export const open = () => useWorkspace.getState();

const CIRCUIT = { from: 1, resistance: 0.001, reactance: 0.1, capacity: 100, existing: 1, maxNew: 4 };

export function radial(name: string, loads: number[]): Case {
  return {
    format: "aga-pet-case",
    version: 1,
    name,
    baseMVA: 100,
    costUnit: "M$",
    swingBus: 1,
    buses: [0, ...loads].map((load, index) => ({ id: index + 1, load })),
    generators: [{ bus: 1, pmax: 2000 }],
    corridors: [10, 7].map((cost, index) => ({ ...CIRCUIT, to: index + 2, cost })),
  } as Case;
}

/** A radial load needs one circuit for each 100 MW begun, and under N-1 a spare. `undefined` if none is feasible. */
export function optimumOf({ network, model }: Problem): { plan: string; cost: number } | undefined {
  const [a, b] = network.buses.slice(1).map(({ load }) => Math.ceil(load / 100) - (model.n1 ? 0 : 1));
  if (Math.max(a, b) > CIRCUIT.maxNew) return undefined;
  const terms = [a, b].flatMap((count, index) =>
    count ? `1-${index + 2}${count > 1 ? `x${count}` : ""}` : [],
  );
  return { plan: terms.join(" "), cost: 10 * a + 7 * b };
}

export function reset(network = radial("Radial", [90, 140])): void {
  for (const { store } of Object.values(KINDS)) store.setState(store.getInitialState());
  useRace.setState(useRace.getInitialState());
  const search = { ...DEFAULT_SEARCH, population: 20, archive: 3, stagnation: 3 };
  openCase(network, {
    model: { ...DEFAULT_MODEL, losses: false },
    search,
    solver: "fast",
    seed: 1,
    workers: 1,
  });
  navigate("optimise");
  vi.mocked(showToast).mockClear();
}

export function setLoad(id: number, load: number): void {
  const { network } = open();
  editNetwork({ ...network, buses: network.buses.map((bus) => (bus.id === id ? { ...bus, load } : bus)) });
}

export const shownRun = () => useRuns.find(useRuns.getState().selectedId) ?? null;

export async function run(): Promise<RunRecord> {
  navigate("optimise");
  await beginRun(specOf(open()));
  return shownRun() as RunRecord;
}
