import {
  ChartCandlestick,
  ClipboardList,
  Dna,
  Flag,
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
  icon: LucideIcon;
  Component: ComponentType;
  /** An assignment that does not allow this takes the view away. */
  needs?: keyof Allowed;
}

/** A view's address is `#/id`. Optimise is the first screen; each other loads when it is first opened. */
export const VIEWS: Record<ViewId, View> = {
  network: {
    title: { en: "Network", pt: "Rede" },
    icon: Waypoints,
    Component: lazy(() => import("../views/network/NetworkView")),
  },
  optimise: {
    title: { en: "Optimise", pt: "Otimizar" },
    icon: Dna,
    Component: OptimiseView,
    needs: "searches",
  },
  race: {
    title: { en: "Race", pt: "Corrida" },
    icon: Flag,
    Component: lazy(() => import("../views/race/RaceView")),
    needs: "searches",
  },
  inspect: {
    title: { en: "Inspect", pt: "Inspecionar" },
    icon: ScanSearch,
    Component: lazy(() => import("../views/inspect/InspectorView")),
  },
  "what-if": {
    title: { en: "What if", pt: "E se" },
    icon: GitCompareArrows,
    Component: lazy(() => import("../views/what-if/WhatIfView")),
    needs: "changes",
  },
  compare: {
    title: { en: "Study", pt: "Estudo" },
    icon: ChartCandlestick,
    Component: lazy(() => import("../views/study/StudyView")),
    needs: "searches",
  },
  learn: {
    title: { en: "Learn", pt: "Aprender" },
    icon: GraduationCap,
    Component: lazy(() => import("../views/learn/LearnView")),
  },
};

/** It has no tab: a button of the header leads to it, and so do the links of assignments and answers. */
export const ASSIGNMENTS_VIEW: View = {
  title: { en: "Assignments", pt: "Tarefas" },
  icon: ClipboardList,
  Component: lazy(() => import("../views/assignments/AssignmentsView")),
};

export function isAllowed({ needs }: View, allowed: Allowed): boolean {
  return needs === undefined || allowed[needs];
}
