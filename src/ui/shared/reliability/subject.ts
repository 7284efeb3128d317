/** What a check is of: the open case, on typical figures if the user chose them, and a plan. */
import { useMemo } from "react";
import { create } from "zustand";
import type { Localized } from "../../../case/localized";
import type { Case } from "../../../case/model";
import { typicalAssumption, withTypicalOutages } from "../../../case/outage-edits";
import type { Plan } from "../../../case/plan";
import { planUpTo, stageCases } from "../../../case/stages";
import { RELIABILITY_PARAMETERS } from "../../../reliability/parameters";
import { reliabilityCaveats } from "../../../reliability/words";
import { useWorkspace } from "../../state/workspace";
import { type Question, questionOf } from "./estimates";

interface CheckSettings {
  /** For the check alone. In the case they would outdate its runs. */
  typical: boolean;
  precision: number;
  /** Per MWh, for a case that has no shed cost. */
  shedPrice: number | null;
  /** The plans that the user added to the ranking, in plan notation. */
  added: string[];
}

const OF_THE_CASE = { typical: false, shedPrice: null, added: [] };

export const useCheckSettings = create<CheckSettings>(() => ({
  ...OF_THE_CASE,
  precision: RELIABILITY_PARAMETERS.precision.default,
}));

useWorkspace.subscribe(({ caseId }, before) => {
  if (caseId !== before.caseId) useCheckSettings.setState(OF_THE_CASE);
});

export interface Subject {
  /** With all its stages. */
  network: Case;
  schedule: Plan;
  /** One for each stage, of its plan so far. */
  checks: Question[];
}

/** What to read its figures with: the typical ones first, if the check alone assumes them. */
export function caveatsOf(own: Case, { network }: Subject): Localized[] {
  const assumed = network === own ? undefined : typicalAssumption(own);
  return [...(assumed ? [assumed] : []), ...reliabilityCaveats(network)];
}

/** `own` must be valid, if there is a plan. */
export function useSubject(own: Case, schedule: Plan | null): Subject | null {
  const { typical, precision } = useCheckSettings();
  const seed = useWorkspace((workspace) => workspace.seed);
  return useMemo(() => {
    if (!schedule) return null;
    const network = typical ? withTypicalOutages(own) : own;
    const checks = stageCases(network).map((stageCase, stage) =>
      questionOf({ network: stageCase, plans: [planUpTo(network, schedule, stage)], seed, precision }),
    );
    return { network, schedule, checks };
  }, [own, schedule, typical, seed, precision]);
}
