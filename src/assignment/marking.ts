/** Marks a class. Only the plan and the student's number are taken from an answer. */
import { describeError } from "../case/localized";
import type { Case, ModelSettings } from "../case/model";
import { referencesFor } from "../case/references";
import type { RunSpec } from "../search/run";
import { type Assignment, loadsKey } from "./assignment";
import { shortSearch } from "./best-known";
import type { CheapestPlan, Judgement } from "./judge";
import { caseFor } from "./loads";
import { assertAnswerCount, type Entry, type Rejection, takeRoll } from "./roll";
import type { Submission } from "./submission";

/** The cheapest plan known to be feasible on one student's loads. */
export interface Best extends CheapestPlan {
  /** `proved` and `reference` are the built-in reference plans; `answer` is any student's plan. */
  from: "proved" | "reference" | "search" | "answer";
}

export interface Mark extends Entry, Judgement {
  /** `null` if no feasible plan is known, and `undefined` until it is worked out. */
  best?: Best | null;
}

export interface Marking {
  marks: Mark[];
  rejections: Rejection[];
}

export interface MarkingEngine {
  judge(network: Case, model: ModelSettings, plan: string): Promise<Judgement>;
  cheapestFeasible(network: Case, model: ModelSettings, plans: string[]): Promise<CheapestPlan | null>;
  /** The best feasible plan found. */
  search(spec: RunSpec): Promise<string | null>;
}

/** What the search found, by `loadsKey`. These plans too are evaluated again. */
export type FoundPlans = Readonly<Record<string, string | null>>;

export interface MarkingOptions {
  /** Whether a search joins in finding the best plan. */
  search: boolean;
  found?: FoundPlans;
  onFound?(key: string, plan: string | null): void;
  /** Called once every answer is judged, and again as each best plan is known. */
  onProgress?(marking: Marking): void;
}

/** (cost − best) / best. Only a feasible plan has one, and a best of 0 leaves no ratio. */
export function gapOf({ feasible, cost, best }: Mark): number | null {
  if (!feasible || cost === null || !best) return null;
  const excess = cost - best.cost;
  if (excess <= 1e-9 * Math.abs(best.cost)) return 0;
  return best.cost === 0 ? null : excess / Math.abs(best.cost);
}

/** With no `answers`, this is the best known cost that a student may be shown. */
export async function findBest(
  engine: MarkingEngine,
  assignment: Assignment,
  student: string,
  answers: readonly string[],
  { search, found = {}, onFound }: MarkingOptions,
): Promise<Best | null> {
  const { model } = assignment;
  const network = caseFor(assignment, student);
  const key = loadsKey(assignment, student);
  const candidates: Pick<Best, "plan" | "from">[] = [];
  const own = referencesFor(network, model).at(0);
  // With other loads the reference plan proves nothing, but it may still be the best.
  const reference = own ?? referencesFor(assignment.network, model).at(0);
  if (reference)
    candidates.push({ plan: reference.plan, from: own?.status === "optimal" ? "proved" : "reference" });
  if (search && !own) {
    const isNew = !Object.hasOwn(found, key);
    const plan = isNew ? await engine.search(shortSearch(network, model)) : found[key];
    if (isNew) onFound?.(key, plan);
    if (plan !== null) candidates.push({ plan, from: "search" });
  }
  const best = await engine.cheapestFeasible(network, model, [
    ...candidates.map(({ plan }) => plan),
    ...answers,
  ]);
  return best && { ...best, from: candidates.find(({ plan }) => plan === best.plan)?.from ?? "answer" };
}

/** Where the solver fails on a plan, that answer gets no verdict and the others do. */
async function judgeAll(
  engine: MarkingEngine,
  assignment: Assignment,
  submissions: readonly Submission[],
): Promise<Marking> {
  const { entries, rejections } = takeRoll(assignment, submissions);
  const outcomes = await Promise.allSettled(
    entries.map(({ answer }) =>
      engine.judge(caseFor(assignment, answer.student), assignment.model, answer.plan),
    ),
  );
  const marks: Mark[] = [];
  for (const [index, outcome] of outcomes.entries()) {
    const { place, source, answer } = entries[index];
    if (outcome.status === "fulfilled") marks.push({ ...entries[index], ...outcome.value });
    else if (outcomes.every(({ status }) => status === "rejected")) throw outcome.reason;
    else
      rejections.push({
        place,
        source,
        name: answer.name,
        student: answer.student,
        reason: describeError(outcome.reason),
      });
  }
  return { marks, rejections };
}

export async function markAnswers(
  engine: MarkingEngine,
  assignment: Assignment,
  submissions: readonly Submission[],
  options: MarkingOptions,
): Promise<Marking> {
  assertAnswerCount(submissions);
  const judged = await judgeAll(engine, assignment, submissions);
  const { rejections } = judged;
  let { marks } = judged;
  options.onProgress?.({ marks, rejections });

  // Sorted, so that the best of several equal plans does not hang on the order of the files.
  const plans = [...new Set(marks.filter(({ cost }) => cost !== null).map(({ plan }) => plan))].sort();
  const keyOf = ({ answer }: Mark): string => loadsKey(assignment, answer.student);
  await Promise.all(
    [...new Set(marks.map(keyOf))].map(async (key) => {
      const best = await findBest(engine, assignment, key, plans, options);
      marks = marks.map((mark) => (keyOf(mark) === key ? { ...mark, best } : mark));
      options.onProgress?.({ marks, rejections });
    }),
  );
  return { marks, rejections };
}
