import {
  restoreEntry,
  storeEntry,
  type HistoryEntry,
} from "../../project/history-entry";
import { shareLink } from "../../project/link";
import { withFlag } from "../../project/link-flags";
import type { Guest, Program } from "../../project/program";

// The address never holds the user's files. It is a link, or else bare, for a draft.

type Move = "pushState" | "replaceState";

export const ownAddress = (): string => location.pathname + location.search;

export const currentEntry = (): HistoryEntry => restoreEntry(history.state);

export function enter(move: Move, entry: HistoryEntry, address?: string): void {
  history[move](storeEntry(entry), "", address);
}

/** Leaving the presenter's mode changes the address, but not the program. */
const fragmentIn = (address: string): string =>
  new URL(withFlag(address, "present", false)).hash;

/** The entry remembers what the program may read, so that a reload neither adds to that nor forgets it. */
export function enterLink(
  move: Move,
  program: Program,
  address = shareLink(location.href, program),
): void {
  const files = program.guest?.allowed ?? "all";
  enter(move, { grant: { fragment: fragmentIn(address), files } }, address);
}

/** For the address's link. Undefined if this page wrote it, for a program of the user's own. */
export function granted(guest: Guest): Guest | undefined {
  const { grant } = currentEntry();
  if (grant?.fragment !== fragmentIn(location.href)) return guest;
  return grant.files === "all" ? undefined : { ...guest, allowed: grant.files };
}
