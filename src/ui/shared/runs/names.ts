import { useMemo } from "react";
import { useFormat, useLanguage } from "../../i18n";
import { useRuns } from "../../state/runs";
import type { Voice } from "./differences";
import { runNames } from "./naming";

export function useVoice(): Voice {
  const language = useLanguage();
  const format = useFormat();
  return useMemo(() => ({ language, format }), [language, format]);
}

/** What each of the user's runs is called, by its id. */
export function useRunNames(): ReadonlyMap<string, string> {
  const records = useRuns((runs) => runs.records);
  return runNames(records, useVoice());
}
