/** Between an experiment and the token of its link. */
import { BUILT_IN_CASES, findBuiltIn } from "../../../case/built-ins";
import { InputError } from "../../../case/localized";
import type { Case } from "../../../case/model";
import { parsePlan } from "../../../case/plan";
import { readCase } from "../../../formats/case-json";
import { readToken, writeToken } from "../../../formats/link/token";
import { fingerprint } from "../../../formats/project/checksum";
import { type LinkPayload, linkSchema, readShape } from "../../../formats/project/schema";
import type { StudyDesign } from "../../../study/spec";
import type { OwnSetup } from "../../state/own-settings";
import { type Experiment, readOwnSetups, readSpec, readStoredStudy, type Setup } from "../storage/items";

/** A run's case and settings, and perhaps a plan to inspect or a study of the same case and model. */
export interface Shared {
  spec: Setup;
  plan?: string;
  comparedPlan?: string;
  study?: StudyDesign;
  /** The user's algorithms in a race. */
  owns?: OwnSetup[];
}

function readLinkedCase(value: unknown): Case {
  if (typeof value !== "string") return readCase(value);
  const builtIn = findBuiltIn(value);
  if (builtIn) return builtIn.network;
  const id = value.slice(0, 40);
  throw new InputError({
    en: `This link names the built-in case "${id}", which this AGA-PET does not have. Update the app.`,
    pt: `Este link indica o caso embutido "${id}", que este AGA-PET não tem. Atualize o aplicativo.`,
  });
}

function readPayload(payload: LinkPayload): Shared {
  const { plan, comparedPlan } = payload;
  const spec = readSpec(readLinkedCase(payload.case), payload);
  for (const given of [plan, comparedPlan]) parsePlan(spec.network, given ?? "");
  if (!payload.study) return { spec, plan, comparedPlan, ...readOwnSetups(payload.owns) };
  const { network, model, ...study } = readStoredStudy({
    ...payload.study,
    network: spec.network,
    model: spec.model,
  });
  return { spec, plan, comparedPlan, study };
}

export function readLink(token: string): Shared {
  return readPayload(readToken(token));
}

/**
 * Every setting is written out, so that a later change of a default leaves the run the same.
 * Refuses what `readLink` would refuse.
 */
export function writeLink({ spec: { network, ...settings }, ...extras }: Shared): string {
  const builtIn = BUILT_IN_CASES.find((candidate) => fingerprint(candidate.network) === fingerprint(network));
  const payload = { case: builtIn?.id ?? network, ...settings, ...extras };
  readPayload(readShape(linkSchema, payload));
  return writeToken(payload);
}

export function toExperiment({ spec, plan = "", comparedPlan, study }: Shared): Experiment {
  return {
    ...spec,
    plan,
    comparedPlan: comparedPlan ?? null,
    studyDraft: study ? { design: study, problem: { network: spec.network, model: spec.model } } : null,
  };
}
