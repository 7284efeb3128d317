/** The model as the page shows it: `n1` and the corrective rule are one choice, the security criterion. */
import type { Case, ModelSettings } from "../../case/model";
import { MODEL_PARAMETERS } from "./model";
import type { Parameter } from "./parameter";

export const SECURITY_PARAMETER = {
  kind: "choice",
  default: "preventive",
  label: MODEL_PARAMETERS.n1.label,
  help: {
    en: "What a plan must withstand.",
    pt: "O que o plano deve suportar.",
  },
  choices: [
    {
      value: "none",
      label: { en: "None", pt: "Nenhuma" },
      help: {
        en: "All load is served with every circuit in service.",
        pt: "Toda a carga é atendida com todos os circuitos em serviço.",
      },
    },
    {
      value: "corrective",
      label: { en: "With redispatch", pt: "Com redespacho" },
      help: {
        en: "Any one circuit may fail; generators may then change their output.",
        pt: "Qualquer circuito pode falhar; os geradores podem então mudar sua produção.",
      },
    },
    {
      value: "preventive",
      label: { en: "Without redispatch", pt: "Sem redespacho" },
      help: {
        en: "Any one circuit may fail; generators keep their output, as in the paper.",
        pt: "Qualquer circuito pode falhar; os geradores mantêm sua produção, como no artigo.",
      },
    },
  ],
} as const satisfies Parameter;

export type Security = (typeof SECURITY_PARAMETER.choices)[number]["value"];

export function securityOf({ n1, dispatch }: Pick<ModelSettings, "n1" | "dispatch">): Security {
  if (!n1) return "none";
  return dispatch === "corrective" ? "corrective" : "preventive";
}

/** `usual` is the rule to return to from the corrective one. */
export function securityChange(
  model: ModelSettings,
  security: Security,
  usual = MODEL_PARAMETERS.dispatch.default,
): Pick<ModelSettings, "n1" | "dispatch"> {
  if (security === "corrective") return { n1: true, dispatch: "corrective" };
  return {
    n1: security === "preventive",
    dispatch: model.dispatch === "corrective" ? usual : model.dispatch,
  };
}

const { network, losses, n1: _, dispatch, ...others } = MODEL_PARAMETERS;

export const SHOWN_MODEL_PARAMETERS = {
  network,
  losses,
  security: SECURITY_PARAMETER,
  dispatch: { ...dispatch, choices: dispatch.choices.filter(({ value }) => value !== "corrective") },
  ...others,
} satisfies Record<string, Parameter>;

export type ShownModel = Omit<ModelSettings, "n1"> & { security: Security };

/** The dispatch rule acts only without redispatch, and otherwise shows as the default. */
export function shownModel({ n1, ...model }: ModelSettings): ShownModel {
  const security = securityOf({ n1, ...model });
  return { ...model, security, dispatch: security === "preventive" ? model.dispatch : dispatch.default };
}

/** The settings that change nothing for this case and model. */
export function idleSettings(network: Case, model: ModelSettings): (keyof ShownModel)[] {
  return [
    ...(model.network === "dc" ? [] : ["losses" as const]),
    ...(model.network === "transport" ? ["fictitiousNetwork" as const] : []),
    ...(securityOf(model) === "preventive" ? [] : ["dispatch" as const]),
    ...(network.economics ? [] : ["objective" as const]),
  ];
}
