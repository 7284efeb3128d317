import { create } from "zustand";
import { hasAcData } from "../../../case/ac-data";
import type { Case, ModelSettings } from "../../../case/model";
import { hasPrices } from "../../../case/objective";
import { hasOutageData } from "../../../case/outages";
import { hasScenarios } from "../../../case/scenarios";
import type { State } from "../../../operation/evaluation";
import type { PlanResult } from "../../../operation/result";
import type { FlowUnit, Selection } from "../../shared/diagram";
import type { IndexName } from "../../shared/plan/analysis";
import { useWorkspace } from "../../state/workspace";

const TABS = [
  "circuits",
  "scenarios",
  "costs",
  "intact",
  "outages",
  "indices",
  "ac",
  "reliability",
  "compare",
] as const;
export type Tab = (typeof TABS)[number];

export const COST_TABLES = ["split", "savings", "prices", "rents"] as const;
export type CostTable = (typeof COST_TABLES)[number];

/** Some come only with a case or a model that has something to show in them. */
export function tabsOf(network: Case, model: ModelSettings, asked: readonly Tab[]): Tab[] {
  const offered: Partial<Record<Tab, boolean>> = {
    scenarios: hasScenarios(network),
    costs: hasPrices(network),
    outages: model.network !== "transport",
    ac: hasAcData(network),
    reliability: hasOutageData(network),
  };
  return TABS.filter((tab) => asked.includes(tab) || (offered[tab] ?? true));
}

/** A judged plan, over the whole year and in the chosen scenario. Of a schedule, the chosen stage's plan so far. */
export interface Analysis {
  /** The chosen tab, if the case has it. */
  tab: Tab;
  judged: PlanResult;
  state: State;
}

/** What the panels and the diagram are both looking at. */
export interface Focus {
  tab: Tab;
  /** The checks that the user has asked for since the case was opened. Each then has its tab. */
  asked: Tab[];
  /** The corridor that has a circuit out; `null` shows the worst of all outages. */
  outage: number | null;
  outagesAs: "list" | "map";
  selection: Selection | null;
  index: IndexName;
  /** By name; `null` follows the one that binds. */
  scenario: string | null;
  /** It may be past the last, after an edit of the case. */
  stage: number;
  flowUnit: FlowUnit;
  /** Whether an outage is shown after its redispatch. */
  redispatched: boolean;
  costTable: CostTable;
}

export const useFocus = create<Focus>(() => ({
  tab: "circuits",
  asked: [],
  outage: null,
  outagesAs: "list",
  selection: null,
  index: "mean",
  scenario: null,
  stage: 0,
  flowUnit: "percent",
  redispatched: true,
  costTable: "split",
}));

export const setFocus = useFocus.setState;

export function openCheck(tab: Tab): void {
  setFocus(({ asked }) => ({ tab, asked: [...new Set([...asked, tab])], selection: null }));
  // The button may give way to the panel, which on a phone is out of sight.
  setTimeout(() =>
    document.querySelector<HTMLElement>(".details-card [role=tab][aria-selected=true]")?.focus(),
  );
}

// Indices into the case mean nothing once its rows have changed.
useWorkspace.subscribe(({ network, caseId }, before) => {
  if (caseId !== before.caseId) setFocus({ scenario: null, stage: 0, asked: [] });
  if (network.corridors !== before.network.corridors) setFocus({ outage: null, selection: null });
});
