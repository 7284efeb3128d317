/** Which tags a diagram wants at its present zoom, and what they say. */
import type { NumberFormat } from "../../i18n/numbers";
import { type CorridorProps, loadingOf } from "./CorridorShape";
import { markColour } from "./glyphs";
import { type LoadingLevel, loadingColour, loadingDigits } from "./loading";
import type { Scene } from "./scene";
import type { TagPart, WantedTag } from "./tags";
import type { BusMark, FlowUnit } from "./types";

/** Any closer, and tags would hide the network. */
const SPACING_FOR_TAGS = 24;
const SPACING_FOR_MINOR_LABELS = 64;
const SPACING_FOR_PERCENTAGES: Record<LoadingLevel, number> = { over: 0, high: 60, medium: 110, low: 110 };

export function corridorTag(props: CorridorProps, unit: FlowUnit, format: NumberFormat): WantedTag | null {
  const { route, scene, added, timing, flow = 0, mark } = props;
  const loading = loadingOf(props);
  const parts: TagPart[] = [];
  const builtNow = added - (timing?.earlier ?? 0);
  if (builtNow > 0) parts.push({ text: `+${builtNow}` });
  else if (timing?.nextYear !== undefined && !loading && !mark)
    parts.push({ text: String(timing.nextYear), colour: "var(--text-muted)" });
  if (timing?.years?.length && !loading && !mark) {
    const span = new Set([timing.years[0], timing.years.at(-1)]);
    parts.push({ text: [...span].join("–"), colour: "var(--text-muted)" });
  }
  if (mark?.outaged) parts.push({ text: "×", colour: "var(--danger)" });
  let optional = parts.length === 0;
  if (mark?.label) {
    optional &&= Boolean(mark.minor);
    if (!mark.minor || scene.spacing >= SPACING_FOR_MINOR_LABELS)
      parts.push({ text: mark.label, colour: markColour(mark) ?? "var(--circuit)" });
  } else if (loading) {
    const { share, level } = loading;
    const colour = loadingColour(level);
    optional &&= level !== "over" && (unit === "percent" || !scene.showsFigures);
    if (unit === "MW")
      parts.push({ text: format.number(Math.abs(flow), Math.abs(flow) < 10 ? 1 : 0), colour });
    if (unit === "percent" && share && scene.spacing >= SPACING_FOR_PERCENTAGES[level])
      parts.push({ text: format.percent(share, loadingDigits(loading)), colour });
  }
  if (parts.length === 0 || (scene.spacing < SPACING_FOR_TAGS && !mark?.outaged)) return null;
  return { parts, fontSize: scene.tagFontSize, on: route, optional };
}

export function busTag(scene: Scene, bus: number, mark: BusMark | undefined): WantedTag | null {
  if (!mark?.label || (mark.minor && !scene.showsFigures)) return null;
  const colour = markColour(mark) ?? (mark.cutOff ? "var(--danger)" : "var(--circuit)");
  return { parts: [{ text: mark.label, colour }], fontSize: scene.fontSize, on: scene.buses[bus].at };
}
