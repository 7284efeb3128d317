import { CircleDot, type LucideIcon, MousePointer2, Spline, Trash2, WandSparkles, Zap } from "lucide-react";
import { type KeyboardEvent, memo, type ReactElement, useDeferredValue, useMemo, useState } from "react";
import { addBus, addCorridor, addGenerator, withoutPositions } from "../../../case/edit";
import { isNetworkTable } from "../../../case/fields";
import type { Case, Position } from "../../../case/model";
import { caseTitle } from "../../../case/titles";
import type { CaseFault } from "../../../case/validate";
import type { Warning } from "../../../case/warnings";
import { useLanguage, useLocalize, useMessages } from "../../i18n";
import { IconButton, Segmented } from "../../kit";
import { type Mark, NetworkDiagram, type Selection, withBusAt } from "../../shared/diagram";
import { FigureMenu } from "../../shared/export/FigureMenu";
import { useWorkspace } from "../../state/workspace";
import { append, appendRow, deleteSelection } from "./actions";
import { columnOf } from "./columns";
import {
  type Editor,
  edit,
  refit,
  requestFocus,
  select,
  selectedRows,
  TOOLS,
  type Tool,
  useEditor,
} from "./editor";
import { networkMessages } from "./messages";
import { problemSentence } from "./problems";

const TOOL_ICONS: Record<Tool, LucideIcon> = {
  select: MousePointer2,
  bus: CircleDot,
  generator: Zap,
  corridor: Spline,
};

export interface Findings {
  network: Case;
  problems: readonly CaseFault[];
  warnings: readonly Warning[];
}

/** A generator is drawn as part of its bus. */
function busOfGenerator(network: Case, row: number): number {
  return network.buses.findIndex(({ id }) => id === network.generators[row]?.bus);
}

function selectedIndex({ tab, cursor }: Editor, network: Case): number {
  if (tab === "case") return network.buses.findIndex(({ id }) => id === network.swingBus);
  if (!cursor || !isNetworkTable(tab)) return -1;
  return tab === "generators" ? busOfGenerator(network, cursor.row) : cursor.row;
}

interface DrawingProps {
  findings: Findings;
  fitKey: string;
  kind: Selection["kind"];
  index: number;
  /** The number of the bus at which a corridor has been begun. */
  joining: number | null;
  onJoining(bus: number | null): void;
}

const Drawing = memo(function Drawing({
  findings,
  fitKey,
  kind,
  index,
  joining,
  onJoining,
}: DrawingProps): ReactElement {
  const { network } = findings;
  const text = useMessages(networkMessages);
  const localize = useLocalize();

  const marks = useMemo(() => {
    const { network, problems, warnings } = findings;
    const marks = { buses: new Map<number, Mark>(), corridors: new Map<number, Mark>() };
    const busNumbered = (id: number | null): number => network.buses.findIndex((bus) => bus.id === id);
    marks.buses.set(busNumbered(network.swingBus), { description: text.fields.swingBus });
    for (const warning of warnings) {
      for (const bus of warning.buses)
        marks.buses.set(bus, { tone: "warning", label: "!", description: localize(warning.text) });
    }
    for (const problem of problems) {
      const { table, row } = problem;
      if (!table || !isNetworkTable(table) || row === undefined) continue;
      const mark: Mark = { tone: "danger", label: "!", description: localize(problemSentence(problem)) };
      if (table === "generators") marks.buses.set(busOfGenerator(network, row), mark);
      else marks[table].set(row, mark);
    }
    marks.buses.set(busNumbered(joining), { tone: "accent", highlighted: true });
    return marks;
  }, [findings, joining, text, localize]);

  function onBusClick(row: number): void {
    const { tool } = useEditor.getState();
    const { id } = network.buses[row];
    if (tool === "generator") append("generators", (current) => addGenerator(current, id));
    else if (tool !== "corridor") select("buses", row, columnOf("buses", "load"));
    else {
      if (joining !== null && joining !== id)
        append("corridors", (current) => addCorridor(current, joining, id));
      onJoining(joining === null ? id : null);
    }
  }

  function onBackgroundClick(position: Position): void {
    onJoining(null);
    if (useEditor.getState().tool === "bus") append("buses", (current) => addBus(current, position));
    else useEditor.setState({ cursor: null, anchor: null });
  }

  return (
    <NetworkDiagram
      network={network}
      fitKey={fitKey}
      selection={{ kind, index }}
      busMarks={marks.buses}
      corridorMarks={marks.corridors}
      onBusClick={onBusClick}
      onCorridorClick={(row) => select("corridors", row, columnOf("corridors", "reactance"))}
      onBackgroundClick={onBackgroundClick}
      onBusMove={(row, position) => edit((current) => withBusAt(current, row, position))}
    />
  );
});

/** Up to this many buses, the diagram is quick enough to be drawn with each key. */
const DRAWN_AT_ONCE = 150;

export function Canvas({ findings }: { findings: Findings }): ReactElement {
  const { network } = findings;
  const text = useMessages(networkMessages);
  const title = caseTitle(network, useLanguage());
  const caseId = useWorkspace((workspace) => workspace.caseId);
  const tool = useEditor((editor) => editor.tool);
  const fitRequests = useEditor((editor) => editor.fitRequests);
  const kind = useEditor(({ tab }): Selection["kind"] => (tab === "corridors" ? "corridor" : "bus"));
  const index = useEditor((editor) => selectedIndex(editor, network));
  const hasSelection = useEditor((editor) => selectedRows(editor, network).length > 0);
  const [begun, setBegun] = useState<number | null>(null);
  const joining = tool === "corridor" && network.buses.some(({ id }) => id === begun) ? begun : null;

  const current = useMemo(
    () => ({ findings, fitKey: `${caseId} ${fitRequests}`, kind, index }),
    [findings, caseId, fitRequests, kind, index],
  );
  const deferred = useDeferredValue(current);

  function chooseTool(chosen: Tool): void {
    setBegun(null);
    useEditor.setState({ tool: chosen });
  }

  function onKeyDown({ key, target }: KeyboardEvent): void {
    if (key === "Escape") chooseTool(joining === null ? "select" : tool);
    if (!(target instanceof SVGElement)) return;
    const focused = target.closest<SVGElement>("[data-index]");
    if (key === "F2") requestFocus();
    if (key === "Enter" && tool === "bus" && !focused) appendRow("buses");
    if (key !== "Delete" && key !== "Backspace") return;
    // What has the focus ring is what the user means, even if it was never chosen.
    if (focused?.matches(":focus-visible") && focused.dataset.selected !== "true") {
      select(focused.dataset.bus ? "buses" : "corridors", Number(focused.dataset.index));
    }
    target.closest("svg")?.focus();
    deleteSelection();
    useEditor.setState({ cursor: null });
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: keys bubble here from the diagram and its tools.
    <div className="card network-canvas" data-tool={tool} onKeyDown={onKeyDown}>
      <div className="canvas-bar">
        <Segmented
          label={text.tool}
          value={tool}
          options={TOOLS.map((value) => ({ value, label: text.tools[value], icon: TOOL_ICONS[value] }))}
          onChange={chooseTool}
        />
        <div className="canvas-actions">
          <FigureMenu title={title} disabled={network.buses.length === 0} />
          <IconButton
            icon={WandSparkles}
            label={text.arrange}
            disabled={network.buses.length < 2}
            onClick={() => edit(withoutPositions) && refit()}
          />
          <IconButton
            icon={Trash2}
            label={text.deleteSelected}
            disabled={!hasSelection}
            onClick={deleteSelection}
          />
        </div>
        <p className="canvas-hint muted" aria-live="polite">
          {joining === null ? text.hints[tool] : text.joining(joining)}
        </p>
      </div>
      <Drawing
        {...(network.buses.length > DRAWN_AT_ONCE ? deferred : current)}
        joining={joining}
        onJoining={setBegun}
      />
    </div>
  );
}
