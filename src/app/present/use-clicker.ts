import { useEffect } from "react";
import { playOrPause as playOrPauseBoth } from "../compare/clock";
import { useViews } from "../state/compare";
import { playOrPause } from "../state/player";
import { showView, useView } from "../state/view";
import { stopPresenting } from "./presenting";
import { advance, currentWalk, showCard, useSlide } from "./slides";

const onward = () => advance(1);
const back = () => advance(-1);
const blank = () => useSlide.setState({ isBlank: true });

/** These work wherever the focus is. */
const CLICKER_KEYS = new Map([
  ["PageDown", onward],
  ["PageUp", back],
  ["Escape", stopPresenting],
  [".", blank],
  ["b", blank],
  ["c", () => showCard(!useSlide.getState().showsCard)],
]);

/** These are left to a control that was reached by Tab, but not to one that was only clicked. */
const SHARED_KEYS = new Map([
  ["ArrowRight", onward],
  ["ArrowDown", onward],
  ["ArrowLeft", back],
  ["ArrowUp", back],
  ["Home", () => currentWalk().toStart()],
  ["End", () => currentWalk().toEnd()],
  [" ", play],
]);

const TAKES_ARROWS = `select, input, svg, [role="tablist"], [role="grid"], [role="tree"], .listing, .text-view, .lesson-body, .details-body`;

function play(): void {
  const { view } = useView.getState();
  if (view === "Lineage" || useSlide.getState().showsCard) onward();
  else if (view === "Compare") playOrPauseBoth();
  else playOrPause();
}

/** The pictures' own keys, which they hear only when they have the focus. */
const ZOOM_KEYS = ["+", "=", "-", "0", "f"];

function zoomPictures(key: string): void {
  for (const picture of document.querySelectorAll(".presenter .scroller"))
    picture.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
}

export function useClicker(): void {
  const views = useViews();
  useEffect(() => {
    let hasTabbed = false;
    const actionFor = ({ key, target }: KeyboardEvent) => {
      if (/^\d$/.test(key) && (target as Element).matches("input[type=number]"))
        return undefined;
      const name = key.length === 1 ? key.toLowerCase() : key;
      if (ZOOM_KEYS.includes(name))
        return (
          !(target as Element).closest(".viewport") && (() => zoomPictures(key))
        );
      const view = views[Number(key) - 1];
      const takers = key === " " ? `button, ${TAKES_ARROWS}` : TAKES_ARROWS;
      const isTaken = hasTabbed && (target as Element).closest(takers);
      return view
        ? () => showView(view)
        : (CLICKER_KEYS.get(name) ?? (!isTaken && SHARED_KEYS.get(name)));
    };
    const onKeyDown = (event: KeyboardEvent) => {
      if (event.altKey || event.ctrlKey || event.metaKey) return;
      if (document.querySelector("dialog[open]")) return;
      hasTabbed ||= event.key === "Tab";
      const act = actionFor(event);
      if (!act) return;
      event.preventDefault();
      event.stopPropagation();
      // The key that brings the picture back does nothing else.
      if (useSlide.getState().isBlank) useSlide.setState({ isBlank: false });
      else act();
    };
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    addEventListener("keydown", onKeyDown, options);
    addEventListener("pointerdown", () => (hasTabbed = false), options);
    return () => listening.abort();
  }, [views]);
}
