import type { ReactElement } from "react";
import { findBuiltIn } from "../../../../case/built-ins";
import { designOf, matchPreset, PRESETS, type Preset } from "../../../../study/presets";
import { useLocalize, useMessages } from "../../../i18n";
import { ImportProjectButton } from "../../../shared/storage/ImportProjectButton";
import { editDraft } from "../../../state/studies";
import { setupMessages } from "./messages";
import { SettingsCard } from "./SettingsCard";
import { TestsCard } from "./TestsCard";
import { useDraft } from "./useDraft";
import "./setup.css";

/** The paper's tables bring their own case, and leave the open one alone. */
function choose(preset: Preset): void {
  const builtIn = preset.case ? findBuiltIn(preset.case) : undefined;
  editDraft({
    design: designOf(preset),
    problem: builtIn ? { network: builtIn.network, model: builtIn.model } : null,
  });
}

export function StudySetup(): ReactElement {
  const text = useMessages(setupMessages);
  const localize = useLocalize();
  const draft = useDraft();
  const chosen = matchPreset(draft.spec);
  return (
    <>
      <div className="setup-intro">
        <h2>{text.heading}</h2>
        <p className="muted">{text.intro}</p>
      </div>
      <fieldset className="presets" aria-label={text.presets}>
        {PRESETS.map((preset) => (
          <button
            key={preset.id}
            type="button"
            className="preset"
            aria-pressed={preset === chosen}
            onClick={() => choose(preset)}
          >
            <strong>{localize(preset.title)}</strong>
            <span>{localize(preset.description)}</span>
          </button>
        ))}
      </fieldset>
      <div className="setup-columns">
        <TestsCard draft={draft} />
        <SettingsCard draft={draft} />
      </div>
      <div className="row">
        <ImportProjectButton label={text.openResult} />
      </div>
    </>
  );
}
