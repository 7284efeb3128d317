import { type ReactElement, type SyntheticEvent, useState } from "react";
import { create } from "zustand";
import { ASSIGNMENT_LIMITS, inLanguage } from "../../../assignment/assignment";
import { createAssignment } from "../../../assignment/documents";
import type { AssignmentRecord } from "../../../assignment/record";
import { describeError, type Language, type Localized } from "../../../case/localized";
import { checkParameter } from "../../../search/parameters";
import { useLanguage, useLocalize, useMessages } from "../../i18n";
import { Button, Card, Notice, NumberField, Segmented, Switch, showToast } from "../../kit";
import { saveAssignment, showPage } from "../../shared/assignment/actions";
import { CasePicker } from "../../shared/open-case/CasePicker";
import { ModelSwitches } from "../../shared/open-case/ModelSwitches";
import { useWorkspace } from "../../state/workspace";
import { formMessages } from "./messages";
import { Page, Rules, TextField } from "./parts";

interface Filled {
  title: string;
  task: string;
  allowsSearches: boolean;
  showsBestKnown: boolean;
  loadVariation: number;
}

const USUAL_VARIATION = 20;
const VARIATION = {
  kind: "number",
  min: 1,
  max: ASSIGNMENT_LIMITS.loadVariation,
  default: USUAL_VARIATION,
} as const;
const EMPTY: Filled = { title: "", task: "", allowsSearches: false, showsBestKnown: false, loadVariation: 0 };

/** By the id of the assignment that is being changed. A draft outlives a visit to the Network view. */
const useDrafts = create<Record<string, Filled | undefined>>(() => ({}));

function filledFrom({ assignment }: AssignmentRecord, language: Language): Filled {
  const { title, task, allowsSearches, showsBestKnown, loadVariation } = assignment;
  return {
    title: inLanguage(title, language),
    task: inLanguage(task, language),
    allowsSearches,
    showsBestKnown,
    loadVariation,
  };
}

/** Without a `source`, the case and the model are the open ones. */
export function AssignmentForm({ source }: { source?: AssignmentRecord }): ReactElement {
  const text = useMessages(formMessages);
  const language = useLanguage();
  const localize = useLocalize();
  const workspace = useWorkspace();
  const key = `draft-${source?.id ?? ""}`;
  const filled = useDrafts((drafts) => drafts[key]) ?? (source ? filledFrom(source, language) : EMPTY);
  const [refusal, setRefusal] = useState<Localized | null>(null);
  const { network, model } = source?.assignment ?? workspace;
  const draft = { ...filled, network, model };
  const change = (fields: Partial<Filled>): void => useDrafts.setState({ [key]: { ...filled, ...fields } });

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    try {
      const { id } = saveAssignment(createAssignment({ ...draft, title: filled.title.trim() }));
      if (source && source.id !== id) showToast({ sticky: true, text: text.isNew });
      showPage("mark", id, true);
      useDrafts.setState({ [key]: undefined });
    } catch (error) {
      setRefusal(describeError(error));
    }
  }

  return (
    <Page narrow title={source ? text.change : text.create} summary={<Rules assignment={draft} />}>
      <Card>
        <form className="assignment-form" onSubmit={submit}>
          <div className="assignment-field">
            {!source && (
              <div className="row assignment-problem">
                <CasePicker />
                <ModelSwitches withNetworkModel />
              </div>
            )}
            <small>{source ? text.changeHint : text.problemHint}</small>
          </div>
          <TextField
            required
            label={text.title}
            value={filled.title}
            maxLength={ASSIGNMENT_LIMITS.title}
            onChange={(title) => change({ title: title.trimStart() })}
          />
          <TextField
            label={text.task}
            rows={source ? 10 : 4}
            placeholder={text.taskExample}
            value={filled.task}
            maxLength={ASSIGNMENT_LIMITS.task}
            onChange={(task) => change({ task })}
          />
          <div className="assignment-field">
            <div className="row assignment-choices">
              <Segmented
                label={text.allowed}
                value={filled.allowsSearches ? "searches" : "hand"}
                options={[
                  { value: "hand", label: text.byHand },
                  { value: "searches", label: text.searches },
                ]}
                onChange={(chosen) => change({ allowsSearches: chosen === "searches" })}
              />
              <Switch
                label={text.showsBest}
                checked={filled.showsBestKnown}
                onChange={(showsBestKnown) => change({ showsBestKnown })}
              />
            </div>
            <small>{text.notEnforced}</small>
          </div>
          <div className="assignment-field">
            <div className="row assignment-choices">
              <Switch
                label={text.varies}
                checked={filled.loadVariation > 0}
                onChange={(on) => change({ loadVariation: on ? USUAL_VARIATION : 0 })}
              />
              {filled.loadVariation > 0 && (
                <span className="row">
                  {text.upTo}
                  <NumberField
                    label={text.variation}
                    unit="%"
                    value={filled.loadVariation}
                    validate={(typed) => checkParameter(VARIATION, typed)?.[language]}
                    onChange={(typed) => change({ loadVariation: typed ?? USUAL_VARIATION })}
                  />
                </span>
              )}
            </div>
            <small>{text.variesHint}</small>
          </div>
          {refusal && <Notice tone="danger">{localize(refusal)}</Notice>}
          <div className="row">
            <Button needsEntries type="submit" variant="primary">
              {source ? text.save : text.submit}
            </Button>
          </div>
        </form>
      </Card>
    </Page>
  );
}
