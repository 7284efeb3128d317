import { memo, type ReactElement } from "react";
import { isDeterministic } from "../../../search/algorithms";
import { useMessages } from "../../i18n";
import { Transport } from "../../kit";
import { AlgorithmField } from "../../shared/open-case/AlgorithmField";
import { CasePicker } from "../../shared/open-case/CasePicker";
import { ModelSwitches } from "../../shared/open-case/ModelSwitches";
import { SeedField } from "../../shared/open-case/SeedField";
import { SettingsButton } from "../../shared/open-case/SettingsPanel";
import { pauseRun, resumeRun, stepRun, stopRun, useLiveRun } from "../../shared/runs/live-run";
import { changeSearch, chooseOwn, useWorkspace } from "../../state/workspace";
import { optimiseMessages } from "./messages";

export interface ToolbarProps {
  onStart(paused: boolean): void;
  settingsOpen: boolean;
  onSettingsOpen(open: boolean): void;
}

export const Toolbar = memo(function Toolbar({
  onStart,
  settingsOpen,
  onSettingsOpen,
}: ToolbarProps): ReactElement {
  const text = useMessages(optimiseMessages);
  const { search, own } = useWorkspace();
  const state = useLiveRun(({ live }) => (live ? (live.progress.paused ? "paused" : "running") : "idle"));
  const isHeuristic = isDeterministic(search.algorithm);
  return (
    <>
      <Transport
        state={state}
        startLabel={text.run}
        stepLabel={isHeuristic ? text.oneStep : undefined}
        onStart={onStart}
        onPause={pauseRun}
        onResume={resumeRun}
        onStep={stepRun}
        onStop={stopRun}
      />
      <CasePicker disabled={state !== "idle"} />
      <AlgorithmField
        value={own ?? search.algorithm}
        onOwn={chooseOwn}
        onChange={(algorithm) => changeSearch({ algorithm })}
      />
      <ModelSwitches />
      <SeedField isUnused={isHeuristic} />
      <SettingsButton open={settingsOpen} onOpen={onSettingsOpen} />
    </>
  );
});
