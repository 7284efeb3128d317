import { Dices } from "lucide-react";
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
import { FieldSetItems } from "./FieldSetItems";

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

export function OutageItems({ network }: { network: Case }): ReactElement {
  const text = useMessages(messages);
  const assumption = typicalAssumption(network);
  return (
    <FieldSetItems
      network={network}
      text={text}
      isUsed={usesOutageFields(network)}
      table="generators"
      field="outageRate"
      withColumns={withBlankOutages}
      without={withoutOutages}
      typical={assumption ? { icon: Dices, change: withTypicalOutages, assumption } : null}
    />
  );
}
