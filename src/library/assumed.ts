import { assumptionsUnder } from "../case/ac-data";
import type { Case, ModelSettings } from "../case/model";

export interface Assumed {
  /** What the result rests on besides the case's own data, such as unrated circuits. Absent if nothing. */
  assumptions?: string[];
}

export function assumedIn(network: Case, model?: ModelSettings): Assumed {
  const assumptions = assumptionsUnder(network, model).map(({ en }) => en);
  return assumptions.length > 0 ? { assumptions } : {};
}
