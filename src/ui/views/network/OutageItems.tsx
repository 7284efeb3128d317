import { Dices, Table2, Trash2 } from "lucide-react";
import type { ReactElement } from "react";
import type { Case } from "../../../case/model";
import {
  typicalAssumption,
  withBlankOutages,
  withoutOutages,
  withTypicalOutages,
} from "../../../case/outage-edits";
import { usesOutageFields } from "../../../case/outages";
import { defineMessages, useMessages } from "../../i18n";
import { MenuItem, MenuSeparator, showToast } from "../../kit";
import { useWorkspace } from "../../state/workspace";
import { columnOfFault, columnsOf } from "./columns";
import { edit, select, showTab, useEditor } from "./editor";

const messages = defineMessages({
  en: {
    title: "How often units and circuits fail",
    own: "Outage data of your own",
    show: "Show outage data",
    typical: "Typical outage figures",
    remove: "Remove outage data",
    added: "Generators and Corridors now have columns for outage data.",
  },
  pt: {
    title: "Com que frequência unidades e circuitos falham",
    own: "Seus próprios dados de falhas",
    show: "Mostrar os dados de falhas",
    typical: "Valores típicos de falhas",
    remove: "Remover os dados de falhas",
    added: "Geradores e Corredores agora têm colunas para os dados de falhas.",
  },
});

function showOutages(): void {
  const columns = columnsOf(useWorkspace.getState().network, "generators");
  select("generators", 0, columnOfFault(columns, { field: "outageRate" }));
}

/** The menu's way into outage data, and out of it. */
export function OutageItems({ network }: { network: Case }): ReactElement {
  const text = useMessages(messages);
  const isUsed = usesOutageFields(network);
  const assumption = typicalAssumption(network);

  function add(change: (network: Case) => Case, said: Parameters<typeof showToast>[0]["text"]): void {
    if (!edit(change)) return;
    showOutages();
    showToast({ text: said });
  }

  return (
    <>
      <MenuSeparator />
      <div className="menu-label">{text.title}</div>
      <MenuItem
        icon={Table2}
        disabled={network.generators.length === 0}
        onSelect={() => (isUsed ? showOutages() : add(withBlankOutages, text.added))}
      >
        {isUsed ? text.show : text.own}
      </MenuItem>
      {assumption && (
        <MenuItem icon={Dices} onSelect={() => add(withTypicalOutages, assumption)}>
          {text.typical}
        </MenuItem>
      )}
      {isUsed && (
        <MenuItem icon={Trash2} onSelect={() => edit(withoutOutages) && showTab(useEditor.getState().tab)}>
          {text.remove}
        </MenuItem>
      )}
    </>
  );
}
