import { ArrowLeft, Printer } from "lucide-react";
import { type ReactElement, type ReactNode, useEffect, useMemo } from "react";
import type { Case } from "../../../case/model";
import { useFormat, useMessages } from "../../i18n";
import { Button, Notice, Readouts, useStoredText } from "../../kit";
import { useCaseTexts } from "../open-case/CasePicker";
import { totalsOf } from "../open-case/totals";
import { isLocalAddress, linkAddress } from "../share/address";
import { SAFE_LENGTH } from "../share/LinkField";
import { type Shared, writeLink } from "../share/link";
import { shareMessages } from "../share/messages";
import { CaseData } from "./CaseData";
import { reportMessages } from "./messages";
import "./report.css";

/** The fields are for the screen, and the paragraphs for paper, where a field would cut long text off. */
function Author({ notesKey }: { notesKey: string }): ReactElement {
  const text = useMessages(reportMessages);
  const [name, setName] = useStoredText("report.name");
  const [notes, setNotes] = useStoredText(`report.notes.${notesKey}`);
  return (
    <>
      <div className="report-fields">
        <label>
          {text.name}
          <input
            className="input"
            autoComplete="name"
            value={name}
            onChange={({ target }) => setName(target.value)}
          />
        </label>
        <label>
          {text.notes}
          <textarea
            className="input"
            rows={Math.min(16, Math.max(3, notes.split("\n").length))}
            placeholder={text.notesHint}
            value={notes}
            onChange={({ target }) => setNotes(target.value)}
          />
        </label>
      </div>
      {name && <p className="report-printed report-author">{name}</p>}
      {notes && <p className="report-printed report-notes">{notes}</p>}
    </>
  );
}

function CaseSummary({ network }: { network: Case }): ReactElement {
  const text = useMessages(reportMessages);
  const format = useFormat();
  const { description, credit } = useCaseTexts(network);
  const totals = totalsOf(network);
  return (
    <>
      {description && (
        <p>
          {description} {credit}
        </p>
      )}
      <Readouts
        items={[
          { label: text.buses, value: format.number(network.buses.length) },
          { label: text.corridors, value: format.number(network.corridors.length) },
          { label: text.load, value: format.power(totals.load) },
          { label: text.capacity, value: format.power(totals.generation) },
        ]}
      />
    </>
  );
}

function addressOf(shared: Shared): string | null {
  try {
    return linkAddress(writeLink(shared));
  } catch {
    return null;
  }
}

function Reproduction({ shared, effect }: { shared: Shared; effect: string }): ReactElement {
  const text = useMessages(reportMessages);
  const { local } = useMessages(shareMessages);
  const address = useMemo(() => addressOf(shared), [shared]);
  if (address === null) return <p>{text.noLink}</p>;
  const isLong = address.length > SAFE_LENGTH;
  return (
    <>
      <p>
        {effect} {isLong && text.longLinkNote}
      </p>
      <p>
        <a className={isLong ? undefined : "report-link"} href={address} target="_blank" rel="noreferrer">
          {isLong ? text.longLink : address}
        </a>
      </p>
      {isLocalAddress() && (
        <div className="report-unprinted">
          <Notice>{local}</Notice>
        </div>
      )}
    </>
  );
}

export interface ReportPageProps {
  /** What kind of report it is. */
  kind: string;
  /** Default: the case's. */
  title?: string;
  /** What the link opens. Its case is the report's. */
  shared: Shared;
  /** What the link does, in a sentence. */
  effect: string;
  /** Reports with one key share their notes. */
  notesKey: string;
  /** Some of it is still being worked out. */
  isPending: boolean;
  onBack(): void;
  children: ReactNode;
}

/** What every report has around its results: name and notes first, and the link and the data last. */
export function ReportPage(props: ReportPageProps): ReactElement {
  const { kind, shared, effect, notesKey, isPending, onBack, children } = props;
  const { network } = shared.spec;
  const text = useMessages(reportMessages);
  const { locale } = useFormat();
  const { title } = useCaseTexts(network);
  useEffect(() => void scrollTo(0, 0), []);
  return (
    <div className="report-page">
      <div className="report-actions report-unprinted">
        <Button icon={ArrowLeft} onClick={onBack}>
          {text.back}
        </Button>
        <Button variant="primary" icon={Printer} disabled={isPending} onClick={() => print()}>
          {text.print}
        </Button>
      </div>
      <article className="card report" aria-label={kind}>
        <p className="muted">
          AGA-PET · {kind} · {new Date().toLocaleDateString(locale, { dateStyle: "long" })}
        </p>
        <h2>{props.title ?? title}</h2>
        <Author notesKey={notesKey} />
        <h3>{props.title ? `${text.case}: ${title}` : text.case}</h3>
        <CaseSummary network={network} />
        {children}
        <h3>{text.data}</h3>
        <CaseData network={network} />
        <h3>{text.reproduce}</h3>
        <Reproduction shared={shared} effect={effect} />
      </article>
    </div>
  );
}
