import type { Program } from "./program";
import { restoreProgram, storeProgram } from "./stored-program";

/**
 * Editing an example or a link starts a new draft, so neither ever overwrites earlier work.
 * Each draft is one entry of the storage: the stored program, and when it was saved.
 */
export interface Draft {
  id: string;
  savedAt: number;
  program: Program;
}

const PREFIX = "shuffleboard.draft.";

export function newDraftId(): string {
  return `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;
}

/** Throws when the storage is full or blocked. */
export function saveDraft(
  storage: Storage,
  { id, savedAt, program }: Draft,
): void {
  storage.setItem(
    PREFIX + id,
    JSON.stringify({ ...storeProgram(program), savedAt }),
  );
}

/** Newest first. An entry that cannot be read is passed over and left as it is. */
export function loadDrafts(storage: Storage): Draft[] {
  const keys = Array.from({ length: storage.length }, (_, index) =>
    storage.key(index)!,
  );
  return keys
    .filter((key) => key.startsWith(PREFIX))
    .flatMap(
      (key) => readDraft(key.slice(PREFIX.length), storage.getItem(key)!) ?? [],
    )
    .sort((a, b) => b.savedAt - a.savedAt);
}

function readDraft(id: string, json: string): Draft | undefined {
  try {
    const stored = JSON.parse(json) as { savedAt?: unknown };
    const restored = restoreProgram(stored);
    return "program" in restored
      ? { id, savedAt: Number(stored.savedAt) || 0, ...restored }
      : undefined;
  } catch {
    return undefined;
  }
}
