import { type ReactElement, useMemo } from "react";
import { BUILT_IN_CASES, CASE_TOPICS, findBuiltIn } from "../../../case/built-ins";
import type { Case } from "../../../case/model";
import { caseTitle, namesakeOf } from "../../../case/titles";
import { useLanguage, useLocalize, useMessages } from "../../i18n";
import { Help, LabField, type Option, Select } from "../../kit";
import { useAllowed } from "../../state/assignments";
import { builtInIdOf, openBuiltIn, useWorkspace } from "../../state/workspace";
import { useVoice } from "../runs/names";
import { caseLabel } from "../runs/naming";
import { findCase, openSavedCase, useCases } from "../storage/cases";
import { caseMessages } from "./messages";

/** Sets the ids of the user's cases apart from those of the built-in ones. */
const OWN = "own:";

/** A built-in case's texts in the user's language, or a custom case's own. */
export function useCaseTexts(network: Case): { title: string; description?: string; credit?: string } {
  const language = useLanguage();
  const builtIn = useMemo(() => findBuiltIn(builtInIdOf(network) ?? ""), [network]);
  return {
    title: caseTitle(network, language),
    description: builtIn ? builtIn.description[language] : network.description,
    credit: builtIn?.credit[language],
  };
}

/** The open case, unless it is a built-in one, and the saved ones. */
function useOwnCases(): Option<string>[] {
  const text = useMessages(caseMessages);
  const voice = useVoice();
  const { network, builtInId, caseId } = useWorkspace();
  const cases = useCases((state) => state.records);
  return useMemo(() => {
    const others = cases
      .filter(({ id }) => id !== caseId)
      .map(({ id, experiment }) => ({ id, network: experiment.network }))
      .filter((other) => !namesakeOf(other.network) || builtInIdOf(other.network) === null);
    return [...(builtInId === null ? [{ id: caseId, network }] : []), ...others].map((own) => ({
      value: OWN + own.id,
      label: text.yourCase(caseLabel(own.network, voice) || text.untitled),
    }));
  }, [cases, network, builtInId, caseId, text, voice]);
}

/** Grouped by what they teach. */
export function useBuiltInOptions(): Option<string>[] {
  const localize = useLocalize();
  return Object.entries(CASE_TOPICS).flatMap(([topic, heading]) =>
    BUILT_IN_CASES.filter((builtIn) => builtIn.topic === topic).map((builtIn) => ({
      value: builtIn.id,
      label: localize(builtIn.title),
      group: localize(heading),
    })),
  );
}

function choose(value: string): void {
  const builtIn = findBuiltIn(value);
  const saved = findCase(value.slice(OWN.length));
  if (builtIn) openBuiltIn(builtIn);
  else if (saved) openSavedCase(saved);
}

export function CasePicker({ disabled }: { disabled?: boolean }): ReactElement {
  const text = useMessages(caseMessages);
  const { network, builtInId, caseId } = useWorkspace();
  const { title, description, credit } = useCaseTexts(network);
  const own = useOwnCases();
  const { changes } = useAllowed();
  const builtIns = useBuiltInOptions();

  return (
    <LabField
      grows
      caption={text.case}
      help={
        description && (
          <Help subject={title}>
            <p>{description}</p>
            {credit && <p className="muted">{`${text.source}: ${credit}`}</p>}
          </Help>
        )
      }
    >
      <Select
        label={text.case}
        value={builtInId ?? OWN + caseId}
        options={[...own, ...builtIns]}
        disabled={disabled || !changes}
        onChange={choose}
      />
    </LabField>
  );
}
