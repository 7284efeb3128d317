import { useEffect, useRef, useState } from "react";

/** Follows `value`, changing at most once every `milliseconds`; at 0 it is `value`. */
export function useThrottled<Value>(value: Value, milliseconds: number): Value {
  const [shown, setShown] = useState(value);
  const shownAt = useRef(0);
  useEffect(() => {
    const timer = setTimeout(
      () => {
        shownAt.current = performance.now();
        setShown(value);
      },
      shownAt.current + milliseconds - performance.now(),
    );
    return () => clearTimeout(timer);
  }, [value, milliseconds]);
  return milliseconds === 0 ? value : shown;
}
