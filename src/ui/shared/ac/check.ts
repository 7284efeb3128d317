/** A plan of any model, judged in AC. */
import { useMemo } from "react";
import { create } from "zustand";
import { assumedInAc, needsAcData, withTypicalAcData } from "../../../case/ac-data";
import { withField } from "../../../case/edit";
import type { Case, ModelSettings } from "../../../case/model";
import type { Plan } from "../../../case/plan";
import { hasBudget } from "../../../case/stages";
import { useWorkspace } from "../../state/workspace";
import { type InspectionState, useInspection } from "../plan/useInspection";
import { acModel } from "./model";

export const AC_VIEWS = ["voltages", "flows", "outages"] as const;
export type AcView = (typeof AC_VIEWS)[number];

interface Choices {
  view: AcView;
  /** Whether the check tries each outage, where the model is not AC. */
  outages: boolean;
  /** Whether it assumes typical figures. The open case stays as it is. */
  typical: boolean;
}

const AT_FIRST: Choices = { view: "voltages", outages: false, typical: false };

export const useAcChoices = create<Choices>(() => AT_FIRST);

useWorkspace.subscribe(({ caseId }, before) => {
  if (caseId !== before.caseId) useAcChoices.setState(AT_FIRST);
});

/** The check is of the network: what a plan may cost is the same in every model. */
function withoutBudgets(network: Case): Case {
  if (!hasBudget(network)) return network;
  const stages = network.stages?.map((stage) => withField(stage, "budget", undefined));
  return withField(withField(network, "budget", undefined), "stages", stages);
}

export interface AcCheck extends InspectionState {
  /** The open case, with typical figures if they were accepted. */
  network: Case;
  model: ModelSettings;
  lacksData: boolean;
  /** Whether it rests on more than the open problem does. */
  assumesMore: boolean;
}

/** Nothing is worked out without a `plan`. */
export function useAcCheck(open: Case, openModel: ModelSettings, plan: Plan | null): AcCheck {
  const { outages, typical } = useAcChoices();
  const n1 = openModel.network === "ac" ? openModel.n1 : outages;
  const network = useMemo(() => (typical ? withTypicalAcData(open) : open), [open, typical]);
  const checked = useMemo(() => withoutBudgets(network), [network]);
  // A model of its own for each version of the case, so that an answer on the last one counts as pending.
  // biome-ignore lint/correctness/useExhaustiveDependencies: see above.
  const model = useMemo(() => acModel(n1), [n1, checked]);
  const lacksData = needsAcData(network);
  const assumesMore = network !== open || (openModel.network !== "ac" && assumedInAc(network).length > 0);
  return {
    ...useInspection(checked, model, lacksData ? null : plan),
    network,
    model,
    lacksData,
    assumesMore,
  };
}
