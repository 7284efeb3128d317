import { ArrowLeftRight } from "lucide-react";
import { type ReactElement, type ReactNode, useMemo } from "react";
import { caseTitle } from "../../../../case/titles";
import { useLanguage, useMessages } from "../../../i18n";
import { IconButton, Lab, LabField, Select } from "../../../kit";
import { areVariants } from "../../../shared/runs/differences";
import { useRunNames } from "../../../shared/runs/names";
import { runBefore } from "../../../shared/runs/naming";
import { useRoute } from "../../../state/route";
import { type RunRecord, useRuns } from "../../../state/runs";
import { compareRuns } from "../../../state/what-if";
import { CarriedOver } from "./CarriedOver";
import { CircuitsCard } from "./CircuitsCard";
import { DifferencesCard } from "./DifferencesCard";
import { Invitation } from "./Invitation";
import { type CasePlan, merge } from "./merge";
import { twoRunsMessages } from "./messages";
import { PlansPicture } from "./PlansPicture";

/** Those of the address, or else the run that Optimise shows and the one before it. */
function useComparedRuns(): [RunRecord, RunRecord] | null {
  const { query } = useRoute();
  const { records, selectedId } = useRuns();
  const { find } = useRuns;
  if (records.length < 2) return null;
  const b = find(query.get("b")) ?? find(selectedId) ?? records[0];
  const a = find(query.get("a")) ?? runBefore(records, b) ?? records[records[0] === b ? 1 : 0];
  return [a, b];
}

function RunField(props: { side: string; run: RunRecord; onChange(id: string): void }): ReactElement {
  const text = useMessages(twoRunsMessages);
  const language = useLanguage();
  const records = useRuns((runs) => runs.records);
  const names = useRunNames();
  const options = records.map(({ id, spec }) => ({
    value: id,
    label: `${names.get(id)} · ${caseTitle(spec.network, language)}`,
  }));
  return (
    <LabField grows caption={text.run(props.side)}>
      <Select label={text.run(props.side)} value={props.run.id} options={options} onChange={props.onChange} />
    </LabField>
  );
}

function bestOf({ spec, result }: RunRecord): CasePlan {
  return { network: spec.network, plan: result.plans[0]?.plan ?? "" };
}

export function TwoRuns({ chooser }: { chooser: ReactNode }): ReactElement {
  const text = useMessages(twoRunsMessages);
  const [a, b] = useComparedRuns() ?? [];
  const merged = useMemo(
    () => (a && b && areVariants(a.spec.network, b.spec.network) ? merge(bestOf(a), bestOf(b)) : null),
    [a, b],
  );
  if (!a || !b) return <Invitation chooser={chooser} />;
  const bothFeasible = a.result.plans.length > 0 && b.result.plans.length > 0;
  return (
    <Lab
      toolbar={
        <>
          {chooser}
          <RunField side="A" run={a} onChange={(id) => compareRuns(id, b.id, true)} />
          <IconButton icon={ArrowLeftRight} label={text.swap} onClick={() => compareRuns(b.id, a.id, true)} />
          <RunField side="B" run={b} onChange={(id) => compareRuns(a.id, id, true)} />
        </>
      }
      picture={<PlansPicture a={a} b={b} merged={merged} />}
    >
      <DifferencesCard a={a.spec} b={b.spec} />
      {merged && <CarriedOver a={a} b={b} />}
      {merged && bothFeasible && (
        <CircuitsCard merged={merged} sameUnit={a.spec.network.costUnit === b.spec.network.costUnit} />
      )}
      <p className="muted what-if-note">{text.chance}</p>
    </Lab>
  );
}
