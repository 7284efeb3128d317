import { X } from "lucide-react";
import { type ReactElement, type ReactNode, useId, useRef } from "react";
import { withCostUnit } from "../../../case/cost-unit";
import { withField } from "../../../case/edit";
import { FIELDS } from "../../../case/fields";
import type { Case } from "../../../case/model";
import { withVersion } from "../../../case/scenarios";
import { useLanguage, useLocalize, useMessages } from "../../i18n";
import { IconButton, NumberField } from "../../kit";
import { LabelledNumber } from "../../kit/LabelledNumber";
import { quantityOf } from "./cells";
import { edit } from "./editor";
import { networkMessages } from "./messages";
import { faultOf } from "./problems";

export function setCaseField(field: keyof Case, value: string | number | undefined): void {
  edit((network) => withVersion(withField(network, field, value)), field);
}

/** An assumption that an edit has settled can be removed. */
function AssumptionList({ network: { assumptions = [] } }: { network: Case }): ReactElement | null {
  const text = useMessages(networkMessages);
  const localize = useLocalize();
  const { label, meaning } = FIELDS.settings.assumptions;
  function remove(index: number): void {
    const others = assumptions.filter((_, other) => other !== index);
    edit((network) => withField(network, "assumptions", others.length > 0 ? others : undefined));
  }
  if (assumptions.length === 0) return null;
  return (
    <section className="case-field case-assumptions" aria-label={localize(label)}>
      <h3>{localize(label)}</h3>
      <small className="muted">{localize(meaning)}</small>
      {[...assumptions.entries()].map(([index, assumption]) => (
        <p key={index}>
          <span>{localize(assumption)}</span>
          <IconButton icon={X} label={text.removeAssumption} onClick={() => remove(index)} />
        </p>
      ))}
    </section>
  );
}

/** The fields of the case that belong to no table. */
export function CaseFields({ network }: { network: Case }): ReactElement {
  const text = useMessages(networkMessages);
  const language = useLanguage();
  const id = useId();
  const help: Record<string, string | undefined> = text.fieldHelp;

  const labelled = (field: keyof typeof text.fields, control: ReactNode): ReactElement => (
    <div className="case-field" data-field={field}>
      <label htmlFor={id + field}>{text.fields[field]}</label>
      {control}
      {help[field] && <small className="muted">{help[field]}</small>}
    </div>
  );
  // `k$` is typed by way of `k` and of nothing, so every key starts again from the case before the first.
  const typing = useRef<{ from: Case; made: Case }>(null);
  function setCostUnit(costUnit: string): void {
    const from = typing.current?.made === network ? typing.current.from : network;
    const made = withCostUnit(from, costUnit);
    typing.current = { from, made };
    edit(() => made, "costUnit");
  }
  const words = (field: "name" | "costUnit", onChange: (typed: string) => void): ReactElement =>
    labelled(
      field,
      <input
        id={id + field}
        className="input"
        value={network[field]}
        onChange={({ target }) => onChange(target.value)}
      />,
    );
  function number(field: "baseMVA" | "swingBus", unit?: string): ReactElement {
    return labelled(
      field,
      <NumberField
        id={id + field}
        label={text.fields[field]}
        value={network[field]}
        unit={unit}
        integer={field === "swingBus"}
        validate={(typed) => faultOf(withField(network, field, typed), field)?.[language]}
        onChange={(value) => setCaseField(field, value ?? 0)}
      />,
    );
  }

  return (
    <div className="case-fields">
      {words("name", (name) => setCaseField("name", name))}
      {labelled(
        "description",
        <textarea
          id={`${id}description`}
          className="input"
          rows={4}
          value={network.description ?? ""}
          onChange={({ target }) => setCaseField("description", target.value || undefined)}
        />,
      )}
      {number("baseMVA", "MVA")}
      {words("costUnit", setCostUnit)}
      {number("swingBus")}
      <LabelledNumber
        label={text.fields.budget}
        help={FIELDS.settings.budget.meaning[language]}
        optional
        placeholder={text.noLimit}
        value={network.budget ?? null}
        {...quantityOf({ field: "budget", unit: "cost" }, network.costUnit)}
        validate={(typed) => faultOf({ ...network, budget: typed }, "budget")?.[language]}
        onChange={(value) => setCaseField("budget", value ?? undefined)}
      />
      <AssumptionList network={network} />
    </div>
  );
}
