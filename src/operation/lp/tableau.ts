import { subtractRow } from "../../grid/factors";
import { type DispatchLp, grown } from "./dispatch-lp";
import { DUAL_ZERO } from "./optimality";

/**
 * A condensed simplex tableau: `entries[line × stride + place]` is how much a line's basic variable
 * rises per unit of the nonbasic variable at that place. The first lines are the goals, so they hold
 * the reduced costs. A variable is an LP column, or `columnRoom + row` for that row's margin.
 */
export class Tableau {
  readonly goalCount: number;
  readonly stride: number;
  entries = new Float64Array(0);
  lineCount = 0;
  placeCount = 0;
  // Per line: the basic variable, its value and its bounds.
  basic = new Int32Array(0);
  basicValue = new Float64Array(0);
  basicLower = new Float64Array(0);
  basicUpper = new Float64Array(0);
  // Per place: the nonbasic variable, its value, and +1 if it can rise, -1 if it can fall, 0 if fixed.
  readonly nonbasic: Int32Array;
  readonly nonbasicValue: Float64Array;
  readonly direction: Float64Array;

  constructor(private readonly lp: DispatchLp) {
    this.goalCount = lp.goals.costs.length;
    this.stride = lp.columnRoom;
    this.nonbasic = new Int32Array(lp.columnRoom);
    this.nonbasicValue = new Float64Array(lp.columnRoom);
    this.direction = new Float64Array(lp.columnRoom);
    this.makeRoom();
  }

  get rowCount(): number {
    return this.lineCount - this.goalCount;
  }

  clear(): void {
    this.lineCount = this.goalCount;
    this.placeCount = 0;
  }

  lowerOf(variable: number): number {
    return variable < this.stride ? this.lp.lower[variable] : 0;
  }

  upperOf(variable: number): number {
    if (variable < this.stride) return this.lp.upper[variable];
    return variable - this.stride < this.lp.balanceCount ? 0 : Infinity;
  }

  /** Brings in an LP column as nonbasic, at the bound that its reduced costs ask for. */
  addColumn(column: number): void {
    const { lp, entries, stride, goalCount, lineCount, basic, nonbasic } = this;
    const place = this.placeCount++;
    nonbasic[place] = column;
    this.nonbasicValue[place] = 0;
    for (let goal = 0; goal < goalCount; goal++)
      entries[goal * stride + place] = lp.goals.costs[goal][column];
    // A slack is newer than every row here, so it has no part in them.
    const isInjection = column < lp.firstSlack;
    for (let line = goalCount; line < lineCount; line++) {
      const isMargin = isInjection && basic[line] >= stride;
      entries[line * stride + place] = isMargin ? -lp.coefficient(basic[line] - stride, column) : 0;
    }
    for (let other = 0; isInjection && other < place; other++) {
      const coefficient = nonbasic[other] < stride ? 0 : lp.coefficient(nonbasic[other] - stride, column);
      if (coefficient === 0) continue;
      for (let at = 0, end = lineCount * stride; at < end; at += stride)
        entries[at + place] += coefficient * entries[at + other];
    }
    this.settle(place);
  }

  /** Brings in the LP's next row, with its margin basic. */
  addRow(): void {
    if (this.lineCount === this.basic.length) this.makeRoom();
    const { lp, entries, stride, placeCount, basic, nonbasic } = this;
    const row = this.rowCount;
    const line = this.lineCount++;
    let margin = lp.rightSide[row];
    for (let place = 0; place < placeCount; place++) {
      const coefficient = nonbasic[place] < stride ? lp.coefficient(row, nonbasic[place]) : 0;
      entries[line * stride + place] = -coefficient;
      margin -= coefficient * this.nonbasicValue[place];
    }
    for (let other = this.goalCount; other < line; other++) {
      const coefficient = basic[other] < stride ? lp.coefficient(row, basic[other]) : 0;
      if (coefficient === 0) continue;
      subtractRow(entries, line * stride, other * stride, coefficient, placeCount);
      margin -= coefficient * this.basicValue[other];
    }
    this.setBasic(line, stride + row, margin);
  }

  /** Follows a change of the LP's bounds, and of its right sides by `shift` per row. */
  follow(shift: Float64Array): void {
    const { stride, basic, nonbasic } = this;
    for (let line = this.goalCount; line < this.lineCount; line++) {
      if (basic[line] >= stride) this.basicValue[line] += shift[basic[line] - stride];
      else this.basicUpper[line] = this.lp.upper[basic[line]];
    }
    for (let place = 0; place < this.placeCount; place++) {
      if (nonbasic[place] >= stride) this.moveBasics(place, -shift[nonbasic[place] - stride]);
      else this.settle(place);
    }
  }

  /** Moves a nonbasic variable to its other bound. */
  flip(place: number): void {
    const variable = this.nonbasic[place];
    this.moveTo(place, this.direction[place] > 0 ? this.upperOf(variable) : this.lowerOf(variable));
    this.direction[place] = -this.direction[place];
  }

  /** The line's variable leaves at the bound that it violates, and the place's variable enters. */
  pivot(line: number, place: number, leavesAtLower: boolean): void {
    const { entries, stride, placeCount, lineCount, basicValue } = this;
    const start = line * stride;
    const inverse = 1 / entries[start + place];
    const bound = leavesAtLower ? this.basicLower[line] : this.basicUpper[line];
    const step = (bound - basicValue[line]) * inverse;

    // Dividing by a small pivot would blow a reduced cost's rounding up into a real one.
    for (let goal = 0; goal < this.goalCount; goal++) {
      if (Math.abs(entries[goal * stride + place]) <= DUAL_ZERO) entries[goal * stride + place] = 0;
    }
    for (let at = start, end = start + placeCount; at < end; at++) entries[at] *= -inverse;
    entries[start + place] = inverse;
    for (let other = 0; other < lineCount; other++) {
      const factor = entries[other * stride + place];
      if (other === line || factor === 0) continue;
      entries[other * stride + place] = 0;
      subtractRow(entries, other * stride, start, -factor, placeCount);
      basicValue[other] += factor * step;
    }

    const leaving = this.basic[line];
    const isFixed = this.basicLower[line] === this.basicUpper[line];
    this.setBasic(line, this.nonbasic[place], this.nonbasicValue[place] + step);
    this.nonbasic[place] = leaving;
    this.nonbasicValue[place] = bound;
    this.direction[place] = isFixed ? 0 : leavesAtLower ? 1 : -1;
  }

  /** Puts a nonbasic column at the bound that keeps it dual feasible. */
  private settle(place: number): void {
    const { lower, upper } = this.lp;
    const column = this.nonbasic[place];
    let reducedCost = 0;
    for (let goal = 0; goal < this.goalCount && Math.abs(reducedCost) <= DUAL_ZERO; goal++) {
      reducedCost = this.entries[goal * this.stride + place];
    }
    const atUpper = reducedCost < -DUAL_ZERO && upper[column] !== Infinity;
    this.direction[place] = lower[column] === upper[column] ? 0 : atUpper ? -1 : 1;
    this.moveTo(place, atUpper ? upper[column] : lower[column]);
  }

  private moveTo(place: number, value: number): void {
    this.moveBasics(place, value - this.nonbasicValue[place]);
    this.nonbasicValue[place] = value;
  }

  private moveBasics(place: number, step: number): void {
    if (step === 0) return;
    const { entries, stride, basicValue, lineCount } = this;
    for (let line = this.goalCount; line < lineCount; line++)
      basicValue[line] += step * entries[line * stride + place];
  }

  private setBasic(line: number, variable: number, value: number): void {
    this.basic[line] = variable;
    this.basicValue[line] = value;
    this.basicLower[line] = this.lowerOf(variable);
    this.basicUpper[line] = this.upperOf(variable);
  }

  private makeRoom(): void {
    const lines = Math.max(64, 2 * this.lineCount);
    this.entries = grown(this.entries, new Float64Array(lines * this.stride));
    this.basic = grown(this.basic, new Int32Array(lines));
    this.basicValue = grown(this.basicValue, new Float64Array(lines));
    this.basicLower = grown(this.basicLower, new Float64Array(lines));
    this.basicUpper = grown(this.basicUpper, new Float64Array(lines));
  }
}
