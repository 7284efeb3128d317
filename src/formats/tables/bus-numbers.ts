/** Buses that a file names by words, or counts from 0, get the numbers that a case needs. */
import type { Bus } from "../../case/model";
import { roughNumber } from "../blocks/cells";
import { labelOf } from "../matching/profile";
import type { Report } from "../report";
import type { Cell } from "../sheet";
import type { Entry } from "./entry";

/** `n1`, `Bus 2`: their digits serve, where all differ. */
function numbersFor(labels: readonly string[]): number[] {
  const digits = labels.map((label) => Number(/^\D*(\d{1,9})$/.exec(label)?.[1]));
  const serve = digits.every((number) => number > 0) && new Set(digits).size === labels.length;
  return serve ? digits : labels.map((_, index) => index + 1);
}

export class BusNumbers {
  private readonly byLabel = new Map<string, number>();
  private readonly shift: number;

  /** `cells` name the buses; where the tables have none, `known` are those of the open case. */
  constructor(cells: readonly Cell[], known: readonly Bus[], report: Report) {
    const named = cells.filter((cell) => cell !== "");
    const inWords = named.length > 0 && named.every((cell) => roughNumber(cell) === undefined);
    const labels = inWords ? [...new Set(named.map(labelOf))] : [];
    for (const [index, number] of numbersFor(labels).entries()) this.byLabel.set(labels[index], number);
    for (const { id, name } of named.length === 0 ? known : []) if (name) this.byLabel.set(labelOf(name), id);
    this.shift = Number(named.some((cell) => roughNumber(cell) === 0));
    if (inWords) {
      report.add("info", {
        en: "The buses have names and no numbers: they were numbered, and keep their names.",
        pt: "As barras têm nomes e não números: foram numeradas e mantêm seus nomes.",
      });
    } else if (this.shift) {
      report.add("assumption", {
        en: "The file counts its buses from 0, so each number is one higher here.",
        pt: "O arquivo conta as barras a partir de 0, então aqui cada número é uma unidade maior.",
      });
    }
  }

  read(entry: Entry, field: string): number {
    const cell = entry.cell(field);
    if (this.byLabel.size === 0 || cell === "" || roughNumber(cell) !== undefined) {
      return this.shifted(entry.required(field));
    }
    return (
      this.byLabel.get(labelOf(cell)) ??
      entry.refuseAs(field, { en: "is not one of the buses.", pt: "não é uma das barras." })
    );
  }

  shifted(number: number): number {
    return number + this.shift;
  }

  /** The file's own word for a bus, where that is not its number. */
  nameOf(cell: Cell): string | undefined {
    return this.byLabel.has(labelOf(cell)) && roughNumber(cell) === undefined ? String(cell) : undefined;
  }
}
