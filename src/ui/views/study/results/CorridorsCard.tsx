import { type ReactElement, useMemo, useState } from "react";
import { corridorNames } from "../../../../case/plan";
import type { StudyReport } from "../../../../study/report";
import { corridorUse } from "../../../../study/summary";
import { defineMessages, useFormat, useMessages } from "../../../i18n";
import { DataTable } from "../../../kit";
import { type CorridorMark, LegendItem, NetworkDiagram } from "../../../shared/diagram";
import { FigureCard } from "./FigureCard";
import { TestSelect } from "./TestSelect";

const messages = defineMessages({
  en: {
    title: "Where the best plans build",
    plans: "Plans to count",
    known: "Best known plans",
    ofKnown: (count: number) =>
      `How often each corridor gets new circuits in the best known plans (${count}).`,
    ofTest: (test: string, count: number) =>
      `How often each corridor gets new circuits in the best plan of each run of ${test} (${count}).`,
    empty: "No feasible plan has been found.",
    levels: { most: "In 90% of the plans or more", many: "50% to 90%", few: "Under 50%" },
    used: (plans: number, total: number) => `In ${plans} of ${total} plans`,
    corridor: "Corridor",
    share: "Plans",
    circuits: "Mean circuits",
  },
  pt: {
    title: "Onde os melhores planos constroem",
    plans: "Planos a contar",
    known: "Melhores planos conhecidos",
    ofKnown: (count) =>
      `Com que frequência cada corredor recebe circuitos nos melhores planos conhecidos (${count}).`,
    ofTest: (test, count) =>
      `Com que frequência cada corredor recebe circuitos no melhor plano de cada execução de ${test} (${count}).`,
    empty: "Nenhum plano viável foi encontrado.",
    levels: { most: "Em 90% dos planos ou mais", many: "50% a 90%", few: "Menos de 50%" },
    used: (plans, total) => `Em ${plans} de ${total} planos`,
    corridor: "Corredor",
    share: "Planos",
    circuits: "Média de circuitos",
  },
});

/** In no algorithm's colour. */
const LEVELS = [
  { key: "most", from: 0.9, colour: "var(--text)" },
  { key: "many", from: 0.5, colour: "var(--plan-a)" },
  { key: "few", from: 0, colour: "var(--circuit)" },
] as const;

export function CorridorsCard({ report }: { report: StudyReport }): ReactElement {
  const text = useMessages(messages);
  const format = useFormat();
  const [chosen, setChosen] = useState<number | null>(null);
  const { network } = report.spec;
  const names = useMemo(() => corridorNames(network), [network]);
  const test = chosen === null ? null : report.tests[chosen];
  const plans = test ? test.runs.flatMap((run) => run.plans.slice(0, 1)) : report.knownPlans;
  const uses = corridorUse(network, plans).map((use) => {
    const share = use.plans / plans.length;
    return { ...use, share, colour: LEVELS.find((level) => share >= level.from)?.colour };
  });
  const marks = new Map<number, CorridorMark>(
    uses.map(({ corridor, share, colour, plans: count }) => [
      corridor,
      {
        colour,
        highlighted: share >= 0.5,
        label: format.percent(share),
        description: text.used(count, plans.length),
      },
    ]),
  );

  return (
    <FigureCard
      ownsFullScreen
      report={report}
      title={text.title}
      caption={test ? text.ofTest(test.label, plans.length) : text.ofKnown(plans.length)}
      empty={plans.length === 0 ? text.empty : undefined}
      controls={
        <TestSelect label={text.plans} all={text.known} report={report} value={chosen} onChange={setChosen} />
      }
    >
      <div className="corridor-use">
        <NetworkDiagram
          network={network}
          showCandidates={false}
          corridorMarks={marks}
          legend={LEVELS.map(({ key, colour }) => (
            <LegendItem key={key} colour={colour}>
              {text.levels[key]}
            </LegendItem>
          ))}
        />
        <DataTable label={text.title}>
          <thead>
            <tr>
              <th scope="col">{text.corridor}</th>
              <th scope="col" className="numeric">
                {text.share}
              </th>
              <th scope="col" className="numeric">
                {text.circuits}
              </th>
            </tr>
          </thead>
          <tbody>
            {uses.map(({ corridor, share, colour, meanCircuits }) => (
              <tr key={corridor}>
                <th scope="row">{names[corridor]}</th>
                <td className="numeric">
                  <span className="interval">
                    {format.percent(share)}
                    <svg width="60" height="8" aria-hidden="true">
                      <rect width={60 * share} height="8" rx="2" fill={colour} />
                    </svg>
                  </span>
                </td>
                <td className="numeric">{format.fixed(meanCircuits, 1)}</td>
              </tr>
            ))}
          </tbody>
        </DataTable>
      </div>
    </FigureCard>
  );
}
