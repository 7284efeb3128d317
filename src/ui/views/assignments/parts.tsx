/** What the pages of assignments have in common. */

import { ChevronLeft, type LucideIcon } from "lucide-react";
import { type ComponentProps, type ReactElement, type ReactNode, useId, useMemo, useRef } from "react";
import type { AssignmentDraft } from "../../../assignment/assignment";
import type { HandedFile } from "../../../assignment/collect";
import { writeDocument } from "../../../assignment/documents";
import { describeError } from "../../../case/localized";
import { minimisesTotal } from "../../../case/objective";
import { hasBudget, hasStages, stageCount } from "../../../case/stages";
import { safeFileName } from "../../../formats/file-name";
import type { Fields } from "../../../formats/project/migrate";
import { MODEL_PARAMETERS } from "../../../search/parameters";
import { describeChoice } from "../../../study/model-words";
import { useFormat, useLanguage, useLocalize, useMessages } from "../../i18n";
import { Badge, Button, Notice, showToast } from "../../kit";
import { handedFile } from "../../shared/assignment/receive";
import { downloadFile } from "../../shared/export/download";
import { pageAddress } from "../../shared/share/address";
import { LinkField } from "../../shared/share/LinkField";
import { routeHref } from "../../state/route";
import { listMessages, ruleMessages } from "./messages";

export function showFailure(error: unknown): void {
  showToast({ tone: "danger", text: describeError(error) });
}

export function saveDocument(name: string, kind: "assignment" | "answer", document: Fields): void {
  downloadFile(safeFileName(name, `${kind}.json`), writeDocument(document), "application/json");
}

export interface PageProps {
  title: string;
  /** Under the title. */
  summary?: ReactNode;
  actions?: ReactNode;
  /** The list, which the others lead back to. */
  isFirst?: boolean;
  narrow?: boolean;
  children: ReactNode;
}

export function Page({ title, summary, actions, isFirst, narrow, children }: PageProps): ReactElement {
  const text = useMessages(listMessages);
  return (
    <div className="assignments-page" data-narrow={narrow}>
      <div className="assignments-heading">
        <div>
          {!isFirst && (
            <a href={routeHref("assignments")}>
              <ChevronLeft aria-hidden />
              {text.all}
            </a>
          )}
          <h2>{title}</h2>
          {summary}
        </div>
        {actions && <div className="row">{actions}</div>}
      </div>
      {children}
    </div>
  );
}

export function Rules({ assignment }: { assignment: AssignmentDraft }): ReactElement {
  const language = useLanguage();
  const text = useMessages(ruleMessages);
  const format = useFormat();
  const { network, model, allowsSearches, loadVariation } = assignment;
  const isTotal = minimisesTotal(network, model);
  return (
    <div className="row assignment-rules">
      <Badge>{hasStages(network) ? text.present(isTotal) : isTotal ? text.total : text.investment}</Badge>
      {hasStages(network) && <Badge>{text.stages(stageCount(network))}</Badge>}
      {hasBudget(network) && (
        <Badge>
          {network.budget === undefined
            ? text.stageBudgets
            : text.budget(format.cost(network.budget, network.costUnit))}
        </Badge>
      )}
      {network.scenarios?.length ? <Badge>{text.scenarios(network.scenarios.length)}</Badge> : null}
      {model.network !== "dc" && (
        <Badge>{describeChoice(MODEL_PARAMETERS.network, model.network, language)}</Badge>
      )}
      <Badge>{model.n1 ? text.security[model.dispatch] : text.noSecurity}</Badge>
      <Badge>{model.losses ? text.losses : text.noLosses}</Badge>
      <Badge tone="accent">{allowsSearches ? text.searches : text.byHand}</Badge>
      {loadVariation > 0 && <Badge tone="accent">{text.varied(format.number(loadVariation))}</Badge>}
    </div>
  );
}

type FieldProps = { label: string; hint?: string; onChange(text: string): void } & Pick<
  ComponentProps<"textarea">,
  "value" | "rows" | "maxLength" | "placeholder" | "autoComplete" | "required"
>;

/** With `rows`, it takes several lines. */
export function TextField({ label, hint, onChange, ...rest }: FieldProps): ReactElement {
  const id = useId();
  const Control = rest.rows ? "textarea" : "input";
  return (
    <div className="assignment-field">
      <label htmlFor={id}>{label}</label>
      <Control
        id={id}
        className="input"
        aria-describedby={hint && `${id}-hint`}
        onChange={({ target }) => onChange(target.value)}
        {...rest}
      />
      {hint && <small id={`${id}-hint`}>{hint}</small>}
    </div>
  );
}

export interface FileButtonProps {
  icon: LucideIcon;
  label: string;
  folder?: boolean;
  onFiles(files: HandedFile[]): Promise<void>;
}

export function FileButton({ icon, label, folder, onFiles }: FileButtonProps): ReactElement {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button icon={icon} onClick={() => picker.current?.click()}>
        {label}
      </Button>
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        {...(folder && { webkitdirectory: "" })}
        onChange={({ target }) => {
          const files = [...(target.files ?? [])].map((file) => handedFile(file));
          // The same file may be chosen again.
          target.value = "";
          if (files.length > 0) onFiles(files).catch(showFailure);
        }}
      />
    </>
  );
}

/** `write` gives the link's fragment after `#/`, and must be stable. It may find the content too large. */
export function DocumentLink({ write }: { write(): string }): ReactElement {
  const text = useMessages(listMessages);
  const localize = useLocalize();
  const link = useMemo(() => {
    try {
      return `${pageAddress()}#/${write()}`;
    } catch (error) {
      return describeError(error);
    }
  }, [write]);
  if (typeof link === "string") return <LinkField key={link} address={link} />;
  return <Notice tone="warning">{`${localize(link)} ${text.useFile}`}</Notice>;
}
