import { useEffect, useEffectEvent, type RefObject } from "react";
import type { Point } from "../../views/geometry";

/** A press that moves less than this is a click. */
const DRAG_PIXELS = 4;
const ZOOM_PER_WHEEL_PIXEL = 0.01;
/** A wheel's notch is many pixels at once, a touchpad's pinch few. */
const MOST_WHEEL_PIXELS = 22;

/** Dragging with a mouse pans. Ctrl+wheel and a pinch zoom, about a point of the window. */
export function useGestures(
  scroller: RefObject<HTMLElement | null>,
  onZoom: (factor: number, about: Point) => void,
): void {
  const zoom = useEffectEvent(onZoom);
  useEffect(() => {
    const element = scroller.current!;
    const listening = new AbortController();
    const on = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      listener: (event: HTMLElementEventMap[Type]) => void,
    ) =>
      element.addEventListener(type, listener, {
        signal: listening.signal,
        passive: false,
        capture: true,
      });

    on("wheel", (event) => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      const pixels = Math.min(Math.abs(event.deltaY), MOST_WHEEL_PIXELS);
      zoom(Math.exp(-Math.sign(event.deltaY) * pixels * ZOOM_PER_WHEEL_PIXEL), [
        event.clientX,
        event.clientY,
      ]);
    });

    let spread: number | undefined;
    on("touchend", () => (spread = undefined));
    on("touchmove", (event) => {
      if (event.touches.length !== 2) return;
      if (event.cancelable) event.preventDefault();
      const [a, b] = event.touches;
      const now = Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
      if (spread)
        zoom(now / spread, [
          (a.clientX + b.clientX) / 2,
          (a.clientY + b.clientY) / 2,
        ]);
      spread = now;
    });

    let grip: { at: Point; left: number; top: number } | undefined;
    let isDrag = false;
    on("pointerdown", ({ pointerType, target, clientX, clientY }) => {
      const { scrollLeft: left, scrollTop: top } = element;
      // A press on the scroller itself may be on its scroll bar.
      const grips = pointerType === "mouse" && target !== element;
      grip = grips ? { at: [clientX, clientY], left, top } : undefined;
      isDrag = false;
    });
    on("pointermove", ({ buttons, clientX, clientY }) => {
      if (buttons !== 1) grip = undefined;
      if (!grip) return;
      const [dx, dy] = [clientX - grip.at[0], clientY - grip.at[1]];
      isDrag ||= Math.hypot(dx, dy) > DRAG_PIXELS;
      if (isDrag)
        element.scrollTo({
          left: grip.left - dx,
          top: grip.top - dy,
          behavior: "instant",
        });
    });
    on("click", (event) => {
      if (isDrag) event.stopPropagation();
      isDrag = false;
    });
    return () => listening.abort();
  }, [scroller]);
}
