import { least } from "d3-array";
import { type ReactElement, useMemo, useState } from "react";
import type { StudyReport } from "../../../../study/report";
import { reaches } from "../../../../study/summary";
import { sharesReached, type Target, targetsOf } from "../../../../study/targets";
import { defineMessages, useFormat, useMessages } from "../../../i18n";
import { useCostUnit } from "../../../i18n/cost-unit";
import { Select } from "../../../kit";
import { seriesStyles } from "../../../shared/algorithms/series";
import type { Curve } from "../../../shared/charts/ChartCurves";
import { CostChart } from "../../../shared/charts/CostChart";
import { FigureCard } from "./FigureCard";

const messages = defineMessages({
  en: {
    title: "Reaching a target",
    target: "Target cost",
    bestKnown: "Best known cost",
    success: "Tenth best known",
    within: (margin: string) => `Within ${margin} of the best`,
    measure: "Runs at the target",
    caption: (cost: string) =>
      `The share of each test's runs that have found a feasible plan of ${cost} or less. A higher curve is better at that effort. Runs that ended without one still count.`,
    noPlan: "No feasible plan is known, so there is no target.",
  },
  pt: {
    title: "Alcance de uma meta",
    target: "Custo-meta",
    bestKnown: "Melhor custo conhecido",
    success: "Décimo melhor conhecido",
    within: (margin) => `Até ${margin} acima do melhor`,
    measure: "Execuções na meta",
    caption: (cost) =>
      `A parcela das execuções de cada teste que já achou um plano viável de até ${cost}. A curva mais alta é melhor naquele esforço. Execuções encerradas sem ele continuam contando.`,
    noPlan: "Não se conhece um plano viável, então não há meta.",
  },
});

export function TargetCard({ report }: { report: StudyReport }): ReactElement {
  const text = useMessages(messages);
  const format = useFormat();
  const costUnit = useCostUnit(report.spec);
  const [chosen, setChosen] = useState<string>();
  const { spec, tests } = report;
  const targets = targetsOf(report);
  // Until the user chooses, the hardest one that gives a curve to look at.
  const reached = targets.filter(({ cost }) =>
    tests.some(({ runs }) => runs.some((run) => reaches(run, cost))),
  );
  const target =
    targets.find(({ margin }) => String(margin) === chosen) ??
    least(reached, ({ cost }) => cost) ??
    targets.at(0);
  const cost = target?.cost ?? 0;
  const curves = useMemo(() => {
    const { efforts, shares } = sharesReached(
      tests.map(({ runs }) => runs),
      cost,
    );
    return seriesStyles(tests).map(
      ({ stroke: colour, strokeDasharray: dashes }, index): Curve => ({
        id: `${index}`,
        name: tests[index].label,
        colour,
        dashes,
        width: 2.2,
        stepped: true,
        points: shares[index].map((share, at) => ({ effort: efforts[at], cost: share })),
      }),
    );
  }, [tests, cost]);

  function labelOf({ margin }: Target): string {
    if (margin === "success") return text.success;
    return margin === 0 ? text.bestKnown : text.within(format.percent(margin / 100));
  }

  return (
    <FigureCard
      report={report}
      title={text.title}
      caption={text.caption(format.cost(cost, costUnit))}
      empty={target ? undefined : text.noPlan}
      controls={
        target && (
          <Select
            className="test-select"
            label={text.target}
            value={String(target.margin)}
            options={targets.map((each) => ({ value: String(each.margin), label: labelOf(each) }))}
            onChange={setChosen}
          />
        )
      }
    >
      <CostChart isShare problem={spec} measure={text.measure} curves={curves} by="evaluations" />
    </FigureCard>
  );
}
