/** All that `guest.js` may send. Plans and numbers come as text, since JSON has no NaN and no Infinity. */
import * as z from "zod/mini";

// A content security policy reports even a caught attempt at `new Function`.
z.config({ jitless: true });

const text = z.string();
const id = z.int();

export const plan = z.nullable(text);
export const plans = z.nullable(z.array(plan));

export const individual = z.nullable(
  z.object({
    id,
    fitness: text,
    /** Of one that the code made itself. */
    made: z.optional(
      z.object({ plan, key: text, origin: z.optional(id), indices: plan, figures: z.array(text) }),
    ),
  }),
);
export const individuals = z.nullable(z.array(individual));
export type SentIndividual = z.infer<typeof individual>;

export const reply = z.object({ value: z.optional(z.unknown()), drawn: z.int() });
export const flag = z.boolean();
export const stack = text;

/** `line` is that of its search, and `null` without one. */
export const description = z.object({
  name: z.optional(z.unknown()),
  parameters: z.optional(z.unknown()),
  stages: z.boolean(),
  line: z.nullable(z.int()),
});

export const step = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("done") }),
  z.object({
    kind: z.literal("loop"),
    /** Of each operator that it has. */
    lines: z.record(text, z.int()),
    settings: z.record(text, z.unknown()),
    startPlans: z.array(plan),
  }),
  z.object({
    kind: z.literal("plans"),
    proposals: z.nullable(
      z.array(z.object({ plan, cutoff: text, needsIndices: flag, parent: z.optional(id) })),
    ),
  }),
]);
export type Step = z.infer<typeof step>;

export const question = z.discriminatedUnion("about", [
  z.object({ about: z.literal("genetic"), name: text, operators: z.record(text, text) }),
  z.object({
    about: z.literal("record"),
    population: z.nullable(z.array(z.nullable(id))),
    limits: z.optional(z.object({ maxGenerations: text, stagnation: text, stagnatesWhileInfeasible: flag })),
  }),
  z.object({ about: z.literal("inspect"), plan }),
  z.object({ about: z.literal("formatPlan"), plan }),
  z.object({ about: z.literal("parsePlan"), text }),
  z.object({ about: z.literal("log"), text }),
  z.object({ about: z.literal("countEvaluation") }),
  z.object({ about: z.literal("evaluationsLeft") }),
  z.object({
    about: z.literal("solve"),
    problem: text,
    options: z.optional(z.record(text, z.union([text, z.number(), flag]))),
  }),
]);
export type Question = z.infer<typeof question>;

/** Still to be checked: what is no number stays as its text, for the message. */
export function readPlan(sent: string | null): Uint8Array {
  const counts = sent === "" ? [] : sent?.split(",").map((count) => (Number.isNaN(+count) ? count : +count));
  return counts as unknown as Uint8Array;
}
