import * as v from "valibot";
import {
  idsIn,
  keyOf,
  readEntry,
  writeEntry,
  type EntryFormat,
} from "../stored/entries";
import type { Program } from "./program";
import { isSameProgram, keptProgramSchema } from "./stored-program";

/** Editing an example or a link starts a new draft, so neither ever overwrites earlier work. */
export interface Draft {
  id: string;
  savedAt: number;
  program: Program;
}

const DRAFT: EntryFormat<Omit<Draft, "id">> = {
  name: "draft",
  schema: v.object({ savedAt: v.number(), program: keptProgramSchema }),
};

export function newDraftId(): string {
  return `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;
}

/** Newest first. An entry that cannot be read is passed over and left as it is. */
export function loadDrafts(storage: Storage): Draft[] {
  return idsIn(storage, "draft")
    .flatMap((id) => {
      const draft = readEntry(storage, DRAFT, id);
      return draft ? { id, ...draft } : [];
    })
    .sort((a, b) => b.savedAt - a.savedAt);
}

/** One tab's hold on drafts. Where two tabs would write to one, it becomes two. */
export class DraftKeeper {
  /** As this tab last read or wrote each. */
  private readonly seen = new Map<string, Draft>();

  hold(draft: Draft): void {
    this.seen.set(draft.id, draft);
  }

  /** Gives the id that it was saved under. Throws when the storage is full or blocked. */
  save(storage: Storage, draft: Draft): string {
    const { savedAt, program } = draft;
    const isTaken =
      this.isChanged(storage, draft.id) &&
      !isSameProgram(readEntry(storage, DRAFT, draft.id)?.program, program);
    const id = isTaken ? newDraftId() : draft.id;
    writeEntry(storage, DRAFT, id, { savedAt, program });
    this.hold({ id, savedAt, program });
    return id;
  }

  /** If another tab has written over this draft, saves this tab's version beside it. Gives the id that it now has. */
  rescue(storage: Storage, id: string): string {
    const draft = this.seen.get(id);
    return draft && this.isChanged(storage, id)
      ? this.save(storage, draft)
      : id;
  }

  private isChanged(storage: Storage, id: string): boolean {
    if (storage.getItem(keyOf("draft", id)) === null) return false;
    const stored = readEntry(storage, DRAFT, id);
    return (
      !stored || !isSameProgram(stored.program, this.seen.get(id)?.program)
    );
  }
}
