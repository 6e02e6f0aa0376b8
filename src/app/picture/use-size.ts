import { useLayoutEffect, useState, type RefObject } from "react";
import type { Size } from "../../views/geometry";

/** The room that an element has, scroll bars aside, so that their coming and going changes nothing. */
export function useSize(
  element: RefObject<HTMLElement | null>,
): Size | undefined {
  const [size, setSize] = useState<Size>();
  useLayoutEffect(() => {
    const target = element.current!;
    const measure = () =>
      setSize({ width: target.offsetWidth, height: target.offsetHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(target);
    measure();
    return () => observer.disconnect();
  }, [element]);
  return size;
}
