import { ChevronLeft, ChevronRight, Plus } from "lucide-react";
import type { ReactElement } from "react";
import type { PlanResult } from "../../../operation/result";
import { useLanguage, useMessages } from "../../i18n";
import { type Column, ColumnTable, EmptyState, IconButton } from "../../kit";
import { placeIn } from "../../shared/plan/analysis";
import { useColumnKit } from "../../shared/plan/columns";
import { scheduleMessages } from "../../shared/plan/schedule-messages";
import { stageTable, waitTable } from "../../shared/plan/schedule-tables";
import { useWaits } from "../../shared/plan/useInspection";
import { Bar, CircuitStepper } from "./panels";
import { stageMessages } from "./stage-messages";

export interface SchedulePanelProps {
  judged: PlanResult;
  onChange(corridor: number, by: 1 | -1, stage: number): void;
  onMove(corridor: number, from: number, to: number): void;
}

/** Each circuit with its year, which can be moved, and why it cannot wait; then the stages. */
export function SchedulePanel({ judged, onChange, onMove }: SchedulePanelProps): ReactElement {
  const text = useMessages(stageMessages);
  const headings = useMessages(scheduleMessages);
  const language = useLanguage();
  const { network, plan, stages = [] } = judged;
  const kit = useColumnKit(network);
  const waits = useWaits(judged);
  const [circuits, schedule] = [waitTable(kit, judged, waits, language), stageTable(kit, judged, language)];
  if (circuits.rows.length === 0)
    return (
      <EmptyState icon={Plus}>
        {judged.feasible ? kit.wording.words.circuitCount(0) : text.startHint}
      </EmptyState>
    );

  function at(place: number): { stage: number; corridor: number; name: string } {
    const { stage, corridor } = placeIn(network, place);
    return { stage, corridor, name: text.inYear(kit.wording.names[corridor], stages[stage].year) };
  }
  function year(place: number): ReactElement {
    const { stage, corridor, name } = at(place);
    return (
      <span className="stepper year-stepper">
        <IconButton
          size="small"
          icon={ChevronLeft}
          label={text.earlier(name)}
          disabled={stage === 0}
          onClick={() => onMove(corridor, stage, stage - 1)}
        />
        {stages[stage].year}
        <IconButton
          size="small"
          icon={ChevronRight}
          label={text.later(name)}
          disabled={stage === stages.length - 1}
          onClick={() => onMove(corridor, stage, stage + 1)}
        />
      </span>
    );
  }
  function count(place: number): ReactElement {
    const { stage, corridor, name } = at(place);
    return (
      <CircuitStepper name={name} circuits={plan[place]} onChange={(by) => onChange(corridor, by, stage)} />
    );
  }
  const onScreen: Record<string, Partial<Column<number>> | undefined> = {
    [headings.year]: { show: year },
    [kit.text.added]: { show: count },
    // Beside two steppers there is no room for it.
    [kit.text.cost]: { only: "file" },
  };

  return (
    <div className="schedule-panel">
      <Bar network={network} table={circuits} busy={waits.size < circuits.rows.length}>
        <p className="muted">{circuits.label}</p>
      </Bar>
      <ColumnTable
        {...circuits}
        columns={circuits.columns.map((column) => ({ ...column, ...onScreen[column.header] }))}
      />
      <Bar network={network} table={schedule}>
        <p className="muted">{schedule.label}</p>
      </Bar>
      <ColumnTable {...schedule} />
    </div>
  );
}
