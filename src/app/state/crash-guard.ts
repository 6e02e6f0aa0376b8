// A program that uses up the memory takes the tab with it. If it then ran by itself on reload,
// its author could never reach the editor again. A crash is the one exit that leaves the mark set.

const KEY = "shuffleboard.running.v1";

export function markRunning(isRunning: boolean): void {
  try {
    if (isRunning) sessionStorage.setItem(KEY, "yes");
    else sessionStorage.removeItem(KEY);
  } catch {
    // With storage blocked there is no draft to come back to either.
  }
}

/** Whether this tab last died during a run. It is true only once. */
export function takeCrashMark(): boolean {
  try {
    return sessionStorage.getItem(KEY) !== null;
  } catch {
    return false;
  } finally {
    markRunning(false);
  }
}
