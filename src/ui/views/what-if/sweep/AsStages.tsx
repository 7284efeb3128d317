import { CalendarClock } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { Case } from "../../../../case/model";
import { hasStages } from "../../../../case/stages";
import { caseTitle } from "../../../../case/titles";
import { growthAt, type SweepSpec } from "../../../../study/sweep";
import { defineMessages, useLanguage, useMessages } from "../../../i18n";
import { Button, Notice } from "../../../kit";
import { StagesDialog } from "../../../shared/open-case/StagesDialog";
import { useAllowed } from "../../../state/assignments";
import { navigate } from "../../../state/route";
import { openCase } from "../../../state/workspace";

const messages = defineMessages({
  en: {
    about: "This is no schedule: each step is planned from nothing, so circuits come and go.",
    offer: "Plan the steps as stages…",
    name: (title: string) => `${title}, in stages`,
  },
  pt: {
    about: "Isto não é um cronograma: cada passo é planejado do zero, e por isso circuitos entram e saem.",
    offer: "Planejar os passos como estágios…",
    name: (title) => `${title}, em estágios`,
  },
});

/** Opens a copy of the sweep's case, with a stage for each step. */
export function AsStages({ spec: { network, model, growth } }: { spec: SweepSpec }): ReactElement | null {
  const text = useMessages(messages);
  const language = useLanguage();
  const { changes } = useAllowed();
  const [isAsking, setIsAsking] = useState(false);
  if (hasStages(network) || !changes) return null;
  const factors = Array.from({ length: growth.steps + 1 }, (_, step) => 1 + growthAt(growth, step) / 100);

  function open(withStages: (network: Case) => Case): void {
    openCase({ ...withStages(network), name: text.name(caseTitle(network, language)) }, { model });
    navigate("optimise");
  }

  return (
    <>
      <Notice
        actions={
          <Button size="small" icon={CalendarClock} onClick={() => setIsAsking(true)}>
            {text.offer}
          </Button>
        }
      >
        {text.about}
      </Notice>
      {isAsking && (
        <StagesDialog
          network={network}
          steps={{ factors, generation: growth.generation }}
          onApply={open}
          onClose={() => setIsAsking(false)}
        />
      )}
    </>
  );
}
