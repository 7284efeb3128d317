import type { ModelData } from "highs";
import { InputError } from "../case/localized";

/** Keeps a model, and its text on export, within the memory of a browser tab. */
export const MAX_COEFFICIENTS = 2_000_000;

export type Term = readonly [column: number, coefficient: number];

/** constant + Σ coefficient × column */
export interface Linear {
  constant: number;
  terms: readonly Term[];
}

export const constant = (value: number): Linear => ({ constant: value, terms: [] });
export const variable = (column: number): Linear => ({ constant: 0, terms: [[column, 1]] });

export function times(factor: number, { constant, terms }: Linear): Linear {
  return { constant: factor * constant, terms: terms.map(([column, value]) => [column, factor * value]) };
}

export function sum(parts: readonly Linear[]): Linear {
  return {
    constant: parts.reduce((total, part) => total + part.constant, 0),
    terms: parts.flatMap((part) => part.terms),
  };
}

export const minus = (a: Linear, b: Linear): Linear => sum([a, times(-1, b)]);
export const not = (indicator: Linear): Linear => minus(constant(1), indicator);

/** A minimisation with named columns and rows, written as algebra and handed to HiGHS as sparse arrays. */
export class Milp {
  private readonly colNames: string[] = [];
  private readonly colCost: number[] = [];
  private readonly colLower: number[] = [];
  private readonly colUpper: number[] = [];
  private readonly integrality: (0 | 1)[] = [];
  private readonly rowNames: string[] = [];
  private readonly rowLower: number[] = [];
  private readonly rowUpper: number[] = [];
  private readonly starts = [0];
  private readonly indices: number[] = [];
  private readonly values: number[] = [];

  continuous(name: string, lower: number, upper: number): Linear {
    return variable(this.addColumn(name, lower, upper, 0));
  }

  /** Returns the column. */
  binary(name: string): number {
    return this.addColumn(name, 0, 1, 1);
  }

  minimise({ terms }: Linear): void {
    for (const [column, cost] of terms) this.colCost[column] += cost;
  }

  equal(name: string, left: Linear, right: Linear): void {
    this.addRow(name, minus(left, right), 0);
  }

  atMost(name: string, left: Linear, right: Linear): void {
    this.addRow(name, minus(left, right), -Infinity);
  }

  /** |value| ≤ limit */
  within(name: string, value: Linear, limit: Linear): void {
    this.atMost(`${name}_up`, value, limit);
    this.atMost(`${name}_down`, times(-1, value), limit);
  }

  get rowCount(): number {
    return this.rowNames.length;
  }

  /** The largest coefficient's size over the smallest's. */
  get coefficientRatio(): number {
    const sizes = this.values.map(Math.abs);
    return sizes.reduce((a, b) => Math.max(a, b), 0) / sizes.reduce((a, b) => Math.min(a, b), Infinity);
  }

  toModelData(): ModelData {
    const { colNames, colLower, colUpper, integrality, rowNames, rowLower, rowUpper } = this;
    const size = { numCols: colNames.length, numRows: rowNames.length };
    return {
      ...size,
      colCost: this.colCost,
      colLower,
      colUpper,
      integrality,
      colNames,
      rowLower,
      rowUpper,
      rowNames,
      matrix: { format: "csr", ...size, starts: this.starts, indices: this.indices, values: this.values },
    };
  }

  private addColumn(name: string, lower: number, upper: number, integer: 0 | 1): number {
    this.colLower.push(lower);
    this.colUpper.push(upper);
    this.colCost.push(0);
    this.integrality.push(integer);
    return this.colNames.push(name) - 1;
  }

  /** lower ≤ expression ≤ 0 */
  private addRow(name: string, expression: Linear, lower: number): void {
    const merged = new Map<number, number>();
    for (const [column, value] of expression.terms) merged.set(column, (merged.get(column) ?? 0) + value);
    for (const [column, value] of merged) {
      if (value === 0) continue;
      this.indices.push(column);
      this.values.push(value);
    }
    if (this.values.length > MAX_COEFFICIENTS) {
      throw new InputError({
        en: "The exact model of this case passes the limit of 2 million coefficients. Turn N-1 off, or use fewer stages, scenarios, contingencies or candidates.",
        pt: "O modelo exato deste caso passa do limite de 2 milhões de coeficientes. Desligue o N-1 ou use menos estágios, cenários, contingências ou candidatos.",
      });
    }
    this.starts.push(this.values.length);
    this.rowNames.push(name);
    this.rowLower.push(lower - expression.constant);
    this.rowUpper.push(0 - expression.constant);
  }
}
