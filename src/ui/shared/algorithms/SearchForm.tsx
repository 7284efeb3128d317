import { Fragment, type ReactElement } from "react";
import {
  appliesTo,
  type OwnAlgorithm,
  type Parameter,
  SEARCH_PARAMETERS,
  type SearchSettings,
  underModel,
} from "../../../search/parameters";
import { ParameterForm } from "../../kit";
import { type OwnSetup, type OwnValues, ownTableOf, sharedKeysOf } from "../../state/own-settings";
import { useWorkspace } from "../../state/workspace";

export interface SearchFormProps {
  /** By name, ours and the user's. */
  algorithms: readonly string[];
  search: SearchSettings;
  setups: readonly OwnSetup[];
  onChange(change: Partial<SearchSettings>): void;
  onOwnChange(own: OwnAlgorithm, change: OwnValues): void;
}

/** The parameters that these algorithms read. */
export function SearchForm({
  algorithms,
  search,
  setups,
  onChange,
  onOwnChange,
}: SearchFormProps): ReactElement {
  const network = useWorkspace(({ model }) => model.network);
  const shared = setups.flatMap(({ own }) => sharedKeysOf(own));
  const ours = algorithms.filter((name) => !setups.some(({ own }) => own.name === name));
  const unread = Object.entries<Parameter>(SEARCH_PARAMETERS).flatMap(([key, parameter]) =>
    (parameter.network ?? network) === network &&
    (shared.includes(key) || ours.some((name) => appliesTo(parameter, name)))
      ? []
      : (key as keyof SearchSettings),
  );
  const withFields = setups.filter(({ values }) => Object.keys(values).length > 0);
  const isNamed = algorithms.length > 1;
  const ourForm = (
    <ParameterForm
      table={underModel(SEARCH_PARAMETERS, network)}
      values={search}
      omit={["algorithm", ...unread]}
      onChange={onChange}
    />
  );
  // Its own parameters lead, unless there are other algorithms and they need a heading.
  return (
    <>
      {isNamed && ourForm}
      {withFields.map(({ own, values }) => (
        <Fragment key={own.name}>
          {isNamed && <h3>{own.name}</h3>}
          <ParameterForm
            table={ownTableOf(own)}
            values={values}
            onChange={(change) => onOwnChange(own, change)}
          />
        </Fragment>
      ))}
      {!isNamed && ourForm}
    </>
  );
}
