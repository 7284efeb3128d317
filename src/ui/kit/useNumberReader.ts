import { type NumberKind, type Quantity, readTypedNumber } from "../../formats/typed-numbers";
import { useFormat, useMessages } from "../i18n";
import { kitMessages } from "./messages";

export interface TypedNumber {
  /** NaN unless the text stands for exactly one number. */
  value: number;
  /** Where it may stand for two: the rest of a sentence that starts with the field's label. */
  question?: string;
}

/** Every number that is typed on the page is read through this. */
export function useNumberReader(): (text: string, kind: NumberKind, quantity?: Quantity) => TypedNumber {
  const format = useFormat();
  const { ambiguous } = useMessages(kitMessages);
  return (text, kind, quantity) => {
    const [value = Number.NaN, other] = readTypedNumber(text, format.notation, kind, quantity);
    if (other === undefined) return { value };
    return { value: Number.NaN, question: ambiguous(format.editable(value), format.editable(other)) };
  };
}
