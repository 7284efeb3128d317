import { type ReactElement, type ReactNode, useMemo } from "react";
import { formatPlan } from "../../../case/plan";
import { hasStages } from "../../../case/stages";
import type { PlanResult } from "../../../operation/result";
import { useLanguage } from "../../i18n";
import { useKeptEstimates } from "../reliability/estimates";
import { Answer, Progress, ReliabilityCaveats } from "../reliability/parts";
import { energyPicture } from "../reliability/pictures";
import { RankingChart } from "../reliability/RankingChart";
import { cheapestByRule, rank, useRanking } from "../reliability/ranking";
import { caveatsOf, type Subject, useCheckSettings, useSubject } from "../reliability/subject";
import { outageTable, securityTable, worthTable, yearTable } from "../reliability/tables";
import { useReliabilityWording } from "../reliability/useReliabilityWording";
import { worthQuestion, worthsOf } from "../reliability/worth";
import { ReportDiagram, ReportFigure, ReportTable } from "./parts";

function StageFigures({
  subject,
  stage,
  children,
}: {
  subject: Subject;
  stage: number;
  children: ReactNode;
}): ReactElement {
  const { network, schedule, checks } = subject;
  const wording = useReliabilityWording(network);
  const language = useLanguage();
  const shedPrice = useCheckSettings((settings) => settings.shedPrice);
  const check = checks[stage];
  const { entrants, questions } = useRanking(subject, stage);
  const [estimate, worth, ranking] = useKeptEstimates([check, worthQuestion(check), ...questions]).found;
  const { title, overlay, legend } = useMemo(() => energyPicture(wording, estimate), [wording, estimate]);
  const year = network.stages?.at(stage)?.year;
  const dated = (caption: string): string => (year === undefined ? caption : `${year} · ${caption}`);
  const open = formatPlan(network, schedule);
  return (
    <>
      {estimate && (
        <>
          <Answer estimate={estimate} year={year} />
          <Progress estimate={estimate} seed={check.seed} />
          {children}
          {legend && (
            <ReportDiagram
              caption={dated(title)}
              network={network}
              plan={schedule}
              stage={year === undefined ? undefined : stage}
              {...overlay}
              legend={legend}
            />
          )}
          <ReportTable table={outageTable(wording, estimate)} title={dated(wording.text.outages)} />
        </>
      )}
      {worth && (
        <ReportTable
          table={worthTable(wording, network, worthsOf(check, worth), shedPrice, language)}
          title={dated(wording.text.worth)}
        />
      )}
      {ranking && entrants.length > 1 && (
        <ReportFigure network={network} caption={dated(wording.text.ranking)}>
          <RankingChart network={network} stage={stage} rows={rank(entrants, ranking)} open={open} />
        </ReportFigure>
      )}
      {ranking && (
        <ReportTable
          table={securityTable(wording, network, cheapestByRule(rank(entrants, ranking)))}
          title={dated(wording.text.security)}
        />
      )}
    </>
  );
}

/** Nothing, unless this plan has been checked. */
export function ReliabilitySection({
  judged: { network, plan },
}: {
  judged: PlanResult;
}): ReactElement | null {
  const wording = useReliabilityWording(network);
  const subject = useSubject(network, plan) as Subject;
  const { found } = useKeptEstimates(subject.checks);
  if (!found.some(Boolean)) return null;
  return (
    <>
      <h3>{wording.text.title}</h3>
      {hasStages(network) && <ReportTable table={yearTable(wording, network, found)} />}
      {subject.checks.map((_, stage) => (
        <StageFigures key={network.stages?.at(stage)?.year ?? 0} subject={subject} stage={stage}>
          {stage === found.findIndex(Boolean) && <ReliabilityCaveats caveats={caveatsOf(network, subject)} />}
        </StageFigures>
      ))}
    </>
  );
}
