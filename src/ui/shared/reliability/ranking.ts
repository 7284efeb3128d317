/** The plans to rank by investment and reliability, and the searches that add to them. */
import { useMemo } from "react";
import { type Case, DEFAULT_MODEL, type ModelSettings } from "../../../case/model";
import { withoutOutages } from "../../../case/outage-edits";
import { formatPlan, investmentOf, type Plan, parsePlan } from "../../../case/plan";
import { sameModel, sameNetwork } from "../../../case/references";
import { planUpTo } from "../../../case/stages";
import type { Reliability } from "../../../reliability/estimate";
import type { NetworkPart } from "../../../reliability/indices";
import {
  DEFAULT_SEARCH,
  SECURITY_PARAMETER,
  type Security,
  securityChange,
  securityOf,
} from "../../../search/parameters";
import { startRun } from "../../../workers/run-session";
import { useAllowed } from "../../state/assignments";
import { poolUntil } from "../../state/engine";
import { createJob } from "../../state/job";
import { type RunRecord, useRuns } from "../../state/runs";
import { useWorkspace } from "../../state/workspace";
import { recordOf } from "../runs/live-run";
import { cancelEstimating, type Question, questionOf } from "./estimates";
import { type Subject, useCheckSettings } from "./subject";

/** From the weakest. */
export const RULES: Security[] = SECURITY_PARAMETER.choices.map(({ value }) => value);
/** Of one archive, which may hold a thousand. */
export const MOST_ARCHIVED = 50;

export interface Entrant {
  /** Of the whole schedule. */
  notation: string;
  /** So far, in the stage that is ranked. */
  plan: Plan;
  investment: number;
  /** The strictest under which a run found it; `own` if none did. */
  rule: Security | "own";
  /** Every rule under which one did. The transport model's plans need not meet any on the real network. */
  rules: Security[];
}

const bare = new WeakMap<Case, Case>();

function bareOf(network: Case): Case {
  const known = bare.get(network) ?? withoutOutages(network);
  bare.set(network, known);
  return known;
}

/** No search reads outage data, so a run from before it was entered counts too. */
export function runsOn(network: Case, records: readonly RunRecord[]): RunRecord[] {
  return records.filter(({ spec }) => sameNetwork(bareOf(spec.network), bareOf(network)));
}

/** `archive`'s plans, the best of each of `runs`, and those `added` that still fit. Each once, by rising investment. */
export function entrantsOf(
  network: Case,
  stage: number,
  { archive, runs, added }: { archive?: RunRecord; runs: readonly RunRecord[]; added: readonly string[] },
): Entrant[] {
  const found = RULES.toReversed().flatMap((rule) =>
    runs
      .filter(({ spec }) => securityOf(spec.model) === rule)
      .flatMap((run) =>
        run.result.plans.slice(0, run === archive ? MOST_ARCHIVED : 1).map(({ plan }) => ({
          text: plan,
          rule,
          meets: run.spec.model.network === "transport" ? [] : [rule],
        })),
      ),
  );
  const entrants = new Map<string, Entrant>();
  for (const { text, rule, meets } of [
    ...found,
    ...added.map((text) => ({ text, rule: "own" as const, meets: [] })),
  ]) {
    try {
      const schedule = parsePlan(network, text);
      const [notation, plan] = [formatPlan(network, schedule), planUpTo(network, schedule, stage)];
      const investment = investmentOf(network, plan);
      const entrant = entrants.get(notation) ?? { notation, plan, investment, rule, rules: [] };
      entrant.rules.push(...meets);
      entrants.set(notation, entrant);
    } catch {
      // The case was edited after the plan was added.
    }
  }
  return [...entrants.values()].sort(
    (a, b) => a.investment - b.investment || a.notation.localeCompare(b.notation),
  );
}

export interface Ranked extends Entrant {
  part: NetworkPart;
  /** No other plan is better in one of investment and EENS, and as good in the other. */
  isEfficient: boolean;
}

/** Schedules may share a stage's plan, which is then estimated once. */
const distinctPlans = (entrants: readonly Entrant[]): Plan[] => [
  ...new Map(entrants.map(({ plan }) => [plan.join(), plan])).values(),
];

/** Figures closer than this share differ by rounding. */
const TIE = 1e-9;
const isBelow = (a: number, b: number): boolean => a < b - TIE * Math.abs(b);

export function rank(entrants: readonly Entrant[], { plans }: Pick<Reliability, "plans">): Ranked[] {
  const keys = distinctPlans(entrants).map(String);
  const rows = entrants.map((entrant) => ({
    ...entrant,
    part: plans[keys.indexOf(entrant.plan.join())].network,
  }));
  const gains = (a: (typeof rows)[number], b: (typeof rows)[number]): boolean =>
    isBelow(a.investment, b.investment) || isBelow(a.part.eens, b.part.eens);
  return rows.map((row) => ({
    ...row,
    isEfficient: !rows.some((other) => gains(other, row) && !gains(row, other)),
  }));
}

/** For each rule that has a plan, the one of least investment; among equals, the most reliable. */
export function cheapestByRule(rows: readonly Ranked[]): Ranked[] {
  const ordered = rows.toSorted((a, b) => a.investment - b.investment || a.part.eens - b.part.eens);
  return RULES.flatMap((rule) => {
    const row = ordered.find(({ rules }) => rules.includes(rule));
    return row ? { ...row, rule } : [];
  });
}

export const useRuleSearch = createJob<{ rule: Security }>();

useWorkspace.subscribe(({ network }, before) => {
  if (useRuleSearch.getState().live && !sameNetwork(network, before.network)) useRuleSearch.stop();
});

function modelUnder(rule: Security, open: ModelSettings): ModelSettings {
  return { ...DEFAULT_MODEL, losses: open.losses, ...securityChange(open, rule) };
}

/** A default search for the least investment under each rule. They join the user's runs together, at the end. */
export function searchUnder(rules: readonly Security[]): Promise<void> {
  const { network, model, seed } = useWorkspace.getState();
  cancelEstimating();
  return useRuleSearch.start({ rule: rules[0] }, async ({ signal, report }) => {
    const pool = poolUntil(signal);
    const records: RunRecord[] = [];
    try {
      for (const rule of rules) {
        report({ rule });
        const spec = {
          network,
          model: modelUnder(rule, model),
          search: DEFAULT_SEARCH,
          solver: "fast" as const,
          seed,
        };
        const result = await startRun(pool, spec).result;
        signal.throwIfAborted();
        records.push(recordOf(spec, result));
      }
    } finally {
      useRuns.put(records);
    }
  });
}

export interface Ranking {
  entrants: Entrant[];
  /** One; none while there is no plan. */
  questions: Question[];
  /** The run whose whole archive is ranked. */
  archive?: RunRecord;
  /** The rules that no run has searched under to its end, and those under which all such runs found no plan. */
  unsearched: Security[];
  unmet: Security[];
}

export function useRanking({ network, checks }: Subject, stage: number): Ranking {
  const { records, selectedId } = useRuns();
  const { searches } = useAllowed();
  const model = useWorkspace((workspace) => workspace.model);
  const added = useCheckSettings((settings) => settings.added);
  const check = checks[stage];
  return useMemo(() => {
    const runs = searches ? runsOn(network, records) : [];
    const archive =
      runs.find(({ id }) => id === selectedId) ?? runs.find(({ spec }) => sameModel(spec.model, model));
    const entrants = entrantsOf(network, stage, { archive, runs, added });
    const under = (rule: Security): RunRecord[] =>
      runs.filter(
        ({ spec, result }) =>
          sameModel(spec.model, modelUnder(rule, model)) && result.stopReason !== "stopped",
      );
    const unsearched = RULES.filter((rule) => searches && under(rule).length === 0);
    const unmet = RULES.filter(
      (rule) => under(rule).length > 0 && under(rule).every(({ result }) => result.plans.length === 0),
    );
    const questions = entrants.length > 0 ? [questionOf({ ...check, plans: distinctPlans(entrants) })] : [];
    return { entrants, questions, archive, unsearched, unmet };
  }, [network, check, stage, records, selectedId, searches, model, added]);
}
