import { type ReactElement, useMemo } from "react";
import { reportOn } from "../../../../study/report";
import { useLanguage } from "../../../i18n";
import { Assumptions } from "../../../shared/plan/Assumptions";
import { useReferences } from "../../../shared/plan/known-plans";
import { ProblemNotice } from "../../../shared/runs/ProblemNotice";
import { UnsolvedNotice } from "../../../shared/runs/UnsolvedNotice";
import type { StudyRecord } from "../../../state/studies";
import { useWorkspace } from "../../../state/workspace";
import { BoxPlotCard } from "./BoxPlotCard";
import { ConvergenceCard } from "./ConvergenceCard";
import { CorridorsCard } from "./CorridorsCard";
import { DifferenceCard } from "./DifferenceCard";
import { IndicesCard } from "./IndicesCard";
import { RunsCard } from "./RunsCard";
import { StudyHeader } from "./StudyHeader";
import { EffortNotice, ImportNotice } from "./StudyNotices";
import { TargetCard } from "./TargetCard";
import { useThrottled } from "./useThrottled";
import "./results.css";

/** Small runs finish many times a second, and drawing each would take the workers' time. More runs take longer to draw. */
function redrawMilliseconds({ status, runs }: StudyRecord): number {
  return status === "running" ? Math.min(600 + 5 * runs.length, 5000) : 0;
}

export function StudyResults({ study }: { study: StudyRecord }): ReactElement {
  const language = useLanguage();
  const { spec } = study;
  const hasOpenName = useWorkspace(({ network }) => network.name === spec.network.name);
  const runs = useThrottled(study.runs, redrawMilliseconds(study));
  const references = useReferences(spec.network, spec.model);
  const report = useMemo(
    () => reportOn(spec, runs, language, references),
    [spec, runs, language, references],
  );
  const cards = useMemo(
    () => (
      <>
        <IndicesCard report={report} />
        {report.spec.tests.length > 1 && <DifferenceCard report={report} />}
        <div className="result-columns">
          <ConvergenceCard report={report} />
          <TargetCard report={report} />
        </div>
        <BoxPlotCard report={report} />
        <CorridorsCard report={report} />
        <RunsCard report={report} />
      </>
    ),
    [report],
  );
  return (
    <>
      <StudyHeader study={study} />
      {/* The header tells one case from another, but not from a later edit of it. */}
      {hasOpenName && <ProblemNotice of="study" made={{ network: spec.network, model: spec.model }} />}
      <ImportNotice study={study} />
      {/* The means of a few runs would make it come and go. */}
      {study.status !== "running" && <EffortNotice report={report} />}
      <UnsolvedNotice runs={runs} />
      <Assumptions network={spec.network} model={spec.model} />
      {cards}
    </>
  );
}
