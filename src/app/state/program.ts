import { create } from "zustand";
import {
  DraftKeeper,
  loadDrafts,
  newDraftId,
  type Draft,
} from "../../project/drafts";
import { EXAMPLES } from "../../project/examples";
import type { Opened } from "../../project/language-switch";
import { DEFAULT_SETTINGS, type Program } from "../../project/program";
import { isSameProgram } from "../../project/stored-program";
import { hasSameCode } from "../../project/variants";
import { currentEntry, enter, enterLink, ownAddress } from "./address";
import { keepBrought } from "./guest-files";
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

export const keeper = new DraftKeeper();

/** The address holds no files, so a program that came with some needs a draft. */
export const fitsAddress = ({ guest }: Program): boolean => !guest?.files;

/** Changes the program, and keeps the change where a reload will find it. */
export function editProgram(change: Partial<Program>): void {
  const { program: before, draftId: known } = useProgram.getState();
  const program = { ...before, ...change };
  if (keepInLesson(program)) return useProgram.setState({ program });
  if (
    known === undefined &&
    hasSameCode(program, before) &&
    fitsAddress(program)
  ) {
    useProgram.setState({ program });
    return enterLink("replaceState", program);
  }
  // A paste in the other language leaves the draft that it replaced as it was.
  const forks =
    program.language !== before.language &&
    program.code !== before.code &&
    before.code.trim() !== "";
  const wanted = forks ? draftIdFor(program) : (known ?? newDraftId());
  const draftId = keepDraft(wanted, program);
  useProgram.setState({ program, draftId: draftId ?? wanted });
  const entry = currentEntry();
  if (!draftId || draftId === entry.draftId) return;
  const filesFrom = fitsAddress(program)
    ? undefined
    : (entry.filesFrom ?? location.hash);
  enter("replaceState", { draftId, filesFrom }, ownAddress());
}

/** That of the draft which already is this program, or else a new one. */
export function draftIdFor(wanted: Program): string {
  const same = drafts().find(({ program }) => isSameProgram(program, wanted));
  return same?.id ?? newDraftId();
}

/** For when another tab has written to the storage. If that was over this tab's draft, it goes on in a copy. */
export function rescueDraft(): void {
  const { draftId: known } = useProgram.getState();
  try {
    const draftId = known && keeper.rescue(localStorage, known);
    if (draftId === known) return;
    useProgram.setState({ draftId });
    enter("replaceState", { ...currentEntry(), draftId });
  } catch {
    // The next edit tries again, and says if there is still no room.
  }
}

let hasWarned = false;

/** Gives the id that it is kept under, which is a new one if another tab has changed that draft. */
export function keepDraft(id: string, program: Program): string | undefined {
  try {
    const kept = keeper.save(localStorage, {
      id,
      program,
      savedAt: Date.now(),
    });
    keepBrought(program.guest);
    hasWarned = false;
    return kept;
  } catch {
    const text =
      "This browser’s storage is full or blocked, so your draft will not survive a reload. Share makes a link that keeps it.";
    if (!hasWarned) notify({ text, isError: true });
    hasWarned = true;
    return undefined;
  }
}

export function drafts(): Draft[] {
  try {
    return loadDrafts(localStorage);
  } catch {
    return [];
  }
}
