import { useMemo } from "react";
import type { Case } from "../../../case/model";
import { type NetworkPart, Z_95 } from "../../../reliability/indices";
import type { CircuitsOut } from "../../../reliability/state-case";
import { useMessages } from "../../i18n";
import { useWording, type Wording } from "../plan/useWording";
import { reliabilityMessages } from "./messages";

export interface ReliabilityWording extends Wording {
  text: typeof reliabilityMessages.en;
  /** To three significant digits, which is all that an estimate has. */
  rounded(value: number, digits?: number): string;
  /** `1,230 ± 45`, with half the 95% interval. */
  withMargin(value: number, margin: number): string;
  /** The same of the network's EENS; its upper bound, where it is too rare to estimate. */
  eensOf(part: NetworkPart): string;
  /** `1-3 ×2, 5-6` */
  circuitsOut(circuits: CircuitsOut): string;
}

/** MWh a year. Less than this gets no row and no label. */
export const LEAST_ENERGY = 0.0005;

export function useReliabilityWording(network: Case): ReliabilityWording {
  const wording = useWording(network);
  const text = useMessages(reliabilityMessages);
  return useMemo(() => {
    const { format, names } = wording;
    const rounded = (value: number, digits = 3): string =>
      format.number(Number(value.toPrecision(digits)), 6);
    const withMargin = (value: number, margin: number): string =>
      rounded(value) + (margin >= LEAST_ENERGY ? `\u00a0±\u00a0${rounded(margin, 2)}` : "");
    return {
      ...wording,
      text,
      rounded,
      withMargin,
      eensOf: ({ eens, eensError, bound }) =>
        bound ? `<\u00a0${rounded(bound.eens, 2)}` : withMargin(eens, Z_95 * eensError),
      circuitsOut: (circuits) =>
        circuits
          .map(([corridor, count]) => names[corridor] + (count > 1 ? `\u00a0×${count}` : ""))
          .join(", "),
    };
  }, [wording, text]);
}
