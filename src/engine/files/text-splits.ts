import { END, type Cursor } from "../collections/cursor";
import type { TextFile } from "./file-system";

const BLOCK_SIZE = 32 * 1024 * 1024;
/** The last split may be this much longer than the rest, rather than leave a sliver. */
const SLOP = 1.1;
const [LF, CR] = [10, 13];
const SEARCH_WINDOW = 64 * 1024;

export interface Split {
  start: number;
  end: number;
}

/** The length that Hadoop aims for. Rounding it down can make one more split than asked for. */
export function splitSize(totalBytes: number, minPartitions: number): number {
  const goal = Math.floor(totalBytes / Math.max(1, minPartitions));
  return Math.max(1, Math.min(goal, BLOCK_SIZE));
}

export function splitFile(size: number, length: number): Split[] {
  const splits: Split[] = [];
  let start = 0;
  for (; (size - start) / length > SLOP; start += length) {
    splits.push({ start, end: start + length });
  }
  if (start < size) splits.push({ start, end: size });
  return splits;
}

/**
 * The lines of a split. A line belongs to the split it starts in, except that one which starts
 * exactly on a boundary belongs to the earlier split.
 */
export function readLines(file: TextFile, split: Split): Cursor<string> {
  const start = split.start === 0 ? 0 : nextLineStart(file, split.start);
  const text = file.decode(
    file.read(start, nextLineStart(file, split.end)),
    false,
  );
  // Only the file's first bytes can be a byte-order mark.
  return linesOf(start === 0 ? withoutMark(text) : text);
}

export const withoutMark = (text: string): string =>
  text.startsWith("\ufeff") ? text.slice(1) : text;

export function linesOf(text: string): Cursor<string> {
  let position = 0;
  // The next of each is remembered, so that a text with none is searched only once.
  let [lf, cr] = [-1, -1];
  const find = (character: string): number => {
    const found = text.indexOf(character, position);
    return found < 0 ? text.length : found;
  };
  return {
    next() {
      if (position >= text.length) return END;
      if (lf < position) lf = find("\n");
      if (cr < position) cr = find("\r");
      const end = Math.min(lf, cr);
      const line = text.slice(position, end);
      position = (lf === cr + 1 ? lf : end) + 1;
      return line;
    },
  };
}

function nextLineStart(file: TextFile, from: number): number {
  for (let start = from; ; start += SEARCH_WINDOW) {
    // One byte more than is searched, to see an LF after a CR.
    const bytes = file.read(start, start + SEARCH_WINDOW + 1);
    const end = bytes.findIndex(
      (byte, i) => i < SEARCH_WINDOW && (byte === LF || byte === CR),
    );
    if (end >= 0)
      return start + end + (bytes[end] === CR && bytes[end + 1] === LF ? 2 : 1);
    if (bytes.length <= SEARCH_WINDOW) return start + bytes.length;
  }
}
