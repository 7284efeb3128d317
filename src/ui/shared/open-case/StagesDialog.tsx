import { type ReactElement, useState } from "react";
import {
  growthFactors,
  USUAL_DISCOUNT_RATE,
  USUAL_INTERVAL,
  withGrowingStages,
} from "../../../case/edit-stages";
import { type Case, LIMITS, tidy } from "../../../case/model";
import { defineMessages, useFormat, useMessages } from "../../i18n";
import { FormDialog, Switch } from "../../kit";
import { LabelledNumber } from "../../kit/LabelledNumber";
import { totalsOf } from "./totals";

const messages = defineMessages({
  en: {
    title: "Plan in stages",
    about: "Each stage is a year whose load must be served. A circuit that can wait costs less today.",
    first: "First year",
    interval: "Years between stages",
    count: "Stages",
    growth: "Load growth a year",
    discount: "Discount rate",
    generation: "Generation grows with the load",
    loads: "Load",
    add: "Add stages",
    range: (least: string, most: string, whole: boolean) =>
      `must be ${whole ? "a whole number " : ""}from ${least} to ${most}`,
  },
  pt: {
    title: "Planejar em estágios",
    about:
      "Cada estágio é um ano cuja carga deve ser atendida. Um circuito que pode esperar custa menos hoje.",
    first: "Primeiro ano",
    interval: "Anos entre estágios",
    count: "Estágios",
    growth: "Crescimento anual da carga",
    discount: "Taxa de desconto",
    generation: "A geração cresce com a carga",
    loads: "Carga",
    add: "Criar estágios",
    range: (least, most, whole) => `deve ser ${whole ? "um número inteiro " : ""}de ${least} a ${most}`,
  },
});

const FIELDS = {
  first: { usual: 2030, least: 0, most: 3000 },
  interval: { usual: USUAL_INTERVAL, least: 1, most: 50 },
  count: { usual: 3, least: 2, most: LIMITS.stages },
  growth: { usual: 3, least: -50, most: 100, unit: "%" },
  discount: { usual: 100 * USUAL_DISCOUNT_RATE, least: 0, most: 99, unit: "%" },
};
type FieldName = keyof typeof FIELDS;

const MOST_LOADS_LISTED = 5;

export interface StagesDialogProps {
  network: Case;
  /** Settles the growth: a factor on the load for each stage. */
  steps?: { factors: number[]; generation: boolean };
  /** Gets the edit that adds the stages. With `false` the dialog stays open. */
  onApply(change: (network: Case) => Case): unknown;
  onClose(): void;
}

export function StagesDialog({ network, steps, onApply, onClose }: StagesDialogProps): ReactElement {
  const text = useMessages(messages);
  const format = useFormat();
  const [typed, setTyped] = useState<Partial<Record<FieldName, number>>>({});
  const [generation, setGeneration] = useState(steps?.generation ?? true);
  const value = (name: FieldName): number => typed[name] ?? FIELDS[name].usual;
  const years = Array.from(
    { length: steps?.factors.length ?? value("count") },
    (_, stage) => value("first") + stage * value("interval"),
  );
  const factors = steps?.factors ?? growthFactors(years, value("growth") / 100);
  const discountRate = tidy(value("discount") / 100);
  const { load } = totalsOf(network);
  const loads = years.map((year, stage) => `${year}:\u00a0${format.power(load * factors[stage], 0)}`);

  function field(name: FieldName): ReactElement {
    const { least, most, unit }: { least: number; most: number; unit?: string } = FIELDS[name];
    const fits = (number: number): boolean =>
      number >= least && number <= most && (Boolean(unit) || Number.isInteger(number));
    return (
      <LabelledNumber
        label={text[name]}
        unit={unit}
        integer={!unit}
        value={value(name)}
        validate={(number) =>
          fits(number) ? undefined : text.range(format.editable(least), format.editable(most), !unit)
        }
        onChange={(number) => setTyped({ ...typed, [name]: number ?? undefined })}
      />
    );
  }

  return (
    <FormDialog
      title={text.title}
      description={text.about}
      action={text.add}
      onApply={() =>
        onApply((current) => withGrowingStages(current, years, factors, { generation, discountRate }))
      }
      onClose={onClose}
    >
      <div className="field-pair">
        {field("first")}
        {field("interval")}
      </div>
      {!steps && (
        <div className="field-pair">
          {field("count")}
          {field("growth")}
        </div>
      )}
      <div className="field-pair">{field("discount")}</div>
      {!steps && <Switch label={text.generation} checked={generation} onChange={setGeneration} />}
      <output className="muted" aria-label={text.loads}>
        {(loads.length > MOST_LOADS_LISTED ? [...loads.slice(0, 3), "…", loads.at(-1)] : loads).join(" · ")}
      </output>
    </FormDialog>
  );
}
