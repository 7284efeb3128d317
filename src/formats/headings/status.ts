/** The words and digits of a status column. */
import type { Cell } from "../sheet";
import { plain } from "./headings";

/** `yes` and `no` take their meaning from the column. */
export type Status = "yes" | "no" | "existing" | "candidate" | "off";

const WORDS: [Status, RegExp][] = [
  ["yes", /^(1([.,]0+)?|true|yes|y|x|sim|si|s|verdadeiro|verdadero|v)$/],
  ["no", /^(0([.,]0+)?|false|no|n|nao|falso|f)$/],
  [
    "existing",
    /^(exist\w*|built|construid[oa]|old|on|inservice|closed|a[c]?tiv[eoa]|ligad[oa]|e[mn]servi[cç]i?o)$/,
  ],
  ["candidate", /^(candidat\w*|new|nov[oa]|nuev[oa]|prospective|planned|planejad[oa]|propos\w+|futur[eoa])$/],
  ["off", /^(off|out|outofservice|open|ina[c]?tiv[eoa]|desligad[oa]|retired|f(o|ue)radeservi[cç]i?o)$/],
];

export function statusOf(cell: Cell): Status | undefined {
  const text = String(cell).slice(0, 40);
  const word = /^[-+\d]/.test(text) ? text : plain(text);
  return WORDS.find(([, pattern]) => pattern.test(word))?.[0];
}
