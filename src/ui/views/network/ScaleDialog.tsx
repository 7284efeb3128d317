import { type ReactElement, useId, useState } from "react";
import type { Case } from "../../../case/model";
import { prepareCase } from "../../../case/prepare";
import { useFormat, useLanguage, useMessages } from "../../i18n";
import { FormDialog, NumberField } from "../../kit";
import { totalsOf } from "../../shared/open-case/totals";
import { edit } from "./editor";
import { networkMessages } from "./messages";

const LARGEST_FACTOR = 1000;
const SUBJECTS = ["load", "generation"] as const;

export function ScaleDialog({ network, onClose }: { network: Case; onClose(): void }): ReactElement {
  const text = useMessages(networkMessages);
  const format = useFormat();
  const language = useLanguage();
  const id = useId();
  const [factors, setFactors] = useState({ load: 1, generation: 1 });
  const totals = totalsOf(network);

  const scales = { loadScale: factors.load, generationScale: factors.generation };

  return (
    <FormDialog
      title={text.scaleTitle}
      description={text.scaleAbout}
      action={text.apply}
      onApply={() => edit((current) => prepareCase(current, scales, language))}
      onClose={onClose}
    >
      {SUBJECTS.map((subject) => (
        <div key={subject} className="scale-row">
          <label htmlFor={id + subject}>{text.factor(text[subject])}</label>
          <output htmlFor={id + subject} className="muted">
            {format.power(totals[subject])} → <b>{format.power(totals[subject] * factors[subject])}</b>
          </output>
          <NumberField
            id={id + subject}
            label={text.theFactor}
            aria-label={text.factor(text[subject])}
            measures="share"
            value={factors[subject]}
            validate={(factor) => (factor > 0 && factor <= LARGEST_FACTOR ? undefined : text.factorRange)}
            onChange={(factor) => setFactors({ ...factors, [subject]: factor })}
          />
        </div>
      ))}
    </FormDialog>
  );
}
