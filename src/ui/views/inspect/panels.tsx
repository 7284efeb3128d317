import { Minus, Plus, ShieldOff } from "lucide-react";
import { type ReactElement, type ReactNode, useState } from "react";
import type { Case } from "../../../case/model";
import { caseTitle } from "../../../case/titles";
import type { State } from "../../../operation/evaluation";
import { breaks, isCorrective } from "../../../operation/findings";
import type { PlanResult } from "../../../operation/result";
import { useLanguage, useMessages } from "../../i18n";
import { Button, ColumnTable, classes, EmptyState, FullScreenButton, IconButton, Segmented } from "../../kit";
import { FigureMenu } from "../../shared/export/FigureMenu";
import { INDEX_NAMES, indexIn, nameOf } from "../../shared/plan/analysis";
import { useColumnKit } from "../../shared/plan/columns";
import { OutageSummary } from "../../shared/plan/OutageSummary";
import { CsvButton } from "../../shared/plan/plan-parts";
import { Totals } from "../../shared/plan/Totals";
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
import { useReasons } from "../../shared/plan/useInspection";
import { verdictMessages } from "../../shared/plan/verdict-messages";
import { changeModel } from "../../state/workspace";
import { setFocus, useFocus } from "./focus";
import { HeatMap } from "./HeatMap";
import { inspectorMessages } from "./messages";

export function Bar({
  network,
  table,
  busy,
  figure,
  figureCaption,
  className,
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
  className?: string;
  children: ReactNode;
}): ReactElement {
  return (
    <div className={classes("panel-bar", className)}>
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

export function CircuitStepper(props: {
  name: string;
  circuits: number;
  onChange(by: 1 | -1): void;
}): ReactElement {
  const { name, circuits, onChange } = props;
  const text = useMessages(inspectorMessages);
  return (
    <span className="stepper">
      <IconButton size="small" icon={Minus} label={text.removeCircuit(name)} onClick={() => onChange(-1)} />
      {circuits}
      <IconButton size="small" icon={Plus} label={text.addCircuit(name)} onClick={() => onChange(1)} />
    </span>
  );
}

export function CircuitsPanel({
  judged,
  onChange,
}: {
  judged: PlanResult;
  onChange(corridor: number, by: 1 | -1): void;
}): ReactElement {
  const text = useMessages(inspectorMessages);
  const { network, plan } = judged;
  const kit = useColumnKit(network);
  const reasons = useReasons(judged);
  const table = circuitTable(kit, judged, reasons, useLanguage());
  const stepper = (corridor: number): ReactElement => (
    <CircuitStepper
      name={kit.wording.names[corridor]}
      circuits={plan[corridor]}
      onChange={(by) => onChange(corridor, by)}
    />
  );
  const columns = table.columns.map((column) =>
    column.header === kit.text.added ? { ...column, show: stepper } : column,
  );
  if (table.rows.length === 0)
    return (
      <EmptyState icon={Plus}>
        {judged.feasible ? kit.wording.words.circuitCount(0) : text.startHint}
      </EmptyState>
    );
  return (
    <>
      <Bar network={network} table={table} busy={reasons.size < table.rows.length}>
        <p className="muted">{table.label}</p>
      </Bar>
      <ColumnTable {...table} columns={columns} sortable />
    </>
  );
}

const INTACT_TABLES = { corridors: corridorTable, buses: busTable, generators: generatorTable };
type IntactTable = keyof typeof INTACT_TABLES;

export function IntactPanel({ judged }: { judged: State }): ReactElement {
  const text = useMessages(inspectorMessages);
  const kit = useColumnKit(judged.network, nameOf(judged));
  const [shown, setShown] = useState<IntactTable>("corridors");
  const table = INTACT_TABLES[shown](kit, judged);
  const options = (Object.keys(INTACT_TABLES) as IntactTable[]).map((value) => ({
    value,
    label: kit.text.titles[value],
  }));
  return (
    <>
      <div className="panel-bar">
        <Totals state={judged} />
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

export function OutagesPanel({ judged }: { judged: State }): ReactElement {
  const text = useMessages(inspectorMessages);
  const kit = useColumnKit(judged.network, nameOf(judged));
  const words = useMessages(verdictMessages);
  const outage = useFocus((focus) => focus.outage);
  const outagesAs = useFocus((focus) => focus.outagesAs);
  const asMap = outagesAs === "map";
  const language = useLanguage();
  const { outages } = judged;
  if (outages.length === 0) {
    return (
      <div className="placeholder">
        <ShieldOff aria-hidden />
        <p>{judged.model.n1 ? text.noOutages : words.n1Off}</p>
        {!judged.model.n1 && <Button onClick={() => changeModel({ n1: true })}>{text.n1On}</Button>}
      </div>
    );
  }
  const chosenOutage = outages.find(({ corridor }) => corridor === outage);
  const table = asMap
    ? heatTable(kit, judged, [text.heat.table, judged.scenario].filter(Boolean).join(", "))
    : outageTable(kit, judged);
  return (
    <>
      <Bar
        network={judged.network}
        table={table}
        className="outages-bar"
        figure={asMap ? text.outagesAs.map : undefined}
        figureCaption={`${[caseTitle(judged.network, language), judged.scenario].filter(Boolean).join(", ")}. ${text.heat.axes}`}
      >
        <Segmented
          size="small"
          label={text.outagesAs.label}
          value={outagesAs}
          options={(["list", "map"] as const).map((value) => ({ value, label: text.outagesAs[value] }))}
          onChange={(chosen) => setFocus({ outagesAs: chosen })}
        />
        <p>
          {judged.scenario !== undefined && `${kit.wording.words.scenario(judged.scenario)}. `}
          {words.outageCount(outages.filter(breaks).length, outages.length)}
          {asMap && isCorrective(judged.model) && ` ${text.heat.redispatched}`}
        </p>
      </Bar>
      {!asMap && (
        <p className="panel-note outage-summary" role="status">
          {chosenOutage ? <OutageSummary state={judged} outage={chosenOutage} /> : text.chooseOutage}
        </p>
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

export function IndicesPanel({ judged }: { judged: PlanResult }): ReactElement {
  const text = useMessages(inspectorMessages);
  const kit = useColumnKit(judged.network);
  const index = useFocus((focus) => indexIn(judged, focus.index));
  const table = indexTable(kit, judged);
  const options = [...INDEX_NAMES, "voltage" as const]
    .filter((name) => indexIn(judged, name) === name)
    .map((value) => ({
      value,
      label: kit.text.indices[value],
    }));
  return (
    <>
      {options.length > 1 && (
        <div className="panel-bar">
          <Segmented
            size="small"
            label={text.index}
            value={index}
            options={options}
            onChange={(value) => setFocus({ index: value })}
          />
        </div>
      )}
      <Bar network={judged.network} table={table}>
        <p className="muted">
          {
            {
              ...text.indexHelp,
              ...(isCorrective(judged.model) && text.correctiveIndexHelp),
              ...(judged.model.network === "ac" && text.acIndexHelp),
              ...(judged.model.network === "transport" && { loading: text.transportLoadingHelp }),
            }[index]
          }
          {judged.states.length > 1 &&
            index !== "mean" &&
            ` ${index === "loading" ? text.largestOverScenarios : text.summedOverScenarios}`}
        </p>
      </Bar>
      <LinkedTable table={table} kind="corridor" />
    </>
  );
}
