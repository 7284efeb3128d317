import { type ReactElement, useMemo } from "react";
import { reportOn } from "../../../study/report";
import { useLanguage } from "../../i18n";
import type { StudyRecord } from "../../state/studies";
import { BoxPlotCard } from "./BoxPlotCard";
import { ConvergenceCard } from "./ConvergenceCard";
import { CorridorsCard } from "./CorridorsCard";
import { DifferenceCard } from "./DifferenceCard";
import { IndicesCard } from "./IndicesCard";
import { RunsCard } from "./RunsCard";
import { StudyHeader } from "./StudyHeader";
import { useThrottled } from "./useThrottled";
import "./results.css";

/** Small runs finish many times a second, and drawing each would take the workers' time. */
const REDRAW_MS = 600;

export function StudyResults({ study }: { study: StudyRecord }): ReactElement {
  const language = useLanguage();
  const { spec, status } = study;
  const runs = useThrottled(study.runs, status === "running" ? REDRAW_MS : 0);
  const report = useMemo(() => reportOn(spec, runs, language), [spec, runs, language]);
  const cards = useMemo(
    () => (
      <>
        <IndicesCard report={report} />
        {report.spec.tests.length > 1 && <DifferenceCard report={report} />}
        <div className="result-columns">
          <BoxPlotCard report={report} />
          <ConvergenceCard report={report} />
        </div>
        <CorridorsCard report={report} />
        <RunsCard report={report} />
      </>
    ),
    [report],
  );
  return (
    <>
      <StudyHeader study={study} />
      {cards}
    </>
  );
}
