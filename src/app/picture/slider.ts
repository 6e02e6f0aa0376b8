import type { HTMLAttributes, PointerEvent } from "react";

interface Slider {
  /** Where it stands, from 0 to 1, and the same in words. */
  share: number;
  text: string;
  onScrub(share: number, event: PointerEvent<HTMLElement>): void;
  keys: Record<string, () => void>;
}

/** The attributes that make a timeline's element its slider. */
export function slider({
  share,
  text,
  onScrub,
  keys,
}: Slider): HTMLAttributes<HTMLElement> {
  const scrub = (event: PointerEvent<HTMLElement>) => {
    const { currentTarget, pointerId, clientX, type } = event;
    if (type === "pointerdown") currentTarget.setPointerCapture(pointerId);
    else if (!currentTarget.hasPointerCapture(pointerId)) return;
    const { left, width } = currentTarget.getBoundingClientRect();
    onScrub((clientX - left) / width, event);
  };
  return {
    role: "slider",
    tabIndex: 0,
    "aria-label": "Timeline",
    "aria-valuemin": 0,
    "aria-valuemax": 100,
    "aria-valuenow": Math.round(100 * share),
    "aria-valuetext": text,
    onPointerDown: scrub,
    onPointerMove: scrub,
    onKeyDown(event) {
      if (!Object.hasOwn(keys, event.key)) return;
      event.preventDefault();
      keys[event.key]();
    },
  };
}
