import { lazy, type ReactElement, Suspense, useEffect } from "react";
import { describeError } from "../../case/localized";
import { useLocalize, useMessages } from "../i18n";
import { Button, ErrorBoundary, Loading, Notice, Toasts, useRadixIfLoaded } from "../kit";
import { AssignmentBar, BarredView } from "../shared/assignment";
import { ImportHost } from "../shared/import/ImportHost";
import { CodeHost } from "../shared/own-code/CodeHost";
import { LINK_VIEW, LinkView } from "../shared/share";
import { RecoveryActions, StorageNotices, useStorageStatus } from "../shared/storage";
import { isAssignmentRoute, useAllowed, useOpenAssignment } from "../state/assignments";
import { useRoute, viewOf } from "../state/route";
import { useWorkspace } from "../state/workspace";
import { Header } from "./Header";
import { shellMessages } from "./messages";
import { ASSIGNMENTS_VIEW, allowedTabs, isAllowed, VIEWS } from "./views";
import "./shell.css";

const AcDataOffer = lazy(() => import("../shared/open-case/TypicalAcOffer"));

function Crash({ error, retry }: { error: unknown; retry(): void }): ReactElement {
  const text = useMessages(shellMessages);
  const localize = useLocalize();
  return (
    <Notice
      tone="danger"
      title={text.crashed}
      actions={
        <>
          <Button onClick={retry}>{text.retry}</Button>
          <Button onClick={() => location.reload()}>{text.reload}</Button>
          <RecoveryActions retry={retry} />
        </>
      }
    >
      {localize(describeError(error))}
    </Notice>
  );
}

const crash = (error: unknown, retry: () => void): ReactElement => <Crash error={error} retry={retry} />;

export function App(): ReactElement {
  const route = useRoute();
  const current = isAssignmentRoute(route) ? null : viewOf(route);
  const view = current ? VIEWS[current] : ASSIGNMENTS_VIEW;
  const assignment = useOpenAssignment();
  const allowed = useAllowed();
  const tabs = allowedTabs(allowed);
  const open = tabs.find(({ views }) => views.some((id) => id === current));
  const Own = isAllowed(view, allowed) ? view.Component : BarredView;
  const Content = route.view === LINK_VIEW ? LinkView : Own;
  const title = useLocalize()(view.title);
  const restored = useStorageStatus((status) => status.ready);
  const isAc = useWorkspace(({ model }) => model.network === "ac");
  useRadixIfLoaded(restored);
  useEffect(() => {
    document.title = `${title} · AGA-PET`;
  }, [title]);

  return (
    <>
      <Header tabs={tabs} open={open} current={current} />
      <main className="app-main" data-tab-views={open && open.views.length > 1} tabIndex={-1}>
        <StorageNotices />
        {assignment && (
          <ErrorBoundary fallback={crash}>
            <Suspense>
              <AssignmentBar open={assignment} />
            </Suspense>
          </ErrorBoundary>
        )}
        {isAc && current !== "learn" && (
          <ErrorBoundary fallback={crash}>
            <Suspense>
              <AcDataOffer />
            </Suspense>
          </ErrorBoundary>
        )}
        <ErrorBoundary key={route.view} fallback={crash}>
          <Suspense fallback={<Loading />}>{restored ? <Content /> : <Loading />}</Suspense>
        </ErrorBoundary>
      </main>
      <ImportHost />
      <ErrorBoundary fallback={crash}>
        <CodeHost />
      </ErrorBoundary>
      <Toasts />
    </>
  );
}
