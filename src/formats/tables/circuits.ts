/** Corridors from rows that are corridors, or single circuits. */

import type { Corridor } from "../../case/model";
import { tidy } from "../../case/model";
import { differInAc, MERGED_IN_AC } from "../ac-values";
import { ENDS } from "../blocks/cells";
import type { BranchesKept } from "../import-types";
import type { Role } from "../matching-types";
import { reportOffBranches } from "../off";
import type { Report } from "../report";
import type { BusNumbers } from "./bus-numbers";
import type { Entry } from "./entry";
import { readRow, type Sourced } from "./rows";

const DEFAULT_MAX_NEW = 3;

function readEnds(entry: Entry, numbers: BusNumbers): [from: number, to: number] {
  if (!entry.has("ends")) return [numbers.read(entry, "from"), numbers.read(entry, "to")];
  const [, from, to] =
    ENDS.exec(entry.text("ends") ?? "") ??
    entry.refuseAs("ends", {
      en: "must be two bus numbers, as in 2-6.",
      pt: "deve ter dois números de barra, como 2-6.",
    });
  return [numbers.shifted(Number(from)), numbers.shifted(Number(to))];
}

/** What the row's status says, if it has one. In a column of 0 and 1, a blank is 0. */
function stateOf(entry: Entry): "existing" | "candidate" | "off" | undefined {
  const field = ["inService", "built", "candidate"].find((key) => entry.has(key));
  const status = field && (entry.status(field) ?? (field === "inService" ? undefined : "no"));
  if (status !== "yes" && status !== "no") return status || undefined;
  if (field === "inService") return status === "no" ? "off" : undefined;
  return (status === "yes") === (field === "built") ? "existing" : "candidate";
}

/** `maxNew` is `undefined` where the row allows new circuits and does not say how many. */
function countsOf(
  entry: Entry,
  state: ReturnType<typeof stateOf>,
  role: Role,
  repeated: boolean,
): { existing: number; maxNew: number | undefined } {
  const count = (field: string): number | undefined =>
    entry.has(field) ? (entry.number(field) ?? 0) : undefined;
  const [existing, maxNew, parallel] = [count("existing"), count("maxNew"), entry.number("parallel")];
  const priced = entry.has("cost");
  if (role === "candidates") return { existing: 0, maxNew: maxNew ?? parallel ?? (repeated ? 1 : undefined) };
  if (role === "circuits") {
    const built = state
      ? state === "existing"
      : existing === undefined
        ? !entry.number("cost")
        : existing > 0;
    return built
      ? { existing: existing || (parallel ?? 1), maxNew: 0 }
      : { existing: 0, maxNew: maxNew ?? parallel ?? 1 };
  }
  // A table that speaks of costs or new circuits, and not of existing ones, lists candidates.
  const exists = role === "existing" || state === "existing" || (!priced && maxNew === undefined);
  return {
    existing: state === "candidate" ? 0 : (existing ?? (exists ? (parallel ?? 1) : 0)),
    maxNew: maxNew ?? (priced || state === "candidate" ? undefined : 0),
  };
}

function readReactance(entry: Entry): number {
  if (!entry.has("susceptance")) return entry.required("reactance");
  const susceptance = entry.required("susceptance");
  return susceptance === 0
    ? entry.refuse("susceptance", "must not be zero.", "não pode ser zero.")
    : tidy(1 / susceptance);
}

/** Like circuits share a corridor, and so do like candidates of one cost. */
export function joinLikeCircuits(
  circuits: readonly Sourced<Corridor>[],
  report: Report,
): Sourced<Corridor>[] {
  const groups = new Map<string, Corridor[]>();
  const unlike: string[] = [];
  const joined = circuits.filter(({ item, entry }) => {
    const {
      from,
      to,
      existing,
      maxNew,
      cost,
      length: _,
      charging: _charging,
      tap: _tap,
      ...electrical
    } = item;
    const key = JSON.stringify([Math.min(from, to), Math.max(from, to), electrical]);
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    const like = group.find((other) => maxNew === 0 || other.maxNew === 0 || other.cost === cost);
    if (!like) return group.push(item);
    if ((entry?.has("charging") || entry?.has("tap")) && differInAc(like, item)) unlike.push(`${from}-${to}`);
    if (maxNew > 0) like.cost = cost;
    like.existing += existing;
    like.maxNew += maxNew;
    return false;
  });
  report.list("assumption", unlike, MERGED_IN_AC);
  return joined;
}

export interface CircuitRows {
  role: Role;
  entries: readonly Entry[];
  /** Some rows have the same ends, reactance and capacity. */
  repeated: boolean;
}

export function readCorridors(
  { role, entries, repeated }: CircuitRows,
  numbers: BusNumbers,
  keep: BranchesKept | undefined,
  report: Report,
): Sourced<Corridor>[] {
  const off = new Set(entries.filter((entry) => stateOf(entry) === "off"));
  const isUnpriced = (entry: Entry): boolean =>
    keep === "candidates" && off.has(entry) && role !== "candidates" && !entry.number("cost");
  reportOffBranches(
    report,
    [...off].map((entry) => readEnds(entry, numbers).join("-")),
    keep,
    [...off].some(isUnpriced),
  );
  const kept = entries.filter((entry) => keep || !off.has(entry));
  // Some texts write the susceptance as -1/x.
  const sign = kept.every((entry) => (entry.number("susceptance") ?? 0) < 0) ? -1 : 1;
  const assumed = { limit: false, cost: false };
  const corridors = kept.map((entry) => {
    const [from, to] = readEnds(entry, numbers);
    const state = off.has(entry) ? (keep === "available" ? "existing" : "candidate") : stateOf(entry);
    const counts = isUnpriced(entry) ? { existing: 0, maxNew: 0 } : countsOf(entry, state, role, repeated);
    const maxNew = counts.maxNew ?? DEFAULT_MAX_NEW;
    assumed.limit ||= counts.maxNew === undefined;
    assumed.cost ||= maxNew > 0 && !entry.has("cost");
    const item = readRow<Corridor>("corridors", entry, {
      from,
      to,
      resistance: entry.number("resistance") ?? 0,
      reactance: sign * readReactance(entry),
      capacity: entry.has("rateA") ? entry.rating("rateA") || null : (entry.rating("capacity") ?? null),
      // As in MATPOWER, 0 is a line.
      tap: entry.numberOrNaN("tap") === 0 ? undefined : entry.numberOrNaN("tap"),
      existing: counts.existing,
      maxNew,
      cost:
        maxNew > 0 && entry.has("cost")
          ? entry.required("cost")
          : (entry.number("cost") ?? Number(maxNew > 0)),
    });
    return { item, entry };
  });
  if (assumed.limit) {
    report.add("assumption", {
      en: `The file sets no limit on new circuits: each corridor takes up to ${DEFAULT_MAX_NEW}.`,
      pt: `O arquivo não limita os circuitos novos: cada corredor aceita até ${DEFAULT_MAX_NEW}.`,
    });
  }
  if (assumed.cost) {
    report.add("assumption", {
      en: "The file gives no costs for its candidates: each new circuit costs 1.",
      pt: "O arquivo não dá o custo dos candidatos: cada circuito novo custa 1.",
    });
  }
  if (role === "circuits") {
    const byCost = entries.length > 0 && kept.every((entry) => !stateOf(entry) && !entry.has("existing"));
    report.add("assumption", {
      en: `Each row was read as one circuit${byCost ? ", and those that cost nothing as existing" : ""}.`,
      pt: `Cada linha foi lida como um circuito${byCost ? ", e os que nada custam como existentes" : ""}.`,
    });
  }
  return role === "circuits" || (role === "candidates" && repeated)
    ? joinLikeCircuits(corridors, report)
    : corridors;
}
