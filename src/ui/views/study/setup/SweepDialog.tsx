import { type ReactElement, useId, useState } from "react";
import { splitTypedList } from "../../../../formats/typed-numbers";
import { checkParameter, type Parameter } from "../../../../search/parameters";
import { parametersOf } from "../../../../study/labels";
import { SWEEP_VALUES, type SweptParameter } from "../../../../study/presets";
import { STUDY_LIMITS, type StudyTest } from "../../../../study/spec";
import { useFormat, useLocalize, useMessages } from "../../../i18n";
import { FieldError, FormDialog, measureOf, Select, useNumberReader, useRefusal } from "../../../kit";
import { setupMessages } from "./messages";

export interface SweepDialogProps {
  base: StudyTest;
  onSave(tests: StudyTest[]): void;
  onClose(): void;
}

export function SweepDialog({ base, onSave, onClose }: SweepDialogProps): ReactElement {
  const id = useId();
  const text = useMessages(setupMessages);
  const localize = useLocalize();
  const format = useFormat();
  const readNumber = useNumberReader();
  const table = new Map<string, Parameter>(parametersOf(base));
  // Ours first, with values to start from, and then an own algorithm's other numbers.
  const keys = [...new Set([...Object.keys(SWEEP_VALUES), ...table.keys()])].filter(
    (one) => "max" in (table.get(one) ?? {}),
  );
  const suggested = (key: string): string =>
    Object.hasOwn(SWEEP_VALUES, key)
      ? SWEEP_VALUES[key as SweptParameter].map(format.editable).join(" ")
      : "";
  const [key, setKey] = useState(keys[0]);
  const [typed, setTyped] = useState(suggested(key));

  const parameter = table.get(key) as Parameter;
  const words = splitTypedList(typed);
  const numbers = words.map((word) =>
    readNumber(word, parameter.kind === "integer" ? "whole" : "any", { measures: measureOf(parameter) }),
  );
  const values = numbers.map(({ value }) => value);

  function findError(): string | undefined {
    for (const [place, { value, question }] of numbers.entries()) {
      const outOfRange = checkParameter(parameter, value);
      const wrong = question ?? (outOfRange && localize(outOfRange));
      if (wrong) return `“${words[place]}”: ${localize(parameter.label)} ${wrong}.`;
    }
    return values.length < 2 || values.length > STUDY_LIMITS.tests
      ? text.valueCount(STUDY_LIMITS.tests)
      : undefined;
  }

  const error = findError();
  const refusal = useRefusal(error);
  const options = keys.map((value) => ({ value, label: localize((table.get(value) as Parameter).label) }));
  return (
    <FormDialog
      title={text.sweep}
      description={text.sweepHelp}
      action={text.makeTests}
      onApply={() =>
        onSave(values.map((value) => ({ ...base, name: "", search: { ...base.search, [key]: value } })))
      }
      onClose={onClose}
    >
      <div className="setup-field">
        <label htmlFor={id}>{text.parameter}</label>
        <Select
          id={id}
          label={text.parameter}
          value={key}
          options={options}
          onChange={(chosen) => {
            setKey(chosen);
            setTyped(suggested(chosen));
          }}
        />
      </div>
      <label className="setup-field">
        {text.values}
        <input
          ref={refusal}
          className="input"
          value={typed}
          maxLength={200}
          autoComplete="off"
          aria-invalid={error !== undefined}
          onChange={(event) => setTyped(event.target.value)}
        />
      </label>
      <FieldError text={error} />
    </FormDialog>
  );
}
