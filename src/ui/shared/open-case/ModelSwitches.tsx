import type { ReactElement } from "react";
import { securityOf } from "../../../search/parameters";
import { useLocalize } from "../../i18n";
import { ExplainedChoice, LabField, ParameterHelp, Switch } from "../../kit";
import { useAllowed } from "../../state/assignments";
import { changeModel, useWorkspace } from "../../state/workspace";
import { chooseNetworkModel } from "../runs/offered";
import { offeredParameters, withSecurity } from "./ModelForm";

/**
 * Losses, the security criterion and, for a case with economics, the objective. A network model other than DC
 * settles the losses, and stands in their place. `withNetworkModel` is for a view that has no settings.
 */
export function ModelSwitches({ withNetworkModel = false }: { withNetworkModel?: boolean }): ReactElement {
  const localize = useLocalize();
  const model = useWorkspace((workspace) => workspace.model);
  const network = useWorkspace((workspace) => workspace.network);
  const { changes } = useAllowed();
  const { network: networkModel, losses, security, objective } = offeredParameters(model);
  const isDc = model.network === "dc";
  return (
    <>
      {(withNetworkModel || !isDc) && (
        <LabField caption={localize(networkModel.label)}>
          <ExplainedChoice
            parameter={networkModel}
            value={model.network}
            disabled={!changes}
            onChange={chooseNetworkModel}
          />
        </LabField>
      )}
      {isDc && (
        <LabField caption={localize(losses.label)} help={<ParameterHelp parameter={losses} />}>
          <Switch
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
