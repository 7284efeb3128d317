import { Trash2 } from "lucide-react";
import type { ReactElement } from "react";
import { withField } from "../../../case/edit";
import { withStages } from "../../../case/edit-stages";
import { FIELDS } from "../../../case/fields";
import type { Case, Horizon } from "../../../case/model";
import { tidy } from "../../../case/model";
import { useLanguage, useMessages } from "../../i18n";
import { Button } from "../../kit";
import { LabelledNumber } from "../../kit/LabelledNumber";
import { edit } from "./editor";
import { faultOf } from "./problems";
import { yearMessages } from "./year-messages";

/** Above the table of stages. The last year counts only under total cost, which needs economics. */
export function HorizonFields({ network }: { network: Case }): ReactElement {
  const text = useMessages(yearMessages);
  const language = useLanguage();
  const { horizon = { discountRate: 0 }, economics, stages } = network;
  const { discountRate, lastYear } = FIELDS.horizon;
  const changed = (field: keyof Horizon, value: number | null): Case => ({
    ...network,
    horizon: withField(horizon, field, value ?? undefined),
  });
  return (
    <div className="horizon-fields">
      <LabelledNumber
        label={discountRate.label[language]}
        unit="%"
        value={tidy(100 * horizon.discountRate)}
        validate={(percent) => (percent >= 0 && percent < 100 ? undefined : text.rateRange)}
        onChange={(percent) =>
          edit(() => changed("discountRate", tidy((percent ?? 0) / 100)), "discountRate")
        }
      />
      {(economics || horizon.lastYear !== undefined) && (
        <LabelledNumber
          label={lastYear.label[language]}
          title={lastYear.meaning[language]}
          optional
          integer
          placeholder={String(stages?.at(-1)?.year)}
          value={horizon.lastYear ?? null}
          validate={(year) => faultOf(changed("lastYear", year), "lastYear")?.[language]}
          onChange={(year) => edit(() => changed("lastYear", year), "lastYear")}
        />
      )}
      <Button size="small" icon={Trash2} onClick={() => edit((current) => withStages(current, []))}>
        {text.removeStages}
      </Button>
    </div>
  );
}
