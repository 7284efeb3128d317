import { useCallback, useSyncExternalStore } from "react";

function useMedia(query: string): boolean {
  const subscribe = useCallback(
    (onChange: () => void) => {
      const media = matchMedia(query);
      media.addEventListener("change", onChange);
      return () => media.removeEventListener("change", onChange);
    },
    [query],
  );
  return useSyncExternalStore(subscribe, () => matchMedia(query).matches);
}

export function useIsTouch(): boolean {
  return useMedia("(pointer: coarse)");
}

/** Whether the panels are below the diagram, as in Lab.css. */
export function useIsStacked(): boolean {
  return !useMedia("(min-width: 980px)");
}
