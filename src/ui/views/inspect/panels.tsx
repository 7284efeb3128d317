import { Minus, Plus, ShieldOff } from "lucide-react";
import { type ReactElement, type ReactNode, useState } from "react";
import type { Case } from "../../../case/model";
import { caseTitle } from "../../../case/titles";
import { useLanguage, useMessages } from "../../i18n";
import { Button, ColumnTable, EmptyState, FullScreenButton, IconButton, Segmented } from "../../kit";
import { FigureMenu } from "../../shared/export/FigureMenu";
import { breaks, INDEX_NAMES, isCorrective } from "../../shared/plan/analysis";
import { Checks, Totals } from "../../shared/plan/Checks";
import { useColumnKit } from "../../shared/plan/columns";
import { CsvButton } from "../../shared/plan/plan-parts";
import {
  busTable,
  circuitTable,
  corridorTable,
  generatorTable,
  heatTable,
  indexTable,
  outageTable,
  type Table,
} from "../../shared/plan/tables";
import { type JudgedPlan, useReasons } from "../../shared/plan/useInspection";
import { verdictMessages } from "../../shared/plan/verdict-messages";
import { changeModel } from "../../state/workspace";
import { type PanelProps, setFocus, useFocus } from "./focus";
import { HeatMap } from "./HeatMap";
import { inspectorMessages } from "./messages";
import { RedispatchSummary } from "./RedispatchSummary";

const MOST_FAILURES_LISTED = 4;

export function Bar({
  network,
  table,
  busy,
  figure,
  figureCaption,
  children,
}: {
  network: Case;
  table?: Table;
  /** The table is still being worked out. */
  busy?: boolean;
  /** The name of the chart that stands for the table. */
  figure?: string;
  /** For its saved file. */
  figureCaption?: string;
  children: ReactNode;
}): ReactElement {
  return (
    <div className="panel-bar">
      {children}
      <div className="row">
        {table && <CsvButton network={network} table={table} disabled={busy} />}
        {figure && <FigureMenu title={figure} subtitle={figureCaption} />}
        {figure && <FullScreenButton subject={figure} />}
      </div>
    </div>
  );
}

/** A row that is chosen lights up on the diagram. */
export function LinkedTable({ table, kind }: { table: Table; kind: "bus" | "corridor" }): ReactElement {
  const selection = useFocus((focus) => focus.selection);
  const selected = selection?.kind === kind ? selection.index : null;
  return (
    <ColumnTable
      {...table}
      sortable
      selectedKey={selected}
      onSelect={(index) => setFocus({ selection: index === selected ? null : { kind, index } })}
    />
  );
}

export function CircuitsPanel({
  judged,
  onChange,
}: {
  judged: JudgedPlan;
  onChange(corridor: number, by: 1 | -1): void;
}): ReactElement {
  const text = useMessages(inspectorMessages);
  const { network, plan } = judged;
  const kit = useColumnKit(network);
  const reasons = useReasons(judged);
  const table = circuitTable(kit, judged, reasons, useLanguage());
  const stepper = (corridor: number): ReactElement => (
    <span className="stepper">
      <IconButton
        size="small"
        icon={Minus}
        label={text.removeCircuit(kit.wording.names[corridor])}
        onClick={() => onChange(corridor, -1)}
      />
      {plan[corridor]}
      <IconButton
        size="small"
        icon={Plus}
        label={text.addCircuit(kit.wording.names[corridor])}
        onClick={() => onChange(corridor, 1)}
      />
    </span>
  );
  const columns = table.columns.map((column) =>
    column.header === kit.text.added ? { ...column, show: stepper } : column,
  );
  return (
    <>
      <div className="panel-bar checks">
        <Checks judged={judged} most={MOST_FAILURES_LISTED} />
        {table.rows.length > 0 && (
          <CsvButton network={network} table={table} disabled={reasons.size < table.rows.length} />
        )}
      </div>
      {table.rows.length > 0 ? (
        <ColumnTable {...table} columns={columns} sortable />
      ) : (
        !judged.inspection.feasible && <EmptyState icon={Plus}>{text.startHint}</EmptyState>
      )}
    </>
  );
}

const INTACT_TABLES = { corridors: corridorTable, buses: busTable, generators: generatorTable };
type IntactTable = keyof typeof INTACT_TABLES;

export function IntactPanel({ judged, worst }: PanelProps): ReactElement {
  const text = useMessages(inspectorMessages);
  const kit = useColumnKit(judged.network, judged.scenario);
  const [shown, setShown] = useState<IntactTable>("corridors");
  const table = INTACT_TABLES[shown](kit, judged, worst);
  const options = (Object.keys(INTACT_TABLES) as IntactTable[]).map((value) => ({
    value,
    label: kit.text.titles[value],
  }));
  return (
    <>
      <div className="panel-bar">
        <Totals judged={judged} />
      </div>
      <Bar network={judged.network} table={table}>
        <Segmented
          size="small"
          label={text.intactTables}
          value={shown}
          options={options}
          onChange={(value) => setShown(value)}
        />
      </Bar>
      {shown === "generators" ? (
        <ColumnTable {...table} sortable />
      ) : (
        <LinkedTable key={shown} table={table} kind={shown === "buses" ? "bus" : "corridor"} />
      )}
    </>
  );
}

export function OutagesPanel({ judged, worst, asMap }: PanelProps & { asMap: boolean }): ReactElement {
  const text = useMessages(inspectorMessages);
  const kit = useColumnKit(judged.network, judged.scenario);
  const words = useMessages(verdictMessages);
  const outage = useFocus((focus) => focus.outage);
  const language = useLanguage();
  const { outages } = judged.inspection;
  if (outages.length === 0) {
    return (
      <div className="placeholder">
        <ShieldOff aria-hidden />
        <p>{judged.model.n1 ? text.noOutages : words.n1Off}</p>
        {!judged.model.n1 && <Button onClick={() => changeModel({ n1: true })}>{text.n1On}</Button>}
      </div>
    );
  }
  const table = asMap
    ? heatTable(kit, judged, [text.heat.table, judged.scenario].filter(Boolean).join(", "))
    : outageTable(kit, judged, worst);
  return (
    <>
      <Bar
        network={judged.network}
        table={table}
        figure={asMap ? text.tabs.heat : undefined}
        figureCaption={`${[caseTitle(judged.network, language), judged.scenario].filter(Boolean).join(", ")}. ${text.heat.axes}`}
      >
        <p>
          {judged.scenario !== undefined && `${kit.wording.words.scenario(judged.scenario)}. `}
          {words.outageCount(outages.filter(breaks).length, outages.length)}
          {asMap && isCorrective(judged) && ` ${text.heat.redispatched}`}
        </p>
      </Bar>
      {isCorrective(judged) && !asMap && (
        <RedispatchSummary view={judged} outage={outages.find(({ corridor }) => corridor === outage)} />
      )}
      {asMap ? (
        <HeatMap judged={judged} outage={outage} onOutage={(chosen) => setFocus({ outage: chosen })} />
      ) : (
        <ColumnTable
          {...table}
          sortable
          selectedKey={outage}
          onSelect={(chosen) => setFocus({ outage: chosen === outage ? null : chosen })}
        />
      )}
    </>
  );
}

export function IndicesPanel({ judged }: { judged: JudgedPlan }): ReactElement {
  const text = useMessages(inspectorMessages);
  const kit = useColumnKit(judged.network);
  const index = useFocus((focus) => focus.index);
  const table = indexTable(kit, judged);
  const options = INDEX_NAMES.map((value) => ({ value, label: kit.text.indices[value] }));
  return (
    <>
      <div className="panel-bar">
        <Segmented
          size="small"
          label={text.index}
          value={index}
          options={options}
          onChange={(value) => setFocus({ index: value })}
        />
      </div>
      <Bar network={judged.network} table={table}>
        <p className="muted">
          {
            (isCorrective(judged) ? { ...text.indexHelp, ...text.correctiveIndexHelp } : text.indexHelp)[
              index
            ]
          }
          {judged.inspection.scenarios &&
            index !== "mean" &&
            ` ${index === "loading" ? text.largestOverScenarios : text.summedOverScenarios}`}
        </p>
      </Bar>
      <LinkedTable table={table} kind="corridor" />
    </>
  );
}
