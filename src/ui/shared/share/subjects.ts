/** What there is to share, from the views' stores. */
import { ALGORITHMS } from "../../../search/parameters";
import { designOf, QUICK_PRESET } from "../../../study/presets";
import { type PlanAtHand, planAtHand, useInspected } from "../../state/inspected";
import { racingOwns, useRaceSetup } from "../../state/race-setup";
import { currentView } from "../../state/route";
import { useRuns } from "../../state/runs";
import { useStudies, useStudyDraft } from "../../state/studies";
import { changedSince, setupOfOwn, specOf, specWithoutOwn, useWorkspace } from "../../state/workspace";
import { shownRace } from "../runs/live-race";
import type { Shared } from "./link";

export type Subject = "setup" | "run" | "race" | "plan" | "study";

export interface Offer {
  subject: Subject;
  shared: Shared;
  race?: readonly string[];
  source?: PlanAtHand["source"];
}

/** The first is what the open view shows. */
export function findOffers(): Offer[] {
  const view = currentView();
  const workspace = useWorkspace.getState();
  const spec = specOf(workspace);
  const offers: Offer[] = [{ subject: "setup", shared: { spec } }];
  const offer = (subject: Subject, shared: Shared, shownIn: string, more?: Partial<Offer>): void => {
    offers[view === shownIn ? "unshift" : "push"]({ subject, shared, ...more });
  };

  const { algorithms } = useRaceSetup.getState();
  if (view === "race") {
    const owns = racingOwns().map((own) => setupOfOwn(own));
    const shared = { spec: shownRace()?.spec ?? specWithoutOwn(workspace), ...(owns.length > 0 && { owns }) };
    // The user's go by what the link carries, since a name may hold anything.
    offer("race", shared, "race", { race: algorithms.filter((name) => ALGORITHMS.includes(name)) });
  }

  const run = useRuns.find(useRuns.getState().selectedId)?.spec;
  if (run) {
    // A run's starting plan opens in the inspector, where "Run from this plan" repeats the run.
    const { startPlans: [plan] = [], ...setup } = run;
    if (changedSince(run, workspace)) offers.push({ subject: "run", shared: { spec: setup, plan } });
    else if (plan !== undefined) offer("run", { spec: setup, plan }, "optimise");
  }

  const atHand = planAtHand();
  if (atHand) {
    const { plan, source } = atHand;
    const comparedPlan = source === "run" ? undefined : (useInspected.getState().comparedPlan ?? undefined);
    offer("plan", { spec, plan, comparedPlan }, "inspect", { source });
  }

  const { draft } = useStudyDraft.getState();
  const selected = useStudies.find(useStudies.getState().selectedId)?.spec;
  if (selected || draft || view === "compare") {
    const { network, model, ...study } = selected ?? {
      ...(draft?.design ?? designOf(QUICK_PRESET)),
      ...(draft?.problem ?? { network: spec.network, model: spec.model }),
    };
    offer("study", { spec: { ...specWithoutOwn(workspace), network, model }, study }, "compare");
  }
  return offers;
}
