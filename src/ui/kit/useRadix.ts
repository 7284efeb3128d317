/** Menus, popovers, dialogs and tabs are some 30 kB of script that the first paint does not wait for. */
import { use, useEffect } from "react";
import { create } from "zustand";

type Radix = typeof import("./radix-parts");

const useLoaded = create<{ radix?: Radix }>(() => ({}));
let loading: Promise<Radix> | undefined;

function loadRadix(): Promise<Radix> {
  loading ??= import("./radix-parts").then((radix) => {
    useLoaded.setState({ radix });
    return radix;
  });
  return loading;
}

/** `undefined` until it is loaded, which `isWanted` sets off. A failure is left for `useRadix` to report. */
export function useRadixIfLoaded(isWanted: boolean): Radix | undefined {
  useEffect(() => {
    if (isWanted) loadRadix().catch(() => {});
  }, [isWanted]);
  return useLoaded(({ radix }) => radix);
}

/** Suspends until it is loaded. */
export function useRadix(): Radix {
  return useRadixIfLoaded(false) ?? use(loadRadix());
}
