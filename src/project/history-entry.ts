import * as v from "valibot";
import { load, stamp, type Format } from "../stored/formats";

const schema = v.object({
  draftId: v.optional(v.string()),
  /** The fragment that the draft was made from. A reload may come before its files are stored. */
  filesFrom: v.optional(v.string()),
  /** It showed the first example, for want of a draft. */
  isFirst: v.optional(v.boolean()),
  /** What the program in this fragment may read of the user's files. Without it, nothing. */
  grant: v.optional(
    v.object({
      fragment: v.string(),
      files: v.union([v.literal("all"), v.array(v.string())]),
    }),
  ),
});

/** What the page knows of an entry in the browser's history, and no link can claim. */
export type HistoryEntry = v.InferOutput<typeof schema>;

const ENTRY: Format<HistoryEntry> = { name: "history-entry", schema };

export const storeEntry = (entry: HistoryEntry): object => stamp(ENTRY, entry);

export const restoreEntry = (state: unknown): HistoryEntry =>
  load(ENTRY, state).value ?? {};
