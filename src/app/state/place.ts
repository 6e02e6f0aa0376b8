import { create } from "zustand";
import { fragmentOf, type LessonPlace, type Place } from "../../project/place";
import type { Program } from "../../project/program";
import { loadEdits, saveEdits } from "../../project/progress";
import { notify } from "./notices";

/** The lesson or the example of the reference that the editor holds, if any. */
export const usePlace = create<{ place?: Place }>(() => ({}));

/** Which list is open over the page. */
export type Catalogue = "Lessons" | "Reference";
export const useCatalogue = create<{ shown?: Catalogue }>(() => ({}));

export function showCatalogue(shown?: Catalogue): void {
  useCatalogue.setState({ shown });
}

/** By fragment. With blocked storage, these are all there is. */
const editsInTab = new Map<string, Program | undefined>();

/** This tab's own edits come first, so two tabs on one step each get theirs back after a reload. */
export function editsAt(place: LessonPlace): Program | undefined {
  const key = fragmentOf(place);
  if (editsInTab.has(key)) return editsInTab.get(key);
  try {
    return loadEdits(sessionStorage, place) ?? loadEdits(localStorage, place);
  } catch {
    return undefined;
  }
}

export function keepEdits(place: LessonPlace, program?: Program): void {
  editsInTab.set(fragmentOf(place), program);
  tryStoring(() => {
    saveEdits(sessionStorage, place, program);
    saveEdits(localStorage, place, program);
  });
}

/** Whether a lesson took this edit. If not, the program has left its place, to become a draft. */
export function keepInLesson(program: Program): boolean {
  const { place: before } = usePlace.getState();
  if (!before) return false;
  const place = { ...before, language: program.language };
  const isSwitch = place.language !== before.language;
  // A paste in the other language must not replace what was written in that one.
  if (
    !("lesson" in place) ||
    (isSwitch && (editsAt(place) ?? program).code !== program.code)
  ) {
    usePlace.setState({ place: undefined });
    return false;
  }
  keepEdits(place, program);
  if (isSwitch) {
    usePlace.setState({ place });
    history.replaceState(null, "", fragmentOf(place));
  }
  return true;
}

let hasWarned = false;

export function tryStoring(store: () => void): void {
  try {
    store();
  } catch {
    const text =
      "This browser’s storage is full or blocked, so your work in the lessons will not survive a reload.";
    if (!hasWarned) notify({ text, isError: true });
    hasWarned = true;
  }
}
