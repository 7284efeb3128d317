import { useCallback, useMemo, useState } from "react";
import { costKeyOf } from "../../../../case/objective";
import { corridorNames, investmentOf, parsePlan } from "../../../../case/plan";
import type { ConstructionStep } from "../../../../search/algorithm";
import { isDeterministic } from "../../../../search/algorithms";
import { useMessages } from "../../../i18n";
import type { CorridorMark } from "../../../shared/diagram";
import type { ShownPlan, ShownRun } from "../shown-run";
import { markMessages, moveOf } from "./mark-messages";

export interface Steps {
  all: ConstructionStep[];
  /** Of the step in the panel, from 1; 0 if there is none. */
  number: number;
  /** What the diagram draws in place of the best plan: during the run, or once a step is chosen. */
  drawn: { plan: ShownPlan; marks: Map<number, CorridorMark>; year?: number } | null;
  /** `null` goes back to the latest. */
  show(number: number | null): void;
}

/** The steps of a constructive heuristic's run; `null` for any other run. */
export function useSteps(run: ShownRun | null): Steps | null {
  const text = useMessages(markMessages);
  const { spec, history, live } = run ?? {};
  const isLive = Boolean(live);
  // A choice lasts until there is a new step, or another run.
  const [choice, setChoice] = useState<{ history: unknown; number: number | null } | null>(null);
  const chosen = choice?.history === history ? (choice?.number ?? null) : null;
  const show = useCallback((number: number | null) => setChoice({ history, number }), [history]);

  return useMemo(() => {
    if (!spec || !history || !isDeterministic(spec.search.algorithm)) return null;
    const { network } = spec;
    const all = history.flatMap(({ step }) => step ?? []);
    const number = chosen ?? all.length;
    const step = all[number - 1];
    if (!step || (!isLive && chosen === null)) return { all, number, drawn: null, show };

    const names = corridorNames(network);
    const marks = new Map<number, CorridorMark>();
    if (step.outage) marks.set(names.indexOf(step.outage), { outaged: 1, description: text.outageMark });
    const corridor = names.indexOf(step.corridor);
    marks.set(corridor, {
      ...marks.get(corridor),
      tone: "accent",
      highlighted: true,
      label: { add: undefined, remove: "−1", keep: text.kept }[step.action],
      description: moveOf(step, text),
    });
    const investment = investmentOf(network, parsePlan(network, step.plan));
    const feasible = step.action !== "add" || step.violation === 0;
    // A feasible plan's fitness is its cost in the objective.
    const { bestFitness } = history.filter((record) => record.step)[number - 1];
    const key = costKeyOf(network, spec.model);
    const plan = {
      plan: step.plan,
      investment,
      feasible,
      ...(feasible && key !== "investment" && { [key]: bestFitness }),
    };
    return { all, number, drawn: { plan, marks, year: step.year }, show };
  }, [spec, history, isLive, chosen, show, text]);
}
