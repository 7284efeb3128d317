import { Play } from "lucide-react";
import { type FormEvent, type ReactElement, useId, useState } from "react";
import { findBuiltIn } from "../../../../case/built-ins";
import { describeError, type Localized } from "../../../../case/localized";
import { caseTitle } from "../../../../case/titles";
import { assertOffered } from "../../../../search/combinations";
import { WORKERS_PARAMETER } from "../../../../search/parameters";
import { describeModel } from "../../../../study/model-words";
import {
  inTest,
  readStudySpec,
  runsOnce,
  STUDY_PARAMETERS,
  type StudyDesign,
  type StudySettings,
  totalRuns,
} from "../../../../study/spec";
import { useFormat, useLanguage, useMessages } from "../../../i18n";
import type { NumberFormat } from "../../../i18n/numbers";
import { Button, Card, Notice, ParameterField, ParameterForm, Select } from "../../../kit";
import { useBuiltInOptions } from "../../../shared/open-case/CasePicker";
import { ModelForm } from "../../../shared/open-case/ModelForm";
import { startStudy, useStudies } from "../../../state/studies";
import { builtInIdOf, changeRunSettings, useWorkspace } from "../../../state/workspace";
import { setupMessages } from "./messages";
import { NameField } from "./NameField";
import type { Draft } from "./useDraft";

const OPEN_CASE = "open";
const OWN_CASE = "own";

function CaseField({ draft: { problem, changeProblem } }: { draft: Draft }): ReactElement {
  const id = useId();
  const text = useMessages(setupMessages);
  const language = useLanguage();
  const open = useWorkspace((workspace) => workspace.network);
  const value = problem ? (builtInIdOf(problem.network) ?? OWN_CASE) : OPEN_CASE;
  const builtIns = useBuiltInOptions();
  const options = [
    { value: OPEN_CASE, label: text.openCase(caseTitle(open, language)) },
    ...(problem && value === OWN_CASE ? [{ value, label: caseTitle(problem.network, language) }] : []),
    ...builtIns,
  ];
  function choose(chosen: string): void {
    const builtIn = findBuiltIn(chosen);
    changeProblem(builtIn ? { network: builtIn.network, model: builtIn.model } : null);
  }
  return (
    <div className="setup-field">
      <label htmlFor={id}>{text.case}</label>
      <Select id={id} label={text.case} value={value} options={options} onChange={choose} />
    </div>
  );
}

/** `2 × 10 + 1`: a test that uses no seed runs once. */
function sumOfRuns({ tests, runs }: StudyDesign, format: NumberFormat): string {
  const once = tests.filter(runsOnce).length;
  const repeated = tests.length - once;
  if (repeated === 0) return `${once} × 1`;
  return `${repeated} × ${format.number(runs)}${once > 0 ? ` + ${once}` : ""}`;
}

const OTHER_ALGORITHM: Localized = {
  en: "Choose another algorithm for it, or the DC model.",
  pt: "Escolha outro algoritmo para ele, ou o modelo DC.",
};

export function SettingsCard({ draft }: { draft: Draft }): ReactElement {
  const text = useMessages(setupMessages);
  const format = useFormat();
  const language = useLanguage();
  const workers = useWorkspace((workspace) => workspace.workers);
  const anotherRuns = useStudies(({ records }) => records.some((study) => study.status === "running"));
  const [refusal, setRefusal] = useState<Localized | null>(null);
  const { spec } = draft;

  function start(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    try {
      for (const [test, { search }] of spec.tests.entries())
        inTest(test, () =>
          assertOffered({ ...spec.model, algorithm: search.algorithm }, () => OTHER_ALGORITHM),
        );
      startStudy(readStudySpec(spec));
      scrollTo(0, 0);
    } catch (error) {
      setRefusal(describeError(error));
    }
  }

  return (
    <Card title={text.settings}>
      <form className="stack" noValidate onSubmit={start} onChange={() => setRefusal(null)}>
        <NameField value={spec.name} onChange={(name) => draft.changeDesign({ name })} />
        <CaseField draft={draft} />
        <details className="setup-model">
          <summary>
            {text.model}: <span className="muted">{describeModel(spec.model, language)}</span>
          </summary>
          <ModelForm network={spec.network} model={spec.model} onChange={draft.changeModel} />
        </details>
        <div className="parameter-form">
          <ParameterForm<StudySettings>
            table={STUDY_PARAMETERS}
            values={spec}
            onChange={draft.changeDesign}
          />
          <ParameterField
            parameter={WORKERS_PARAMETER}
            value={workers}
            onChange={(value) => changeRunSettings({ workers: value as number | null })}
          />
        </div>
        {refusal && (
          <Notice tone="danger" title={text.cannotStart}>
            {refusal[language]}
          </Notice>
        )}
        <Button needsEntries type="submit" variant="primary" size="large" icon={Play}>
          {text.start}
        </Button>
        <p className="setup-size muted">
          {text.size(sumOfRuns(spec, format), format.number(totalRuns(spec)))}
          {anotherRuns && `. ${text.pausesOther}`}
        </p>
      </form>
    </Card>
  );
}
