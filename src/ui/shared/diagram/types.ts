import type { Tone } from "../../kit";

/** How a view singles out a bus or a corridor. */
export interface Mark {
  tone?: Tone;
  /** Any CSS colour, for a scale; it wins over `tone`. */
  colour?: string;
  /** A few characters, drawn in a tag. */
  label?: string;
  /** Added to the tooltip and to what a screen reader says. */
  description?: string;
  /** Its label is left out until the zoom gives it room. */
  minor?: boolean;
  highlighted?: boolean;
  dimmed?: boolean;
}

export interface CorridorMark extends Mark {
  /** So many of its circuits are out: they are drawn broken, and the rest carry the flow. */
  outaged?: number;
}

export interface BusMark extends Mark {
  cutOff?: boolean;
  /** Any CSS colour for its disc, on which the text's colour can be read. */
  fill?: string;
}

/** The numbers beside a bus, in MW. */
export interface BusFigures {
  load: number;
  /** Of its generators together. */
  capacity: number;
  output?: number;
  /** Degrees. */
  angle?: number;
}

/** What the tags of flows say. */
export type FlowUnit = "percent" | "MW";

/** `index` counts in `buses` or in `corridors`. */
export interface Selection {
  kind: "bus" | "corridor";
  index: number;
}
