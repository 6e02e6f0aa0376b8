import { useLayoutEffect, useState, type RefObject } from "react";
import type { Size } from "../../views/geometry";

/**
 * The room that an element has, scroll bars aside, so that their coming and going changes nothing.
 * With `waits`, the first answer comes a frame later, in a task of its own.
 */
export function useSize(
  element: RefObject<HTMLElement | null>,
  waits = false,
): Size | undefined {
  const [size, setSize] = useState<Size>();
  useLayoutEffect(() => {
    const target = element.current!;
    const measure = () => {
      const { offsetWidth: width, offsetHeight: height } = target;
      // An observer reports once when it starts, and a new object would draw the picture again.
      setSize((known) =>
        known?.width === width && known.height === height
          ? known
          : { width, height },
      );
    };
    const observer = new ResizeObserver(measure);
    observer.observe(target);
    if (!waits) measure();
    return () => observer.disconnect();
  }, [element, waits]);
  return size;
}
