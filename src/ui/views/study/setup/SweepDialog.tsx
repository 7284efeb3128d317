import { type ReactElement, useId, useState } from "react";
import { splitTypedList } from "../../../../formats/typed-numbers";
import {
  appliesTo,
  checkParameter,
  SEARCH_PARAMETERS,
  type SearchSettings,
} from "../../../../search/parameters";
import { SWEEP_VALUES, type SweptParameter } from "../../../../study/presets";
import { STUDY_LIMITS, type StudyTest } from "../../../../study/spec";
import { useFormat, useLocalize, useMessages } from "../../../i18n";
import { FieldError, FormDialog, measureOf, Select, useNumberReader, useRefusal } from "../../../kit";
import { setupMessages } from "./messages";

export interface SweepDialogProps {
  base: SearchSettings;
  onSave(tests: StudyTest[]): void;
  onClose(): void;
}

export function SweepDialog({ base, onSave, onClose }: SweepDialogProps): ReactElement {
  const id = useId();
  const text = useMessages(setupMessages);
  const localize = useLocalize();
  const format = useFormat();
  const readNumber = useNumberReader();
  const suggested = (key: SweptParameter): string => SWEEP_VALUES[key].map(format.editable).join(" ");
  const [key, setKey] = useState<SweptParameter>("mutation");
  const [typed, setTyped] = useState(suggested(key));

  const parameter = SEARCH_PARAMETERS[key];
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
  const options = (Object.keys(SWEEP_VALUES) as SweptParameter[])
    .filter((value) => appliesTo(SEARCH_PARAMETERS[value], base.algorithm))
    .map((value) => ({ value, label: localize(SEARCH_PARAMETERS[value].label) }));
  return (
    <FormDialog
      title={text.sweep}
      description={text.sweepHelp}
      action={text.makeTests}
      onApply={() => onSave(values.map((value) => ({ name: "", search: { ...base, [key]: value } })))}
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
