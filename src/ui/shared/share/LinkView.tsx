import { type ReactElement, useEffect, useState } from "react";
import { describeError, type Localized } from "../../../case/localized";
import { caseTitle } from "../../../case/titles";
import { currentLanguage, useLocalize, useMessages } from "../../i18n";
import { Button, Loading, Notice, showToast } from "../../kit";
import { askToRun } from "../../state/algorithms";
import { newId } from "../../state/ids";
import { navigate, useRoute } from "../../state/route";
import { useStudies } from "../../state/studies";
import { useWorkspace } from "../../state/workspace";
import { setUpRace } from "../runs/live-race";
import { findCase, keepOpenCase, openSavedCase } from "../storage/cases";
import { ImportProjectButton } from "../storage/ImportProjectButton";
import { currentExperiment, showExperiment } from "../storage/open-experiment";
import { currentToken, LINK_VIEW } from "./address";
import { readLink, type Shared, toExperiment } from "./link";
import { shareMessages } from "./messages";
import "./share.css";

/** The link's case comes in under a new id, beside the user's own. */
function openShared(shared: Shared, race: string | null): void {
  const text = shareMessages[currentLanguage()];
  const own = { id: useWorkspace.getState().caseId, experiment: currentExperiment() };
  const kept = keepOpenCase();
  showExperiment(newId(), toExperiment(shared));
  if (shared.study) useStudies.select(null);
  const { owns = [] } = shared;
  const racers = race
    ?.split(",")
    .filter(Boolean)
    .concat(owns.map((setup) => setup.own.name));
  const isRace = racers !== undefined && setUpRace(racers, owns);
  const asked = askToRun([shared.spec, ...owns, ...(shared.study?.tests ?? [])].map((holder) => holder.own));
  const view = shared.study ? "compare" : shared.plan === undefined ? "optimise" : "inspect";
  // The link leaves the address, so that a reload or the back button does not open it again.
  navigate(isRace ? "race" : view, { replace: true });

  const opened = text.opened(caseTitle(shared.spec.network, currentLanguage()));
  // Not sooner, or it would cover the buttons of the question.
  void asked.then(() =>
    showToast({
      tone: "success",
      text: kept ? `${opened} ${text.kept}` : opened,
      action: kept ? { label: text.goBack, run: () => openSavedCase(findCase(own.id) ?? own) } : undefined,
    }),
  );
}

export default function LinkView(): ReactElement {
  const text = useMessages(shareMessages);
  const localize = useLocalize();
  const route = useRoute();
  const [failure, setFailure] = useState<Localized | null>(null);

  useEffect(() => {
    if (route.view !== LINK_VIEW || !location.hash.includes(LINK_VIEW)) return;
    try {
      openShared(readLink(currentToken()), route.query.get("race"));
    } catch (error) {
      setFailure(describeError(error));
    }
  }, [route]);

  if (!failure) return <Loading />;
  const leave = (): void => navigate("optimise", { replace: true });
  return (
    <div className="stack link-failure">
      <Notice tone="danger" title={text.failed}>
        {localize(failure)}
      </Notice>
      <p>{text.advice}</p>
      <div className="row">
        <Button variant="primary" onClick={leave}>
          {text.carryOn}
        </Button>
        <ImportProjectButton onImported={leave} />
      </div>
    </div>
  );
}
