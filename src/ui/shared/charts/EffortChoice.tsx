import type { ReactElement } from "react";
import type { Effort } from "../../../study/convergence";
import { useMessages } from "../../i18n";
import { Segmented } from "../../kit";
import { costChartMessages } from "./messages";

export function EffortChoice(props: { value: Effort; onChange(by: Effort): void }): ReactElement {
  const text = useMessages(costChartMessages);
  const options = (["evaluations", "generations"] as const).map((value) => ({
    value,
    label: text.efforts[value],
  }));
  return <Segmented<Effort> size="small" label={text.against} options={options} {...props} />;
}
