import { Plus } from "lucide-react";
import { type ReactElement, useMemo } from "react";
import { LIMITS } from "../../../../case/model";
import { circuitCount } from "../../../../case/plan";
import { useLanguage } from "../../../i18n";
import { EmptyState } from "../../../kit";
import { LabelledNumber } from "../../../kit/LabelledNumber";
import { useEstimates } from "../../../shared/reliability/estimates";
import { useCheckSettings } from "../../../shared/reliability/subject";
import { worthTable } from "../../../shared/reliability/tables";
import { LEAST_ENERGY, useReliabilityWording } from "../../../shared/reliability/useReliabilityWording";
import { worthQuestion, worthsOf } from "../../../shared/reliability/worth";
import { setFocus, useFocus } from "../focus";
import type { ViewProps } from "./ResultView";
import { Status } from "./Status";
import { TitledTable } from "./TitledTable";

export function WorthView({ subject: { network, checks }, stage, caveats }: ViewProps): ReactElement {
  const wording = useReliabilityWording(network);
  const { text, eensOf, priceUnit } = wording;
  const language = useLanguage();
  const check = checks[stage];
  const questions = useMemo(() => (circuitCount(check.plans[0]) > 0 ? [worthQuestion(check)] : []), [check]);
  const estimates = useEstimates(questions);
  const [estimate] = estimates.found;
  const shedPrice = useCheckSettings((settings) => settings.shedPrice);
  const selected = useFocus(({ selection }) => (selection?.kind === "corridor" ? selection.index : null));
  const worths = estimate ? worthsOf(check, estimate) : [];
  if (questions.length === 0) return <EmptyState icon={Plus}>{text.noCircuits}</EmptyState>;
  return (
    <>
      <div className="reliability-text">
        {estimate && <p>{text.worthNote(`${eensOf(estimate.plans[0].network)}\u00a0${text.unit}`)}</p>}
        <Status questions={questions} estimates={estimates} />
      </div>
      {estimate && (
        <TitledTable
          network={network}
          table={worthTable(wording, network, worths, shedPrice, language)}
          selectedKey={selected}
          onSelect={({ corridor: index }) =>
            setFocus({ selection: index === selected ? null : { kind: "corridor", index } })
          }
        />
      )}
      <div className="reliability-text">
        {worths.some(({ saved, margin }) => (saved ?? 0) < -margin - LEAST_ENERGY) && <p>{text.harms}</p>}
        {network.economics?.shedCost === undefined && (
          <LabelledNumber
            optional
            label={text.shedPrice}
            unit={priceUnit}
            measures="money"
            value={shedPrice}
            validate={(typed) => (typed >= 0 && typed <= LIMITS.magnitude ? undefined : text.notNegative)}
            onChange={(typed) => useCheckSettings.setState({ shedPrice: typed })}
          />
        )}
        {caveats}
      </div>
    </>
  );
}
