/** The field of each column of a block: by the user's answer, then its heading, then its values. */

import type { AnyTable } from "../../case/fields";
import type { Block } from "../blocks/block";
import { ENDS } from "../blocks/cells";
import { fieldByCompany } from "../headings/ac-headings";
import {
  fieldNamed,
  isIrrelevant,
  isLoose,
  type Naming,
  type ParsedHeading,
  parseHeading,
} from "../headings/headings";
import {
  columnField,
  scenarioField,
  splitScenarioField,
  splitYearField,
  type UsualField,
  usualOf,
} from "../headings/roles";
import { type KnownScenarios, scenarioNamed, scenarioNaming } from "../headings/scenario-columns";
import { type Answer, IGNORE } from "../matching-types";
import { factorOf, quantityOf, rateIn } from "../units";
import { type BusLabels, BY_VALUES, FIRST_YEAR, findEnds, listsEachOnce, namesBuses } from "./by-values";
import { hasUnitsInCells, type Profile } from "./profile";

export interface MatchedColumn {
  profile: Profile;
  heading: string;
  /** None if the column is not used. */
  field?: string;
  unit: string;
  /** A `guess` is asked about. */
  basis?: "answer" | "heading" | "guess";
  /** Other columns with as good a claim to the field. */
  rivals?: MatchedColumn[];
  /** It gives this field in a scenario that the heading names, and that does not exist. */
  inUnknownScenario?: UsualField;
}

const BUS_FIELDS = ["from", "to", "id", "bus"];

/** A column's heading as a whole, and then its lower row alone. */
function readingsOf(block: Block, index: number): (ParsedHeading | undefined)[] {
  const { text = "", lower, bare } = block.headings[index] ?? {};
  return (lower && bare === undefined ? [text, lower] : [bare ?? text]).map(parseHeading);
}

export function namingOf(block: Block, table: AnyTable, index: number): Naming | undefined {
  const namings = readingsOf(block, index).map((heading) => fieldNamed(table, heading));
  const naming = namings.find((one) => one?.sure) ?? namings.find(Boolean);
  // A key is a bus or a row's name, even where its set is called `g` or `d`.
  return index < (block.keys ?? 0) && !BUS_FIELDS.includes(naming?.field ?? "") ? undefined : naming;
}

/** `bus` and `id` are one field under two keys. */
export function keyIn(table: AnyTable, field: string): string | undefined {
  const key = field === "bus" || field === "id" ? (table === "buses" ? "id" : "bus") : field;
  return columnField(table, key)?.key;
}

/** Whether cells in this unit can be read as the AC field with no question: not kV, nor per km. */
function fitsAc(table: AnyTable, field: string, unit: string, { cells, numbers }: Profile): boolean {
  const quantity = quantityOf(columnField(table, field));
  const isKnown = typeof factorOf(quantity, unit, 100) === "number" && !rateIn(quantity, unit).km;
  return isKnown && (cells.length === 0 || numbers.length > 0);
}

const inWords = ({ statuses }: Profile): boolean =>
  statuses.has("existing") || statuses.has("candidate") || statuses.has("off");

/** Corrects a heading's field by the column's cells, and drops it where they cannot be that field. */
function fitted(
  table: AnyTable,
  { profile, heading }: MatchedColumn,
  naming: Naming,
  has: (field: string) => boolean,
): Naming | undefined {
  const { field, sure } = naming;
  const { cells, numbers, statuses } = profile;
  const inText = cells.length > 0 && numbers.length === 0;
  if (field === "capacity" && /^rate\W?_?a\b/i.test(heading)) return { ...naming, field: "rateA" };
  // No plan needs a length, so a column that is not all lengths is passed over.
  if (field === "length" && (numbers.length < cells.length || profile.least < 0)) return undefined;
  // Nor does a DC plan need AC data.
  if (columnField(table, field)?.set === "ac")
    return fitsAc(table, field, naming.unit, profile) ? naming : undefined;
  // Away from outage data, Pmax may be that of each unit, and a duration that of the works.
  if (field === "units" && !has("outageRate"))
    return table === "generators" ? { ...naming, field: "parallel", sure: false } : undefined;
  if (field === "repairHours" && /^duration/i.test(heading) && !has("failureRate")) return undefined;
  // "Existing (MW)" counts no circuits.
  if (columnField(table, field)?.type === "integer" && /^([kmg]w|mva|km|%)$/i.test(naming.unit))
    return { ...naming, sure: false };
  if (inText && statuses.size > 0 && (field === "existing" || field === "maxNew")) {
    return { ...naming, field: field === "existing" ? "built" : "candidate" };
  }
  if (field === "inService" && table === "buses") {
    return statuses.has("no") || statuses.has("off") ? { ...naming, sure: false } : undefined;
  }
  if (columnField(table, field)?.slot === "status" && statuses.size === 0) {
    // "State" may as well be a part of the country.
    return cells.length === 0 || (inText && table === "generators") ? undefined : { ...naming, sure: false };
  }
  // "Gen" may head the generators' names or numbers.
  if (isLoose(naming) && (inText || profile.countsRows)) return undefined;
  if (field === "ends" && !cells.some((cell) => ENDS.test(String(cell)))) return undefined;
  return !sure && inText && !BUS_FIELDS.includes(field) ? undefined : naming;
}

export interface Surroundings {
  buses: BusLabels;
  /** Slots that other tables fill, so that this one need not. */
  elsewhere: ReadonlySet<string>;
}

export class ColumnMatcher {
  readonly columns: MatchedColumn[];
  /** Where a table has loads or limits only by scenario or year, the first such column gives the usual ones too. */
  readonly standIns = new Map<string, MatchedColumn>();

  constructor(
    private readonly block: Block,
    private readonly table: AnyTable,
    profiles: readonly Profile[],
    answer: Answer,
    private readonly scenarios: KnownScenarios,
  ) {
    this.columns = profiles.map((profile) => ({
      profile,
      heading: block.headings[profile.index]?.text ?? "",
      unit: block.headings[profile.index]?.unit || (readingsOf(block, profile.index).at(-1)?.unit ?? ""),
    }));
    this.takeAnswers(answer);
    this.takeScenarios();
    this.takeHeadings();
    for (const column of this.columns) {
      const usual = usualOf(column.field ?? "");
      if (usual && !this.inSlot(usual)) this.standIns.set(usual, column);
    }
  }

  inSlot(slot: string): MatchedColumn | undefined {
    return (
      this.columns.find(({ field }) => field && columnField(this.table, field)?.slot === slot) ??
      this.standIns.get(slot)
    );
  }

  /** A scenario's field counts only while there is such a scenario, and likewise a stage's. */
  private answered(field: string): string | undefined {
    const year = splitYearField(field)?.year;
    if (year !== undefined && !this.scenarios.stages.years.includes(year)) return undefined;
    const split = splitScenarioField(field);
    if (!split) return keyIn(this.table, field);
    const name = scenarioNamed(this.scenarios.names, split.scenario);
    return name === undefined ? undefined : keyIn(this.table, scenarioField(split.usual, name));
  }

  private takeScenarios(): void {
    const namings = this.columns.map(({ basis, heading }) =>
      basis ? undefined : scenarioNaming(this.table, heading, this.scenarios),
    );
    const has = (field: string): boolean =>
      this.columns.some(
        ({ profile }, at) => !namings[at] && namingOf(this.block, this.table, profile.index)?.field === field,
      );
    for (const [at, naming] of namings.entries()) {
      const column = this.columns[at];
      if (!naming || (!naming.field && !has(naming.usual))) continue;
      const holder = naming.field && this.inSlot(naming.field);
      // Beside loads and generation, a scenario's name alone could be either.
      const isGuess = naming.bare && this.table === "buses" && has("pmax");
      column.unit = this.block.headings[column.profile.index].unit || naming.unit;
      column.basis = isGuess ? "guess" : "heading";
      if (holder) holder.rivals ??= holder.basis === "answer" ? undefined : [column];
      else if (naming.field) column.field = naming.field;
      else column.inUnknownScenario = naming.usual;
    }
  }

  private takeAnswers({ columns = {} }: Answer): void {
    for (const column of this.columns) {
      const answer = columns[column.profile.index];
      const field = answer && this.answered(answer.field);
      if (!field && answer?.field !== IGNORE) continue;
      const taken = field && this.inSlot(columnField(this.table, field)?.slot ?? field);
      const named = namingOf(this.block, this.table, column.profile.index);
      const unit = answer.unit ?? (column.unit || (named?.field === field && named?.unit) || "");
      Object.assign(column, { field, unit, basis: "answer" });
      if (taken) [taken.rivals, column.field] = [[...(taken.rivals ?? []), column], undefined];
    }
  }

  private takeHeadings(): void {
    const { block, table } = this;
    const has = (field: string): boolean =>
      this.columns.some(({ profile }) => namingOf(block, table, profile.index)?.field === field);
    const claims = this.columns.flatMap((column) => {
      const named = column.basis ? undefined : namingOf(block, table, column.profile.index);
      const naming = named && fitted(table, column, named, has);
      return naming ? [{ column, ...naming }] : [];
    });
    const ranks = new Map<MatchedColumn, number>();
    for (const { column, field, rank, unit, sure } of claims.toSorted((a, b) => a.rank - b.rank)) {
      const holder = this.inSlot(columnField(table, field)?.slot ?? field);
      if (!holder) {
        const basis = sure && !block.tentative ? "heading" : "guess";
        Object.assign(column, { field, basis, unit: block.headings[column.profile.index].unit || unit });
        ranks.set(column, rank);
      } else if (
        ranks.get(holder) === rank &&
        String(holder.profile.cells) !== String(column.profile.cells)
      ) {
        holder.rivals = [...(holder.rivals ?? []), column];
      }
    }
    // AC data raise no question: of two columns for one field, neither is used.
    for (const column of ranks.keys()) {
      if (column.rivals && columnField(table, column.field ?? "")?.set === "ac")
        Object.assign(column, { field: undefined, basis: undefined, rivals: undefined });
    }
    const ends = this.inSlot("ends");
    if (ends && this.inSlot("from") && this.inSlot("to")) ends.field = undefined;
  }

  /** Columns that are not spoken for, and whose heading does not say what else they are. */
  private free(): MatchedColumn[] {
    return this.columns.filter(({ field, basis, profile: { index } }) => {
      const isKnown =
        readingsOf(this.block, index).some(isIrrelevant) || namingOf(this.block, this.table, index);
      return !field && !basis && !isKnown && index >= (this.block.keys ?? 0);
    });
  }

  private guess(field: string, profile: Profile | undefined, sure = false): void {
    const column = this.columns.find((candidate) => candidate.profile === profile);
    if (!column || this.inSlot(columnField(this.table, field)?.slot ?? field)) return;
    Object.assign(column, { field, basis: sure ? "heading" : "guess" });
  }

  private guessByValues(
    field: keyof typeof BY_VALUES,
    fits: (column: MatchedColumn) => boolean = () => true,
  ): void {
    const free = this.free().filter(fits);
    this.guess(
      field,
      BY_VALUES[field](
        free.map(({ profile }) => profile),
        (slot) => this.inSlot(slot) !== undefined,
      ),
    );
  }

  private unused(): Profile[] {
    return this.columns.filter(({ field, basis }) => !field && !basis).map(({ profile }) => profile);
  }

  guessBus(buses: BusLabels): void {
    const isBuses = this.table === "buses";
    const fitting = this.unused().filter((profile) =>
      isBuses ? listsEachOnce(profile) : namesBuses(profile, buses),
    );
    // What a table of loads is indexed by is a bus; a table of generators may number its own rows.
    const numbersRows = !isBuses && buses.size > 0 && fitting.length > 1 && fitting[0].countsRows;
    // Of a load's several keys, the bus is the first that is a number.
    const keys = isBuses ? this.unused().filter(({ index }) => index < (this.block.keys ?? 0)) : [];
    const column =
      keys.length > 1
        ? (keys.find(({ most }) => most < FIRST_YEAR) ?? keys[0])
        : fitting[Number(numbersRows)];
    this.guess(isBuses ? "id" : "bus", column, isBuses && this.block.keys === 1 && column?.index === 0);
  }

  private guessEnds(buses: BusLabels): void {
    if (this.inSlot("ends") || (this.inSlot("from") && this.inSlot("to"))) return;
    const known = [this.inSlot("from")?.profile, this.inSlot("to")?.profile];
    const open = this.columns
      .map(({ profile }) => profile)
      .filter((p) => known.includes(p) || this.unused().includes(p));
    const keys =
      this.block.keys === 2 && !known.some(Boolean) ? findEnds(open.slice(0, 2), new Set()) : undefined;
    const [from, to] = keys ?? findEnds(open, buses) ?? [];
    if (!known.includes(from)) this.guess("from", from, keys !== undefined);
    if (!known.includes(to)) this.guess("to", to, keys !== undefined);
    const joined = this.unused().find(
      ({ cells }) => cells.length > 0 && cells.every((cell) => ENDS.test(String(cell))),
    );
    if (!from) this.guess("ends", joined);
  }

  private guessCircuits({ buses, elsewhere }: Surroundings): void {
    const inUnit = (pattern: RegExp) => (column: MatchedColumn) => pattern.test(column.unit);
    const [power, money] = [inUnit(/^([kmg]w|mva)$/i), inUnit(/[$€£]|usd|eur|brl/i)];
    const bare = (column: MatchedColumn): boolean => !power(column) && !money(column);
    this.guessEnds(buses);
    this.guess("capacity", this.free().find(power)?.profile);
    this.guess("cost", this.free().find(money)?.profile);
    const inverse = this.columns.find(({ heading, basis }) => !basis && /^b(ij|l)?\b/i.test(heading));
    // A susceptance is above 1 p.u. wherever the reactance is below it.
    if (
      inverse &&
      inverse.profile.least > 0 &&
      inverse.profile.most < 1 &&
      !this.free().some(({ profile }) => profile.median < 1 && !profile.whole)
    ) {
      this.guess("reactance", inverse.profile);
    }
    this.guess("susceptance", (inverse ?? this.free().find(({ profile }) => profile.most < 0))?.profile);
    this.guessByValues("reactance", bare);
    const reactance = this.inSlot("reactance")?.profile.index ?? 0;
    this.guessByValues("resistance", (column) => bare(column) && column.profile.index === reactance - 1);
    this.guessByValues("capacity", (column) => !money(column));
    if (!this.inSlot("parallel") && !this.inSlot("status")) this.guessByValues("existing", bare);
    if (!elsewhere.has("cost")) this.guessByValues("cost", (column) => !power(column));
    if (this.inSlot("cost")) this.guessByValues("maxNew", bare);
    // Beside the counts, a column of 0 and 1 may still switch rows off.
    const switches = this.free().find(
      ({ profile: { statuses } }) => statuses.has("yes") && statuses.has("no"),
    );
    if (!this.inSlot("existing")) this.guess("inService", switches?.profile);
    const status = this.inSlot("status");
    const mayBeUnbuilt =
      this.inSlot("cost") && !this.inSlot("existing") && status?.profile.statuses.has("no");
    if (status?.field === "inService" && status.basis !== "answer" && mayBeUnbuilt) {
      Object.assign(status, { field: "built", basis: "guess" });
    }
  }

  /** With no hours beside them, weights are the durations. Durations that name no unit and are all below 1 are shares. */
  private completeScenarios(): void {
    const weight = this.inSlot("weight");
    if (weight && !this.inSlot("hours")) weight.field = "hours";
    this.guess("hours", this.free().find(({ profile }) => profile.most > 0 && !profile.countsRows)?.profile);
    const hours = this.inSlot("hours");
    if (hours?.unit === "" && hours.profile.total < 1.5 && !hasUnitsInCells(this.block, hours.profile))
      hours.unit = "p.u.";
  }

  private takeAcByCompany(): void {
    const sizeOf = (field: string): number | undefined =>
      this.columns.find((column) => column.field === field)?.profile.size;
    for (const { profile, unit, field, basis } of this.columns) {
      const name = field || basis ? undefined : readingsOf(this.block, profile.index)[0]?.name;
      const found = name && fieldByCompany(this.table, name, { size: profile.size, sizeOf });
      if (found && fitsAc(this.table, found, unit, profile)) this.guess(found, profile, true);
    }
  }

  /** Finds columns for the fields that the headings left without one. */
  complete(surroundings: Surroundings): void {
    this.guessMissing(surroundings);
    this.takeAcByCompany();
  }

  private guessMissing(surroundings: Surroundings): void {
    const { table } = this;
    if (table === "stages") return;
    if (table === "scenarios") {
      this.completeScenarios();
      return;
    }
    const worded = this.unused().find(inWords);
    if (table !== "buses") this.guess(table === "corridors" ? "built" : "inService", worded, true);
    if (table === "corridors") {
      this.guessCircuits(surroundings);
      return;
    }
    this.guessBus(surroundings.buses);
    if (table === "buses" && !surroundings.elsewhere.has("load")) this.guessByValues("load");
    if (table === "generators" || !surroundings.elsewhere.has("pmax")) this.guessByValues("pmax");
  }
}
