import { Dna } from "lucide-react";
import type { ReactElement } from "react";
import type { Case, ModelSettings } from "../../../../case/model";
import { DEFAULT_SEARCH } from "../../../../search/parameters";
import { defineMessages, useMessages } from "../../../i18n";
import { Button, showToast } from "../../../kit";
import { barMessages } from "../../../shared/assignment/messages";
import { useOpenAssignment } from "../../../state/assignments";
import { navigate } from "../../../state/route";
import { openCase, useWorkspace } from "../../../state/workspace";

const messages = defineMessages({
  en: { opened: "The tour's case is now the open one.", undo: "Undo", optimise: "Try it in Optimise" },
  pt: {
    opened: "O caso do roteiro agora é o caso aberto.",
    undo: "Desfazer",
    optimise: "Experimentar em Otimizar",
  },
});

export interface TryButtonProps {
  network: Case;
  model: ModelSettings;
  /** Says what takes the open case's place. */
  warning: string;
}

/** The one place where the tour touches the workspace. */
export function TryButton({ network, model, warning }: TryButtonProps): ReactElement {
  const text = useMessages(messages);
  const inAssignment = useOpenAssignment() !== undefined;
  const { wouldLeave } = useMessages(barMessages);
  function open(): void {
    const before = useWorkspace.getState();
    openCase(network, { model, search: DEFAULT_SEARCH });
    showToast({ text: text.opened, action: { label: text.undo, run: () => useWorkspace.setState(before) } });
    navigate("optimise");
  }
  return (
    <>
      <Button variant="primary" size="large" icon={Dna} aria-describedby="tour-warning" onClick={open}>
        {text.optimise}
      </Button>
      <p id="tour-warning" className="tour-small-print">
        {warning} {inAssignment && wouldLeave}
      </p>
    </>
  );
}
