import { type ReactElement, useEffect, useState } from "react";
import { useLocalize, useMessages } from "../i18n";
import { routeHref, type ViewId } from "../state/route";
import { shellMessages } from "./messages";
import { type Tab, VIEWS } from "./views";

export interface NavigationProps {
  tabs: Tab[];
  /** Both are missing on the pages of assignments. */
  open?: Tab;
  current: ViewId | null;
}

/** The tabs and, below a tab that holds several views, those views. */
export function Navigation({ tabs, open, current }: NavigationProps): ReactElement {
  const text = useMessages(shellMessages);
  const localize = useLocalize();
  // The latest first: a tab leads back to the view in which it was left.
  const [visited, setVisited] = useState<ViewId[]>([]);
  useEffect(() => {
    if (current) setVisited((before) => [...new Set([current, ...before])]);
  }, [current]);

  return (
    <>
      <nav className="view-tabs" aria-label={text.views}>
        {tabs.map((tab) => {
          const { title, icon: Icon, views } = tab;
          return (
            <a
              key={title.en}
              href={routeHref(visited.find((id) => views.includes(id)) ?? views[0])}
              aria-current={tab === open ? "page" : undefined}
            >
              <Icon aria-hidden />
              {localize(title)}
            </a>
          );
        })}
      </nav>
      {open && open.views.length > 1 && (
        <nav className="tab-views" aria-label={localize(open.title)}>
          {open.views.map((id) => {
            const { title, summary } = VIEWS[id];
            return (
              <a key={id} href={routeHref(id)} aria-current={id === current ? "page" : undefined}>
                <b>{localize(title)}</b> {summary && <span>{localize(summary)}</span>}
              </a>
            );
          })}
        </nav>
      )}
    </>
  );
}
