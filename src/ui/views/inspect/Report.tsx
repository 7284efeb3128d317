import { type ReactElement, useMemo, useState } from "react";
import { formatPlan } from "../../../case/plan";
import { sameProblem } from "../../../case/references";
import type { PlanResult } from "../../../operation/result";
import { isDeterministic } from "../../../search/algorithms";
import { appliesTo, type Parameter, RUN_PARAMETERS, searchParametersOf } from "../../../search/parameters";
import { defineMessages, useFormat, useMessages } from "../../i18n";
import { type Column, Readouts } from "../../kit";
import { useAcCheck } from "../../shared/ac/check";
import ConvergenceChart from "../../shared/convergence/ConvergenceChart";
import { AcSection } from "../../shared/report/AcSection";
import { reportMessages } from "../../shared/report/messages";
import { OperationSections, PlanSection } from "../../shared/report/PlanSections";
import { ProofSection } from "../../shared/report/ProofSection";
import { ModelSection, ReportFigure, ReportTable, Settings } from "../../shared/report/parts";
import { ReliabilitySection } from "../../shared/report/ReliabilitySection";
import { ReportPage } from "../../shared/report/ReportPage";
import { useRunNames } from "../../shared/runs/names";
import { navigate, useRoute } from "../../state/route";
import { type RunRecord, useRuns } from "../../state/runs";
import { specOf, useWorkspace } from "../../state/workspace";
import { useFocus } from "./focus";

const messages = defineMessages({
  en: {
    kind: "Expansion plan report",
    foundBy: (run: string) => `Found by the run “${run}”`,
    startPlan: "It began from the plan",
    generations: "Generations",
    evaluations: "Plans evaluated",
    stopped: "The run was stopped by hand, so a repeat goes on from where this one ends.",
    convergence: "Convergence",
    steps: "Steps",
    step: "Step",
    move: "Move",
    actions: { add: "Add", remove: "Remove", keep: "Keep", postpone: "Move" },
    violation: "Violation after it",
    effects: {
      plan: "The link opens this case, model and plan in Inspect.",
      run: "The link opens this case, model and plan in Inspect. Run, in Optimise, then repeats the search.",
      fromPlan:
        "The link opens this case, model and plan in Inspect. To repeat the search, enter the plan that it began from and press Run from this plan.",
    },
  },
  pt: {
    kind: "Relatório do plano de expansão",
    foundBy: (run) => `Encontrado pela execução “${run}”`,
    startPlan: "Ela partiu do plano",
    generations: "Gerações",
    evaluations: "Planos avaliados",
    stopped: "A execução foi parada à mão, então uma repetição segue além do ponto em que esta termina.",
    convergence: "Convergência",
    steps: "Passos",
    step: "Passo",
    move: "Ação",
    actions: { add: "Acrescentar", remove: "Retirar", keep: "Manter", postpone: "Mover" },
    violation: "Violação depois dele",
    effects: {
      plan: "O link abre este caso, modelo e plano em Inspecionar.",
      run: "O link abre este caso, modelo e plano em Inspecionar. Depois, Executar, em Otimizar, repete a busca.",
      fromPlan:
        "O link abre este caso, modelo e plano em Inspecionar. Para repetir a busca, digite o plano de que ela partiu e execute a partir dele.",
    },
  },
});

const NO_RUNS: readonly RunRecord[] = [];

/** A run that found this plan: the one that Optimise shows if it did, or else the latest. */
function useSource({ network, model }: PlanResult, notation: string): RunRecord | undefined {
  const { records, selectedId } = useRuns();
  const sources = records.filter(
    ({ spec, result }) =>
      [result.nearest, ...result.plans].some((found) => found?.plan === notation) &&
      sameProblem(spec, { network, model }),
  );
  return sources.find(({ id }) => id === selectedId) ?? sources[0];
}

function SearchSection({ run: { id, spec, result } }: { run: RunRecord }): ReactElement {
  const text = useMessages(messages);
  const { emptyPlan } = useMessages(reportMessages);
  const format = useFormat();
  const name = useRunNames().get(id) ?? "";
  const isHeuristic = isDeterministic(spec.search.algorithm);
  const steps = result.history
    .flatMap(({ step }) => step ?? [])
    .map((step, index) => ({ ...step, number: index + 1 }));
  const columns: Column<(typeof steps)[number]>[] = [
    { header: text.step, value: ({ number }) => number },
    {
      header: text.move,
      value: ({ action, corridor, year, postponedTo }) =>
        `${text.actions[postponedTo === undefined ? action : "postpone"]} ${corridor}${year === undefined ? "" : `@${year}`}`,
    },
    {
      header: text.violation,
      unit: "MW",
      numeric: true,
      value: ({ action, violation }) =>
        violation === undefined || action === "keep" ? null : format.fixed(violation, 1),
    },
  ];
  return (
    <>
      <h3>{text.foundBy(name)}</h3>
      <Settings
        parameters={Object.entries<Parameter>({ ...searchParametersOf(spec.own), ...RUN_PARAMETERS }).filter(
          ([key, parameter]) =>
            appliesTo(parameter, spec.search.algorithm) && !(isHeuristic && key === "seed"),
        )}
        values={{ ...spec, ...spec.search }}
      />
      <Readouts
        items={[
          {
            label: isHeuristic ? text.steps : text.generations,
            value: format.number(isHeuristic ? steps.length : result.generations),
          },
          { label: text.evaluations, value: format.number(result.evaluations) },
        ]}
      />
      {spec.startPlans?.map((plan) => (
        <p key={plan}>
          {text.startPlan}: <span className="report-plan">{plan || emptyPlan}</span>
        </p>
      ))}
      {result.stopReason === "stopped" && <p>{text.stopped}</p>}
      {isHeuristic ? (
        <ReportTable table={{ label: text.steps, rows: steps, keyOf: ({ number }) => number, columns }} />
      ) : (
        <ReportFigure network={spec.network} caption={text.convergence}>
          <ConvergenceChart
            spec={spec}
            history={result.history}
            result={result}
            isMoving={false}
            overlaid={NO_RUNS}
          />
        </ReportFigure>
      )}
    </>
  );
}

/** Everything about one plan, laid out for paper. */
export default function Report({ judged }: { judged: PlanResult }): ReactElement {
  const text = useMessages(messages);
  const common = useMessages(reportMessages);
  const from = useRoute().query.get("report");
  const workspace = useWorkspace();
  const [completed, setCompleted] = useState<PlanResult | null>(null);
  const { network } = judged;
  const plan = formatPlan(network, judged.plan);
  const isChecked =
    useFocus(({ asked, tab }) => tab === "ac" || asked.includes("ac")) && judged.model.network !== "ac";
  const acCheck = useAcCheck(network, judged.model, isChecked ? judged.plan : null);
  const source = useSource(judged, plan);
  const shared = useMemo(() => {
    const { model, search, own, solver, seed } = source?.spec ?? specOf(workspace);
    return { spec: { network, model, search, own, solver, seed }, plan };
  }, [network, plan, source, workspace]);
  return (
    <ReportPage
      kind={text.kind}
      shared={shared}
      effect={text.effects[source ? (source.spec.startPlans?.length ? "fromPlan" : "run") : "plan"]}
      notesKey={`case.${network.name}`}
      isPending={completed !== judged || acCheck.pending}
      onBack={() => navigate(from === "optimise" ? from : "inspect")}
    >
      <ModelSection {...shared.spec} />
      <PlanSection title={common.plan} judged={judged} onComplete={setCompleted} />
      {source && <SearchSection run={source} />}
      <ProofSection spec={shared.spec} />
      {isChecked && !acCheck.lacksData && <AcSection check={acCheck} others={judged.states} />}
      <ReliabilitySection judged={judged} />
      <OperationSections judged={judged} />
    </ReportPage>
  );
}
