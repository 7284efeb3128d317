import { InputError } from "../case/localized";
import type { Case } from "../case/model";
import { STUDY_EXPORTS, type StudyExport } from "../study/exports";
import { type FinishedRun, pendingRuns, toFinishedRun } from "../study/finished-run";
import { reportOn, type StudyReport } from "../study/report";
import { runSpecOf, totalRuns } from "../study/spec";
import { readStudyFile } from "../study/study-file";
import { type ActiveRun, secondsLeft } from "../study/time-left";
import type { WorkerPool } from "../workers/pool";
import { runStudy } from "../workers/study-session";
import { loadSolvers, withPool, withProgress } from "./engines";
import { readWorkers } from "./options";
import { runHere } from "./run-here";
import { type PlannedStudy, planStudy, type StudyOptions, type StudyProgress } from "./study-design";
import { type StudyResult, studyResult } from "./study-result";

export type { StudyOptions };

/** Workers take the runs of our algorithms, while this thread takes the caller's own, one at a time. */
async function runAll(
  pool: WorkerPool,
  { spec, own }: PlannedStudy,
  signal: AbortSignal,
  onProgress: (progress: StudyProgress) => void,
): Promise<FinishedRun[]> {
  const ownRuns = pendingRuns(spec, []).filter(({ test }) => own[test]);
  const runs: FinishedRun[] = [];
  let active: ActiveRun[] = [];

  function report(): void {
    const left = secondsLeft(spec, runs, active, Date.now());
    onProgress({ finished: runs.length, total: totalRuns(spec), secondsLeft: left });
  }

  function onRun(run: FinishedRun): void {
    runs.push(run);
    report();
  }

  function onActive(now: ActiveRun[]): void {
    active = now;
    if (runs.length === 0) report();
  }

  async function runOwn(): Promise<void> {
    if (ownRuns.length === 0) return;
    // This thread counts as a worker, or the times of the tests could not be compared.
    const { size } = pool;
    pool.resize(Math.max(1, size - 1));
    const solvers = await loadSolvers();
    for (const key of ownRuns) {
      const algorithm = own[key.test];
      const result = algorithm && (await runHere(algorithm, runSpecOf(spec, key), { solvers, signal }));
      if (!result || signal.aborted) return;
      onRun(toFinishedRun(key, result));
    }
    pool.resize(size);
  }

  await Promise.all([runOwn(), runStudy(pool, spec, { finished: ownRuns, signal, onRun, onActive })]);
  return runs;
}

/** All that is known of the study, from which the command line also prints its tables. */
export async function studyReport(network: Case, options: StudyOptions): Promise<StudyReport> {
  const planned = planStudy(network, options);
  const runs = await withProgress(options, (signal, report) =>
    withPool(readWorkers(options), (pool) => runAll(pool, planned, signal, report)),
  );
  return reportOn(planned.spec, runs, "en");
}

/** Compares algorithms and parameters over many seeds. */
export async function study(network: Case, options: StudyOptions = {}): Promise<StudyResult> {
  // A copy, since it holds the paper's figures, which all studies share.
  return structuredClone(studyResult(await studyReport(network, options)));
}

/** What `--export` prints, from a study's result or its parsed JSON. */
export function exportStudy(result: StudyResult, format: StudyExport): string {
  if (!Object.hasOwn(STUDY_EXPORTS, format)) {
    const formats = Object.keys(STUDY_EXPORTS).join(", ");
    throw new InputError({
      en: `The format must be one of ${formats}.`,
      pt: `O formato deve ser um destes: ${formats}.`,
    });
  }
  const { spec, runs } = readStudyFile(result);
  return STUDY_EXPORTS[format](reportOn(spec, runs, "en"));
}
