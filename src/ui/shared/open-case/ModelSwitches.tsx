import { type ReactElement, useId } from "react";
import type { Localized } from "../../../case/localized";
import type { NetworkModel } from "../../../case/model";
import { securityOf } from "../../../search/parameters";
import { useLocalize } from "../../i18n";
import { ExplainedChoice, LabField, ParameterHelp, Switch, showToast } from "../../kit";
import { useAllowed } from "../../state/assignments";
import { changeModel, useWorkspace } from "../../state/workspace";
import { chooseNetworkModel } from "../runs/offered";
import { offeredParameters, withSecurity } from "./ModelForm";

const BACK_TO_DC: Localized = {
  en: "The network model is DC. The others are in Settings.",
  pt: "O modelo de rede é o DC. Os outros estão em Ajustes.",
};

/**
 * Losses, the security criterion and, for a case with economics, the objective. A network model other than DC
 * settles the losses, and stands in their place. `withNetworkModel` shows the choice under DC too.
 */
export function ModelSwitches({ withNetworkModel = false }: { withNetworkModel?: boolean }): ReactElement {
  const localize = useLocalize();
  const model = useWorkspace((workspace) => workspace.model);
  const network = useWorkspace((workspace) => workspace.network);
  const { changes } = useAllowed();
  const { network: networkModel, losses, security, objective } = offeredParameters(model);
  const isDc = model.network === "dc";
  const lossesId = useId();

  function choose(chosen: NetworkModel): void {
    chooseNetworkModel(chosen);
    if (chosen !== "dc" || withNetworkModel) return;
    // The choice leaves the toolbar, so the focus and the way back need another place.
    setTimeout(() => document.getElementById(lossesId)?.focus());
    const hide = showToast({ text: BACK_TO_DC, action: { run: () => chooseNetworkModel(model.network) } });
    // Its Undo would change the model of another case.
    const stop = useWorkspace.subscribe(({ caseId }, before) => {
      if (caseId === before.caseId) return;
      hide();
      stop();
    });
  }

  return (
    <>
      {(withNetworkModel || !isDc) && (
        <LabField caption={localize(networkModel.label)}>
          <ExplainedChoice
            parameter={networkModel}
            value={model.network}
            disabled={!changes}
            onChange={choose}
          />
        </LabField>
      )}
      {isDc && (
        <LabField caption={localize(losses.label)} help={<ParameterHelp parameter={losses} />}>
          <Switch
            id={lossesId}
            aria-label={localize(losses.label)}
            checked={model.losses}
            disabled={!changes}
            onChange={(on) => changeModel({ losses: on })}
          />
        </LabField>
      )}
      <LabField caption={localize(security.label)}>
        <ExplainedChoice
          parameter={security}
          value={securityOf(model)}
          disabled={!changes}
          onChange={(chosen) => changeModel(withSecurity(network, model, chosen))}
        />
      </LabField>
      {network.economics && (
        <LabField caption={localize(objective.label)}>
          <ExplainedChoice
            parameter={objective}
            value={model.objective}
            disabled={!changes}
            onChange={(chosen) => changeModel({ objective: chosen })}
          />
        </LabField>
      )}
    </>
  );
}
