import { useEffect, type RefObject } from "react";
import { playOrPause, seek } from "../state/player";
import { step } from "../state/stepping";

const ACTIONS = new Map([
  ["ArrowLeft", () => step(-1)],
  ["ArrowRight", () => step(1)],
  ["Home", () => seek(0)],
  ["End", () => seek(Infinity)],
  [" ", playOrPause],
]);

/** These have their own uses for the keys. */
const FIELDS = `input, textarea, select, [contenteditable], .monaco-editor, dialog, :popover-open,
  [role="tablist"], [role="separator"], [role="grid"], [role="tree"]`;
const PRESSED_BY_SPACE = 'button, summary, [role="button"]';

/** The keys of the transport, wherever the focus is, for as long as `bar` is in view. */
export function useStepKeys(bar: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent) => {
      const act = ACTIONS.get(event.key);
      if (!act || !bar.current?.offsetParent || isTaken(event)) return;
      event.preventDefault();
      act();
    };
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, [bar]);
}

function isTaken(event: KeyboardEvent): boolean {
  const { key, target, altKey, ctrlKey, metaKey, shiftKey } = event;
  if (event.defaultPrevented || altKey || ctrlKey || metaKey || shiftKey)
    return true;
  if (!(target instanceof Element)) return false;
  if (target.closest(FIELDS)) return true;
  if (key === " " && target.closest(PRESSED_BY_SPACE)) return true;
  return scrolls(target, key.startsWith("Arrow"));
}

function scrolls(element: Element, isSideways: boolean): boolean {
  const { overflowX, overflowY } = getComputedStyle(element);
  return isSideways
    ? overflowX === "auto" && element.scrollWidth > element.clientWidth
    : overflowY === "auto" && element.scrollHeight > element.clientHeight;
}
