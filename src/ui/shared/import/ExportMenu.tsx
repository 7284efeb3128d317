import { Download } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { Case } from "../../../case/model";
import { circuitCount, emptyPlan, investmentOf, type Plan } from "../../../case/plan";
import { decimalMarkOf } from "../../../formats/csv";
import { defineMessages, useFormat, useMessages } from "../../i18n";
import { Button, Menu, MenuItem, MenuSeparator, MenuToggle } from "../../kit";
import type { ButtonProps } from "../../kit/Button";
import { planSourceMessages } from "../runs/messages";
import { FILE_FORMATS, saveCase } from "./save-case";
import { usePlanAtHand } from "./usePlanAtHand";

const messages = defineMessages({
  en: {
    export: "Export",
    built: (circuits: number, cost: string) =>
      `With the plan built: ${circuits} ${circuits === 1 ? "circuit" : "circuits"}, ${cost}`,
    asIn: (year: number) => `as in ${year}`,
    commas: "Decimal commas in CSV (0,5)",
  },
  pt: {
    export: "Exportar",
    built: (circuits, cost) =>
      `Com o plano construído: ${circuits} ${circuits === 1 ? "circuito" : "circuitos"}, ${cost}`,
    asIn: (year) => `como em ${year}`,
    commas: "Vírgula decimal no CSV (0,5)",
  },
});

export interface ExportMenuProps extends Pick<ButtonProps, "size" | "variant" | "className"> {
  network: Case;
  /** Adds the choice of writing its circuits as existing ones. Default: the plan that the user has at hand. */
  plan?: Plan | null;
}

export function ExportMenu({ network, plan: given, ...button }: ExportMenuProps): ReactElement {
  const text = useMessages(messages);
  const sources = useMessages(planSourceMessages);
  const atHand = usePlanAtHand(network);
  const plan = given === undefined ? atHand?.plan : given;
  const { locale, cost } = useFormat();
  const [built, setBuilt] = useState(false);
  const [chosenCommas, setCommas] = useState<boolean>();
  const commas = chosenCommas ?? decimalMarkOf(locale) === "comma";
  const circuits = plan?.length === emptyPlan(network).length ? circuitCount(plan) : 0;
  const lastStage = network.stages?.at(-1);
  const options = {
    plan: plan && built && circuits > 0 ? plan : undefined,
    decimal: commas ? "comma" : "point",
  } as const;

  return (
    <Menu
      needsEntries
      trigger={
        <Button icon={Download} {...button}>
          {text.export}
        </Button>
      }
    >
      {FILE_FORMATS.map(({ format, label, icon }) => (
        <MenuItem key={format} icon={icon} onSelect={() => saveCase(network, format, options)}>
          {label}
        </MenuItem>
      ))}
      <MenuSeparator />
      {plan && circuits > 0 && (
        <MenuToggle checked={built} onChange={setBuilt}>
          {text.built(circuits, cost(investmentOf(network, plan), network.costUnit))}
          {lastStage && `, ${text.asIn(lastStage.year)}`}
          {given === undefined && atHand && ` (${sources[atHand.source]})`}
        </MenuToggle>
      )}
      <MenuToggle checked={commas} onChange={setCommas}>
        {text.commas}
      </MenuToggle>
    </Menu>
  );
}
