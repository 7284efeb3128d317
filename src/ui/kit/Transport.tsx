import { Pause, Play, Square, StepForward } from "lucide-react";
import type { ReactElement } from "react";
import { useMessages } from "../i18n";
import { Button, IconButton } from "./Button";
import { kitMessages } from "./messages";
import "./Transport.css";

export interface TransportProps {
  state: "idle" | "running" | "paused";
  startLabel: string;
  /** Default: one generation. */
  stepLabel?: string;
  /** `paused`: begun with Step. */
  onStart(paused: boolean): void;
  onPause(): void;
  onResume(): void;
  onStep(): void;
  onStop(): void;
}

/** Start, pause, step and stop. */
export function Transport(props: TransportProps): ReactElement {
  const { state, startLabel, stepLabel, onStart, onPause, onResume, onStep, onStop } = props;
  const text = useMessages(kitMessages);
  const main = {
    idle: { label: startLabel, icon: Play, act: () => onStart(false) },
    running: { label: text.pause, icon: Pause, act: onPause },
    paused: { label: text.resume, icon: Play, act: onResume },
  }[state];
  return (
    <div className="transport">
      <Button
        variant="primary"
        size="large"
        icon={main.icon}
        toggles
        needsEntries={state === "idle"}
        onClick={main.act}
      >
        {main.label}
      </Button>
      <IconButton
        variant="secondary"
        size="large"
        icon={StepForward}
        label={stepLabel ?? text.step}
        needsEntries={state === "idle"}
        onClick={state === "idle" ? () => onStart(true) : onStep}
      />
      <IconButton
        variant="secondary"
        size="large"
        icon={Square}
        label={text.stop}
        disabled={state === "idle"}
        onClick={onStop}
      />
    </div>
  );
}
