import { create } from "zustand";
import {
  loadDrafts,
  newDraftId,
  saveDraft,
  type Draft,
} from "../../project/drafts";
import { EXAMPLES } from "../../project/examples";
import type { Opened } from "../../project/language-switch";
import { shareLink } from "../../project/link";
import { DEFAULT_SETTINGS, type Program } from "../../project/program";
import { hasSameCode } from "../../project/variants";
import { notify } from "./notices";
import { keepInLesson } from "./place";

export const FIRST_PROGRAM: Program = {
  language: "ts",
  code: EXAMPLES[0].code.ts,
  settings: DEFAULT_SETTINGS,
};

export const useProgram = create<Opened>(() => ({
  program: FIRST_PROGRAM,
}));

export const ownAddress = (): string => location.pathname + location.search;

/** Changes the program, and keeps the change where a reload will find it. */
export function editProgram(change: Partial<Program>): void {
  const { program: before, draftId: known } = useProgram.getState();
  const program = { ...before, ...change };
  if (keepInLesson(program)) return useProgram.setState({ program });
  if (known === undefined && hasSameCode(program, before)) {
    useProgram.setState({ program });
    return history.replaceState(null, "", shareLink(location.href, program));
  }
  // A paste in the other language leaves the draft that it replaced as it was.
  const forks =
    program.language !== before.language &&
    program.code !== before.code &&
    before.code.trim() !== "";
  const draftId = forks ? draftIdFor(program) : (known ?? newDraftId());
  useProgram.setState({ program, draftId });
  if (keepDraft(draftId, program) && known !== draftId)
    history.replaceState({ draftId }, "", ownAddress());
}

/** That of the draft which already holds this code, or else a new one. */
export function draftIdFor(wanted: Program): string {
  const same = drafts().find(
    ({ program }) =>
      program.language === wanted.language && hasSameCode(program, wanted),
  );
  return same?.id ?? newDraftId();
}

let hasWarned = false;

export function keepDraft(id: string, program: Program): boolean {
  try {
    saveDraft(localStorage, { id, program, savedAt: Date.now() });
    hasWarned = false;
    return true;
  } catch {
    const text =
      "This browser’s storage is full or blocked, so your draft will not survive a reload. Share makes a link that keeps it.";
    if (!hasWarned) notify({ text, isError: true });
    hasWarned = true;
    return false;
  }
}

export function drafts(): Draft[] {
  try {
    return loadDrafts(localStorage);
  } catch {
    return [];
  }
}
