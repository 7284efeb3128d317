import type { ConstructionStep } from "../search/algorithm";
import type { GenerationRecord } from "../search/run";
import { amount, columns } from "./terminal";

const RANKS_SHOWN = 3;

function reasonFor({
  action,
  rule,
  violation,
  outage,
  scenario,
  ranking,
  postponedTo,
}: ConstructionStep): string {
  if (postponedTo !== undefined) return `it is built in ${postponedTo} instead`;
  if (action === "remove") return "the plan needs it no more";
  if (action === "keep") return `the plan ${violation ? "fails" : "costs more"} without it`;
  const ranks = ranking
    .slice(0, RANKS_SHOWN)
    .map(({ corridor, score }) => `${corridor} ${Number(score.toPrecision(4))}`);
  return `${rule}${scenario ? `, in ${scenario}` : ""}${outage ? `, with ${outage} out` : ""}: ${ranks.join(", ")}`;
}

/** A constructive heuristic's moves as a table; nothing for another algorithm. */
export function describeSteps(history: readonly GenerationRecord[]): string[] {
  const rows = history.flatMap(({ generation, step }) => {
    if (!step) return [];
    const violation = step.action === "keep" ? 0 : (step.violation ?? 0);
    return [
      [
        String(generation),
        `${step.action} ${step.corridor}${step.year === undefined ? "" : `@${step.year}`}`,
        amount(violation, 1),
        reasonFor(step),
      ],
    ];
  });
  return rows.length > 0 ? [...columns([["Step", "Move", "Violation (MW)", "Why"], ...rows]), ""] : [];
}
