/**
 * Today's shapes of what is stored and exported. Settings stay open records here: the table of
 * parameters, a layer below, checks them and fills in those that a later release has added.
 */
import * as z from "zod/mini";
import type { FieldType } from "../../case/field";
import { fieldsIn, type Section, TABLES } from "../../case/fields";
import { InputError } from "../../case/localized";
import { type Case, LIMITS } from "../../case/model";

// A content security policy reports even a caught attempt at `new Function`.
z.config({ jitless: true });

const number = z.number();
const text = z.string();
const id = z.string().check(z.regex(/^[\w-]{1,64}$/));
/** Milliseconds since 1970, within what a `Date` holds. */
const time = z.number().check(z.gte(0), z.lte(8.64e15));
const settings = z.record(text, z.unknown());
const sentence = z.object({ en: text, pt: text });

// `z.record` would drop a scenario named "__proto__".
const byName = z.custom(
  (value) => typeof value === "object" && value !== null && Object.values(value).every(Number.isFinite),
);

const FIELD_TYPES: Record<FieldType, z.ZodMiniType> = {
  number,
  integer: number,
  rating: z.nullable(number),
  text,
  flag: z.boolean(),
  position: z.tuple([number, number]),
  sentences: z.array(sentence),
  "by-scenario": byName,
  "by-year": byName,
};

function shapeOf(section: Section): Record<string, z.ZodMiniType> {
  return Object.fromEntries(
    fieldsIn(section).map(([key, { type, optional }]) => [
      key,
      optional ? z.optional(FIELD_TYPES[type]) : FIELD_TYPES[type],
    ]),
  );
}

/** Only the types are checked: a case is also saved while it has faults. */
export const draftCase = z.object({
  format: z.literal("aga-pet-case"),
  version: z.literal([1, 2, 3]),
  ...shapeOf("settings"),
  ...Object.fromEntries(
    TABLES.map((table) => [table, z.array(z.object(shapeOf(table))).check(z.maxLength(LIMITS[table]))]),
  ),
  scenarios: z.optional(z.array(z.object(shapeOf("scenarios"))).check(z.maxLength(LIMITS.scenarios))),
  economics: z.optional(z.object(shapeOf("economics"))),
  stages: z.optional(z.array(z.object(shapeOf("stages"))).check(z.maxLength(LIMITS.stages))),
  horizon: z.optional(z.object(shapeOf("horizon"))),
}) as unknown as z.ZodMiniType<Case>;

const settingsFields = { model: settings, search: settings, solver: text, seed: number };

const studyDesign = z.object({
  name: text,
  runs: number,
  seed: number,
  solver: text,
  tests: z.array(
    z.object({
      name: text,
      search: settings,
      own: z.optional(z.unknown()),
      deterministic: z.optional(z.boolean()),
    }),
  ),
});

/** An algorithm of the user's, where `search` names one. */
const ownField = { own: z.optional(z.unknown()) };
/** The user's algorithms in a race, each with the values of its own parameters. */
const ownsField = { owns: z.optional(z.array(z.object({ own: z.unknown(), values: settings }))) };

export const algorithmSchema = z.object({ id, savedAt: time, own: z.unknown(), allowed: z.boolean() });

/** A case with all that was set up around it. */
export const experimentSchema = z.object({
  network: draftCase,
  ...settingsFields,
  ...ownField,
  plan: text,
  comparedPlan: z.nullable(text),
  studyDraft: z.nullable(
    z.object({ design: studyDesign, problem: z.nullable(z.object({ network: draftCase, model: settings })) }),
  ),
});

export const caseSchema = z.object({ id, savedAt: time, experiment: experimentSchema });

export const runSpecSchema = z.object({
  network: z.unknown(),
  ...settingsFields,
  ...ownField,
  startPlans: z.optional(z.array(text)),
});

export const sessionSchema = z.object({
  caseId: id,
  experiment: experimentSchema,
  base: z.nullable(text),
  workers: z.nullable(number),
  runId: z.nullable(id),
  studyId: z.nullable(id),
  /** Only in a tab's own copy. */
  unsaved: z.optional(
    z.object({
      run: z.nullable(runSpecSchema),
      race: z.nullable(z.object({ spec: runSpecSchema, algorithms: z.array(text), ...ownsField })),
    }),
  ),
});

const pricedPlan = {
  plan: text,
  investment: number,
  operatingCost: z.optional(number),
  totalCost: z.optional(number),
  presentCost: z.optional(number),
};

const beyondBudget = z.optional(z.object({ ...pricedPlan, overBudget: number }));

const outcomeFields = {
  plans: z.array(z.object(pricedPlan)),
  generations: number,
  evaluations: number,
  unsolved: z.optional(number),
  seconds: number,
  improvements: z.optional(z.array(z.tuple([number, number]))),
  stopReason: z.enum([
    "stagnation",
    "generation-limit",
    "evaluation-limit",
    "no-new-plans",
    "exhausted",
    "finished",
    "stopped",
  ]),
};

const constructionStep = z.object({
  action: z.enum(["add", "remove", "keep"]),
  corridor: text,
  plan: text,
  violation: z.optional(number),
  rule: text,
  totalCost: z.optional(number),
  outage: z.optional(text),
  scenario: z.optional(text),
  year: z.optional(number),
  postponedTo: z.optional(number),
  ranking: z.array(z.object({ corridor: text, score: number })),
});

export const runSchema = z.object({
  id,
  name: text,
  createdAt: time,
  spec: runSpecSchema,
  origin: z.optional(runSpecSchema),
  result: z.object({
    ...outcomeFields,
    nearest: z.nullable(
      z.object({
        ...pricedPlan,
        fitness: number,
        feasible: z.boolean(),
        loadShed: number,
        islandingShed: number,
        overload: number,
        outageShed: z.optional(number),
        pricedShed: z.optional(number),
        overBudget: z.optional(number),
        budgetViolation: z.optional(number),
      }),
    ),
    tradeOff: z.optional(
      z.object({ efficient: z.array(z.object(pricedPlan)), others: z.array(z.tuple([number, number])) }),
    ),
    beyondBudget,
    lowPenalty: z.optional(z.object({ violation: number, leastViolation: number, breakEvenAlpha: number })),
    history: z.array(
      z.object({
        generation: number,
        evaluations: number,
        bestFeasible: z.nullable(number),
        bestFitness: number,
        medianFitness: number,
        stagnation: number,
        step: z.optional(constructionStep),
        raisedAlpha: z.optional(number),
      }),
    ),
  }),
});

/** A study without its runs, which are stored one by one. */
export const studySchema = z.object({
  id,
  createdAt: time,
  spec: z.unknown(),
  status: z.enum(["running", "paused", "stopped", "failed", "finished"]),
  error: z.nullable(sentence),
  imported: z.optional(z.object({ plans: number, corrected: number })),
});

export const studyRunSchema = z.object({
  test: z.int(),
  seed: z.int(),
  ...outcomeFields,
  nearest: z.nullable(z.object({ plan: text, fitness: number })),
  beyondBudget,
  curve: z.object({
    evaluations: z.array(number),
    bestFeasible: z.array(z.nullable(number)),
    bestFitness: z.array(number),
  }),
});

/** Of what `study` returns, the part that all the rest follows from. */
export const studyFileSchema = z.object({
  network: z.unknown(),
  model: settings,
  solver: text,
  seed: number,
  runs: number,
  design: z.array(z.looseObject({})),
  tests: z.array(
    z.object({
      results: z.array(
        z.object({
          seed: z.int(),
          ...outcomeFields,
          plan: z.nullable(text),
          fitness: z.nullable(number),
          history: z.array(
            z.object({ evaluations: number, bestFeasible: z.nullable(number), bestFitness: number }),
          ),
        }),
      ),
    }),
  ),
});

export const studyRunsSchema = z.object({ runs: z.array(studyRunSchema) });

/** `order` keeps the runs of a study in the order in which they finished. */
export const storedStudyRunSchema = z.object({ studyId: id, order: number, run: studyRunSchema });

export const sweepSchema = z.object({
  id,
  name: text,
  createdAt: time,
  spec: z.object({ network: z.unknown(), ...settingsFields, growth: settings }),
  points: z.array(
    z.object({
      step: z.int(),
      best: z.nullable(z.object({ plan: text, investment: number, cost: number, foundAt: z.int() })),
      unsolved: z.optional(number),
    }),
  ),
  finished: z.boolean(),
});

export const proofSchema = z.object({
  id,
  savedAt: time,
  network: z.unknown(),
  model: settings,
  status: z.enum(["optimal", "time-limit", "infeasible", "stopped"]),
  incumbent: z.nullable(z.object({ ...pricedPlan, feasibleAsRequested: z.boolean() })),
  lowerBound: z.nullable(number),
  budgetIsCause: z.optional(z.boolean()),
  outages: number,
  rounds: number,
  seconds: number,
});

export const recordSchema = z.object({ kind: text, data: z.unknown() });

/** Its items are read one by one, so that a damaged one costs no others. */
export const projectSchema = z.looseObject({
  open: z.nullable(id),
  cases: z.array(z.unknown()),
  runs: z.array(z.unknown()),
  studies: z.array(z.unknown()),
});

/** Any other list, under its name. */
export const projectListSchema = z.record(text, z.optional(z.array(z.unknown())));

export const linkSchema = z.object({
  /** The id of a built-in case, or a case. */
  case: z.unknown(),
  ...settingsFields,
  ...ownField,
  ...ownsField,
  plan: z.optional(text),
  comparedPlan: z.optional(text),
  study: z.optional(studyDesign),
});

export type LinkPayload = z.infer<typeof linkSchema>;

/** The value without unknown fields, or an `InputError` that names the first wrong one. */
export function readShape<Schema extends z.ZodMiniType>(schema: Schema, value: unknown): z.infer<Schema> {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const place = parsed.error.issues[0].path.join(".");
  throw new InputError(
    place
      ? {
          en: `The field ${place} is missing or has a wrong value.`,
          pt: `O campo ${place} está faltando ou tem um valor errado.`,
        }
      : { en: "It does not hold the expected fields.", pt: "Não contém os campos esperados." },
  );
}
