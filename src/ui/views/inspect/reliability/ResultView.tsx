import type { ReactElement, ReactNode } from "react";
import { hasStages } from "../../../../case/stages";
import { useEstimates } from "../../../shared/reliability/estimates";
import { Answer } from "../../../shared/reliability/parts";
import type { Subject } from "../../../shared/reliability/subject";
import { busTable, outageKey, outageTable, yearTable } from "../../../shared/reliability/tables";
import { useReliabilityWording } from "../../../shared/reliability/useReliabilityWording";
import { setFocus, useFocus } from "../focus";
import { useChoices } from "./choices";
import { Status } from "./Status";
import { TitledTable } from "./TitledTable";

export interface ViewProps {
  subject: Subject;
  stage: number;
  /** What the figures rest on. */
  caveats: ReactNode;
}

/** The answer in words, then the outages and the buses that make it up. */
export function ResultView({ subject: { network, checks }, stage, caveats }: ViewProps): ReactElement {
  const wording = useReliabilityWording(network);
  const estimates = useEstimates(checks);
  const [{ key: of }, estimate] = [checks[stage], estimates.found[stage]];
  const outage = useChoices(({ outage }) => (outage?.of === of ? outage.key : null));
  const bus = useFocus(({ selection }) => (selection?.kind === "bus" ? selection.index : null));
  return (
    <>
      <div className="reliability-text">
        {estimate && <Answer estimate={estimate} year={network.stages?.at(stage)?.year} />}
        <Status questions={checks} estimates={estimates} shown={stage} />
        {caveats}
      </div>
      {hasStages(network) && (
        <TitledTable
          network={network}
          table={yearTable(wording, network, estimates.found)}
          selectedKey={stage}
          onSelect={(chosen) => setFocus({ stage: chosen })}
        />
      )}
      {estimate && (
        <>
          <TitledTable
            network={network}
            table={outageTable(wording, estimate)}
            hint={wording.text.outagesHint}
            selectedKey={outage}
            onSelect={(row) =>
              useChoices.setState({ outage: outageKey(row) === outage ? null : { of, key: outageKey(row) } })
            }
          />
          <TitledTable
            network={network}
            table={busTable(wording, network, estimate)}
            selectedKey={bus}
            onSelect={(index) => setFocus({ selection: index === bus ? null : { kind: "bus", index } })}
          />
        </>
      )}
    </>
  );
}
