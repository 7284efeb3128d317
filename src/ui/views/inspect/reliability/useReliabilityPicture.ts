import { useMemo } from "react";
import { type Question, useKeptEstimates } from "../../../shared/reliability/estimates";
import {
  energyPicture,
  type ReliabilityPicture,
  useStatePicture,
} from "../../../shared/reliability/pictures";
import { outageKey } from "../../../shared/reliability/tables";
import { useReliabilityWording } from "../../../shared/reliability/useReliabilityWording";
import { useWorkspace } from "../../../state/workspace";
import { useChoices } from "./choices";

/** The chosen outage's state, or else the energy by bus. `null` without a check. */
export function useReliabilityPicture(check: Question | undefined): ReliabilityPicture | null {
  const network = useWorkspace((workspace) => workspace.network);
  const wording = useReliabilityWording(network);
  const [estimate] = useKeptEstimates(check ? [check] : []).found;
  const chosen = useChoices(({ view, outage }) =>
    view === "result" && outage?.of === check?.key ? outage?.key : undefined,
  );
  const outage = estimate?.outages.find((each) => outageKey(each) === chosen);
  const state = useStatePicture(check ?? { network, plans: [] }, outage);
  const energy = useMemo(() => estimate && energyPicture(wording, estimate), [wording, estimate]);
  // Without an estimate, a map with no marks would say that nothing is lost.
  return state ?? energy ?? null;
}
