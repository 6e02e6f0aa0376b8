import { droppedFiles } from "./dropped-files";
import { isEmbedded } from "./embed/embedding";
import { followPresenting } from "./present/presenting";
import { followComparisons } from "./state/compare";
import { markRunning, takeCrashMark } from "./state/crash-guard";
import { addFiles } from "./state/files";
import { recogniseOnFailure } from "./state/language";
import { followEdits } from "./state/live";
import { loadLocation } from "./state/navigation";
import { notify } from "./state/notices";
import { followRuns } from "./state/player";
import { followPointer } from "./state/pointing";
import { run, stop, useRun, useRunState } from "./state/run";
import { applyTheme } from "./state/theme";

/** Connects the state to the window, and runs whatever the address or the last draft holds. */
export function start(): void {
  applyTheme();
  followRuns();
  followEdits();
  followPointer();
  recogniseOnFailure();
  followComparisons();
  if (!isEmbedded) followPresenting();
  useRunState.subscribe((state) => {
    document.documentElement.dataset.runState = state;
    markRunning(state === "running");
  });
  addEventListener("pagehide", () => markRunning(false));

  // These capture, so that they come before the editor's own uses of the key and of drops.
  const capture = { capture: true };
  addEventListener("keydown", runOnShortcut, capture);
  addEventListener(
    "dragover",
    (event) => carriesFiles(event) && event.preventDefault(),
    capture,
  );
  addEventListener("drop", takeDroppedFiles, capture);
  addEventListener("popstate", () => void loadLocation().then(run));

  const hasCrashed = takeCrashMark();
  void loadLocation().then(hasCrashed ? stop : run);
  if (!hasCrashed) return;
  notify({
    text: "This tab crashed during its last run, perhaps out of memory, so the program was not started again.",
    isError: true,
  });
}

export function carriesFiles(event: DragEvent): boolean {
  return !isEmbedded && (event.dataTransfer?.types.includes("Files") ?? false);
}

function runOnShortcut(event: KeyboardEvent): void {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  event.stopPropagation();
  if (!event.repeat && !useRun.getState().imported) run();
}

function takeDroppedFiles(event: DragEvent): void {
  if (!carriesFiles(event)) return;
  event.preventDefault();
  event.stopPropagation();
  droppedFiles(event.dataTransfer!).then(addFiles, () =>
    notify({ text: "That folder could not be read.", isError: true }),
  );
}
