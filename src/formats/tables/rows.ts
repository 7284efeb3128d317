/** Buses, generators and corridors from rows, with what a blank cell or a missing column means. */
import type { Localized } from "../../case/localized";
import type { Bus, Corridor, Generator } from "../../case/model";
import { at, type Report, refuse } from "../report";
import type { Entry } from "./entry";
import type { FoundTable } from "./find-tables";
import type { Field } from "./headings";
import { columnLetters, placeIn } from "./sheet";

/** The case file has no `undefined`: an optional field is there or it is not. */
export function withoutUndefined<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;
}

/** `known` is the open case's bus of the same number: it lends what the table has no column for. */
export function readBus(entry: Entry, known: ReadonlyMap<number, Bus>): Bus {
  const id = entry.required("id");
  const placed = entry.number("x") !== undefined || entry.number("y") !== undefined;
  const position: Bus["position"] = placed ? [entry.required("x"), entry.required("y")] : undefined;
  return withoutUndefined({
    id,
    load: entry.number("load") ?? 0,
    name: entry.has("name") ? entry.text("name") : known.get(id)?.name,
    position: entry.has("x") ? position : known.get(id)?.position,
  });
}

export function readGenerator(entry: Entry): Generator {
  return withoutUndefined({
    bus: entry.required(entry.has("bus") ? "bus" : "id"),
    pmax: entry.required("pmax"),
    pmin: entry.number("pmin"),
    cost: entry.number("cost"),
  });
}

const ENDS = /^\(?(\d+) ?[-–—] ?(\d+)\)?(?:#\d+)?$/;
const DEFAULT_MAX_NEW = 3;

function readEnds(entry: Entry): [from: number, to: number] {
  if (!entry.has("ends")) return [entry.required("from"), entry.required("to")];
  const match =
    ENDS.exec(entry.text("ends") ?? "") ??
    entry.refuse("ends", "must be two bus numbers, as in 2-6.", "deve ter dois números de barra, como 2-6.");
  return [Number(match[1]), Number(match[2])];
}

/** A table that speaks of costs or new circuits, and not of existing ones, lists candidates. */
function listsCandidates({ columns }: FoundTable): boolean {
  return columns.has("cost") || columns.has("maxNew");
}

export function readCorridor(entry: Entry): Corridor {
  const [from, to] = readEnds(entry);
  const maxNew = entry.number("maxNew") ?? (entry.has("cost") && !entry.has("maxNew") ? DEFAULT_MAX_NEW : 0);
  const unpriced = maxNew > 0 ? 1 : 0;
  return withoutUndefined({
    from,
    to,
    resistance: entry.number("resistance") ?? 0,
    reactance: entry.required("reactance"),
    capacity: entry.rating("capacity") ?? null,
    existing: entry.number("existing") ?? (entry.has("existing") || listsCandidates(entry.table) ? 0 : 1),
    maxNew,
    cost: entry.has("cost") && maxNew > 0 ? entry.required("cost") : (entry.number("cost") ?? unpriced),
    emergencyCapacity: entry.rating("emergencyCapacity"),
    contingency: entry.flag("contingency"),
  });
}

function missingColumnMeanings(table: FoundTable): Partial<Record<Field, Localized>> {
  const candidates = listsCandidates(table);
  return {
    resistance: { en: "there are no losses", pt: "não há perdas" },
    capacity: { en: "every circuit is unlimited", pt: "todos os circuitos são ilimitados" },
    existing: candidates
      ? { en: "no circuit exists yet", pt: "nenhum circuito existe ainda" }
      : { en: "each row is one existing circuit", pt: "cada linha é um circuito existente" },
    ...(candidates && {
      maxNew: {
        en: `each corridor takes up to ${DEFAULT_MAX_NEW} new circuits`,
        pt: `cada corredor aceita até ${DEFAULT_MAX_NEW} circuitos novos`,
      },
      cost: { en: "each new circuit costs 1", pt: "cada circuito novo custa 1" },
    }),
  };
}

const ZERO_IF_BLANK: readonly Field[] = ["load", "resistance", "existing", "maxNew"];

export function reportDefaults(table: FoundTable, report: Report): void {
  const { kind, sheet, header, columns, rows } = table;
  const place = placeIn(sheet, header.line);
  if (kind === "corridors") {
    if (!columns.has("reactance")) {
      refuse(
        place,
        'the corridors have no "reactance" column.',
        'os corredores não têm a coluna "reatância".',
      );
    }
    for (const [field, meaning] of Object.entries(missingColumnMeanings(table))) {
      if (columns.has(field as Field)) continue;
      report.add(
        "warning",
        at(place, `no "${field}" column, so ${meaning.en}.`, `sem a coluna "${field}", então ${meaning.pt}.`),
      );
    }
  }
  for (const { field, index } of columns.values()) {
    const blanks = rows
      .filter(({ cells }) => /^[-–—]?$/.test(String(cells[index] ?? "")))
      .map(({ line }) => columnLetters(index) + line);
    const where = placeIn(sheet);
    if (field === "capacity") {
      report.list(
        "warning",
        blanks,
        at(where, "blank capacity read as unlimited", "capacidade em branco lida como ilimitada"),
      );
    } else if (ZERO_IF_BLANK.includes(field)) {
      report.list("warning", blanks, at(where, `blank ${field} read as 0`, `${field} em branco lido como 0`));
    }
  }
}
