import {
  ClipboardList,
  Dna,
  GitCompareArrows,
  GraduationCap,
  type LucideIcon,
  ScanSearch,
  Waypoints,
} from "lucide-react";
import { type ComponentType, lazy } from "react";
import type { Localized } from "../../case/localized";
import type { Allowed } from "../state/assignments";
import type { ViewId } from "../state/route";
import OptimiseView from "../views/optimise/OptimiseView";

export interface View {
  title: Localized;
  /** What sets it apart from the other views of its tab. */
  summary?: Localized;
  Component: ComponentType;
  /** An assignment that does not allow this takes the view away. */
  needs?: keyof Allowed;
}

/** A view's address is `#/id`. Optimise is the first screen; each other loads when it is first opened. */
export const VIEWS: Record<ViewId, View> = {
  network: {
    title: { en: "Network", pt: "Rede" },
    Component: lazy(() => import("../views/network/NetworkView")),
  },
  optimise: {
    title: { en: "Optimise", pt: "Otimizar" },
    Component: OptimiseView,
    needs: "searches",
  },
  race: {
    title: { en: "Race", pt: "Corrida" },
    summary: { en: "algorithms on one seed", pt: "algoritmos em uma semente" },
    Component: lazy(() => import("../views/race/RaceView")),
    needs: "searches",
  },
  inspect: {
    title: { en: "Inspect", pt: "Inspecionar" },
    Component: lazy(() => import("../views/inspect/InspectorView")),
  },
  "what-if": {
    title: { en: "What if", pt: "E se" },
    summary: { en: "other loads or settings", pt: "outras cargas ou ajustes" },
    Component: lazy(() => import("../views/what-if/WhatIfView")),
    needs: "changes",
  },
  compare: {
    title: { en: "Study", pt: "Estudo" },
    summary: { en: "algorithms over many seeds", pt: "algoritmos em muitas sementes" },
    Component: lazy(() => import("../views/study/StudyView")),
    needs: "searches",
  },
  learn: {
    title: { en: "Learn", pt: "Aprender" },
    Component: lazy(() => import("../views/learn/LearnView")),
  },
};

export interface Tab {
  title: Localized;
  icon: LucideIcon;
  views: ViewId[];
}

const tabOf = (id: ViewId, icon: LucideIcon): Tab => ({ title: VIEWS[id].title, icon, views: [id] });

/** By what the user is doing. There is no room for a sixth: a new view joins one of these. */
const TABS: readonly Tab[] = [
  tabOf("network", Waypoints),
  tabOf("optimise", Dna),
  tabOf("inspect", ScanSearch),
  { title: { en: "Compare", pt: "Comparar" }, icon: GitCompareArrows, views: ["race", "compare", "what-if"] },
  tabOf("learn", GraduationCap),
];

/** It has no tab: the header's menu leads to it, and so do the links of assignments and answers. */
export const ASSIGNMENTS_VIEW: View & Pick<Tab, "icon"> = {
  title: { en: "Assignments", pt: "Tarefas" },
  icon: ClipboardList,
  Component: lazy(() => import("../views/assignments/AssignmentsView")),
};

export function isAllowed({ needs }: View, allowed: Allowed): boolean {
  return needs === undefined || allowed[needs];
}

/** The tabs, with only the views that are allowed. */
export function allowedTabs(allowed: Allowed): Tab[] {
  return TABS.map((tab) => ({
    ...tab,
    views: tab.views.filter((id) => isAllowed(VIEWS[id], allowed)),
  })).filter(({ views }) => views.length > 0);
}
