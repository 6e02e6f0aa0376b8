import { create } from "zustand";
import { hasFlag, withFlag } from "../../project/link-flags";
import { pause, seek, usePlayer } from "../state/player";
import { useRun } from "../state/run";

export const usePresenting = create(() => ({ isPresenting: false }));

const isPresenting = (): boolean => usePresenting.getState().isPresenting;
let hasPresented = false;

export function present(): void {
  hasPresented = true;
  pause();
  usePresenting.setState({ isPresenting: true });
  fillScreen();
}

/** A browser allows it only after a key or a click, and some never. The window then has to do. */
export function fillScreen(): void {
  if (document.fullscreenEnabled && navigator.userActivation?.isActive)
    document.documentElement.requestFullscreen().catch(() => {});
}

export function stopPresenting(): void {
  usePresenting.setState({ isPresenting: false });
  if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
  const address = withFlag(location.href, "present", false);
  if (address !== location.href)
    history.replaceState(history.state, "", address);
}

export function followPresenting(): void {
  const openIfAsked = () => hasFlag(location.href, "present") && present();
  openIfAsked();
  addEventListener("popstate", openIfAsked);

  // In full screen the browser keeps Escape to itself.
  document.addEventListener("fullscreenchange", () => {
    if (!document.fullscreenElement && isPresenting()) stopPresenting();
  });

  // A clicker's start button sends Escape and F5 in turn, and must not reload the page mid-talk.
  addEventListener("keydown", (event) => {
    if (event.key !== "F5" || event.ctrlKey || !hasPresented) return;
    if (useRun.getState().imported) return;
    event.preventDefault();
    if (isPresenting()) fillScreen();
    else present();
  });

  // A run waits for the speaker, unless it is a rerun that takes up where they were.
  useRun.subscribe(({ trace, bookmark }, before) => {
    if (trace === before.trace || bookmark || !isPresenting()) return;
    if (usePlayer.getState().isPlaying) seek(0);
  });
}
