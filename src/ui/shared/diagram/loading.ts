import { FEASIBILITY_TOLERANCE } from "../../../operation/evaluation";

export const LOADING_LEVELS = ["low", "medium", "high", "over"] as const;
export type LoadingLevel = (typeof LOADING_LEVELS)[number];

/** Both in MW, for all circuits together. A corridor right at its limit is not overloaded. */
export function loadingLevel(flow: number, limit: number): LoadingLevel {
  const size = Math.abs(flow);
  if (size > limit + FEASIBILITY_TOLERANCE) return "over";
  if (size >= 0.8 * limit) return "high";
  return size >= 0.5 * limit ? "medium" : "low";
}

/** The decimals of a loading in %: at least `digits`, and enough that an overload does not read as 100. */
export function loadingDigits(
  { share, level }: { share?: number | null; level: LoadingLevel },
  digits = 0,
): number {
  if (level !== "over" || !share || share <= 1) return digits;
  return Math.max(digits, Math.ceil(-Math.log10(100 * (share - 1))));
}

export function loadingColour(level: LoadingLevel): string {
  return `var(--loading-${level})`;
}
