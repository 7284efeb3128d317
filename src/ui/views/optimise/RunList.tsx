import { GitCompareArrows, Trash2 } from "lucide-react";
import type { ReactElement } from "react";
import { costUnitOf, listedCost } from "../../../case/objective";
import { caseTitle } from "../../../case/titles";
import { useMessages } from "../../i18n";
import { DataTable, IconButton, showToast } from "../../kit";
import { AlgorithmTag } from "../../shared/algorithms/samples";
import { useRunNames, useVoice } from "../../shared/runs/names";
import { deleteRun } from "../../shared/runs/naming";
import { type RunRecord, useRuns } from "../../state/runs";
import { compareRuns } from "../../state/what-if";
import { optimiseMessages } from "./messages";
import { setOverlaid } from "./overlaid-runs";

export interface RunListProps {
  comparable: readonly RunRecord[];
  overlaid: readonly RunRecord[];
  running: boolean;
}

export function RunList({ comparable, overlaid, running }: RunListProps): ReactElement {
  const text = useMessages(optimiseMessages);
  const voice = useVoice();
  const { format, language } = voice;
  const { records, selectedId } = useRuns();
  const names = useRunNames();

  function remove(record: RunRecord): void {
    const undo = deleteRun(record.id, voice);
    if (record.id === selectedId) useRuns.select(comparable[0]?.id ?? null);
    showToast({ text: text.removed(names.get(record.id) ?? ""), action: { run: undo } });
  }

  function row(record: RunRecord): ReactElement {
    const { id, spec, result } = record;
    const name = names.get(id) ?? "";
    const isShown = !running && id === selectedId;
    const canOverlay = comparable.includes(record);
    return (
      <tr key={id} data-selected={isShown}>
        <td>
          <input
            type="checkbox"
            aria-label={text.overlayRun(name)}
            title={canOverlay || isShown ? undefined : text.otherUnit}
            checked={isShown || overlaid.includes(record)}
            disabled={!canOverlay}
            onChange={({ target }) => setOverlaid(id, target.checked)}
          />
        </td>
        <th scope="row">
          <button
            type="button"
            className="cell-button run-name"
            aria-pressed={isShown}
            disabled={running}
            onClick={() => useRuns.select(id)}
          >
            <AlgorithmTag name={spec.search.algorithm}>{name}</AlgorithmTag>
            <small className="muted">
              {caseTitle(spec.network, language)} · {format.duration(result.seconds)}
            </small>
          </button>
        </th>
        <td className="numeric">
          {result.plans[0]
            ? format.cost(listedCost(result.plans[0]), costUnitOf(spec.network, spec.model, language))
            : text.noneFeasible}
        </td>
        <td className="numeric">
          {!running && selectedId !== null && !isShown && (
            <IconButton
              size="small"
              icon={GitCompareArrows}
              label={text.compareWith(name)}
              onClick={() => compareRuns(id, selectedId)}
            />
          )}
          <IconButton size="small" icon={Trash2} label={text.remove(name)} onClick={() => remove(record)} />
        </td>
      </tr>
    );
  }

  return (
    <>
      {records.length > 0 && (
        <DataTable label={text.runs}>
          <thead>
            <tr>
              <th scope="col">{text.overlay}</th>
              <th scope="col">{text.runHeader}</th>
              <th scope="col" className="numeric">
                {text.best}
              </th>
              <th scope="col">
                <span className="visually-hidden">{text.actions}</span>
              </th>
            </tr>
          </thead>
          <tbody>{records.map(row)}</tbody>
        </DataTable>
      )}
      {comparable.length === 0 && <p className="panel-text muted">{text.tryOther}</p>}
    </>
  );
}
