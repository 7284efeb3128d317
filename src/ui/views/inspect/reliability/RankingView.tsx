import { Minus, Plus, ShieldCheck, Square } from "lucide-react";
import type { ReactElement } from "react";
import { formatPlan } from "../../../../case/plan";
import { useLocalize } from "../../../i18n";
import { Button, Notice } from "../../../kit";
import { type Question, useEstimates, useKeptEstimates } from "../../../shared/reliability/estimates";
import {
  cheapestByRule,
  MOST_ARCHIVED,
  rank,
  searchUnder,
  useRanking,
  useRuleSearch,
} from "../../../shared/reliability/ranking";
import { useCheckSettings } from "../../../shared/reliability/subject";
import { rankingTable, securityTable } from "../../../shared/reliability/tables";
import { useReliabilityWording } from "../../../shared/reliability/useReliabilityWording";
import { useRunNames } from "../../../shared/runs/names";
import { setPlan } from "../plan-editing";
import type { ViewProps } from "./ResultView";
import { Status, Working } from "./Status";
import { TitledTable } from "./TitledTable";

const NO_QUESTIONS: Question[] = [];

export function addToRanking(notation: string): void {
  useCheckSettings.setState(({ added }) => ({ added: [...new Set([...added, notation])] }));
}

export function RankingView({ subject, stage, caveats }: ViewProps): ReactElement {
  const { network, schedule } = subject;
  const wording = useReliabilityWording(network);
  const { text } = wording;
  const localize = useLocalize();
  const runNames = useRunNames();
  const { entrants, questions, archive, unsearched, unmet } = useRanking(subject, stage);
  const search = useRuleSearch();
  // The searches are about to change the plans.
  const asked = search.live ? NO_QUESTIONS : questions;
  const estimates = useEstimates(asked);
  const [estimate] = useKeptEstimates(questions).found;
  const rows = estimate ? rank(entrants, estimate) : [];
  const open = formatPlan(network, schedule);
  const rule = entrants.find(({ notation }) => notation === open)?.rule;
  const archived = Math.min(MOST_ARCHIVED, archive?.result.plans.length ?? 0);
  const remove = (): void =>
    useCheckSettings.setState(({ added }) => ({ added: added.filter((each) => each !== open) }));
  return (
    <>
      <div className="reliability-text">
        <div className="row reliability-actions">
          <Button
            toggles
            needsEntries
            size="small"
            icon={rule === "own" ? Minus : Plus}
            disabled={rule !== undefined && rule !== "own"}
            onClick={rule ? remove : () => addToRanking(open)}
          >
            {rule === "own" ? text.removePlan : text.addPlan}
          </Button>
          {unsearched.length > 0 && (
            <Button
              size="small"
              icon={ShieldCheck}
              title={text.addRulesHelp}
              disabled={search.live !== null}
              onClick={() => void searchUnder(unsearched)}
            >
              {text.addRules}
            </Button>
          )}
        </div>
        {search.live && (
          <div className="reliability-status">
            <Working>{text.searching(text.rules[search.live.rule])}</Working>
            <Button size="small" icon={Square} onClick={useRuleSearch.stop}>
              {text.stop}
            </Button>
          </div>
        )}
        {search.error && (
          <Notice tone="danger" title={text.searchFailed}>
            {localize(search.error)}
          </Notice>
        )}
        {asked.length > 0 && <Status questions={asked} estimates={estimates} />}
        {unmet.length > 0 && <p>{text.unmet(unmet.map((each) => text.rules[each]).join("; "))}</p>}
      </div>
      <TitledTable
        network={network}
        table={securityTable(wording, network, cheapestByRule(rows))}
        onSelect={({ notation }) => setPlan(notation)}
      />
      <div className="reliability-text">
        {archive && archived > 0 && (
          <p className="muted">{text.sources(archived, runNames.get(archive.id) ?? archive.name)}</p>
        )}
        {caveats}
      </div>
      <TitledTable
        network={network}
        table={rankingTable(wording, network, rows)}
        selectedKey={open}
        onSelect={({ notation }) => setPlan(notation)}
      />
    </>
  );
}
