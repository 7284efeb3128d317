import { AudioWaveform } from "lucide-react";
import type { ReactElement } from "react";
import { typicalAcData, withoutAcData, withTypicalAcData } from "../../../case/ac-data";
import { fieldSetsOf } from "../../../case/fields";
import { type Case, VOLTAGE_LIMITS } from "../../../case/model";
import { withVersion } from "../../../case/scenarios";
import { defineMessages, useLocalize, useMessages } from "../../i18n";
import { FieldSetItems } from "./FieldSetItems";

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

export function AcItems({ network }: { network: Case }): ReactElement {
  const text = useMessages(messages);
  const assumption = typicalAcData(network).map(useLocalize()).join(" ");
  return (
    <FieldSetItems
      network={network}
      text={text}
      isUsed={fieldSetsOf(network).includes("ac")}
      table="buses"
      field="reactiveLoad"
      withColumns={withAcColumns}
      without={withoutAcData}
      typical={assumption ? { icon: AudioWaveform, change: withTypicalAcData, assumption } : null}
    />
  );
}
