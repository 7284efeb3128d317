/** Garver's network in three stages, and the schedules that the chapter on them compares. */
import { type BuiltInCase, findBuiltIn } from "../../../case/built-ins";
import { referencesFor } from "../../../case/references";

export const STAGED = findBuiltIn("garver6-stages") as BuiltInCase;

export const BEST_SCHEDULE = referencesFor(STAGED.network, STAGED.model)[0];

export const SCHEDULES = {
  atOnce: "3-5@2030 4-6x3@2030",
  inTime: BEST_SCHEDULE.plan,
  /** Each stage's cheapest addition to the one before. */
  forward: "4-6@2030 2-3@2035 3-5@2035 4-6x2@2040",
};
