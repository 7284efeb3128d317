import { GitCompareArrows, ListOrdered, Telescope } from "lucide-react";
import { lazy, memo, type ReactElement, Suspense, useState } from "react";
import { minimisesTotal } from "../../../case/objective";
import { hasStages, stageCount } from "../../../case/stages";
import type { PlanResult } from "../../../operation/result";
import type { RunSpec } from "../../../search/run";
import { defineMessages, useMessages } from "../../i18n";
import { Button, Card, EmptyState, Loading, Tabs } from "../../kit";
import { useRunNames } from "../../shared/runs/names";
import { runBefore } from "../../shared/runs/naming";
import { openProblem } from "../../shared/storage/open-problem";
import { type RunRecord, useRuns } from "../../state/runs";
import { compareRuns, requestComparison } from "../../state/what-if";
import { ArchiveTable } from "./ArchiveTable";
import { optimiseMessages } from "./messages";
import { NoFeasiblePlan } from "./NoFeasiblePlan";
import { RunList, type RunListProps } from "./RunList";

const TABS = ["plans", "tradeOff", "runs", "prove"] as const;
const TradeOffPanel = lazy(async () => ({ default: (await import("./TradeOffPanel")).TradeOffPanel }));
const ProvePanel = lazy(async () => ({
  default: (await import("../../shared/proof/ProvePanel")).ProvePanel,
}));

const foresightMessages = defineMessages({
  en: { question: "What does foresight save?", action: "Plan three ways" },
  pt: { question: "Quanto se poupa ao antever?", action: "Planejar de três modos" },
});

export interface ResultsCardProps extends RunListProps {
  /** Of the run that is shown, or else of the open case. */
  spec: RunSpec;
  record: RunRecord | null;
  judged: PlanResult | null;
  chosen: number;
  onChoose(index: number): void;
}

/** With the run before, which is what a student has just changed something from. */
function CompareButton({ record }: { record: RunRecord }): ReactElement | null {
  const text = useMessages(optimiseMessages);
  const names = useRunNames();
  const before = useRuns(({ records }) => runBefore(records, record));
  if (!before) return null;
  return (
    <Button
      size="small"
      icon={GitCompareArrows}
      title={text.compareWith(names.get(before.id) ?? "")}
      onClick={() => compareRuns(before.id, record.id)}
    >
      {text.compare}
    </Button>
  );
}

function ForesightOffer({ record }: { record: RunRecord }): ReactElement {
  const text = useMessages(foresightMessages);
  function compare(): void {
    openProblem(record.spec);
    requestComparison();
  }
  return (
    <div className="panel-bar">
      <p className="muted">{text.question}</p>
      <Button size="small" icon={Telescope} needsEntries onClick={compare}>
        {text.action}
      </Button>
    </div>
  );
}

export const ResultsCard = memo(function ResultsCard(props: ResultsCardProps): ReactElement {
  const { spec, record, judged, chosen, onChoose, ...list } = props;
  const text = useMessages(optimiseMessages);
  const [wanted, setTab] = useState<(typeof TABS)[number]>("plans");
  const hasTradeOff = minimisesTotal(spec.network, spec.model) && !hasStages(spec.network);
  const tabs = TABS.filter((each) => each !== "tradeOff" || hasTradeOff);
  const tab = tabs.includes(wanted) ? wanted : "plans";

  function content(): ReactElement {
    if (tab === "runs") return <RunList {...list} />;
    if (tab === "prove")
      return (
        <Suspense fallback={<Loading />}>
          <ProvePanel run={record} />
        </Suspense>
      );
    if (!record)
      return (
        <EmptyState icon={ListOrdered}>{list.running ? text.whileRunning : text.noRunChosen}</EmptyState>
      );
    if (record.result.plans.length === 0) return <NoFeasiblePlan record={record} judged={judged} />;
    const { tradeOff } = record.result;
    if (tab === "tradeOff" && tradeOff)
      return (
        <Suspense fallback={<Loading />}>
          <TradeOffPanel record={record} tradeOff={tradeOff} chosen={chosen} onChoose={onChoose} />
        </Suspense>
      );
    return (
      <>
        {stageCount(record.spec.network) > 1 && <ForesightOffer record={record} />}
        <ArchiveTable record={record} chosen={chosen} onChoose={onChoose} />
      </>
    );
  }

  return (
    <Card flush className="results-card" aria-label={text.results}>
      <Tabs
        label={text.results}
        value={tab}
        options={tabs.map((value) => ({ value, label: text[value] }))}
        onChange={(chosenTab) => setTab(chosenTab)}
        actions={record && <CompareButton record={record} />}
      >
        {content()}
      </Tabs>
    </Card>
  );
});
