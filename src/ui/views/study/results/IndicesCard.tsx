import { least } from "d3-array";
import { TriangleAlert } from "lucide-react";
import { Fragment, type ReactElement } from "react";
import { describeSettings } from "../../../../study/labels";
import { PAPER_CAVEAT, PAPER_RUNS, type PaperTest } from "../../../../study/paper";
import type { StudyReport, TestReport } from "../../../../study/report";
import { FAILURE_NOTE, type TestStatistics } from "../../../../study/summary";
import { defineMessages, useFormat, useLanguage, useMessages } from "../../../i18n";
import { useCostUnit } from "../../../i18n/cost-unit";
import { Badge, Card, DataTable, Help, MathSymbol } from "../../../kit";
import { SeriesSample } from "../../../shared/algorithms/samples";
import { type SeriesStyle, seriesStyles } from "../../../shared/algorithms/series";
import { BudgetNotice } from "../../../shared/plan/BudgetNotice";
import { figure, NO_VALUE } from "./cells";

const messages = defineMessages({
  en: {
    title: "Results",
    test: "Test",
    runs: "Runs",
    failures: (count: number) => `${count} failed`,
    paper: (id: string) => `Paper, test ${id}`,
    range: (low: string, high: string) => `${low} to ${high}`,
    columns: {
      success: [
        "Success",
        "The share of runs that found a plan no dearer than the tenth best known. Higher is better.",
      ],
      interval: [
        "95% interval",
        "Where the true success rate is likely to lie, given so few runs (Wilson's interval). More runs narrow it.",
      ],
      atBest: [
        "At best known",
        "The share of runs that reached the cost of the best known plan itself. It can part tests that all succeed.",
      ],
      time: ["Mean time", "The mean time of a run, on one worker of this machine."],
      best: [
        "Best plan",
        "How much dearer than the best known plan a run's best is, on average. Lower is better.",
      ],
      tenBest: ["Ten best", "The same for the mean of a run's ten best plans, or of as many as it has."],
      evaluations: [
        "Plans evaluated",
        "The mean per run: a measure of effort that is the same on any machine.",
      ],
    },
    yardstick: (best: string, bar: string) =>
      `The best known plan costs ${best}. A run is a success if it finds a plan of ${bar} or less; that bar moves as more plans become known.`,
    noPlan: "No feasible plan is known yet, so there is nothing to measure the runs against.",
    feasibleOnly: (test: string, best: string, tenBest: string) =>
      `${test}, feasible runs alone: best plan ${best}%, ten best ${tenBest}%.`,
    paperBest: (cost: string) => `The paper's best plan costs ${cost}.`,
  },
  pt: {
    title: "Resultados",
    test: "Teste",
    runs: "Execuções",
    failures: (count) => (count === 1 ? "1 falhou" : `${count} falharam`),
    paper: (id) => `Artigo, teste ${id}`,
    range: (low, high) => `${low} a ${high}`,
    columns: {
      success: [
        "Sucesso",
        "A parcela das execuções que achou um plano não mais caro que o décimo melhor conhecido. Quanto maior, melhor.",
      ],
      interval: [
        "Intervalo de 95%",
        "Onde a taxa de sucesso verdadeira deve estar, dado o número de execuções (intervalo de Wilson). Mais execuções o estreitam.",
      ],
      atBest: [
        "No melhor",
        "A parcela das execuções que alcançou o próprio custo do melhor plano conhecido. Pode separar testes que sempre têm sucesso.",
      ],
      time: ["Tempo médio", "O tempo médio de uma execução, em um worker desta máquina."],
      best: [
        "Melhor plano",
        "Quanto o melhor plano de uma execução é mais caro que o melhor conhecido, em média. Quanto menor, melhor.",
      ],
      tenBest: [
        "Dez melhores",
        "O mesmo para a média dos dez melhores planos de uma execução, ou de quantos ela tiver.",
      ],
      evaluations: [
        "Avaliações",
        "A média por execução: uma medida de esforço que é igual em qualquer máquina.",
      ],
    },
    yardstick: (best, bar) =>
      `O melhor plano conhecido custa ${best}. Uma execução é um sucesso se acha um plano de até ${bar}; esse limite muda à medida que mais planos são conhecidos.`,
    noPlan: "Ainda não se conhece um plano viável, então não há com que comparar as execuções.",
    feasibleOnly: (test, best, tenBest) =>
      `${test}, só as execuções viáveis: melhor plano ${best}%, dez melhores ${tenBest}%.`,
    paperBest: (cost) => `O melhor plano do artigo custa ${cost}.`,
  },
});

const COLUMNS = [
  { key: "success", symbol: "T_S", unit: "%" },
  { key: "interval", unit: "%" },
  { key: "atBest", unit: "%" },
  { key: "time", symbol: "T_M", unit: "s" },
  { key: "best", symbol: "D_Best", unit: "%" },
  { key: "tenBest", symbol: "D_10Best", unit: "%" },
  { key: "evaluations" },
] as const;

function Interval({ stroke, statistics }: { stroke: string; statistics: TestStatistics }): ReactElement {
  const text = useMessages(messages);
  const format = useFormat();
  const [low, high] = statistics.successInterval;
  return (
    <span className="interval">
      {text.range(format.fixed(low, 0), format.fixed(high, 0))}
      <svg width="108" height="12" viewBox="-4 0 108 12" aria-hidden="true">
        <path d="M0 6H100" stroke="var(--border)" strokeWidth={4} strokeLinecap="round" />
        <path d={`M${low} 6H${high}`} stroke={stroke} strokeWidth={4} strokeOpacity={0.5} />
        <circle cx={statistics.successRate} cy={6} r={4} fill={stroke} />
      </svg>
    </span>
  );
}

function TestRow({ test, series }: { test: TestReport; series: SeriesStyle }): ReactElement {
  const text = useMessages(messages);
  const format = useFormat();
  const { label, runs, statistics } = test;
  const settings = describeSettings(test, useLanguage());
  return (
    <tr>
      <th scope="row">
        <span className="test-label">
          <SeriesSample series={series} />
          <span>
            {label}
            {settings !== label && <small>{settings.replace(`${label}, `, "")}</small>}
          </span>
        </span>
      </th>
      <td className="numeric">
        {statistics?.failures ? (
          <Badge tone="warning" icon={TriangleAlert}>
            {text.failures(statistics.failures)}
          </Badge>
        ) : null}{" "}
        {runs.length}
      </td>
      <td className="numeric headline">{figure(format, statistics?.successRate, 0)}</td>
      <td className="numeric">
        {statistics ? <Interval stroke={series.stroke} statistics={statistics} /> : NO_VALUE}
      </td>
      <td className="numeric headline">{figure(format, statistics?.bestKnownRate, 0)}</td>
      <td className="numeric headline">{figure(format, statistics?.meanSeconds, 2)}</td>
      <td className="numeric headline">{figure(format, statistics?.dBest, 2)}</td>
      <td className="numeric headline">{figure(format, statistics?.d10Best, 2)}</td>
      <td className="numeric">{figure(format, statistics?.meanEvaluations, 0)}</td>
    </tr>
  );
}

function PaperRow({ paper }: { paper: PaperTest }): ReactElement {
  const text = useMessages(messages);
  const format = useFormat();
  return (
    <tr className="paper-row">
      <th scope="row">{text.paper(paper.id)}</th>
      <td className="numeric">{PAPER_RUNS}</td>
      <td className="numeric">{format.fixed(paper.successRate, 0)}</td>
      <td />
      <td />
      <td className="numeric">{format.fixed(60 * paper.meanMinutes, 0)}</td>
      <td className="numeric">{format.fixed(paper.dBest, 2)}</td>
      <td className="numeric">{format.fixed(paper.d10Best, 2)}</td>
      <td />
    </tr>
  );
}

export function IndicesCard({ report }: { report: StudyReport }): ReactElement {
  const costUnit = useCostUnit(report.spec);
  const text = useMessages(messages);
  const format = useFormat();
  const language = useLanguage();
  const { tests, bestKnown, successCost } = report;
  const cost = (value: number): string => format.cost(value, costUnit);
  const paper = tests.find((test) => test.paper)?.paper;
  const beyond = least(
    tests.flatMap(({ runs }) => runs.flatMap(({ beyondBudget }) => beyondBudget ?? [])),
    ({ overBudget }) => overBudget,
  );
  return (
    <Card title={text.title} flush>
      <DataTable label={text.title} className="indices">
        <thead>
          <tr>
            <th scope="col">{text.test}</th>
            <th scope="col" className="numeric">
              {text.runs}
            </th>
            {COLUMNS.map((column) => {
              const [name, help] = text.columns[column.key];
              return (
                <th key={column.key} scope="col" className="numeric">
                  <span className="column-name">
                    <Help subject={name}>
                      <p>{help}</p>
                    </Help>
                    <span>
                      <span className="column-words">{name}</span>{" "}
                      {"symbol" in column && <MathSymbol symbol={column.symbol} />}
                      {"unit" in column && ` (${column.unit})`}
                    </span>
                  </span>
                </th>
              );
            })}
          </tr>
        </thead>
        <tbody>
          {tests.map((test) => (
            <Fragment key={test.index}>
              <TestRow test={test} series={seriesStyles(report.tests)[test.index]} />
              {test.paper && <PaperRow paper={test.paper} />}
            </Fragment>
          ))}
        </tbody>
      </DataTable>
      <div className="table-notes">
        {beyond && bestKnown === null && <BudgetNotice problem={report.spec} beyond={beyond} />}
        <p>
          {bestKnown === null || successCost === null
            ? text.noPlan
            : text.yardstick(cost(bestKnown), cost(successCost))}
        </p>
        {tests.some((test) => test.statistics?.failures) && <p>{FAILURE_NOTE[language]}</p>}
        {tests.map(({ index, label, statistics }) => {
          const partial = statistics?.feasibleOnly;
          return (
            partial && (
              <p key={index}>
                {text.feasibleOnly(
                  label,
                  figure(format, partial.dBest, 2),
                  figure(format, partial.d10Best, 2),
                )}
              </p>
            )
          );
        })}
        {paper && (
          <p>
            {PAPER_CAVEAT[language]} {text.paperBest(cost(paper.bestKnown))}
          </p>
        )}
      </div>
    </Card>
  );
}
