import { countNewerEntries } from "../stored/entries";
import { addFiles, loadDeferred } from "./deferred";
import { carriesFiles, droppedFiles } from "./dropped-files";
import { isEmbedded } from "./embed/embedding";
import { followPresenting } from "./present/presenting";
import { followComparisons } from "./state/compare";
import { runCutShort } from "./state/crash-guard";
import { afterFirstPicture } from "./state/first-picture";
import { recogniseOnFailure } from "./state/language";
import { followEdits } from "./state/live";
import { followAddress } from "./state/navigation";
import { notify } from "./state/notices";
import { followRuns } from "./state/player";
import { followPointer } from "./state/pointing";
import { rescueDraft } from "./state/program";
import { fetchCompiler, run, useRun, useRunState } from "./state/run";
import { applyTheme } from "./state/theme";
import { followViewpoints } from "./state/viewpoint";

/** Connects the state to the window, and runs whatever the address or the last draft holds. */
export function start(): void {
  applyTheme();
  followRuns();
  followEdits();
  followPointer();
  recogniseOnFailure();
  followComparisons();
  if (!isEmbedded) followPresenting();
  followViewpoints();
  useRunState.subscribe((state) => {
    document.documentElement.dataset.runState = state;
  });
  addEventListener("pagehide", runCutShort);
  addEventListener("storage", rescueDraft);

  // These capture, so that they come before the editor's own uses of the key and of drops.
  const capture = { capture: true };
  addEventListener("keydown", runOnShortcut, capture);
  for (const type of ["dragenter", "dragover"] as const)
    addEventListener(type, welcomeFiles, capture);
  addEventListener("drop", takeDroppedFiles, capture);
  addEventListener("popstate", () => void followAddress(true));

  void followAddress()
    .then(afterFirstPicture)
    .then(fetchCompiler)
    .then(loadDeferred);
  warnOfNewerEntries();
}

function warnOfNewerEntries(): void {
  try {
    if (countNewerEntries(localStorage) === 0) return;
  } catch {
    return;
  }
  notify({
    text: "A newer Shuffleboard saved some drafts, progress or preferences here, which this one cannot open. Nothing was deleted. Reload or update to get them back.",
    isError: true,
  });
}

function runOnShortcut(event: KeyboardEvent): void {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  event.stopPropagation();
  if (!event.repeat && !useRun.getState().imported) run();
}

function welcomeFiles(event: DragEvent): void {
  if (carriesFiles(event)) event.preventDefault();
}

function takeDroppedFiles(event: DragEvent): void {
  if (!carriesFiles(event)) return;
  event.preventDefault();
  event.stopPropagation();
  droppedFiles(event.dataTransfer!).then(addFiles, () =>
    notify({ text: "That folder could not be read.", isError: true }),
  );
}
