import { useMemo } from "react";
import { type Plan, parsePlan } from "../../case/plan";
import { navigate, parseRoute, routeHref, useRoute } from "../shell/route";
import { NETWORK } from "./example";
import { type Place, queryOf, readPlace } from "./place";

export const VIEW_ID = "learn";

export function usePlace(): Place {
  const { query } = useRoute();
  return useMemo(() => readPlace(query).place, [query]);
}

/** The reader's plan, or this example while there is none. */
export function useReadersPlan(example: string): Plan {
  const notation = usePlace().plan ?? example;
  return useMemo(() => parsePlan(NETWORK, notation), [notation]);
}

export function hrefOf(place: Place): string {
  return routeHref(VIEW_ID, queryOf(place));
}

/** Only a change of step leaves an entry for the back button. */
export function changePlace(change: Partial<Place>): void {
  const { place } = readPlace(parseRoute(location.hash).query);
  navigate(VIEW_ID, { query: queryOf({ ...place, ...change }), replace: !change.step });
}
