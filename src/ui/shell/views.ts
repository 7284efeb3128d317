import { ChartCandlestick, Dna, GraduationCap, type LucideIcon, ScanSearch, Waypoints } from "lucide-react";
import { type ComponentType, lazy } from "react";
import type { Localized } from "../../case/localized";

export interface View {
  /** Its address is `#/id`. */
  id: string;
  title: Localized;
  icon: LucideIcon;
  Component: ComponentType;
}

function view(
  id: string,
  title: Localized,
  icon: LucideIcon,
  load: () => Promise<{ default: ComponentType }>,
): View {
  return { id, title, icon, Component: lazy(load) };
}

const NETWORK = view(
  "network",
  { en: "Network", pt: "Rede" },
  Waypoints,
  () => import("../network/NetworkView"),
);

const OPTIMISE = view(
  "optimise",
  { en: "Optimise", pt: "Otimizar" },
  Dna,
  () => import("../optimise/OptimiseView"),
);

const INSPECT = view(
  "inspect",
  { en: "Inspect", pt: "Inspecionar" },
  ScanSearch,
  () => import("../inspector/InspectorView"),
);

const COMPARE = view(
  "compare",
  { en: "Compare", pt: "Comparar" },
  ChartCandlestick,
  () => import("../compare/CompareView"),
);

const LEARN = view(
  "learn",
  { en: "Learn", pt: "Aprender" },
  GraduationCap,
  () => import("../learn/LearnView"),
);

/** In the order of the header's tabs. Each loads when it is first opened. */
export const VIEWS: readonly View[] = [NETWORK, OPTIMISE, INSPECT, COMPARE, LEARN];

export function findView(id: string): View {
  return VIEWS.find((candidate) => candidate.id === id) ?? OPTIMISE;
}
