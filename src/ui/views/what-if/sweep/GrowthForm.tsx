import { Play, Square } from "lucide-react";
import type { ReactElement } from "react";
import { GROWTH_PARAMETERS, type Growth } from "../../../../study/sweep";
import { useLocalize, useMessages } from "../../../i18n";
import { Button, LabField, ParameterHelp, ParameterNumber, Switch } from "../../../kit";
import { SeedField } from "../../../shared/open-case/SeedField";
import { useSweeps } from "../../../state/sweeps";
import { useLiveSweep } from "./live-sweep";
import { sweepMessages } from "./messages";

export interface GrowthFormProps {
  growth: Growth;
  onChange(growth: Growth): void;
  onStart(): void;
}

export function GrowthForm({ growth, onChange, onStart }: GrowthFormProps): ReactElement {
  const text = useMessages(sweepMessages);
  const localize = useLocalize();
  const runningId = useLiveSweep(({ live }) => live?.id);
  const running = useSweeps(({ records }) => records.find(({ id }) => id === runningId));
  const { generation } = GROWTH_PARAMETERS;

  function numberField(key: "last" | "steps"): ReactElement {
    const parameter = GROWTH_PARAMETERS[key];
    return (
      <LabField caption={localize(parameter.label)} help={<ParameterHelp parameter={parameter} />}>
        <ParameterNumber
          parameter={parameter}
          value={growth[key]}
          unit={key === "last" ? "%" : undefined}
          onChange={(typed) => onChange({ ...growth, [key]: typed })}
        />
      </LabField>
    );
  }

  return (
    <div className="card growth-form">
      <Button
        variant={running ? "secondary" : "primary"}
        icon={running ? Square : Play}
        toggles
        needsEntries={!running}
        onClick={running ? useLiveSweep.stop : onStart}
      >
        {running ? text.stop : text.start}
      </Button>
      {numberField("last")}
      {numberField("steps")}
      <LabField caption={localize(generation.label)} help={<ParameterHelp parameter={generation} />}>
        <Switch
          aria-label={localize(generation.label)}
          checked={growth.generation}
          onChange={(on) => onChange({ ...growth, generation: on })}
        />
      </LabField>
      <SeedField />
      {running && (
        <progress
          aria-label={text.progress}
          value={running.points.length}
          max={running.spec.growth.steps + 1}
        />
      )}
    </div>
  );
}
