import { zipSync } from "fflate";
import { binaryKind } from "../encoding/file-kind";
import { firstLines, type Preview } from "./file-import";
import { baseName, type Folder } from "./folders";

/** A file that a run wrote. Its name was chosen by the program, so it is not to be trusted. */
export interface SavedFile {
  name: string;
  bytes: Uint8Array;
}

/** The start of a text file. Undefined for one that is not text. */
export function previewOf(bytes: Uint8Array): Preview | undefined {
  const preview = firstLines(bytes, "utf-8");
  return binaryKind(bytes) || preview.text.includes("\0") ? undefined : preview;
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
