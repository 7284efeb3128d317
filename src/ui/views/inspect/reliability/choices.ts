import { create } from "zustand";

export const VIEWS = ["result", "worth", "ranking"] as const;

interface ReliabilityChoices {
  view: (typeof VIEWS)[number];
  /** The costly outage on the diagram, and the key of the question whose answer has it. */
  outage: { of: string; key: string } | null;
}

/** What the panel and the picture are both looking at. */
export const useChoices = create<ReliabilityChoices>(() => ({ view: "result", outage: null }));
