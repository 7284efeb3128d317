import type { ReactElement } from "react";
import type { Case, ModelSettings } from "../../../case/model";
import { matchBuiltIn } from "../../../case/references";
import { reasonAgainst } from "../../../search/combinations";
import {
  type ChoiceParameter,
  idleSettings,
  type Security,
  SHOWN_MODEL_PARAMETERS,
  type ShownModel,
  securityChange,
  shownModel,
} from "../../../search/parameters";
import { useCostUnit } from "../../i18n/cost-unit";
import { ParameterForm } from "../../kit";
import { changeModel } from "../../state/workspace";
import { chooseNetworkModel } from "../runs/offered";

/** Leaving redispatch returns to the rule that suits the case. */
export function withSecurity(
  network: Case,
  model: ModelSettings,
  security: Security,
): Partial<ModelSettings> {
  return securityChange(model, security, matchBuiltIn(network)?.model.dispatch);
}

/** The shown parameters, in which a choice that the network model does not offer says why. */
export function offeredParameters(model: ModelSettings): typeof SHOWN_MODEL_PARAMETERS {
  function marked<Table extends ChoiceParameter>(
    parameter: Table,
    changeFor: (value: Table["choices"][number]["value"]) => Partial<ModelSettings>,
  ): Table {
    const choices = parameter.choices.map((choice) => {
      const reason = reasonAgainst(model, changeFor(choice.value));
      return reason ? { ...choice, help: reason, disabled: true } : choice;
    });
    return { ...parameter, choices };
  }
  const { security, objective } = SHOWN_MODEL_PARAMETERS;
  return {
    ...SHOWN_MODEL_PARAMETERS,
    security: marked(security, (value) => securityChange(model, value)),
    objective: marked(objective, (value) => ({ objective: value })),
  };
}

/** A change of the open model, from a form. */
export function changeOpenModel({ network, ...change }: Partial<ModelSettings>): void {
  if (network) chooseNetworkModel(network);
  else changeModel(change);
}

export interface ModelFormProps {
  network: Case;
  model: ModelSettings;
  omit?: readonly (keyof ShownModel)[];
  onChange(change: Partial<ModelSettings>): void;
}

/** The settings of the model that matter for this case. */
export function ModelForm({ network, model, omit = [], onChange }: ModelFormProps): ReactElement {
  const unit = useCostUnit({ network, model });
  return (
    <ParameterForm<ShownModel>
      table={offeredParameters(model)}
      values={shownModel(model)}
      omit={[...omit, ...idleSettings(network, model)]}
      explained={["network", "security", "objective"]}
      units={{ alpha: `${unit}/MW` }}
      onChange={({ security, ...change }) =>
        onChange(security ? withSecurity(network, model, security) : change)
      }
    />
  );
}
