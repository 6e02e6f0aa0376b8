import { concat, type Chunks } from "./bytes";
import { CutOff } from "./log-error";

const NEWLINE = 10;
/** A query's plan can be longer than any string. Of such a line only the start is kept. */
export const LONGEST_LINE = 64 * 1024 * 1024;

/** Calls `onLine` for each line, the unended last too. Resolves to whether the bytes were cut off. */
export async function forEachLine(
  chunks: Chunks,
  onLine: (text: string, isWhole: boolean) => void,
): Promise<boolean> {
  const decoder = new TextDecoder();
  let parts: Uint8Array[] = [];
  let length = 0;
  const add = (bytes: Uint8Array) => {
    length += bytes.length;
    if (length <= LONGEST_LINE) parts.push(bytes);
    else if (parts.length > 1) parts = [concat(parts).slice(0, 1024)];
  };
  const endLine = () => {
    onLine(decoder.decode(concat(parts)), length <= LONGEST_LINE);
    [parts, length] = [[], 0];
  };
  let isCut = false;
  try {
    for await (const chunk of chunks) {
      let start = 0;
      for (let end; (end = chunk.indexOf(NEWLINE, start)) >= 0;) {
        add(chunk.subarray(start, end));
        endLine();
        start = end + 1;
      }
      if (start < chunk.length) add(chunk.subarray(start));
    }
  } catch (error) {
    if (!(error instanceof CutOff)) throw error;
    isCut = true;
  }
  if (length > 0) endLine();
  return isCut;
}
