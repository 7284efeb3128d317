import { useMemo, useSyncExternalStore } from "react";

/** Links hold these, so they never change: `compare` is Study. */
export const VIEW_IDS = ["network", "optimise", "race", "inspect", "what-if", "compare", "learn"] as const;
export type ViewId = (typeof VIEW_IDS)[number];

/** The address's fragment: `#/view?query`. */
export interface Route {
  /** Empty if the fragment names none. */
  view: string;
  query: URLSearchParams;
}

export function parseRoute(hash: string): Route {
  const [path, ...query] = hash.replace(/^#\/?/, "").split("?");
  return { view: path.split("/")[0], query: new URLSearchParams(query.join("?")) };
}

/** An address that names no view opens Optimise. */
export function viewOf(route: Route): ViewId {
  return VIEW_IDS.find((id) => id === route.view) ?? "optimise";
}

/** For code outside components. */
export function currentView(): ViewId {
  return viewOf(parseRoute(location.hash));
}

export function routeHref(view: string, query?: Record<string, string>): string {
  const search = new URLSearchParams(query).toString();
  return search ? `#/${view}?${search}` : `#/${view}`;
}

/** `replace` leaves no entry for the back button. */
export function navigate(
  view: string,
  options: { query?: Record<string, string>; replace?: boolean } = {},
): void {
  const href = routeHref(view, options.query);
  if (options.replace) location.replace(href);
  else location.assign(href);
}

function subscribe(onChange: () => void): () => void {
  addEventListener("hashchange", onChange);
  return () => removeEventListener("hashchange", onChange);
}

export function useRoute(): Route {
  const hash = useSyncExternalStore(subscribe, () => location.hash);
  return useMemo(() => parseRoute(hash), [hash]);
}
