import { ChevronDown } from "lucide-react";
import { memo, type ReactElement } from "react";
import { ALGORITHMS, type AlgorithmName, OURS, SEARCH_PARAMETERS } from "../../../search/parameters";
import { useLocalize, useMessages } from "../../i18n";
import { Button, LabField, Menu, MenuCheck, ParameterHelp, Transport } from "../../kit";
import { AlgorithmTag } from "../../shared/algorithms/samples";
import { CasePicker } from "../../shared/open-case/CasePicker";
import { ModelSwitches } from "../../shared/open-case/ModelSwitches";
import { SeedField } from "../../shared/open-case/SeedField";
import { SettingsButton } from "../../shared/open-case/SettingsPanel";
import { RACE_SIZE, useRace, useRaceSetup } from "../../shared/runs/live-race";
import { raceMessages } from "./messages";
import { controlRace, stepThroughRace } from "./stepping";

function AlgorithmsMenu({ disabled }: { disabled: boolean }): ReactElement {
  const text = useMessages(raceMessages);
  const localize = useLocalize();
  const chosen = useRaceSetup((setup) => setup.algorithms);

  function toggle(name: AlgorithmName, on: boolean): void {
    useRaceSetup.setState({
      algorithms: ALGORITHMS.filter((other) => (other === name ? on : chosen.includes(other))),
    });
  }

  const trigger = (
    <Button className="race-algorithms" disabled={disabled}>
      <span className="visually-hidden">{text.algorithms}:</span>
      <span className="race-names">
        {chosen.map((name) => (
          <AlgorithmTag key={name} name={name} />
        ))}
      </span>
      <ChevronDown aria-hidden />
    </Button>
  );
  return (
    <LabField
      shrinks
      caption={text.algorithms}
      help={<ParameterHelp parameter={SEARCH_PARAMETERS.algorithm} />}
    >
      <Menu trigger={trigger} align="start">
        <div className="menu-label">{text.twoOrThree}</div>
        {ALGORITHMS.map((name) => {
          const checked = chosen.includes(name);
          return (
            <MenuCheck
              key={name}
              checked={checked}
              disabled={chosen.length === (checked ? RACE_SIZE.least : RACE_SIZE.most)}
              onCheckedChange={(on) => toggle(name, on)}
            >
              <AlgorithmTag name={name} />
              {name === "aga-pet-plus" && <small className="muted">{localize(OURS)}</small>}
            </MenuCheck>
          );
        })}
      </Menu>
    </LabField>
  );
}

export function RaceTransport({ onStart }: Pick<RaceToolbarProps, "onStart">): ReactElement {
  const text = useMessages(raceMessages);
  const state = useRace(({ live }) => (live ? (live.state === "running" ? "running" : "paused") : "idle"));
  return (
    <Transport
      state={state}
      startLabel={text.start}
      onStart={(paused) => (paused && stepThroughRace()) || onStart(paused)}
      onPause={() => controlRace("pause")}
      onResume={() => controlRace("resume")}
      onStep={() => stepThroughRace() || controlRace("step")}
      onStop={() => controlRace("stop")}
    />
  );
}

export interface RaceToolbarProps {
  onStart(paused: boolean): void;
  settingsOpen: boolean;
  onSettingsOpen(open: boolean): void;
}

export const RaceToolbar = memo(function RaceToolbar({
  onStart,
  settingsOpen,
  onSettingsOpen,
}: RaceToolbarProps): ReactElement {
  const live = useRace((race) => race.live !== null);
  return (
    <div className="card lab-toolbar">
      <RaceTransport onStart={onStart} />
      <CasePicker disabled={live} />
      <AlgorithmsMenu disabled={live} />
      <ModelSwitches />
      <SeedField />
      <SettingsButton open={settingsOpen} onOpen={onSettingsOpen} />
    </div>
  );
});
