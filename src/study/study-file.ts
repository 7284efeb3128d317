/** What `study` returns, read back as a study with its runs. */
import { InputError } from "../case/localized";
import { fieldsOf, migrate, STUDY_FILE } from "../formats/project/migrate";
import { readShape, studyFileSchema } from "../formats/project/schema";
import { BEST_PLANS_KEPT, type FinishedRun, runId } from "./finished-run";
import { readStudySpec, type StudySpec, schedule } from "./spec";

export const STUDY_FORMAT = "aga-pet-study";

/** Also one that an earlier release printed, without a `format`. */
export function isStudyFile(value: unknown): boolean {
  const { format, tests, bestKnown } = fieldsOf(value);
  return format === STUDY_FORMAT || (format === undefined && Array.isArray(tests) && bestKnown !== undefined);
}

function refuse(en: string, pt: string): never {
  throw new InputError({ en, pt });
}

/** The plans and their costs are as the file has them: see `verifyRuns`. Its statistics are not read. */
export function readStudyFile(value: unknown): { spec: StudySpec; runs: FinishedRun[] } {
  const fields = fieldsOf(value);
  if (!isStudyFile(value))
    refuse("This is not the result of a study.", "Isto não é o resultado de um estudo.");
  if (fields.format === undefined)
    refuse(
      "This study is from an earlier release, which left out its case and its runs' histories. Run it again: its seeds give the same plans.",
      "Este estudo é de uma versão anterior, que omitia o caso e o histórico das execuções. Execute-o de novo: suas sementes dão os mesmos planos.",
    );
  const { design, tests, ...file } = readShape(studyFileSchema, migrate(STUDY_FILE, fields.version, fields));
  // A program's algorithm comes as a description, and never as code.
  const described = design.map((test) =>
    test.own === undefined ? test : { ...test, own: { ...fieldsOf(test.own), source: undefined } },
  );
  const spec = readStudySpec({ ...file, tests: described });
  const due = new Set(schedule(spec).map(runId));
  const runs = tests.flatMap(({ results }, test) =>
    results.map(({ plans, plan, fitness, history, ...run }): FinishedRun => {
      const { seed, evaluations, generations, seconds, improvements = [] } = run;
      if (!due.delete(runId({ test, seed })))
        refuse(
          `Test ${test + 1}, seed ${seed}: this run is given twice, or is not among the study's.`,
          `Teste ${test + 1}, semente ${seed}: esta execução aparece duas vezes, ou não é do estudo.`,
        );
      const counts = [...history.map((record) => record.evaluations), ...improvements.map(([at]) => at)];
      if (
        Math.min(evaluations, generations, seconds) < 0 ||
        counts.some((count) => count < 0 || count > evaluations)
      )
        refuse(
          `Test ${test + 1}, seed ${seed}: its effort is negative, or less than its history says.`,
          `Teste ${test + 1}, semente ${seed}: seu esforço é negativo, ou menor do que diz seu histórico.`,
        );
      return {
        test,
        ...run,
        plans: plans.slice(0, BEST_PLANS_KEPT),
        nearest: plans.length === 0 && plan !== null ? { plan, fitness: fitness ?? 0 } : null,
        curve: {
          evaluations: history.map((record) => record.evaluations),
          bestFeasible: history.map((record) => record.bestFeasible),
          bestFitness: history.map((record) => record.bestFitness),
        },
      };
    }),
  );
  return { spec, runs };
}
