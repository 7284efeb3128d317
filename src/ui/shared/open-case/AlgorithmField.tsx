import type { ReactElement } from "react";
import { type AlgorithmName, OURS, SEARCH_PARAMETERS } from "../../../search/parameters";
import { useLocalize } from "../../i18n";
import { LabField, ParameterHelp } from "../../kit";
import { AlgorithmSelect, type AlgorithmSelectProps } from "../algorithms/AlgorithmSelect";
import { AlgorithmDot } from "../algorithms/samples";
import "./settings.css";

export function AlgorithmField(props: AlgorithmSelectProps): ReactElement {
  const localize = useLocalize();
  const { value } = props;
  const { algorithm } = SEARCH_PARAMETERS;
  const origin = value === "aga-pet-plus" ? `: ${localize(OURS)}` : "";
  return (
    <LabField caption={localize(algorithm.label) + origin} help={<ParameterHelp parameter={algorithm} />}>
      <span className="algorithm-select">
        <AlgorithmSelect {...props} />
        <AlgorithmDot name={typeof value === "string" ? value : (value.name as AlgorithmName)} />
      </span>
    </LabField>
  );
}
