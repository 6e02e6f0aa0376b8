import { create } from "zustand";
import {
  loadProgress,
  PROGRESS_PREFIX,
  saveFact,
  withFact,
  type Fact,
  type Progress,
} from "../../project/progress";
import { tryStoring } from "../state/place";

export const useProgress = create<{ progress: Progress }>(() => ({
  progress: stored(new Map()),
}));

function stored(known: Progress): Progress {
  try {
    return loadProgress(localStorage, known);
  } catch {
    return known;
  }
}

addEventListener("storage", ({ key }) => {
  if (key?.startsWith(PROGRESS_PREFIX))
    useProgress.setState(({ progress }) => ({ progress: stored(progress) }));
});

export function record(fact: Fact): void {
  useProgress.setState(({ progress }) => ({
    progress: withFact(progress, fact),
  }));
  tryStoring(() => saveFact(localStorage, fact));
}
