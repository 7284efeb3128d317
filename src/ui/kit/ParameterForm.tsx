import { type ReactElement, useId } from "react";
import type { Quantity } from "../../formats/typed-numbers";
import { type AlgorithmName, appliesTo, checkParameter, type Parameter } from "../../search/parameters";
import { useFormat, useLocalize, useMessages } from "../i18n";
import { Select, Switch } from "./choices";
import { ExplainedChoice } from "./ExplainedChoice";
import { Help } from "./Help";
import { kitMessages } from "./messages";
import { NumberField, type NumberFieldProps } from "./NumberField";
import "./controls.css";

export type ParameterValue = number | string | boolean | null;

/** `N_POP` as N with the subscript POP. */
export function MathSymbol({ symbol }: { symbol: string }): ReactElement {
  const [base, subscript] = symbol.split("_");
  return (
    <span className="math-symbol">
      <i>{base}</i>
      {subscript && <sub>{subscript}</sub>}
    </span>
  );
}

/** Puts a parameter's value into the user's language. */
export function useParameterText(): (parameter: Parameter, value: ParameterValue) => string {
  const localize = useLocalize();
  const format = useFormat();
  const text = useMessages(kitMessages);
  return (parameter, value) => {
    if (value === null) return parameter.unset ? localize(parameter.unset) : text.automatic;
    if (typeof value === "number") return format.editable(value);
    if (typeof value === "boolean") return value ? text.on : text.off;
    const chosen = parameter.kind === "choice" && parameter.choices.find((choice) => choice.value === value);
    return chosen ? localize(chosen.label) : value;
  };
}

/** The meaning of a parameter and of its choices, and its default. */
export function ParameterHelp({ parameter }: { parameter: Parameter }): ReactElement {
  const localize = useLocalize();
  const textOf = useParameterText();
  const text = useMessages(kitMessages);
  const choices = parameter.kind === "choice" ? parameter.choices : [];

  return (
    <Help subject={localize(parameter.label)}>
      <p>{localize(parameter.help)}</p>
      {choices.map((choice) => (
        <p key={choice.value}>
          <b>{localize(choice.label)}:</b> {localize(choice.help)}
        </p>
      ))}
      <p className="muted">
        {text.default}: {textOf(parameter, parameter.default)}
      </p>
    </Help>
  );
}

/** A rate or a probability may be typed as a percentage. */
export function measureOf(parameter: Parameter): Quantity["measures"] {
  return parameter.kind === "number" && parameter.max <= 1 ? "share" : undefined;
}

/** The field of a numeric parameter, which refuses what is out of its range. */
export function ParameterNumber({
  parameter,
  ...field
}: { parameter: Parameter } & Omit<NumberFieldProps, "label">): ReactElement {
  const localize = useLocalize();
  const textOf = useParameterText();
  const automatic = parameter.default === null;
  return (
    <NumberField
      label={localize(parameter.label)}
      integer={parameter.kind === "integer"}
      measures={measureOf(parameter)}
      optional={automatic}
      placeholder={automatic ? textOf(parameter, null) : undefined}
      validate={(typed) => {
        const wrong = checkParameter(parameter, typed);
        return wrong && localize(wrong);
      }}
      {...field}
    />
  );
}

export interface ParameterFieldProps {
  parameter: Parameter;
  value: ParameterValue;
  onChange(value: ParameterValue): void;
  unit?: string;
  /** A choice that shows what each option means. */
  explained?: boolean;
}

export function ParameterField({
  parameter,
  value,
  onChange,
  unit,
  explained,
}: ParameterFieldProps): ReactElement {
  const id = useId();
  const localize = useLocalize();
  const label = localize(parameter.label);

  function control(): ReactElement {
    if (parameter.kind === "switch") return <Switch id={id} checked={value === true} onChange={onChange} />;
    if (parameter.kind === "choice") {
      if (explained)
        return <ExplainedChoice id={id} parameter={parameter} value={String(value)} onChange={onChange} />;
      const options = parameter.choices.map((choice) => ({
        value: choice.value,
        label: localize(choice.label),
      }));
      return <Select id={id} label={label} value={String(value)} options={options} onChange={onChange} />;
    }
    return (
      <ParameterNumber id={id} parameter={parameter} value={value as number | null} onChange={onChange} />
    );
  }

  return (
    <div className="parameter" data-changed={value !== parameter.default}>
      <div className="parameter-name">
        <label htmlFor={id}>
          {label} {parameter.symbol && <MathSymbol symbol={parameter.symbol} />}
          {unit && <span className="number-unit"> ({unit})</span>}
        </label>
        <ParameterHelp parameter={parameter} />
      </div>
      {control()}
    </div>
  );
}

export interface ParameterFormProps<Settings> {
  table: Record<keyof Settings, Parameter>;
  values: Settings;
  onChange(change: Partial<Settings>): void;
  /** Leaves out the parameters that none of these algorithms uses. */
  algorithms?: readonly AlgorithmName[];
  omit?: readonly (keyof Settings)[];
  explained?: readonly (keyof Settings)[];
  units?: Partial<Record<keyof Settings, string>>;
}

/** One field for each row of a table of parameters. */
export function ParameterForm<Settings>({
  table,
  values,
  onChange,
  algorithms,
  omit,
  explained,
  units,
}: ParameterFormProps<Settings>): ReactElement {
  const keys = (Object.keys(table) as (keyof Settings & string)[]).filter(
    (key) => !omit?.includes(key) && (algorithms?.some((name) => appliesTo(table[key], name)) ?? true),
  );
  return (
    <div className="parameter-form">
      {keys.map((key) => (
        <ParameterField
          key={key}
          parameter={table[key]}
          value={values[key] as ParameterValue}
          explained={explained?.includes(key)}
          unit={units?.[key]}
          onChange={(value) => onChange({ [key]: value } as Partial<Settings>)}
        />
      ))}
    </div>
  );
}
