import { create } from "zustand";
import { shallow } from "zustand/shallow";
import { useRun } from "./run";

/** The ids of the calls under the pointer or the focus, in the code or in a picture. */
export const usePointing = create<{ calls: ReadonlySet<number> }>(() => ({
  calls: new Set(),
}));

export function pointAt(ids: number[] = []): void {
  const calls = new Set(ids);
  if (!shallow(calls, usePointing.getState().calls))
    usePointing.setState({ calls });
}

/** It lists ids with spaces between. In a comparison, the other variant's ids mean other calls. */
const OF_CALLS = "[data-call]:not([data-other-run] *)";

const callsIn = (element: Element): number[] =>
  element.getAttribute("data-call")!.split(" ").map(Number);

/** Anything with a `data-call` points at its calls, and has `data-pointed` while they are pointed at. */
export function followPointer(): void {
  let source: Element | null = null;
  const follow = (target: EventTarget | null): void => {
    const found = target instanceof Element ? target.closest(OF_CALLS) : null;
    if (found === source) return;
    source = found;
    pointAt(found ? callsIn(found) : []);
  };
  addEventListener("pointerover", ({ target }) => follow(target));
  addEventListener("focusin", ({ target }) => follow(target));
  for (const type of ["pointerout", "focusout"] as const)
    addEventListener(type, (event) => event.relatedTarget ?? follow(null));

  useRun.subscribe(({ trace }, before) => trace !== before.trace && pointAt());
  usePointing.subscribe(({ calls }) => {
    for (const element of document.querySelectorAll(OF_CALLS))
      element.toggleAttribute(
        "data-pointed",
        callsIn(element).some((id) => calls.has(id)),
      );
  });
}
