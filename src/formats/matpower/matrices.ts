/** The rows of MATPOWER's matrices, by column name. */
import { lineOf, refuse } from "../report";
import type { Assignment, MatpowerData } from "./statements";

export const BUS_COLUMNS = "bus_i type Pd Qd Gs Bs area Vm Va baseKV zone Vmax Vmin".split(" ");
export const GEN_COLUMNS = "bus Pg Qg Qmax Qmin Vg mBase status Pmax Pmin".split(" ");
/** PowerModels' names. */
export const BRANCH_COLUMNS =
  "f_bus t_bus br_r br_x br_b rate_a rate_b rate_c tap shift br_status angmin angmax".split(" ");
export const CANDIDATE_COLUMNS = [...BRANCH_COLUMNS, "construction_cost"];

export interface NamedRow {
  line: number;
  /** Never NaN. `absent` stands in for a column that the matrix does not have. */
  get(column: string, absent?: number): number;
  /** For a column that the DC model does without: `undefined` if it is absent, and NaN if it is no number. */
  optional(column: string): number | undefined;
}

export function requiredField({ file, fields }: MatpowerData, name: string): Assignment {
  return fields.get(name) ?? refuse(file, `mpc.${name} is missing.`, `falta mpc.${name}.`);
}

/** A row with a value too many or too few has its columns shifted. MATLAB refuses it too. */
function assertRectangular(file: string, name: string, { rows }: Assignment, width: number): void {
  const odd = rows.find(({ values }) => values.length !== width);
  if (!odd) return;
  refuse(
    lineOf(file, odd.line),
    `this row of mpc.${name} has ${odd.values.length} values where ${width} are expected.`,
    `esta linha de mpc.${name} tem ${odd.values.length} valores, e são esperados ${width}.`,
  );
}

/** `exact` is for columns that the file itself names. */
export function namedRows(
  data: MatpowerData,
  name: string,
  columns: readonly string[],
  exact = false,
): NamedRow[] {
  const matrix = requiredField(data, name);
  const usualWidth = matrix.rows.map(({ values }) => values.length).sort((a, b) => a - b)[
    (matrix.rows.length - 1) >> 1
  ];
  assertRectangular(data.file, name, matrix, exact ? columns.length : usualWidth);
  return matrix.rows.map(({ line, values }) => ({
    line,
    optional(column: string): number | undefined {
      const value = values[columns.indexOf(column)];
      return typeof value === "string" ? Number.NaN : value;
    },
    get(column: string, absent?: number): number {
      const value = values[columns.indexOf(column)] ?? absent;
      if (typeof value === "number" && !Number.isNaN(value)) return value;
      const [en, pt] =
        value === undefined ? ["is missing", "está faltando"] : ["is not a number", "não é um número"];
      return refuse(
        lineOf(data.file, line),
        `${column} of mpc.${name} ${en}.`,
        `${column} de mpc.${name} ${pt}.`,
      );
    },
  }));
}
