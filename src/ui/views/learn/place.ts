/** Where the reader is in the tour. All of it is in the address, so a link shows a class the same picture. */
import { formatPlan, parsePlan } from "../../../case/plan";
import { RUN_PARAMETERS } from "../../../search/parameters";
import { DEMO_SEARCH, NETWORK } from "./example";

export const CHAPTERS = {
  network: ["problem", "build", "flow", "outage", "indices"],
  search: [
    "population",
    "roulette",
    "crossover",
    "permut",
    "espmut",
    "mutation",
    "survival",
    "refinement",
    "finish",
  ],
  year: ["scenarios", "redispatch", "total", "reliability"],
  when: ["stages", "foresight"],
  models: ["transport", "ac"],
} as const;

export const CHAPTER_IDS = Object.keys(CHAPTERS) as (keyof typeof CHAPTERS)[];

export const STEP_IDS = CHAPTER_IDS.flatMap((chapter) => [...CHAPTERS[chapter]]);
export type StepId = (typeof STEP_IDS)[number];

/** Each generation is replayed from the first. */
export const LAST_GENERATION = 99;

export interface Place {
  step: StepId;
  /** The reader's plan, in plan notation. Until there is one, each step brings an example. */
  plan: string | null;
  seed: number;
  generation: number;
  /** The child that the steps follow, from 1; `null` leaves the choice to the tour. */
  child: number | null;
}

/** Its first generation has something for every step: an uneven wheel, a crossing, and three unlike moves. */
const FIRST_SEED = 13;

export const START: Place = {
  step: "problem",
  plan: null,
  seed: FIRST_SEED,
  generation: 1,
  child: null,
};

function wholeNumber(min: number, max: number): (text: string) => number | undefined {
  return (text) =>
    /^\d+$/.test(text) && Number(text) >= min && Number(text) <= max ? Number(text) : undefined;
}

function planNotation(text: string): string | undefined {
  try {
    return formatPlan(NETWORK, parsePlan(NETWORK, text));
  } catch {
    return undefined;
  }
}

/** A part that cannot be read is named in `unreadable`, and keeps its value from `START`. */
export function readPlace(query: URLSearchParams): { place: Place; unreadable: (keyof Place)[] } {
  const unreadable: (keyof Place)[] = [];
  function read<Key extends keyof Place>(
    key: Key,
    parse: (text: string) => Place[Key] | undefined,
  ): Place[Key] {
    const text = query.get(key);
    const value = text === null ? START[key] : parse(text);
    if (value === undefined) unreadable.push(key);
    return value ?? START[key];
  }
  const place = {
    step: read("step", (text) => STEP_IDS.find((id) => id === text)),
    plan: read("plan", planNotation),
    seed: read("seed", wholeNumber(RUN_PARAMETERS.seed.min, RUN_PARAMETERS.seed.max)),
    generation: read("generation", wholeNumber(1, LAST_GENERATION)),
    child: read("child", wholeNumber(1, DEMO_SEARCH.population)),
  };
  return { place, unreadable };
}

export function queryOf(place: Place): Record<string, string> {
  const keys = (Object.keys(START) as (keyof Place)[]).filter(
    (key) => key === "step" || place[key] !== START[key],
  );
  return Object.fromEntries(keys.map((key) => [key, String(place[key])]));
}
