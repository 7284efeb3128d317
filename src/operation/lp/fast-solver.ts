import { NONE } from "../../grid/topology";
import { type DispatchLp, grown, type LpSolver } from "./dispatch-lp";
import { DUAL_ZERO, OptimalityCheck } from "./optimality";
import { Tableau } from "./tableau";

/** MW by which a basic variable may pass its bound. */
const BOUND_TOLERANCE = 1e-8;
const SMALLEST_PIVOT = 1e-9;
/** Far above what a solve takes; reaching it means cycling. */
const PIVOTS_PER_LINE = 30;

/**
 * A dense dual simplex with bound flipping. It keeps one reduced cost per goal and compares them in
 * order of priority, so it needs no weights. Shed and spill stay out of the tableau until the rows
 * cannot be met without them: a dispatch that needs none is already best on the first goal.
 */
export class FastSolver implements LpSolver {
  private readonly tableau: Tableau;
  private readonly check: OptimalityCheck;
  private columnCount = 0;
  private demandVersion = 0;
  private hasShedColumns = false;
  private dualsChanged = true;
  /** Per row, the right side that the tableau stands on. */
  private rightSide = new Float64Array(0);
  /** The places that may enter, and then the tight rows; each with a figure. */
  private readonly listed: Int32Array;
  private readonly figure: Float64Array;
  private readonly tightRows: Int32Array;

  constructor(private readonly lp: DispatchLp) {
    this.tableau = new Tableau(lp);
    this.check = new OptimalityCheck(lp);
    this.listed = new Int32Array(lp.columnRoom);
    this.figure = new Float64Array(lp.columnRoom);
    this.tightRows = new Int32Array(lp.columnRoom);
  }

  reset(): void {
    const { lp, tableau } = this;
    tableau.clear();
    for (let column = lp.firstGenerator; column < lp.firstSpill; column++) tableau.addColumn(column);
    this.columnCount = lp.firstSlack;
    this.demandVersion = lp.demandVersion;
    this.hasShedColumns = false;
    this.dualsChanged = true;
  }

  solve(): boolean {
    this.catchUp();
    for (let pivots = PIVOTS_PER_LINE * this.tableau.lineCount; pivots > 0; pivots--) {
      const line = this.mostViolatedLine();
      if (line === NONE) {
        this.writeSolution();
        return true;
      }
      this.dualsChanged = true;
      if (this.repair(line)) continue;
      if (this.hasShedColumns) return false;
      this.addShedColumns();
    }
    return false;
  }

  confirm(): boolean {
    if (this.dualsChanged) this.priceGoals();
    return this.check.holds();
  }

  private catchUp(): void {
    const { lp, tableau } = this;
    if (this.rightSide.length < lp.rightSide.length) {
      this.rightSide = grown(this.rightSide, new Float64Array(lp.rightSide.length));
    }
    const { rightSide } = this;
    if (lp.demandVersion !== this.demandVersion) {
      this.demandVersion = lp.demandVersion;
      for (let row = 0; row < tableau.rowCount; row++) rightSide[row] = lp.rightSide[row] - rightSide[row];
      tableau.follow(rightSide);
    }
    if (tableau.rowCount < lp.rowCount) this.dualsChanged = true;
    while (this.columnCount < lp.columnCount) tableau.addColumn(this.columnCount++);
    while (tableau.rowCount < lp.rowCount) tableau.addRow();
    for (let row = 0; row < lp.rowCount; row++) rightSide[row] = lp.rightSide[row];
  }

  private addShedColumns(): void {
    const { lp, tableau } = this;
    for (let bus = 0; bus < lp.firstGenerator; bus++) if (lp.canShed[bus]) tableau.addColumn(bus);
    for (let column = lp.firstSpill; column < lp.firstSlack; column++) tableau.addColumn(column);
    this.hasShedColumns = true;
  }

  private mostViolatedLine(): number {
    const { basicValue, basicLower, basicUpper, goalCount, lineCount } = this.tableau;
    let worst = BOUND_TOLERANCE;
    let worstLine = NONE;
    for (let line = goalCount; line < lineCount; line++) {
      const below = basicLower[line] - basicValue[line];
      const above = basicValue[line] - basicUpper[line];
      const violation = Math.max(below, above);
      if (violation > worst) {
        worst = violation;
        worstLine = line;
      }
    }
    return worstLine;
  }

  /**
   * The ratio test: the cheapest variables that help go to their other bound, until one is enough
   * to bring the line within its bounds, and enters. False, with nothing changed, if all are not enough.
   */
  private repair(line: number): boolean {
    const { tableau, listed, figure: rate } = this;
    const { entries, direction, nonbasic, placeCount } = tableau;
    const mustRise = tableau.basicValue[line] < tableau.basicLower[line];
    const sign = mustRise ? 1 : -1;
    let missing =
      sign * ((mustRise ? tableau.basicLower : tableau.basicUpper)[line] - tableau.basicValue[line]);

    let count = 0;
    for (let place = 0, at = line * tableau.stride; place < placeCount; place++, at++) {
      rate[place] = sign * direction[place] * entries[at];
      if (rate[place] > SMALLEST_PIVOT) listed[count++] = place;
    }
    // A heap, cheapest on top. The variables that are taken from it gather behind it.
    for (let at = (count >> 1) - 1; at >= 0; at--) this.siftDown(at, count);
    for (let left = count - 1; left >= 0; left--) {
      const place = listed[0];
      missing -= rate[place] * (tableau.upperOf(nonbasic[place]) - tableau.lowerOf(nonbasic[place]));
      if (missing <= BOUND_TOLERANCE) {
        for (let flipped = count - 1; flipped > left; flipped--) tableau.flip(listed[flipped]);
        tableau.pivot(line, place, mustRise);
        return true;
      }
      listed[0] = listed[left];
      listed[left] = place;
      this.siftDown(0, left);
    }
    return false;
  }

  private siftDown(start: number, count: number): void {
    const { listed } = this;
    const place = listed[start];
    let at = start;
    for (let child = 2 * at + 1; child < count; child = 2 * at + 1) {
      if (child + 1 < count && this.isCheaper(listed[child + 1], listed[child])) child++;
      if (!this.isCheaper(listed[child], place)) break;
      listed[at] = listed[child];
      at = child;
    }
    listed[at] = place;
  }

  /** Compares reduced cost per unit of help, goal by goal; on a full tie the larger pivot is safer. */
  private isCheaper(a: number, b: number): boolean {
    const { entries, direction, stride, goalCount } = this.tableau;
    const rateA = this.figure[a];
    const rateB = this.figure[b];
    const tie = DUAL_ZERO * Math.min(rateA, rateB);
    for (let start = 0, end = goalCount * stride; start < end; start += stride) {
      const costA = direction[a] * entries[start + a];
      const costB = direction[b] * entries[start + b];
      const difference =
        (Math.abs(costA) > DUAL_ZERO ? costA * rateB : 0) - (Math.abs(costB) > DUAL_ZERO ? costB * rateA : 0);
      if (Math.abs(difference) > tie) return difference < 0;
    }
    return rateA > rateB;
  }

  private writeSolution(): void {
    const { solution, firstGenerator, firstSpill, firstSlack } = this.lp;
    const { basic, basicValue, nonbasic, nonbasicValue, stride, goalCount, lineCount, placeCount } =
      this.tableau;
    for (let bus = 0; bus < firstGenerator; bus++) solution[bus] = 0;
    for (let column = firstSpill; column < firstSlack; column++) solution[column] = 0;
    for (let place = 0; place < placeCount; place++)
      if (nonbasic[place] < stride) solution[nonbasic[place]] = nonbasicValue[place];
    for (let line = goalCount; line < lineCount; line++)
      if (basic[line] < stride) solution[basic[line]] = basicValue[line];
  }

  /** A tight row's dual is minus the reduced cost of its margin. */
  private priceGoals(): void {
    const { entries, nonbasic, stride, goalCount, placeCount } = this.tableau;
    const { listed, tightRows, figure: duals } = this;
    let count = 0;
    for (let place = 0; place < placeCount; place++) {
      if (nonbasic[place] < stride) continue;
      listed[count] = place;
      tightRows[count++] = nonbasic[place] - stride;
    }
    this.check.begin();
    for (let goal = 0; goal < goalCount; goal++) {
      for (let index = 0; index < count; index++) duals[index] = -entries[goal * stride + listed[index]];
      this.check.addGoal(this.lp.goals.costs[goal], tightRows, duals, count);
    }
    this.dualsChanged = false;
  }
}
