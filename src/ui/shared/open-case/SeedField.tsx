import { Dices } from "lucide-react";
import type { ReactElement } from "react";
import { RUN_PARAMETERS } from "../../../search/parameters";
import { useLocalize, useMessages } from "../../i18n";
import { IconButton, LabField, ParameterHelp, ParameterNumber } from "../../kit";
import { changeRunSettings, useWorkspace } from "../../state/workspace";
import { caseMessages } from "./messages";
import "./settings.css";

/** Short enough to read out to a class. */
const DRAWN_SEEDS = 100_000;

export function SeedField({ isUnused }: { isUnused?: boolean }): ReactElement {
  const text = useMessages(caseMessages);
  const localize = useLocalize();
  const seed = useWorkspace((workspace) => workspace.seed);
  return (
    <LabField
      caption={localize(RUN_PARAMETERS.seed.label)}
      help={<ParameterHelp parameter={RUN_PARAMETERS.seed} />}
    >
      <ParameterNumber
        parameter={RUN_PARAMETERS.seed}
        disabled={isUnused}
        className="seed-field"
        value={seed}
        onChange={(typed) => changeRunSettings({ seed: typed ?? seed })}
      />
      <IconButton
        icon={Dices}
        disabled={isUnused}
        label={text.newSeed}
        onClick={() =>
          changeRunSettings({ seed: crypto.getRandomValues(new Uint32Array(1))[0] % DRAWN_SEEDS })
        }
      />
    </LabField>
  );
}
