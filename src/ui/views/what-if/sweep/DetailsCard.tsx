import { ChartNoAxesGantt } from "lucide-react";
import { type ReactElement, useMemo, useRef, useState } from "react";
import { circuitCount, parsePlan } from "../../../../case/plan";
import { caseAt } from "../../../../case/stages";
import { corridorHistories, growthAt, type SweepPoint } from "../../../../study/sweep";
import { useMessages } from "../../../i18n";
import { useCostUnit } from "../../../i18n/cost-unit";
import { Card, type Column, ColumnTable, EmptyState, FullScreenButton, Tabs } from "../../../kit";
import { FigureMenu } from "../../../shared/export/FigureMenu";
import { totalsOf } from "../../../shared/open-case/totals";
import { useColumnKit } from "../../../shared/plan/columns";
import { CsvButton } from "../../../shared/plan/plan-parts";
import { AppearanceChart } from "./AppearanceChart";
import { sweepMessages } from "./messages";
import type { StepProps } from "./StepPicture";
import { useSweepWording } from "./wording";

const TABS = ["chart", "circuits", "steps"] as const;

export function DetailsCard(props: StepProps): ReactElement {
  const { spec, points } = props.sweep;
  const { network, growth } = spec;
  const text = useMessages(sweepMessages);
  const wording = useSweepWording(spec);
  const kit = useColumnKit(network);
  const { format } = kit.wording;
  const figure = useRef<HTMLDivElement>(null);
  const [tab, setTab] = useState<(typeof TABS)[number]>("chart");
  const histories = useMemo(() => corridorHistories(spec, points), [spec, points]);

  const circuits = histories
    .flatMap(({ corridor, firstSteps }) => firstSteps.map((step, nth) => ({ corridor, nth: nth + 1, step })))
    .sort((a, b) => a.step - b.step);
  const growthColumn = (header: string): Column<{ step: number }> => ({
    header,
    unit: "%",
    numeric: true,
    value: ({ step }) => growthAt(growth, step),
    show: ({ step }) => format.number(growthAt(growth, step), 3),
  });
  const circuitColumns: Column<(typeof circuits)[number]>[] = [
    ...kit.corridor().map(({ header, only, value }) => ({
      header,
      only,
      value: ({ corridor }: { corridor: number }) => value(corridor),
    })),
    { header: text.circuit, numeric: true, value: ({ nth }) => nth },
    growthColumn(text.first),
  ];
  const loadAt = (step: number): number =>
    totalsOf(caseAt(network, -1)).load * (1 + growthAt(growth, step) / 100);
  const costUnit = useCostUnit(spec);
  const showCost = format.aligned(points.flatMap(({ best }) => best?.cost ?? []));
  const stepColumns: Column<SweepPoint>[] = [
    { ...growthColumn(text.growth), numeric: false },
    {
      header: text.load,
      unit: "MW",
      numeric: true,
      value: ({ step }) => loadAt(step),
      show: ({ step }) => format.fixed(loadAt(step), 1),
    },
    {
      header: text.cost,
      unit: costUnit,
      numeric: true,
      value: ({ best }) => best?.cost ?? null,
      show: ({ best }) => best && showCost(best.cost),
    },
    {
      header: text.circuits,
      numeric: true,
      value: ({ best }) => best && circuitCount(parsePlan(network, best.plan)),
    },
    { header: text.plan, only: "file", value: ({ best }) => best?.plan ?? null },
  ];
  const circuitTable = { label: text.circuitsTitle, columns: circuitColumns, rows: circuits };
  const stepTable = { label: text.costTitle, columns: stepColumns, rows: points };

  function content(): ReactElement {
    if (tab === "steps")
      return (
        <ColumnTable
          {...stepTable}
          keyOf={({ step }) => step}
          selectedKey={props.step}
          onSelect={({ step }) => props.onStep(step)}
        />
      );
    if (histories.length === 0) return <EmptyState icon={ChartNoAxesGantt}>{text.nothingBuilt}</EmptyState>;
    if (tab === "circuits")
      return <ColumnTable {...circuitTable} keyOf={({ corridor, nth }) => `${corridor} ${nth}`} />;
    return (
      <div className="appearance-figure" ref={figure}>
        <AppearanceChart {...props} histories={histories} />
      </div>
    );
  }

  return (
    <Card flush className="sweep-details" aria-label={text.details}>
      <Tabs
        label={text.details}
        value={tab}
        options={TABS.map((value) => ({ value, label: text.tabs[value] }))}
        onChange={(chosen) => setTab(chosen)}
        actions={
          <div className="row">
            {tab === "chart" && (
              <FigureMenu
                target={figure}
                title={text.circuitsTitle}
                subtitle={wording.subtitle}
                disabled={histories.length === 0}
              />
            )}
            {tab === "circuits" && <CsvButton network={network} table={circuitTable} />}
            {tab === "steps" && <CsvButton network={network} table={stepTable} />}
            <FullScreenButton subject={text.circuitsTitle} />
          </div>
        }
      >
        {content()}
      </Tabs>
    </Card>
  );
}
