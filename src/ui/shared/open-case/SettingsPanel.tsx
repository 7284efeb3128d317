import { RotateCcw, SlidersHorizontal, X } from "lucide-react";
import { memo, type ReactElement } from "react";
import {
  type AlgorithmName,
  type OwnAlgorithm,
  RUN_PARAMETERS,
  type RunSettings,
  WORKERS_PARAMETER,
} from "../../../search/parameters";
import { useMessages } from "../../i18n";
import { Button, Card, discardEntries, IconButton, ParameterForm } from "../../kit";
import {
  changeOwnValues,
  changeRunSettings,
  changeSearch,
  resetSettings,
  setupOfOwn,
  useWorkspace,
} from "../../state/workspace";
import { SearchForm } from "../algorithms/SearchForm";
import { changeOpenModel, ModelForm } from "./ModelForm";
import { caseMessages } from "./messages";
import "./settings.css";

const COMPUTING_PARAMETERS = { solver: RUN_PARAMETERS.solver, workers: WORKERS_PARAMETER };

export function SettingsButton({
  open,
  onOpen,
}: {
  open: boolean;
  onOpen(open: boolean): void;
}): ReactElement {
  const text = useMessages(caseMessages);
  return (
    <Button
      icon={SlidersHorizontal}
      className="settings-toggle"
      aria-expanded={open}
      aria-label={text.settings}
      title={text.settings}
      onClick={() => onOpen(!open)}
    >
      <span>{text.settings}</span>
    </Button>
  );
}

export interface SettingsPanelProps {
  /** The algorithms of a race, which has no choice of solver. Default: the chosen one. */
  racing?: readonly AlgorithmName[];
  /** The code of those that are the user's. */
  owns?: readonly OwnAlgorithm[];
  onClose(): void;
}

/** Every setting that the toolbar does not hold. */
export const SettingsPanel = memo(function SettingsPanel({
  racing,
  owns = [],
  onClose,
}: SettingsPanelProps): ReactElement {
  const text = useMessages(caseMessages);
  const { network, model, search, own, solver, workers } = useWorkspace();
  return (
    <Card
      className="settings-panel"
      title={text.settings}
      actions={<IconButton size="small" icon={X} label={text.closeSettings} onClick={onClose} />}
    >
      <div>
        <h3>{text.sections.model}</h3>
        <ModelForm
          network={network}
          model={model}
          omit={["losses", "security", "objective"]}
          onChange={changeOpenModel}
        />
        <h3>{text.sections.search}</h3>
        <SearchForm
          algorithms={racing ?? [search.algorithm]}
          search={search}
          setups={(racing ? owns : own ? [own] : []).map((one) => setupOfOwn(one))}
          onOwnChange={changeOwnValues}
          onChange={changeSearch}
        />
        <h3>{text.sections.computing}</h3>
        <ParameterForm<Pick<RunSettings, "solver"> & { workers: number | null }>
          table={COMPUTING_PARAMETERS}
          values={{ solver, workers }}
          omit={racing && ["solver"]}
          onChange={changeRunSettings}
        />
      </div>
      <Button
        icon={RotateCcw}
        onClick={() => {
          resetSettings();
          discardEntries();
        }}
      >
        {text.reset}
      </Button>
    </Card>
  );
});
