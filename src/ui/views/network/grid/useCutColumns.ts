import { type CSSProperties, type RefObject, useEffect, useState } from "react";

export type ValueStyles = (CSSProperties | undefined)[];

/** Less room than this holds no digit with its ellipsis. */
const LEAST_ROOM = 36;

function measure(scroller: HTMLElement): ValueStyles {
  const [rowNumbers, ...columns] = [...scroller.querySelectorAll("thead th")].map((heading) =>
    heading.getBoundingClientRect(),
  );
  const start = scroller.getBoundingClientRect().left;
  return columns.map((column) => {
    const left = Math.max(0, Math.round(start + rowNumbers.width - column.left));
    const right = Math.max(0, Math.round(column.right - start - scroller.clientWidth));
    const room = column.width - left - right;
    if (left + right === 0 || room <= 0) return undefined;
    return room < LEAST_ROOM ? { opacity: 0 } : { marginLeft: left, marginRight: right };
  });
}

/** The columns that the frame's edges cut. Their values keep to the part in sight, so that 100 never reads as 10. */
export function useCutColumns(scroller: RefObject<HTMLElement | null>): ValueStyles {
  const [styles, setStyles] = useState<ValueStyles>([]);
  useEffect(() => {
    const frame = scroller.current as HTMLElement;
    function update(): void {
      const measured = measure(frame);
      setStyles((known) => (JSON.stringify(known) === JSON.stringify(measured) ? known : measured));
    }
    const observer = new ResizeObserver(update);
    for (const element of [frame, frame.children[0]]) observer.observe(element);
    frame.addEventListener("scroll", update, { passive: true });
    return () => {
      observer.disconnect();
      frame.removeEventListener("scroll", update);
    };
  }, [scroller]);
  return styles;
}
