import { type ReactElement, useMemo, useState } from "react";
import { type Band, convergence, type Effort, measureFor } from "../../../../study/convergence";
import type { StudyReport } from "../../../../study/report";
import { defineMessages, useMessages } from "../../../i18n";
import { seriesStyles } from "../../../shared/algorithms/series";
import type { Curve } from "../../../shared/charts/ChartCurves";
import { CostChart } from "../../../shared/charts/CostChart";
import type { CurvePoint } from "../../../shared/charts/curves";
import { EffortChoice } from "../../../shared/charts/EffortChoice";
import { FigureCard } from "./FigureCard";

const messages = defineMessages({
  en: {
    title: "Convergence",
    measure: { bestFeasible: "Cheapest feasible plan", bestFitness: "Best penalised fitness" },
    caption:
      "The line is the median over the runs, once most have a plan; the band holds their middle half. A run that has ended keeps its result.",
    unfair: "AGA-PET evaluates more plans in a generation than AGC, so evaluations are the fairer measure.",
  },
  pt: {
    title: "Convergência",
    measure: { bestFeasible: "Plano viável mais barato", bestFitness: "Melhor aptidão penalizada" },
    caption:
      "A linha é a mediana das execuções, desde que a maioria tenha um plano; a faixa contém a metade central delas. Uma execução encerrada mantém seu resultado.",
    unfair:
      "O AGA-PET avalia mais planos por geração que o AGC, então as avaliações são a medida mais justa.",
  },
});

export function ConvergenceCard({ report }: { report: StudyReport }): ReactElement {
  const text = useMessages(messages);
  const [by, setBy] = useState<Effort>("generations");
  const { spec, tests, knownPlans } = report;
  const measure = measureFor(tests.map(({ runs }) => runs));
  const curves = useMemo(() => {
    const rows = convergence(
      tests.map(({ runs }) => runs),
      by,
      measure,
    );
    return seriesStyles(tests).map(({ stroke: colour, strokeDasharray: dashes }, index): Curve => {
      // A band is drawn only where it has both edges.
      const line = (edge: keyof Band, needed: keyof Band): CurvePoint[] =>
        rows.flatMap(({ effort, bands: { [index]: band } }) =>
          band && band[needed] !== null ? { effort, cost: band[edge] as number } : [],
        );
      const band = [...line("lower", "upper"), ...line("upper", "upper").reverse()];
      return {
        id: `${index}`,
        name: tests[index].label,
        colour,
        dashes,
        width: 2.2,
        points: line("median", "median"),
        band,
      };
    });
  }, [tests, by, measure]);
  const hasBoth = ["aga-pet", "agc"].every((name) => tests.some(({ search }) => search.algorithm === name));
  const known = knownPlans[0] && { ...knownPlans[0], status: "best-known" as const };

  return (
    <FigureCard
      report={report}
      title={text.title}
      caption={by === "generations" && hasBoth ? `${text.caption} ${text.unfair}` : text.caption}
      controls={<EffortChoice value={by} onChange={setBy} />}
    >
      <CostChart problem={spec} measure={text.measure[measure]} {...{ curves, by, known }} />
    </FigureCard>
  );
}
