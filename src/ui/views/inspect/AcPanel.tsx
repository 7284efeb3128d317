import { Play, Plus } from "lucide-react";
import { type ReactElement, useMemo } from "react";
import { describeError } from "../../../case/localized";
import { DEFAULT_MODEL } from "../../../case/model";
import { formatPlan, type Plan } from "../../../case/plan";
import { withReactiveSources } from "../../../case/reactive-sources";
import type { State } from "../../../operation/evaluation";
import { breaks } from "../../../operation/findings";
import { useMessages } from "../../i18n";
import { Button, ColumnTable, Loading, Readouts, Segmented, Switch, showToast } from "../../kit";
import { AcVerdict } from "../../shared/ac/AcVerdict";
import { AC_VIEWS, type AcCheck, useAcChoices } from "../../shared/ac/check";
import { acMessages } from "../../shared/ac/messages";
import { sourcesLacking } from "../../shared/ac/sources";
import { flowTable, voltageTable } from "../../shared/ac/tables";
import { VoltageProfile } from "../../shared/ac/VoltageProfile";
import { TypicalAcOffer } from "../../shared/open-case/TypicalAcOffer";
import { nameOf } from "../../shared/plan/analysis";
import { useColumnKit } from "../../shared/plan/columns";
import { OutageSummary } from "../../shared/plan/OutageSummary";
import { outageTable } from "../../shared/plan/tables";
import { useInspection } from "../../shared/plan/useInspection";
import { verdictMessages } from "../../shared/plan/verdict-messages";
import { replayRun } from "../../shared/runs/live-run";
import { useAllowed } from "../../state/assignments";
import { changeModel, editNetwork, specOf, useWorkspace } from "../../state/workspace";
import { setFocus, useFocus } from "./focus";
import { inspectorMessages } from "./messages";
import { Bar, LinkedTable } from "./panels";

const MOST_FAILURES_LISTED = 2;
const PLAIN_DC = { ...DEFAULT_MODEL, n1: false };

function WaysOn({ check, plan }: { check: AcCheck; plan: Plan }): ReactElement {
  const text = useMessages(acMessages);
  const { changes, searches } = useAllowed();
  const isAc = useWorkspace(({ model }) => model.network === "ac");
  const { network, model, judged, pending } = check;
  const sources = useMemo(() => (judged && !judged.feasible ? sourcesLacking(judged) : []), [judged]);

  function addSources(): void {
    const { caseId, network: before } = useWorkspace.getState();
    try {
      const after = withReactiveSources(network, sources);
      editNetwork(after);
      function undo(): void {
        const open = useWorkspace.getState();
        if (open.caseId === caseId && open.network === after) editNetwork(before);
      }
      showToast({ text: text.added(sources.length), action: { run: undo } });
    } catch (error) {
      showToast({ tone: "danger", text: describeError(error) });
    }
  }

  function search(): void {
    editNetwork(network);
    changeModel({ network: "ac", n1: model.n1 });
    replayRun({ ...specOf(useWorkspace.getState()), startPlans: [formatPlan(network, plan)] });
  }

  return (
    <>
      {changes && sources.length > 0 && (
        <Button size="small" icon={Plus} title={text.addSourcesHelp} disabled={pending} onClick={addSources}>
          {text.addSources}
        </Button>
      )}
      {searches && (changes || isAc) && (
        <Button size="small" icon={Play} needsEntries onClick={search}>
          {text.search}
        </Button>
      )}
    </>
  );
}

/** The same stage and scenario in DC: under the open model if that is DC, so that it agrees with the other tabs. */
function useDcState(plan: Plan, ac: State): State | undefined {
  const { network, model } = useWorkspace();
  const { judged, pending } = useInspection(network, model.network === "dc" ? model : PLAIN_DC, plan);
  return pending ? undefined : judged?.states.find((state) => nameOf(state) === nameOf(ac));
}

interface ViewProps {
  state: State;
  plan: Plan;
  /** The choice among the views. */
  choice: ReactElement;
}

function Voltages({ state, choice }: ViewProps): ReactElement {
  const text = useMessages(acMessages);
  const kit = useColumnKit(state.network, nameOf(state));
  const table = voltageTable(kit, text, state);
  const lacks = state.reactiveAdded?.some(Boolean) || state.shed.some(Boolean);
  return (
    <>
      <Bar network={state.network} table={table} figure={text.profile} figureCaption={nameOf(state)}>
        {choice}
      </Bar>
      <VoltageProfile state={state} />
      {lacks && <p className="panel-note">{text.mended}</p>}
      <LinkedTable table={table} kind="bus" />
    </>
  );
}

function Flows({ state, plan, choice }: ViewProps): ReactElement {
  const text = useMessages(acMessages);
  const kit = useColumnKit(state.network, nameOf(state));
  const { power } = kit.wording.format;
  const dc = useDcState(plan, state);
  const table = flowTable(kit, text, state, dc);
  return (
    <>
      <Bar network={state.network} table={table}>
        {choice}
      </Bar>
      <div className="panel-bar">
        <Readouts
          items={[
            { label: text.dcLosses, value: dc ? (dc.model.losses ? power(dc.losses) : text.lossless) : "…" },
            { label: text.acLosses, value: power(state.losses) },
          ]}
        />
      </div>
      <p className="panel-note">{text.dispatches}</p>
      <LinkedTable table={table} kind="corridor" />
    </>
  );
}

function Outages({ state, choice }: ViewProps): ReactElement {
  const { chooseOutage } = useMessages(inspectorMessages);
  const { beyondIntact } = useMessages(acMessages);
  const { outageCount } = useMessages(verdictMessages);
  const kit = useColumnKit(state.network, nameOf(state));
  const selected = useFocus((focus) => focus.outage);
  const { outages } = state;
  const outage = outages.find(({ corridor }) => corridor === selected);
  const table = outageTable(kit, state);
  return (
    <>
      <Bar network={state.network} table={table}>
        {choice}
      </Bar>
      <p className="panel-note outage-summary" role="status">
        {outage ? (
          <OutageSummary state={state} outage={outage} />
        ) : (
          `${outageCount(outages.filter(breaks).length, outages.length)} ${chooseOutage}`
        )}
      </p>
      {(state.loadShed > 0 || Boolean(state.reactiveLack)) && <p className="panel-note">{beyondIntact}</p>}
      <ColumnTable
        {...table}
        sortable
        selectedKey={selected}
        onSelect={(chosen) => setFocus({ outage: chosen === selected ? null : chosen })}
      />
    </>
  );
}

const VIEWS = { voltages: Voltages, flows: Flows, outages: Outages };

/** `state` is the check's, in the chosen stage and scenario. */
export function AcPanel({
  check,
  plan,
  state,
}: {
  check: AcCheck;
  plan: Plan;
  state: State | null;
}): ReactElement {
  const text = useMessages(acMessages);
  const isAc = useWorkspace(({ model }) => model.network === "ac");
  const chosen = useAcChoices((choices) => choices.view);
  const { network, model, lacksData, pending } = check;
  if (lacksData) {
    return (
      <div className="ac-panel">
        <TypicalAcOffer network={network} onAssume={() => useAcChoices.setState({ typical: true })} />
      </div>
    );
  }
  const views = AC_VIEWS.filter((view) => view !== "outages" || state?.model.n1);
  const view = views.includes(chosen) ? chosen : "voltages";
  const View = VIEWS[view];
  const choice = (
    <Segmented
      size="small"
      label={text.views.label}
      value={view}
      options={views.map((value) => ({ value, label: text.views[value] }))}
      onChange={(value) => useAcChoices.setState({ view: value })}
    />
  );
  const actions = (
    <>
      <WaysOn check={check} plan={plan} />
      {!isAc && (
        <Switch
          label={text.withOutages}
          checked={model.n1}
          onChange={(outages) => useAcChoices.setState({ outages, view: outages ? "outages" : view })}
        />
      )}
    </>
  );
  return (
    <div className="ac-panel" aria-busy={pending}>
      <AcVerdict check={check} most={MOST_FAILURES_LISTED} isCaveatShown={isAc} actions={actions} />
      {state ? <View state={state} plan={plan} choice={choice} /> : pending && <Loading />}
    </div>
  );
}
