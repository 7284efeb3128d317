import type { ReactElement } from "react";
import type { State } from "../../../operation/evaluation";
import type { PlanResult } from "../../../operation/result";
import { useMessages } from "../../i18n";
import { ColumnTable } from "../../kit";
import { useColumnKit } from "../../shared/plan/columns";
import { scenarioTable } from "../../shared/plan/year-tables";
import { setFocus } from "./focus";
import { Bar } from "./panels";
import { yearMessages } from "./year-messages";

/** `view` is the scenario on the diagram. */
export function ScenariosPanel({ judged, view }: { judged: PlanResult; view: State }): ReactElement {
  const text = useMessages(yearMessages);
  const table = scenarioTable(useColumnKit(judged.network), judged);
  const { n1, dispatch } = judged.model;
  return (
    <>
      <Bar network={judged.network} table={table}>
        <p className="muted">{n1 && dispatch !== "corrective" ? text.scenariosHelpN1 : text.scenariosHelp}</p>
      </Bar>
      <ColumnTable
        {...table}
        sortable
        selectedKey={judged.states.indexOf(view)}
        onSelect={(row) => setFocus({ scenario: judged.states[row].scenario })}
      />
    </>
  );
}
