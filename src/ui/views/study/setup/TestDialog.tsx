import { type ReactElement, useId, useState } from "react";
import { type OwnAlgorithm, readSearchSettings, SEARCH_PARAMETERS } from "../../../../search/parameters";
import type { StudyTest } from "../../../../study/spec";
import { useLocalize, useMessages } from "../../../i18n";
import { FormDialog, ParameterHelp } from "../../../kit";
import { AlgorithmSelect } from "../../../shared/algorithms/AlgorithmSelect";
import { SearchForm } from "../../../shared/algorithms/SearchForm";
import { type OwnSetup, ourSettingsIn, ownValuesOf, searchWith } from "../../../state/own-settings";
import { setupMessages } from "./messages";
import { NameField } from "./NameField";

export interface TestDialogProps {
  title: string;
  test: StudyTest;
  onSave(test: StudyTest): void;
  onClose(): void;
}

export function TestDialog({ title, test, onSave, onClose }: TestDialogProps): ReactElement {
  const text = useMessages(setupMessages);
  const localize = useLocalize();
  const id = useId();
  const [name, setName] = useState(test.name);
  const [search, setSearch] = useState(() => ourSettingsIn(test.search, test.own));
  const [setup, setSetup] = useState<OwnSetup | undefined>(
    test.own && { own: test.own, values: ownValuesOf(test.own, test.search) },
  );

  function chooseOwn(own: OwnAlgorithm): void {
    setSetup((before) => ({
      own,
      values: ownValuesOf(own, before?.own.name === own.name ? before.values : {}),
    }));
  }

  function save(): void {
    if (!setup) return void onSave({ name, search });
    const { own, values } = setup;
    const kept = own === test.own && test;
    onSave({ ...kept, name, search: readSearchSettings(searchWith(search, own, values), own), own });
  }

  return (
    <FormDialog title={title} action={text.save} onApply={save} onClose={onClose}>
      <NameField value={name} onChange={setName} />
      <div className="parameter-form">
        <div className="parameter">
          <div className="parameter-name">
            <label htmlFor={id}>{localize(SEARCH_PARAMETERS.algorithm.label)}</label>
            <ParameterHelp parameter={SEARCH_PARAMETERS.algorithm} />
          </div>
          <AlgorithmSelect
            id={id}
            value={setup?.own ?? search.algorithm}
            onChange={(algorithm) => {
              setSetup(undefined);
              setSearch({ ...search, algorithm });
            }}
            onOwn={chooseOwn}
          />
        </div>
        <SearchForm
          algorithms={[setup?.own.name ?? search.algorithm]}
          search={search}
          setups={setup ? [setup] : []}
          onChange={(change) => setSearch({ ...search, ...change })}
          onOwnChange={(own, change) => setSetup({ own, values: { ...setup?.values, ...change } })}
        />
      </div>
    </FormDialog>
  );
}
