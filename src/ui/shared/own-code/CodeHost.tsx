import { lazy, type ReactElement, Suspense } from "react";
import { useCodeDialogs } from "../../state/algorithms";

const CodeDialogs = lazy(() => import("./CodeDialogs"));

/** The editor loads when it is first asked for. */
export function CodeHost(): ReactElement | null {
  const isOpen = useCodeDialogs(({ editing, reviewing }) => editing !== null || reviewing.length > 0);
  return isOpen ? (
    <Suspense>
      <CodeDialogs />
    </Suspense>
  ) : null;
}
