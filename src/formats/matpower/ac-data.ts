/** Which of a file's AC columns are data. MATPOWER has no way to leave one out. */

import { withoutAcData } from "../../case/ac-data";
import { withField } from "../../case/edit";
import { type Case, VOLTAGE_LIMITS } from "../../case/model";

/** What the export writes for a case without AC data. Its reactive limits are ± Pmax. */
export const PLACEHOLDER_VOLTAGES = { vmin: 0.9, vmax: 1.1 } as const;

/** `isOurs` is whether AGA-PET wrote the file. A column of zeros is no data, and is then stated as a zero. */
export function withAcDataGiven(network: Case, isOurs: boolean): Case {
  const { buses, generators, corridors } = network;
  const hasLoads = buses.some(({ reactiveLoad }) => reactiveLoad);
  const hasLimits = generators.some(({ qmin, qmax }) => qmin || qmax);
  const isPlain =
    !hasLoads && !buses.some(({ shunt }) => shunt) && !corridors.some(({ charging, tap }) => charging ?? tap);
  const voltagesAre = (limits: { vmin: number; vmax: number }): boolean =>
    buses.every(({ vmin = limits.vmin, vmax = limits.vmax }) => vmin === limits.vmin && vmax === limits.vmax);
  const arePlaceholders =
    isOurs &&
    voltagesAre(PLACEHOLDER_VOLTAGES) &&
    generators.every(({ pmax, qmin, qmax }) => qmax === pmax && qmin === -pmax);
  if (isPlain && (arePlaceholders || (!hasLimits && voltagesAre(VOLTAGE_LIMITS))))
    return withoutAcData(network);
  return {
    ...network,
    buses: hasLoads ? buses : buses.map((bus) => withField(bus, "reactiveLoad", undefined)),
    generators: hasLimits ? generators : generators.map(({ qmin: _min, qmax: _max, ...unit }) => unit),
  };
}
