import type { ReactElement } from "react";
import { needsAcData, typicalAcData, withTypicalAcData } from "../../../case/ac-data";
import type { Case } from "../../../case/model";
import { defineMessages, useLocalize, useMessages } from "../../i18n";
import { Button, Notice } from "../../kit";
import { useAllowed } from "../../state/assignments";
import { changeModel, editNetwork, useWorkspace } from "../../state/workspace";

const messages = defineMessages({
  en: {
    title: "This case has no AC data",
    needs:
      "The AC model needs reactive loads and limits. Enter them in Network, from its More data menu, or assume typical figures:",
    assume: "Assume typical figures",
    back: "Back to DC",
  },
  pt: {
    title: "Este caso não tem dados AC",
    needs:
      "O modelo AC precisa de cargas reativas e limites de reativos. Informe-os em Rede, pelo menu Mais dados, ou suponha valores típicos:",
    assume: "Supor valores típicos",
    back: "Voltar ao DC",
  },
});

export function TypicalAcOffer(props: { network: Case; onAssume(): void; onBack?(): void }): ReactElement {
  const { network, onAssume, onBack } = props;
  const text = useMessages(messages);
  const localize = useLocalize();
  const actions = (
    <>
      <Button size="small" variant="primary" onClick={onAssume}>
        {text.assume}
      </Button>
      {onBack && (
        <Button size="small" onClick={onBack}>
          {text.back}
        </Button>
      )}
    </>
  );
  return (
    <Notice tone="warning" title={text.title} actions={actions}>
      {text.needs} {typicalAcData(network).map(localize).join(" ")}
    </Notice>
  );
}

/** Stands above every view of the open case while its model is AC. */
export default function OpenCaseOffer(): ReactElement | null {
  const network = useWorkspace((workspace) => workspace.network);
  const { changes } = useAllowed();
  if (!changes || !needsAcData(network)) return null;
  return (
    <div className="ac-data-offer">
      <TypicalAcOffer
        network={network}
        onAssume={() => editNetwork(withTypicalAcData(network))}
        onBack={() => changeModel({ network: "dc" })}
      />
    </div>
  );
}
