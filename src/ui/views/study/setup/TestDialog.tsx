import { type ReactElement, useState } from "react";
import { SEARCH_PARAMETERS } from "../../../../search/parameters";
import type { StudyTest } from "../../../../study/spec";
import { useMessages } from "../../../i18n";
import { FormDialog, ParameterForm } from "../../../kit";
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
  const [name, setName] = useState(test.name);
  const [search, setSearch] = useState(test.search);
  return (
    <FormDialog title={title} action={text.save} onApply={() => onSave({ name, search })} onClose={onClose}>
      <NameField value={name} onChange={setName} />
      <ParameterForm
        table={SEARCH_PARAMETERS}
        values={search}
        algorithms={[search.algorithm]}
        onChange={(change) => setSearch({ ...search, ...change })}
      />
    </FormDialog>
  );
}
