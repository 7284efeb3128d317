import type { ModelSettings } from "../../../../case/model";
import { designOf, QUICK_PRESET } from "../../../../study/presets";
import type { StudyDesign, StudyProblem, StudySpec } from "../../../../study/spec";
import { changeOpenModel } from "../../../shared/open-case/ModelForm";
import { switchToOffered } from "../../../shared/runs/offered";
import { editDraft, type StudyDraft, useStudyDraft } from "../../../state/studies";
import { useWorkspace } from "../../../state/workspace";

const FIRST_DRAFT: StudyDraft = { design: designOf(QUICK_PRESET), problem: null };

export interface Draft extends StudyDraft {
  /** Not validated: the open case may be in the middle of an edit. */
  spec: StudySpec;
  changeDesign(change: Partial<StudyDesign>): void;
  changeProblem(problem: StudyProblem | null): void;
  changeModel(change: Partial<ModelSettings>): void;
}

export function useDraft(): Draft {
  const { design, problem } = useStudyDraft((state) => state.draft) ?? FIRST_DRAFT;
  const open = useWorkspace();
  const { network, model } = problem ?? open;
  return {
    design,
    problem,
    spec: { ...design, network, model },
    changeDesign: (change) => editDraft({ design: { ...design, ...change }, problem }),
    changeProblem: (chosen) => editDraft({ design, problem: chosen }),
    changeModel: (change) =>
      problem
        ? editDraft({ design, problem: { network, model: switchToOffered({ ...model, ...change }) } })
        : changeOpenModel(change),
  };
}
