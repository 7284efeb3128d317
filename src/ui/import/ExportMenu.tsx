import { Download } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { Case } from "../../case/model";
import { circuitCount, type Plan } from "../../case/plan";
import { decimalMarkOf } from "../../formats/csv";
import { defineMessages, useFormat, useMessages } from "../i18n";
import { Button, Menu, MenuItem, MenuSeparator, MenuToggle } from "../kit";
import type { ButtonProps } from "../kit/Button";
import { FILE_FORMATS, saveCase } from "./save-case";

const messages = defineMessages({
  en: {
    export: "Export",
    built: (circuits: number) =>
      `With the plan built (${circuits} ${circuits === 1 ? "circuit" : "circuits"})`,
    commas: "Decimal commas in CSV (0,5)",
  },
  pt: {
    export: "Exportar",
    built: (circuits) => `Com o plano construído (${circuits} ${circuits === 1 ? "circuito" : "circuitos"})`,
    commas: "Vírgula decimal no CSV (0,5)",
  },
});

export interface ExportMenuProps extends Pick<ButtonProps, "size" | "variant" | "className"> {
  network: Case;
  /** Adds the choice of writing its circuits as existing ones. */
  plan?: Plan | null;
}

export function ExportMenu({ network, plan, ...button }: ExportMenuProps): ReactElement {
  const text = useMessages(messages);
  const { locale } = useFormat();
  const [built, setBuilt] = useState(false);
  const [chosenCommas, setCommas] = useState<boolean>();
  const commas = chosenCommas ?? decimalMarkOf(locale) === "comma";
  const circuits = plan?.length === network.corridors.length ? circuitCount(plan) : 0;
  const options = {
    plan: plan && built && circuits > 0 ? plan : undefined,
    decimal: commas ? "comma" : "point",
  } as const;

  return (
    <Menu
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
      {circuits > 0 && (
        <MenuToggle checked={built} onChange={setBuilt}>
          {text.built(circuits)}
        </MenuToggle>
      )}
      <MenuToggle checked={commas} onChange={setCommas}>
        {text.commas}
      </MenuToggle>
    </Menu>
  );
}
