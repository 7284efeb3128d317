import { ArrowLeft, Printer } from "lucide-react";
import { type ReactElement, type ReactNode, useEffect, useMemo } from "react";
import type { Case } from "../../../case/model";
import { sameNetwork } from "../../../case/references";
import { caseAt } from "../../../case/stages";
import { useFormat, useMessages } from "../../i18n";
import { Button, Notice, Readouts } from "../../kit";
import { useOpenAssignment } from "../../state/assignments";
import { useWorkspace } from "../../state/workspace";
import { useCaseTexts } from "../open-case/CasePicker";
import { totalsOf } from "../open-case/totals";
import { isLocalAddress, linkAddress } from "../share/address";
import { SAFE_LENGTH } from "../share/LinkField";
import { type Shared, writeLink } from "../share/link";
import { shareMessages } from "../share/messages";
import { AssignmentFacts, Author } from "./Author";
import { CaseData } from "./CaseData";
import { reportMessages } from "./messages";
import "./report.css";

function CaseSummary({ network }: { network: Case }): ReactElement {
  const text = useMessages(reportMessages);
  const format = useFormat();
  const { description, credit } = useCaseTexts(network);
  const totals = totalsOf(caseAt(network, -1));
  const year = network.stages?.at(-1)?.year;
  const inLastStage = (label: string): string => (year === undefined ? label : `${label} (${year})`);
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
          { label: inLastStage(text.load), value: format.power(totals.load) },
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

/** Chromium drops from a PDF any link that differs from the page's address only in its fragment. */
function printable(address: string): string {
  const url = new URL(address);
  if (url.searchParams.has("report")) url.searchParams.delete("report");
  else url.searchParams.set("report", "1");
  return url.href;
}

/** A PDF takes its title and its file's name from the page's title. */
function usePrintedTitle(title: string): void {
  useEffect(() => {
    const listening = new AbortController();
    let onScreen: string | undefined;
    function before(): void {
      onScreen ??= document.title;
      document.title = title;
    }
    function after(): void {
      document.title = onScreen ?? document.title;
      onScreen = undefined;
    }
    addEventListener("beforeprint", before, { signal: listening.signal });
    addEventListener("afterprint", after, { signal: listening.signal });
    return () => listening.abort();
  }, [title]);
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
        <a
          className={isLong ? undefined : "report-link"}
          href={printable(address)}
          target="_blank"
          rel="noreferrer"
        >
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
  const assignment = useOpenAssignment();
  // A study may be of another case than the open one.
  const open = useWorkspace((workspace) => sameNetwork(workspace.network, network)) ? assignment : undefined;
  usePrintedTitle(`${props.title ?? title} · ${kind}`);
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
        {open && <AssignmentFacts open={open} plan={shared.plan} />}
        <Author notesKey={notesKey} open={open} />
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
