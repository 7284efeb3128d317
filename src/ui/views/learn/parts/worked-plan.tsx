/** The plan of a worked example. It starts anew at each step, whose point rests on it. */

import { type ReactElement, useState } from "react";
import type { Case } from "../../../../case/model";
import { formatPlan, type Plan, parsePlan } from "../../../../case/plan";
import { Segmented } from "../../../kit";
import { NETWORK } from "../example";

export function useWorkedPlan(first: string): [Plan, (plan: Plan) => void] {
  return useState(() => parsePlan(NETWORK, first));
}

export interface PlanChoiceProps {
  label: string;
  /** The values are plans, as `formatPlan` writes them. */
  options: readonly { value: string; label: string }[];
  network?: Case;
  plan: Plan;
  onChange(plan: Plan): void;
}

export function PlanChoice({
  label,
  options,
  network = NETWORK,
  plan,
  onChange,
}: PlanChoiceProps): ReactElement {
  return (
    <>
      <span aria-hidden>{label}</span>
      <Segmented
        label={label}
        value={formatPlan(network, plan)}
        options={options}
        onChange={(chosen) => onChange(parsePlan(network, chosen))}
      />
    </>
  );
}
