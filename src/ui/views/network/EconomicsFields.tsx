import { Trash2 } from "lucide-react";
import { type ReactElement, useId } from "react";
import { create } from "zustand";
import { withoutUnitAssumption } from "../../../case/cost-unit";
import { withField } from "../../../case/edit";
import { annuityOf, USUAL_FINANCING, withEconomics } from "../../../case/edit-year";
import { FIELDS } from "../../../case/fields";
import type { Case, Economics } from "../../../case/model";
import { MODEL_PARAMETERS } from "../../../search/parameters";
import { useFormat, useLanguage, useLocalize, useMessages } from "../../i18n";
import { Button, ExplainedChoice, storeText, useStoredText } from "../../kit";
import { LabelledNumber } from "../../kit/LabelledNumber";
import { changeModel, useWorkspace } from "../../state/workspace";
import { edit } from "./editor";
import { faultOf } from "./problems";
import { yearMessages } from "./year-messages";

export type Financing = Record<"percent" | "years", number>;

export const FIRST_FINANCING: Financing = {
  percent: 100 * USUAL_FINANCING.interestRate,
  years: USUAL_FINANCING.years,
};

/** A case holds only the annuity, so this browser remembers the rate and years behind each. */
const financingKey = (annuity: number): string => `financing.${annuity}`;

export function adoptFinancing({ percent, years }: Financing): number {
  const annuity = annuityOf(percent / 100, years);
  storeText(financingKey(annuity), `${percent} ${years}`);
  return annuity;
}

/** What was typed and not yet used, beside which annuity. */
const useUnused = create<{ annuity?: number; financing?: Financing }>(() => ({}));

function FinancingForm({ annuity, onUse }: { annuity: number; onUse(annuity: number): void }): ReactElement {
  const text = useMessages(yearMessages);
  const format = useFormat();
  const [stored] = useStoredText(financingKey(annuity));
  const [percent, years] = stored.split(" ").map(Number);
  const unused = useUnused((typed) => (typed.annuity === annuity ? typed.financing : undefined));
  const financing = unused ?? (years > 0 ? { percent, years } : FIRST_FINANCING);
  const offered = annuityOf(financing.percent / 100, financing.years);
  function use(): void {
    useUnused.setState({ financing: undefined });
    onUse(adoptFinancing(financing));
  }
  return (
    <details className="financing">
      <summary>{text.financing}</summary>
      <div>
        <FinancingFields
          value={financing}
          onChange={(typed) => useUnused.setState({ annuity, financing: typed })}
        />
        <Button needsEntries disabled={offered === annuity} onClick={use}>
          {text.useAnnuity(format.editable(offered))}
        </Button>
      </div>
    </details>
  );
}

export function FinancingFields({
  value,
  onChange,
}: {
  value: Financing;
  onChange(value: Financing): void;
}): ReactElement {
  const text = useMessages(yearMessages);
  return (
    <>
      <LabelledNumber
        label={text.interest}
        unit="%"
        value={value.percent}
        validate={(percent) => (percent >= 0 && percent <= 100 ? undefined : text.interestRange)}
        onChange={(percent) => onChange({ ...value, percent: percent ?? 0 })}
      />
      <LabelledNumber
        label={text.lifetime}
        unit={text.years}
        value={value.years}
        validate={(years) => (years >= 1 && years <= 1000 ? undefined : text.lifetimeRange)}
        onChange={(years) => onChange({ ...value, years: years ?? 1 })}
      />
    </>
  );
}

function ObjectiveField(): ReactElement {
  const localize = useLocalize();
  const id = useId();
  const objective = useWorkspace(({ model }) => model.objective);
  const parameter = MODEL_PARAMETERS.objective;
  const chosen = parameter.choices.find(({ value }) => value === objective);
  return (
    <div className="case-field">
      <label htmlFor={id}>{localize(parameter.label)}</label>
      <ExplainedChoice
        id={id}
        parameter={parameter}
        value={objective}
        onChange={(value) => changeModel({ objective: value })}
      />
      {chosen && <small className="muted">{localize(chosen.help)}</small>}
    </div>
  );
}

export function EconomicsFields({
  network,
  economics,
}: {
  network: Case;
  economics: Economics;
}): ReactElement {
  const text = useMessages(yearMessages);
  const localize = useLocalize();
  const language = useLanguage();
  const changed = (field: keyof Economics, value: number | null): Case =>
    withEconomics(
      field === "moneyPerCostUnit" ? withoutUnitAssumption(network) : network,
      withField(economics, field, value ?? undefined),
    );
  const set = (field: keyof Economics, value: number | null): void =>
    void edit(() => changed(field, value), field);

  return (
    <div className="case-fields">
      {(["annuity", "moneyPerCostUnit", "shedCost"] as const).map((field) => {
        const { label, meaning, unit, optional } = FIELDS.economics[field];
        return (
          <LabelledNumber
            key={field}
            label={localize(label)}
            help={localize(meaning)}
            unit={unit}
            optional={optional}
            placeholder={optional && text.noShed}
            value={economics[field] ?? null}
            measures={field === "annuity" ? "share" : "money"}
            validate={(typed) => faultOf(changed(field, typed), field)?.[language]}
            onChange={(value) => set(field, value)}
          />
        );
      })}
      <ObjectiveField />
      <FinancingForm annuity={economics.annuity} onUse={(annuity) => set("annuity", annuity)} />
      <div className="case-actions">
        <Button
          size="small"
          icon={Trash2}
          onClick={() => edit((current) => withEconomics(current, undefined))}
        >
          {text.remove}
        </Button>
      </div>
    </div>
  );
}
