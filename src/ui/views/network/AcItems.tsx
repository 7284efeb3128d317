import { AudioWaveform, Table2, Trash2 } from "lucide-react";
import type { ReactElement } from "react";
import { typicalAcData, withoutAcData, withTypicalAcData } from "../../../case/ac-data";
import { fieldSetsOf } from "../../../case/fields";
import { type Case, VOLTAGE_LIMITS } from "../../../case/model";
import { withVersion } from "../../../case/scenarios";
import { defineMessages, useLocalize, useMessages } from "../../i18n";
import { MenuItem, MenuSeparator, showToast } from "../../kit";
import { useWorkspace } from "../../state/workspace";
import { columnOfFault, columnsOf } from "./columns";
import { edit, select, showTab, useEditor } from "./editor";

const messages = defineMessages({
  en: {
    title: "Voltages and reactive power",
    own: "AC data of your own",
    show: "Show AC data",
    typical: "Typical AC figures",
    remove: "Remove AC data",
    added: "Buses, Generators and Corridors now have columns for AC data.",
  },
  pt: {
    title: "Tensões e potência reativa",
    own: "Seus próprios dados AC",
    show: "Mostrar os dados AC",
    typical: "Valores AC típicos",
    remove: "Remover os dados AC",
    added: "Barras, Geradores e Corredores agora têm colunas para os dados AC.",
  },
});

/** The default limits bring out the columns, and pass no zero off as a reactive load. */
function withAcColumns(network: Case): Case {
  return withVersion({ ...network, buses: network.buses.map((bus) => ({ ...bus, ...VOLTAGE_LIMITS })) });
}

function showAcData(): void {
  const columns = columnsOf(useWorkspace.getState().network, "buses");
  select("buses", 0, columnOfFault(columns, { field: "reactiveLoad" }));
}

/** The menu's way into AC data, and out of it. */
export function AcItems({ network }: { network: Case }): ReactElement {
  const text = useMessages(messages);
  const localize = useLocalize();
  const isUsed = fieldSetsOf(network).includes("ac");
  const typical = typicalAcData(network);

  function add(change: (network: Case) => Case, said: string): void {
    if (!edit(change)) return;
    showAcData();
    showToast({ text: said });
  }

  return (
    <>
      <MenuSeparator />
      <div className="menu-label">{text.title}</div>
      <MenuItem
        icon={Table2}
        disabled={network.buses.length === 0}
        onSelect={() => (isUsed ? showAcData() : add(withAcColumns, text.added))}
      >
        {isUsed ? text.show : text.own}
      </MenuItem>
      {typical.length > 0 && (
        <MenuItem
          icon={AudioWaveform}
          onSelect={() => add(withTypicalAcData, typical.map(localize).join(" "))}
        >
          {text.typical}
        </MenuItem>
      )}
      {isUsed && (
        <MenuItem icon={Trash2} onSelect={() => edit(withoutAcData) && showTab(useEditor.getState().tab)}>
          {text.remove}
        </MenuItem>
      )}
    </>
  );
}
