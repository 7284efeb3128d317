/** Typed, valid items from untrusted values. Nothing here touches a store or the browser. */

import { InputError } from "../../../case/localized";
import { type Case, withDcImplied } from "../../../case/model";
import { readCase } from "../../../formats/case-json";
import { fingerprint } from "../../../formats/project/checksum";
import {
  caseSchema,
  experimentSchema,
  proofSchema,
  readShape,
  runSchema,
  sessionSchema,
  studyRunsSchema,
  studySchema,
  sweepSchema,
} from "../../../formats/project/schema";
import { readModel } from "../../../search/combinations";
import {
  checkParameter,
  RUN_PARAMETERS,
  type RunSettings,
  readOwnAlgorithm,
  readSearchSettings,
  readSettings,
  SEARCH_PARAMETERS,
  type SearchSettings,
  WORKERS_PARAMETER,
} from "../../../search/parameters";
import { isLargeNetwork } from "../../../search/plus/parameters";
import type { RunSpec } from "../../../search/run";
import { type FinishedRun, runId } from "../../../study/finished-run";
import {
  readStudySpec,
  readTest,
  STUDY_PARAMETERS,
  type StudySettings,
  type StudySpec,
} from "../../../study/spec";
import { caseAt, GROWTH_PARAMETERS, type Growth } from "../../../study/sweep";
import type { InspectorPlans } from "../../state/inspected";
import type { Unsaved } from "../../state/interrupted";
import { type OwnSetup, ourSettingsIn, ownValuesOf } from "../../state/own-settings";
import type { ProofRecord } from "../../state/proofs";
import type { RunRecord } from "../../state/runs";
import { type StudyDraft, type StudyHead, type StudyRecord, withRuns } from "../../state/studies";
import type { SweepRecord } from "../../state/sweeps";
import { assertPlansFit } from "./plan-check";

/** A case and its settings. */
export type Setup = Omit<RunSpec, "startPlans">;

/** A case with all that was set up around it. Its network may have problems. */
export interface Experiment extends Setup, Pick<InspectorPlans, "plan" | "comparedPlan"> {
  studyDraft: StudyDraft | null;
}

export interface SavedCase {
  id: string;
  /** Milliseconds since 1970. */
  savedAt: number;
  experiment: Experiment;
}

/** Where a tab was. */
export interface Session {
  caseId: string;
  experiment: Experiment;
  /** The `revisionOf` the stored case that `experiment` grew from. */
  base: string | null;
  workers: number | null;
  runId: string | null;
  studyId: string | null;
  /** Only in a tab's own copy: in another tab the work may still be going on. */
  unsaved?: Unsaved;
}

export interface StudyRun {
  studyId: string;
  order: number;
  run: FinishedRun;
}

/** The content of one stored record. */
export interface Item<Data = object> {
  kind: string;
  data: Data;
}

export const SESSION_KEY = "session/last";

export function keyOf({ kind, data }: Item): string {
  if (kind === "session") return SESSION_KEY;
  const { id, studyId, run } = data as StudyRun & { id: string };
  return kind === "study-run" ? `${kind}/${studyId}/${runId(run)}` : `${kind}/${id}`;
}

/** For the key of a study's run, the key of the study. */
export function studyKeyOf(key: string): string | undefined {
  const [kind, studyId] = key.split("/");
  return kind === "study-run" ? `study/${studyId}` : undefined;
}

/** Changes with the network and the settings, and not with the plan that is being looked at. */
export function revisionOf({ network, model, search, own, solver, seed }: Experiment): string {
  return (
    fingerprint(network) +
    fingerprint({ model: withDcImplied(model), search, ...(own && { own }), solver, seed })
  );
}

type Values = Record<string, unknown>;
type RawSpec = { model: Values; search: Values; own?: unknown; solver: string; seed: number };

/**
 * Settings that lack the regional search were stored before it. Where it would change their plans, it is off.
 */
function readStoredSearch(network: Case, search: Values): SearchSettings {
  return readSettings<SearchSettings>(
    SEARCH_PARAMETERS,
    isLargeNetwork(network) ? { regions: false, ...search } : search,
  );
}

export function readStoredStudy(value: unknown): StudySpec {
  const spec = readStudySpec(value);
  const { tests } = value as { tests: { search?: Values }[] };
  return {
    ...spec,
    tests: spec.tests.map((test, at) => ({
      ...test,
      search: test.own ? test.search : readStoredSearch(spec.network, tests[at].search ?? {}),
    })),
  };
}

function readAlgorithm(network: Case, { search, own: given }: RawSpec): Pick<Setup, "search" | "own"> {
  if (given === undefined) return { search: readStoredSearch(network, search) };
  const own = readOwnAlgorithm(given);
  const { algorithm: _, ...ours } = ourSettingsIn(search, own);
  return { search: { ...readStoredSearch(network, ours), ...readSearchSettings(search, own) }, own };
}

export function readOwnSetups(owns?: { own: unknown; values: Values }[]): { owns?: OwnSetup[] } {
  const read = owns?.map((setup) => {
    const own = readOwnAlgorithm(setup.own);
    return { own, values: ownValuesOf(own, setup.values) };
  });
  return read ? { owns: read } : {};
}

export function readSpec(network: Case, spec: RawSpec): Setup {
  const { model, solver, seed } = spec;
  return {
    network,
    model: readModel(model).model,
    ...readAlgorithm(network, spec),
    ...readSettings<RunSettings>(RUN_PARAMETERS, { solver, seed }),
  };
}

function readExperiment(value: unknown): Experiment {
  const { network, plan, comparedPlan, studyDraft: draft, ...spec } = readShape(experimentSchema, value);
  const studyDraft = draft && {
    design: {
      name: draft.design.name,
      ...readSettings<StudySettings>(STUDY_PARAMETERS, draft.design),
      tests: draft.design.tests.map((test, at) =>
        test.own
          ? readTest(test, at)
          : { name: test.name, search: readStoredSearch(draft.problem?.network ?? network, test.search) },
      ),
    },
    problem: draft.problem && {
      network: draft.problem.network,
      model: readModel(draft.problem.model).model,
    },
  };
  return { ...readSpec(network, spec), plan, comparedPlan, studyDraft };
}

export function readSavedCase(value: unknown): SavedCase {
  const saved = readShape(caseSchema, value);
  return { ...saved, experiment: readExperiment(saved.experiment) };
}

function readRunSpec({
  startPlans,
  ...spec
}: RawSpec & { network: unknown; startPlans?: string[] }): RunSpec {
  return { ...readSpec(readCase(spec.network), spec), ...(startPlans && { startPlans }) };
}

export function readSession(value: unknown): Session {
  const { unsaved, ...session } = readShape(sessionSchema, value);
  const workers = checkParameter(WORKERS_PARAMETER, session.workers) ? null : session.workers;
  const place = { ...session, workers, experiment: readExperiment(session.experiment) };
  if (!unsaved) return place;
  const { run, race } = unsaved;
  return {
    ...place,
    unsaved: {
      run: run && readRunSpec(run),
      race: race && {
        spec: readRunSpec(race.spec),
        algorithms: race.algorithms,
        ...readOwnSetups(race.owns),
      },
    },
  };
}

export function readRun(value: unknown): RunRecord {
  const { origin, ...run } = readShape(runSchema, value);
  const spec = readRunSpec(run.spec);
  const { network } = spec;
  assertPlansFit(network, run.result);
  assertPlansFit(network, { plans: run.result.history.flatMap(({ step }) => step ?? []), nearest: null });
  return { ...run, spec, ...(origin && { origin: readRunSpec(origin) }) };
}

export function readStudyHead(value: unknown): StudyHead {
  const head = readShape(studySchema, value);
  return { ...head, spec: readStoredStudy(head.spec) };
}

export function assertRunOf(spec: StudySpec, run: FinishedRun): void {
  const { test, seed } = run;
  assertPlansFit(spec.network, run);
  if (spec.tests[test] && seed >= spec.seed && seed < spec.seed + spec.runs) return;
  throw new InputError({
    en: `The study has no test ${test + 1} with seed ${seed}.`,
    pt: `O estudo não tem o teste ${test + 1} com a semente ${seed}.`,
  });
}

/** A study with its runs, as a project file holds it. One that was running arrives paused. */
export function readStudy(value: unknown): StudyRecord {
  const head = readStudyHead(value);
  const { runs } = readShape(studyRunsSchema, value);
  for (const run of runs) assertRunOf(head.spec, run);
  const status = head.status === "running" ? "paused" : head.status;
  return withRuns({ ...head, status }, [...new Map(runs.map((run) => [runId(run), run])).values()]);
}

export function readSweep(value: unknown): SweepRecord {
  const sweep = readShape(sweepSchema, value);
  const growth = readSettings<Growth>(GROWTH_PARAMETERS, sweep.spec.growth);
  const spec = { ...readSpec(readCase(sweep.spec.network), sweep.spec), growth };
  caseAt(spec, growth.steps);
  assertPlansFit(spec.network, { plans: sweep.points.flatMap(({ best }) => best ?? []), nearest: null });
  // A step that is missing is run again.
  const points = Array.from({ length: growth.steps + 1 }).flatMap(
    (_, step) => sweep.points.find((point) => point.step === step) ?? [],
  );
  return { ...sweep, spec, points, finished: sweep.finished && points.length > growth.steps };
}

export function readProof(value: unknown): ProofRecord {
  const proof = readShape(proofSchema, value);
  const network = readCase(proof.network);
  assertPlansFit(network, { plans: [], nearest: proof.incumbent });
  return { ...proof, network, model: readModel(proof.model).model };
}
