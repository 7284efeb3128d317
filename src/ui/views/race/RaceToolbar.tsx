import { ChevronDown, Code, Pencil } from "lucide-react";
import { memo, type ReactElement } from "react";
import { reasonAgainst } from "../../../search/combinations";
import {
  ALGORITHMS,
  type AlgorithmName,
  OURS,
  type OwnAlgorithm,
  SEARCH_PARAMETERS,
} from "../../../search/parameters";
import { useLocalize, useMessages } from "../../i18n";
import {
  Button,
  LabField,
  Menu,
  MenuCheck,
  MenuItem,
  MenuSeparator,
  ParameterHelp,
  Transport,
} from "../../kit";
import { algorithmMessages } from "../../shared/algorithms/messages";
import { AlgorithmTag } from "../../shared/algorithms/samples";
import { CasePicker } from "../../shared/open-case/CasePicker";
import { ModelSwitches } from "../../shared/open-case/ModelSwitches";
import { SeedField } from "../../shared/open-case/SeedField";
import { SettingsButton } from "../../shared/open-case/SettingsPanel";
import { RACE_SIZE, useRace } from "../../shared/runs/live-race";
import { openEditor, useAlgorithms } from "../../state/algorithms";
import { racingOwns, useRaceSetup } from "../../state/race-setup";
import { useWorkspace } from "../../state/workspace";
import { raceMessages } from "./messages";
import { controlRace, stepThroughRace } from "./stepping";

/** In a full race it takes the last place. */
function enter(own: OwnAlgorithm): void {
  const name = own.name as AlgorithmName;
  useRaceSetup.setState(({ algorithms, owns }) => ({
    algorithms: algorithms.includes(name) ? algorithms : [...algorithms.slice(0, RACE_SIZE.most - 1), name],
    owns: [...owns.filter((other) => other.name !== name), own],
  }));
}

function AlgorithmsMenu({ disabled }: { disabled: boolean }): ReactElement {
  const text = useMessages(raceMessages);
  const localize = useLocalize();
  const words = useMessages(algorithmMessages);
  const setup = useRaceSetup();
  const model = useWorkspace((workspace) => workspace.model);
  const chosen = setup.algorithms;
  const racing = racingOwns(setup);
  const saved = useAlgorithms(({ records }) => records).map(({ own }) => own);
  // One that is in the race keeps its version of the code.
  const owns = [...new Map([...saved, ...racing].map((own) => [own.name, own])).values()];
  const names = [...ALGORITHMS, ...owns.map(({ name }) => name as AlgorithmName)];
  const reasons = new Map(
    names.flatMap((algorithm) => {
      const reason = reasonAgainst(model, { algorithm });
      return reason ? [[algorithm, reason]] : [];
    }),
  );

  function toggle(name: AlgorithmName, on: boolean): void {
    useRaceSetup.setState({
      algorithms: names.filter((other) => (other === name ? on : chosen.includes(other))),
      owns,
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
        {names.map((name) => {
          const checked = chosen.includes(name);
          return (
            <MenuCheck
              key={name}
              checked={checked}
              disabled={reasons.has(name) || chosen.length === (checked ? RACE_SIZE.least : RACE_SIZE.most)}
              onCheckedChange={(on) => toggle(name, on)}
            >
              <AlgorithmTag name={name} />
              {name === "aga-pet-plus" && <small className="muted">{localize(OURS)}</small>}
            </MenuCheck>
          );
        })}
        {[...new Set(reasons.values())].map((reason) => (
          <div key={reason.en} className="menu-label">
            {localize(reason)}
          </div>
        ))}
        <MenuSeparator />
        {racing.map((own) => (
          <MenuItem key={own.name} icon={Pencil} onSelect={() => openEditor({ own, onSaved: enter })}>
            {words.edit(own.name)}
          </MenuItem>
        ))}
        <MenuItem icon={Code} onSelect={() => openEditor({ onSaved: enter })}>
          {words.write}
        </MenuItem>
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
