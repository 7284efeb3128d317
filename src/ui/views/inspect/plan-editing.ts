import { useMemo } from "react";
import { create } from "zustand";
import { describeError, type Localized } from "../../../case/localized";
import type { Case, Position } from "../../../case/model";
import type { Plan } from "../../../case/plan";
import { parsePlan } from "../../../case/plan";
import { type BusPlace, placeBus } from "../../shared/open-case/move-bus";
import { useInspected } from "../../state/inspected";
import { useWorkspace } from "../../state/workspace";

const MOST_UNDOS = 200;
const NO_HISTORY = { past: [], future: [] };

/** A plan to go back to, or a bus to put back. */
type Step = string | BusPlace;

export const usePlanHistory = create<{ past: Step[]; future: Step[] }>(() => NO_HISTORY);

let travelling = false;

function remember(step: Step): void {
  usePlanHistory.setState(({ past }) => ({ past: [...past, step].slice(-MOST_UNDOS), future: [] }));
}

// Every change is a step, wherever it came from: a plan sent from a run never wipes one built by hand.
useInspected.subscribe(({ plan }, before) => {
  if (!travelling && plan !== before.plan) remember(before.plan);
});
useWorkspace.subscribe(({ caseId }, before) => {
  if (caseId !== before.caseId) usePlanHistory.setState(NO_HISTORY);
});

export function setPlan(plan: string): void {
  useInspected.setState({ plan });
}

export function moveBus(index: number, position: Position): void {
  const was = placeBus({ bus: useWorkspace.getState().network.buses[index].id, position });
  if (was) remember(was);
}

/** Returns the step that undoes it. */
function take(step: Step): Step {
  if (typeof step !== "string") return placeBus(step) ?? step;
  const { plan } = useInspected.getState();
  travelling = true;
  setPlan(step);
  travelling = false;
  return plan;
}

function travel(from: "past" | "future", to: "past" | "future"): void {
  const history = usePlanHistory.getState();
  const step = history[from].at(-1);
  if (step === undefined) return;
  usePlanHistory.setState({ [from]: history[from].slice(0, -1), [to]: [...history[to], take(step)] });
}

export function undoPlan(): void {
  travel("past", "future");
}

export function redoPlan(): void {
  travel("future", "past");
}

export type ReadPlan = { plan: Plan; error: null } | { plan: null; error: Localized };

export function readPlan(network: Case, text: string): ReadPlan {
  try {
    return { plan: parsePlan(network, text), error: null };
  } catch (error) {
    return { plan: null, error: describeError(error) };
  }
}

export function useReadPlan(network: Case, text: string | null): ReadPlan | null {
  return useMemo(() => (text === null ? null : readPlan(network, text)), [network, text]);
}

/** The terms of a plan that the case still has room for. */
export function fittingPart(network: Case, text: string): string {
  return text
    .split(" ")
    .filter((term) => readPlan(network, term).plan)
    .join(" ");
}
