import type { ReactElement } from "react";
import { costOf } from "../../../case/objective";
import { circuitCount, investmentOf, parsePlan } from "../../../case/plan";
import { sameProblem } from "../../../case/references";
import { useMessages } from "../../i18n";
import { MenuItem } from "../../kit";
import { useReferences } from "../../shared/plan/known-plans";
import { useWording } from "../../shared/plan/useWording";
import { areVariants } from "../../shared/runs/differences";
import { useRunNames } from "../../shared/runs/names";
import { useAllowed } from "../../state/assignments";
import { bestPlanOf } from "../../state/inspected";
import { type RunRecord, useRuns } from "../../state/runs";
import { useWorkspace } from "../../state/workspace";
import { inspectorMessages } from "./messages";
import { readPlan } from "./plan-editing";

interface Offer {
  id: string;
  name: string;
  plan: string;
  note?: string;
}

/** Menu items: the published plans of the open case and model, and the best of each run on it or on a variant. */
export function KnownPlans({ onChoose }: { onChoose(plan: string): void }): ReactElement {
  const text = useMessages(inspectorMessages);
  const { network, model } = useWorkspace();
  const { words, cost, costUnder } = useWording(network);
  const names = useRunNames();
  const { searches } = useAllowed();
  const runs = useRuns(({ records }) => records).filter(
    (run) => searches && bestPlanOf(run) !== undefined && areVariants(run.spec.network, network),
  );
  const isCurrent = ({ spec }: RunRecord): boolean => sameProblem(spec, { network, model });
  const money = (value: number): string => costUnder(model, value);

  function noteOf(run: RunRecord, notation: string): string | undefined {
    const [best] = run.result.plans;
    if (isCurrent(run)) return best ? money(costOf(best, model)) : words.infeasible;
    // Only its investment is known before it is judged again.
    const { plan } = readPlan(network, notation);
    return plan ? cost(investmentOf(network, plan)) : undefined;
  }

  function offerOf(run: RunRecord): Offer {
    const plan = bestPlanOf(run) ?? "";
    return { id: run.id, name: names.get(run.id) ?? run.name, plan, note: noteOf(run, plan) };
  }

  const references = useReferences(network, model).map(
    (known): Offer => ({
      id: known.plan,
      name: `${text.references[known.status]}, ${words.circuitCount(circuitCount(parsePlan(network, known.plan)))}`,
      plan: known.plan,
      note: money(costOf(known, model)),
    }),
  );
  const items = (offers: Offer[]): ReactElement[] =>
    offers.map(({ id, name, plan, note }) => (
      <MenuItem key={id} onSelect={() => onChoose(plan)}>
        <span className="offer-name">{name}</span> <span className="muted offer-cost">{note}</span>
      </MenuItem>
    ));
  const group = (label: string, members: RunRecord[]): ReactElement | false =>
    members.length > 0 && (
      // biome-ignore lint/a11y/useSemanticElements: a menu may hold groups, but no fieldset.
      <div role="group" aria-label={label}>
        <div className="menu-label" aria-hidden>
          {label}
        </div>
        {items(members.map(offerOf))}
      </div>
    );
  return (
    <>
      {items([{ id: "empty", name: text.emptyPlan, plan: "" }, ...references])}
      {group(text.yourRuns, runs.filter(isCurrent))}
      {group(
        text.otherRuns,
        runs.filter((run) => !isCurrent(run)),
      )}
    </>
  );
}
