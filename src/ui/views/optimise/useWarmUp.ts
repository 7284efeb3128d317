import { useEffect, useState } from "react";
import { preloadSolver } from "../../state/engine";

/** Long enough for the first paint and the font to have come. */
const WARM_UP_AFTER_MS = 2000;

/**
 * Turns true while the user reads, when it is time to put up the chart unseen. Loading recharts, putting up
 * a chart and taking in the solver each hold the page for 30 ms or more, and none should as a run starts.
 */
export function useWarmUp(): boolean {
  const [isTime, setIsTime] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => {
      preloadSolver();
      // A card that fails to load harms nobody until there is a run to show.
      import("./ProgressCard").then(
        () => setIsTime(true),
        () => {},
      );
    }, WARM_UP_AFTER_MS);
    return () => clearTimeout(timer);
  }, []);
  return isTime;
}
