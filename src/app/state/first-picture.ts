import { useRun } from "./run";

/** What waits for the first picture does not wait longer than this for a slow program. */
const PATIENCE_MS = 1200;

let painted: Promise<void> | undefined;

/** Resolves once the first run's picture has been painted, so that what comes next cannot delay it. */
export function afterFirstPicture(): Promise<void> {
  return (painted ??= new Promise((resolve) => {
    const done = (): void => {
      unsubscribe();
      resolve();
    };
    // A hidden tab has no frames, and is left to the timer.
    const check = (): void => {
      if (useRun.getState().state !== "running")
        requestAnimationFrame(() => setTimeout(done));
    };
    const unsubscribe = useRun.subscribe(check);
    setTimeout(done, PATIENCE_MS);
    check();
  }));
}
