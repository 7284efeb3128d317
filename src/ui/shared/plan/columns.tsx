/** The kinds of column that the inspector's tables are made of. A row is an index into the case's tables. */
import { ArrowUpDown, Check, TriangleAlert, X } from "lucide-react";
import type { Case } from "../../../case/model";
import { useMessages } from "../../i18n";
import { Badge, type Column } from "../../kit";
import { loadingColour } from "../diagram";
import { loadingDigits } from "../diagram/loading";
import type { Loading } from "./analysis";
import { tableMessages } from "./table-messages";
import { useWording, type Wording } from "./useWording";

type IndexColumn = Column<number>;

const RESULTS = {
  passes: { tone: "success", icon: Check },
  redispatched: { tone: "success", icon: ArrowUpDown },
  sheds: { tone: "warning", icon: TriangleAlert },
  overrun: { tone: "warning", icon: TriangleAlert },
  fails: { tone: "danger", icon: X },
} as const;

export interface ColumnKit {
  text: typeof tableMessages.en;
  wording: Wording;
  /** With the name of the scenario, if the kit has one. */
  title(table: keyof typeof tableMessages.en.titles): string;
  /** The corridor's name; a file also gets its two buses, since a spreadsheet may read `1-5` as a date. */
  corridor(header?: string): IndexColumn[];
  number(
    header: string,
    unit: string | undefined,
    digits: number,
    value: (row: number) => number | null,
  ): IndexColumn;
  power(header: string, value: (row: number) => number | null): IndexColumn;
  reactive(header: string, value: (row: number) => number | null): IndexColumn;
  cost(header: string, value: (row: number) => number): IndexColumn;
  costPerYear(header: string, value: (row: number) => number | null): IndexColumn;
  loading(header: string, loadingOf: (row: number) => Loading | null | undefined): IndexColumn;
  result(resultOf: (row: number) => keyof typeof RESULTS): IndexColumn;
}

export function useColumnKit(network: Case, scenario?: string): ColumnKit {
  const text = useMessages(tableMessages);
  const wording = useWording(network);
  const { format, names } = wording;

  const number: ColumnKit["number"] = (header, unit, digits, value) => ({
    header,
    unit,
    numeric: true,
    value,
    show(row) {
      const amount = value(row);
      if (amount === null) return null;
      // A violation too small for the column's digits must not read as 0.
      return format.fixed(amount, amount !== 0 && Math.abs(amount) < 10 ** -digits ? 3 : digits);
    },
  });

  function loading(header: string, loadingOf: (row: number) => Loading | null | undefined): IndexColumn {
    const rated = (row: number): Loading | null => {
      const found = loadingOf(row);
      return found && found.limit < Infinity ? found : null;
    };
    return {
      header,
      unit: "%",
      numeric: true,
      value(row) {
        const found = rated(row);
        return found && 100 * found.share;
      },
      show(row) {
        const found = rated(row);
        return (
          found && (
            <span
              className="loading-cell"
              data-level={found.level}
              style={{ borderColor: loadingColour(found.level) }}
            >
              {found.level === "over" && <TriangleAlert aria-hidden />}
              {format.fixed(100 * found.share, loadingDigits(found, 1))}
            </span>
          )
        );
      },
    };
  }

  return {
    text,
    wording,
    number,
    loading,
    title: (table) => (scenario === undefined ? text.titles[table] : `${text.titles[table]}, ${scenario}`),
    costPerYear: (header, value) => number(header, wording.yearUnit, 3, value),
    result: (resultOf) => ({
      header: text.result,
      value: (row) => text[resultOf(row)],
      show: (row) => <Badge {...RESULTS[resultOf(row)]}>{text[resultOf(row)]}</Badge>,
    }),
    power: (header, value) => number(header, "MW", 1, value),
    reactive: (header, value) => number(header, "MVAr", 1, value),
    cost: (header, value) => ({
      header,
      unit: network.costUnit,
      numeric: true,
      value,
      show: (row) => format.number(value(row), 3),
    }),
    corridor: (header = text.corridor) => [
      { header, value: (row) => names[row] },
      { header: text.from, only: "file", value: (row) => network.corridors[row].from },
      { header: text.to, only: "file", value: (row) => network.corridors[row].to },
    ],
  };
}
