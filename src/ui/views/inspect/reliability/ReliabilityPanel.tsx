import { Dices } from "lucide-react";
import type { ReactElement } from "react";
import { typicalAssumption } from "../../../../case/outage-edits";
import { hasOutageData } from "../../../../case/outages";
import { formatPlan } from "../../../../case/plan";
import { useMessages } from "../../../i18n";
import { Button, Help, Segmented } from "../../../kit";
import { reliabilityMessages } from "../../../shared/reliability/messages";
import { ReliabilityCaveats } from "../../../shared/reliability/parts";
import { caveatsOf, type Subject, useCheckSettings } from "../../../shared/reliability/subject";
import { useAllowed } from "../../../state/assignments";
import { navigate } from "../../../state/route";
import { useWorkspace } from "../../../state/workspace";
import { setFocus } from "../focus";
import { useChoices, VIEWS } from "./choices";
import { addToRanking, RankingView } from "./RankingView";
import { ResultView } from "./ResultView";
import { WorthView } from "./WorthView";
import "./panel.css";

const PANELS = { result: ResultView, worth: WorthView, ranking: RankingView };

export function ReliabilityPanel({ subject, stage }: { subject: Subject; stage: number }): ReactElement {
  const text = useMessages(reliabilityMessages);
  const own = useWorkspace((workspace) => workspace.network);
  const { changes } = useAllowed();
  const view = useChoices((choices) => choices.view);
  const { typical, added } = useCheckSettings();
  const assumption = typicalAssumption(own);
  const switchTypical = (): void => useCheckSettings.setState({ typical: !typical });

  if (!hasOutageData(subject.network)) {
    return (
      <div className="reliability-text reliability-offer">
        <p>
          <b>{text.none}</b>
        </p>
        {assumption && <ReliabilityCaveats caveats={[assumption]} />}
        <div className="row reliability-actions">
          {assumption && (
            <Button variant="primary" icon={Dices} onClick={switchTypical}>
              {text.useTypical}
            </Button>
          )}
          {changes && <Button onClick={() => navigate("network")}>{text.toNetwork}</Button>}
        </div>
        {changes && <p className="muted">{text.staysAsIs}</p>}
      </div>
    );
  }

  function show(chosen: typeof view): void {
    const open = formatPlan(own, subject.schedule);
    if (chosen === "ranking" && added.length === 0 && open) addToRanking(open);
    useChoices.setState({ view: chosen });
    setFocus({ selection: null });
  }

  const Panel = PANELS[view];
  const caveats = (
    <>
      <ReliabilityCaveats caveats={caveatsOf(own, subject)} />
      {assumption && (
        <Button toggles size="small" icon={Dices} onClick={switchTypical}>
          {typical ? text.dropTypical : text.fillTypical}
        </Button>
      )}
    </>
  );
  return (
    <>
      <div className="panel-bar">
        <Segmented
          size="small"
          label={text.views.label}
          value={view}
          options={VIEWS.map((value) => ({ value, label: text.views[value] }))}
          onChange={show}
        />
        <Help subject={text.title}>
          {text.help.map((paragraph) => (
            <p key={paragraph}>{paragraph}</p>
          ))}
        </Help>
      </div>
      <div className="reliability-panel">
        <Panel subject={subject} stage={stage} caveats={caveats} />
      </div>
    </>
  );
}
