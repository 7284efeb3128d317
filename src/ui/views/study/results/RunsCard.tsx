import { Check, Play, TriangleAlert } from "lucide-react";
import { type ReactElement, useState } from "react";
import { costKeyOf, listedCost } from "../../../../case/objective";
import { outcomeOf, type RunOutcome } from "../../../../study/csv-tables";
import { runId } from "../../../../study/finished-run";
import type { StudyReport } from "../../../../study/report";
import { isRunnable, type RunKey, runSpecOf, STUDY_LIMITS, totalRuns } from "../../../../study/spec";
import type { KnownPlan } from "../../../../study/summary";
import { defineMessages, useFormat, useMessages } from "../../../i18n";
import { useCostUnit } from "../../../i18n/cost-unit";
import { Badge, Button, Card, type Column, ColumnTable, Tabs } from "../../../kit";
import { SeriesSample } from "../../../shared/algorithms/samples";
import { seriesStyles } from "../../../shared/algorithms/series";
import { costChartMessages } from "../../../shared/charts/messages";
import { replayRun } from "../../../shared/runs/live-run";
import { openProblem } from "../../../shared/storage/open-problem";
import { figure } from "./cells";
import { TestSelect } from "./TestSelect";

const messages = defineMessages({
  en: {
    title: "Runs and plans",
    runs: "Runs",
    known: "Best known plans",
    shown: "Runs to list",
    all: "All tests",
    test: "Test",
    seed: "Seed",
    outcome: "Outcome",
    best: "Best plan",
    deviation: "Above best known",
    generations: "Generations",
    evaluations: "Plans evaluated",
    time: "Time",
    success: "Success",
    feasible: "Feasible",
    failure: "No feasible plan",
    penalised: "penalised",
    inOptimise: "In Optimise",
    replay: "Replay",
    replayRun: (test: string, seed: number) => `Replay ${test}, seed ${seed}, in Optimise`,
    plan: "New circuits",
    nothing: "none",
    foundBy: "Runs that found it",
    reference: "Reference",
  },
  pt: {
    title: "Execuções e planos",
    runs: "Execuções",
    known: "Melhores planos conhecidos",
    shown: "Execuções a listar",
    all: "Todos os testes",
    test: "Teste",
    seed: "Semente",
    outcome: "Resultado",
    best: "Melhor plano",
    deviation: "Acima do melhor",
    generations: "Gerações",
    evaluations: "Planos avaliados",
    time: "Tempo",
    success: "Sucesso",
    feasible: "Viável",
    failure: "Sem plano viável",
    penalised: "penalizado",
    inOptimise: "Em Otimizar",
    replay: "Repetir",
    replayRun: (test, seed) => `Repetir ${test}, semente ${seed}, em Otimizar`,
    plan: "Circuitos novos",
    nothing: "nenhum",
    foundBy: "Execuções que o acharam",
    reference: "Referência",
  },
});

/** A larger study lists one test at a time. */
const MOST_ROWS = STUDY_LIMITS.runs;

function ReplayButton({ report, run }: { report: StudyReport; run: RunKey }): ReactElement | null {
  const text = useMessages(messages);
  if (!isRunnable(report.spec.tests[run.test])) return null;
  const label = text.replayRun(report.tests[run.test].label, run.seed);
  return (
    <Button
      size="small"
      variant="ghost"
      icon={Play}
      aria-label={label}
      title={label}
      onClick={() => {
        openProblem(report.spec);
        replayRun(runSpecOf(report.spec, run));
      }}
    >
      {text.replay}
    </Button>
  );
}

function Outcome({ feasible, success }: RunOutcome): ReactElement {
  const text = useMessages(messages);
  if (feasible && !success) return <Badge>{text.feasible}</Badge>;
  return (
    <Badge tone={success ? "success" : "warning"} icon={success ? Check : TriangleAlert}>
      {success ? text.success : text.failure}
    </Badge>
  );
}

function RunsTable({ report, test }: { report: StudyReport; test: number | null }): ReactElement {
  const costUnit = useCostUnit(report.spec);
  type Row = RunKey & RunOutcome;
  const text = useMessages(messages);
  const format = useFormat();
  const styles = seriesStyles(report.tests);
  const rows = report.tests
    .flatMap((each) => (test === null || each.index === test ? each.runs : []))
    .sort((a, b) => a.seed - b.seed)
    .map((run) => ({ test: run.test, ...outcomeOf(report, run) }));
  const figures = (
    key: "dBest" | "generations" | "evaluations" | "seconds",
    digits: number,
  ): Omit<Column<Row>, "header"> => ({
    numeric: true,
    value: (row) => row[key],
    show: (row) => figure(format, row[key], digits),
  });
  const columns: Column<Row>[] = [
    {
      header: text.test,
      value: (row) => row.test,
      show: (row) => (
        <span className="test-label">
          <SeriesSample series={styles[row.test]} />
          {report.tests[row.test].label}
        </span>
      ),
    },
    { header: text.seed, numeric: true, value: (row) => row.seed },
    { header: text.inOptimise, value: () => null, show: (row) => <ReplayButton report={report} run={row} /> },
    {
      header: text.outcome,
      value: (row) => Number(row.feasible) + Number(row.success),
      show: (row) => <Outcome {...row} />,
    },
    {
      header: text.best,
      unit: costUnit,
      numeric: true,
      value: (row) => row.fitness,
      show: ({ feasible, fitness }) => `${feasible ? "" : `${text.penalised} `}${format.number(fitness, 3)}`,
    },
    { header: text.deviation, unit: "%", ...figures("dBest", 2) },
    { header: text.generations, ...figures("generations", 0) },
    { header: text.evaluations, ...figures("evaluations", 0) },
    { header: text.time, unit: "s", ...figures("seconds", 2) },
  ];
  return <ColumnTable label={text.runs} columns={columns} rows={rows} keyOf={runId} sortable />;
}

function KnownPlansTable({ report }: { report: StudyReport }): ReactElement {
  const costUnit = useCostUnit(report.spec);
  const text = useMessages(messages);
  const costNames = useMessages(costChartMessages);
  const format = useFormat();
  const columns: Column<KnownPlan>[] = [
    {
      header: costNames[costKeyOf(report.spec.network, report.spec.model)],
      unit: costUnit,
      value: (known) => format.number(listedCost(known), 3),
    },
    {
      header: text.plan,
      value: ({ plan }) => plan,
      show: ({ plan, reference }) => (
        <div className="known-plan">
          {plan || text.nothing} {reference && <Badge>{text.reference}</Badge>}
        </div>
      ),
    },
    { header: text.foundBy, numeric: true, value: ({ foundBy }) => foundBy.length },
    {
      header: text.inOptimise,
      value: () => null,
      show: ({ foundBy }) => {
        const first = foundBy.find(({ test }) => isRunnable(report.spec.tests[test]));
        return first && <ReplayButton report={report} run={first} />;
      },
    },
  ];
  return (
    <ColumnTable label={text.known} columns={columns} rows={report.knownPlans} keyOf={({ plan }) => plan} />
  );
}

export function RunsCard({ report }: { report: StudyReport }): ReactElement {
  const text = useMessages(messages);
  const [tab, setTab] = useState<"runs" | "known">("runs");
  const fits = totalRuns(report.spec) <= MOST_ROWS;
  const [test, setTest] = useState(fits ? null : 0);
  return (
    <Card className="study-runs" aria-label={text.title} flush>
      <Tabs<typeof tab>
        label={text.title}
        value={tab}
        options={[
          { value: "runs", label: text.runs },
          { value: "known", label: text.known },
        ]}
        onChange={setTab}
        actions={
          tab === "runs" && (
            <TestSelect
              label={text.shown}
              all={fits ? text.all : undefined}
              report={report}
              value={test}
              onChange={setTest}
            />
          )
        }
      >
        {tab === "runs" ? <RunsTable report={report} test={test} /> : <KnownPlansTable report={report} />}
      </Tabs>
    </Card>
  );
}
