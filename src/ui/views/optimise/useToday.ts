import { useEffect, useMemo, useState } from "react";
import type { Case, ModelSettings } from "../../../case/model";
import { emptyPlan } from "../../../case/plan";
import { sameNetwork } from "../../../case/references";
import { stageCount } from "../../../case/stages";
import type { PlanResult } from "../../../operation/result";
import { type InspectionState, useInspection } from "../../shared/plan/useInspection";
import { intactModel, judgeIntact, type Today } from "./today";

/** Corridors × scenarios × stages. Past this, trying every outage unasked would keep the inspector's worker too long. */
const MOST_OUTAGES = 500;

/** The solver is a large download, which must not compete with the first paint or its font. */
function useIsPainted(): boolean {
  const [isPainted, setIsPainted] = useState(false);
  useEffect(() => {
    const frame = requestAnimationFrame(() => document.fonts.ready.then(() => setIsPainted(true)));
    return () => cancelAnimationFrame(frame);
  }, []);
  return isPainted;
}

/** An earlier answer stands only if nothing but names or positions has changed since. */
function answerTo(network: Case, model: ModelSettings, { judged }: InspectionState): PlanResult | null {
  return judged?.model === model && sameNetwork(judged.network, network) ? judged : null;
}

/** `isWanted` only for a valid case. */
export function useToday(network: Case, model: ModelSettings, isWanted: boolean): Today {
  const isPainted = useIsPainted();
  const nothing = useMemo(() => emptyPlan(network), [network]);
  const withoutOutages = useMemo(() => intactModel(model), [model]);
  const first = useInspection(network, withoutOutages, isWanted && isPainted ? nothing : null);
  const judged = answerTo(network, withoutOutages, first);
  const intact = useMemo(() => judged && judgeIntact(judged), [judged]);

  const outages = network.corridors.length * (network.scenarios?.length ?? 1) * stageCount(network);
  const triesOutages = intact?.state === "intact" && model.n1 && outages <= MOST_OUTAGES;
  const second = useInspection(network, model, triesOutages ? nothing : null);
  const whole = answerTo(network, model, second);

  if (!isWanted || first.error) return { state: "unknown" };
  if (whole) return { state: whole.feasible ? "feasible" : "insecure", judged: whole };
  if (!intact || second.pending) return { state: "checking" };
  return intact.state === "intact" && !model.n1 ? { ...intact, state: "feasible" } : intact;
}
