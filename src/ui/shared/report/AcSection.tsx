import { type ReactElement, useMemo } from "react";
import type { State } from "../../../operation/evaluation";
import { useMessages } from "../../i18n";
import { AcVerdict } from "../ac/AcVerdict";
import type { AcCheck } from "../ac/check";
import { acMessages } from "../ac/messages";
import { VoltageLegend, voltageOverlay } from "../ac/pictures";
import { flowTable, voltageTable } from "../ac/tables";
import { VoltageProfile } from "../ac/VoltageProfile";
import { nameOf, stateOf } from "../plan/analysis";
import { useColumnKit } from "../plan/columns";
import { TroubleLegend } from "../plan/legends";
import { outageTable } from "../plan/tables";
import { useWording } from "../plan/useWording";
import { ReportDiagram, ReportFigure, ReportTable } from "./parts";

const MOST_FAILURES_LISTED = 3;

export function VoltageFigures({ state }: { state: State }): ReactElement {
  const text = useMessages(acMessages);
  const { network, plan } = state;
  const wording = useWording(network);
  const overlay = useMemo(() => voltageOverlay(state, undefined, wording, text), [state, wording, text]);
  const inState = (title: string): string => [title, nameOf(state)].filter(Boolean).join(": ");
  const legend = (
    <>
      <VoltageLegend />
      <TroubleLegend overlay={overlay} />
    </>
  );
  return (
    <>
      <ReportDiagram
        caption={inState(text.picture)}
        network={network}
        plan={plan}
        {...overlay}
        showCandidates={false}
        legend={legend}
      />
      <ReportFigure network={network} caption={inState(text.profile)}>
        <VoltageProfile state={state} />
      </ReportFigure>
      {(state.reactiveAdded?.some(Boolean) || state.shed.some(Boolean)) && (
        <p className="muted">{text.mended}</p>
      )}
    </>
  );
}

/** The check of a plan of another model, in the state that binds. `others` are that model's states. */
export function AcSection({ check, others }: { check: AcCheck; others: readonly State[] }): ReactElement {
  const text = useMessages(acMessages);
  const state = check.judged && stateOf(check.judged);
  const kit = useColumnKit(check.network, state ? nameOf(state) : undefined);
  const dc = others.find((other) => state && other.model.network === "dc" && nameOf(other) === nameOf(state));
  return (
    <>
      <h3>{text.title}</h3>
      <AcVerdict check={check} most={MOST_FAILURES_LISTED} />
      {state && (
        <>
          <VoltageFigures state={state} />
          <ReportTable table={voltageTable(kit, text, state)} />
          <ReportTable table={flowTable(kit, text, state, dc)} />
          <ReportTable table={outageTable(kit, state)} />
        </>
      )}
    </>
  );
}
