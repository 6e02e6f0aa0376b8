import { firstStart, useRun } from "./run";

/** A slow program is not waited for. This counts from its first line, so a slow network is. */
const PATIENCE_MS = 1200;

let painted: Promise<void> | undefined;

/** Resolves once the first run's picture has been painted, so that what comes next cannot delay it. */
export function afterFirstPicture(): Promise<void> {
  return (painted ??= new Promise((resolve) => {
    const done = (): void => {
      unsubscribe();
      resolve();
    };
    const check = (): void => {
      if (useRun.getState().state !== "running")
        requestAnimationFrame(() =>
          requestAnimationFrame(() => setTimeout(done)),
        );
    };
    const unsubscribe = useRun.subscribe(check);
    void firstStart.then(() => setTimeout(done, PATIENCE_MS));
    check();
  }));
}
