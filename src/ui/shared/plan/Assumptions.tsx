import { ChevronDown, TriangleAlert } from "lucide-react";
import { type ReactElement, use, useMemo } from "react";
import { assumptionsUnder } from "../../../case/ac-data";
import type { Case, ModelSettings } from "../../../case/model";
import { defineMessages, useLocalize, useMessages } from "../../i18n";
import { BesideDrawing } from "../../kit/Lab";
import "./assumptions.css";

const messages = defineMessages({
  en: {
    restsOn: (count: number) => (count === 1 ? "Rests on an assumption" : `Rests on ${count} assumptions`),
  },
  pt: { restsOn: (count) => (count === 1 ? "Depende de uma premissa" : `Depende de ${count} premissas`) },
});

/** Stands beside every result of a case that was not read as it is. */
export function Assumptions({
  network,
  model,
}: {
  network: Case;
  model?: ModelSettings;
}): ReactElement | null {
  const text = useMessages(messages);
  const localize = useLocalize();
  const sentences = new Set(useMemo(() => assumptionsUnder(network, model), [network, model]).map(localize));
  const isFolded = use(BesideDrawing);
  if (sentences.size === 0) return null;
  return (
    <details className="assumptions" open={!isFolded}>
      <summary>
        <TriangleAlert aria-hidden />
        <b>{text.restsOn(sentences.size)}</b>
        <span data-preview={[...sentences].join(" ")} />
        <ChevronDown aria-hidden />
      </summary>
      <ul>
        {[...sentences].map((sentence) => (
          <li key={sentence}>{sentence}</li>
        ))}
      </ul>
    </details>
  );
}
