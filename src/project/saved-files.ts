import { zipSync } from "fflate";
import { binaryKind } from "./file-kind";
import { baseName, type Folder } from "./folders";

/** A file that a run wrote. Its name was chosen by the program, so it is not to be trusted. */
export interface SavedFile {
  name: string;
  bytes: Uint8Array;
}

const PREVIEW_BYTES = 4000;
const PREVIEW_LINES = 20;

/** The start of a text file. Undefined for one that is not text. */
export function previewOf(
  bytes: Uint8Array,
): { text: string; isCut: boolean } | undefined {
  const start = bytes.slice(0, PREVIEW_BYTES);
  if (binaryKind(start) || start.includes(0)) return undefined;
  // Streaming holds back a character that the cut has split.
  const whole = new TextDecoder().decode(start, { stream: true });
  const lines = whole.replace(/\n$/, "").split("\n");
  return {
    text: lines.slice(0, PREVIEW_LINES).join("\n"),
    isCut: lines.length > PREVIEW_LINES || bytes.length > PREVIEW_BYTES,
  };
}

/** The last part of a path, as a name that stays where it is unpacked on any system. */
export function plainName(path: string): string {
  return baseName(path).replace(/[\\:\p{Cc}]|^\.+$|^$/gu, "_");
}

/** Not compressed, so that a large folder does not hold the page up. */
export function zipOf({ path, files }: Folder<SavedFile>): Uint8Array {
  const entries = files.map(({ name, bytes }) => [
    `${plainName(path)}/${plainName(name)}`,
    bytes,
  ]);
  return zipSync(Object.fromEntries(entries), { level: 0 });
}
