import { least } from "d3-array";
import { type ReactElement, useMemo, useState } from "react";
import { listedCost } from "../../../../case/objective";
import { parsePlan } from "../../../../case/plan";
import type { PlanResult } from "../../../../operation/result";
import { DEFAULT_SEARCH } from "../../../../search/parameters";
import { listSettings } from "../../../../study/labels";
import { reportOn, type TestReport } from "../../../../study/report";
import { STUDY_PARAMETERS, totalRuns } from "../../../../study/spec";
import { defineMessages, useFormat, useLanguage, useMessages } from "../../../i18n";
import { Assumptions } from "../../../shared/plan/Assumptions";
import { useReferences } from "../../../shared/plan/known-plans";
import { InspectionError } from "../../../shared/plan/plan-parts";
import { useInspection } from "../../../shared/plan/useInspection";
import { OperationSections, PlanSection } from "../../../shared/report/PlanSections";
import { ProofSection } from "../../../shared/report/ProofSection";
import { ModelSection, ReportTable, Settings } from "../../../shared/report/parts";
import { ReportPage } from "../../../shared/report/ReportPage";
import { shareMessages } from "../../../shared/share/messages";
import { navigate } from "../../../state/route";
import type { StudyRecord } from "../../../state/studies";
import { studyTitle } from "../describe";
import { BoxPlotCard } from "./BoxPlotCard";
import { ConvergenceCard } from "./ConvergenceCard";
import { CorridorsCard } from "./CorridorsCard";
import { DifferenceCard } from "./DifferenceCard";
import { IndicesCard } from "./IndicesCard";
import { EffortNotice, ImportNotice } from "./StudyNotices";
import { TargetCard } from "./TargetCard";

const messages = defineMessages({
  en: {
    kind: "Study report",
    tests: "Tests",
    test: "Test",
    settings: "Settings",
    unfinished: (done: string, all: string) =>
      `The study is not finished: this report has ${done} of its ${all} runs.`,
    best: (test: string, seed: number) => `The cheapest plan found: ${test}, seed ${seed}`,
  },
  pt: {
    kind: "Relatório do estudo",
    tests: "Testes",
    test: "Teste",
    settings: "Ajustes",
    unfinished: (done, all) => `O estudo não terminou: este relatório tem ${done} de suas ${all} execuções.`,
    best: (test, seed) => `O plano mais barato encontrado: ${test}, semente ${seed}`,
  },
});

/** The study as it stood when the report was opened, and its cheapest plan, laid out for paper. */
export default function StudyReportPage({ study }: { study: StudyRecord }): ReactElement {
  const text = useMessages(messages);
  const { effects } = useMessages(shareMessages);
  const language = useLanguage();
  const format = useFormat();
  const [{ id, spec, runs }] = useState(study);
  const { network, model } = spec;
  const references = useReferences(network, model);
  const report = useMemo(
    () => reportOn(spec, runs, language, references),
    [spec, runs, language, references],
  );
  const best = least(
    report.tests.flatMap((test) => test.runs).filter(({ plans }) => plans.length > 0),
    ({ plans }) => listedCost(plans[0]),
  );
  const plan = useMemo(() => (best ? parsePlan(network, best.plans[0].plan) : null), [network, best]);
  const inspection = useInspection(network, model, plan);
  const { judged, pending } = inspection;
  const [completed, setCompleted] = useState<PlanResult | null>(null);
  const shared = useMemo(() => {
    const { network, model, ...design } = spec;
    const search = spec.tests.find(({ own }) => !own)?.search ?? DEFAULT_SEARCH;
    return { spec: { network, model, search, solver: spec.solver, seed: spec.seed }, study: design };
  }, [spec]);
  const settingsOf = (test: TestReport): string =>
    listSettings(test, language)
      .map(({ words }) => words)
      .join("; ");

  return (
    <ReportPage
      kind={text.kind}
      title={studyTitle(spec, language)}
      shared={shared}
      effect={effects.study}
      notesKey={`study.${id}`}
      isPending={pending || completed !== judged}
      onBack={() => navigate("compare")}
    >
      {!judged && <Assumptions network={network} model={spec.model} />}
      <ModelSection network={network} model={model} />
      <h3>{text.tests}</h3>
      <Settings parameters={Object.entries(STUDY_PARAMETERS)} values={spec} />
      <ReportTable
        title={null}
        table={{
          label: text.tests,
          rows: report.tests,
          keyOf: ({ index }) => index,
          columns: [
            { header: text.test, value: ({ label }) => label },
            { header: text.settings, value: settingsOf },
          ],
        }}
      />
      {runs.length < totalRuns(spec) && (
        <p>
          <strong>{text.unfinished(format.number(runs.length), format.number(totalRuns(spec)))}</strong>
        </p>
      )}
      <ImportNotice study={study} />
      <EffortNotice report={report} onPaper />
      <IndicesCard report={report} />
      {spec.tests.length > 1 && <DifferenceCard report={report} />}
      <BoxPlotCard report={report} />
      <ConvergenceCard report={report} />
      <TargetCard report={report} />
      <CorridorsCard report={report} />
      <InspectionError {...inspection} />
      {best && judged && (
        <PlanSection
          title={text.best(report.tests[best.test].label, best.seed)}
          judged={judged}
          onComplete={setCompleted}
        />
      )}
      <ProofSection spec={shared.spec} />
      {judged && <OperationSections judged={judged} />}
    </ReportPage>
  );
}
