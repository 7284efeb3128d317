import { ListOrdered } from "lucide-react";
import { memo, type ReactElement, useState } from "react";
import { useMessages } from "../i18n";
import type { Inspected } from "../inspector/useInspection";
import { Card, EmptyState, Tabs } from "../kit";
import type { RunRecord } from "../state/runs";
import { ArchiveTable } from "./ArchiveTable";
import { optimiseMessages } from "./messages";
import { NoFeasiblePlan } from "./NoFeasiblePlan";
import { RunList, type RunListProps } from "./RunList";

const TABS = ["plans", "runs"] as const;

export interface ResultsCardProps extends RunListProps {
  record: RunRecord | null;
  judged: Inspected | null;
  chosen: number;
  onChoose(index: number): void;
}

export const ResultsCard = memo(function ResultsCard(props: ResultsCardProps): ReactElement {
  const { record, judged, chosen, onChoose, ...list } = props;
  const text = useMessages(optimiseMessages);
  const [tab, setTab] = useState<(typeof TABS)[number]>("plans");

  function content(): ReactElement {
    if (tab === "runs") return <RunList {...list} />;
    if (!record)
      return (
        <EmptyState icon={ListOrdered}>{list.running ? text.whileRunning : text.noRunChosen}</EmptyState>
      );
    if (record.result.plans.length === 0) return <NoFeasiblePlan record={record} judged={judged} />;
    return <ArchiveTable record={record} chosen={chosen} onChoose={onChoose} />;
  }

  return (
    <Card flush className="results-card" aria-label={text.results}>
      <Tabs
        label={text.results}
        value={tab}
        options={TABS.map((value) => ({ value, label: text[value] }))}
        onChange={(chosenTab) => setTab(chosenTab)}
      >
        {content()}
      </Tabs>
    </Card>
  );
});
