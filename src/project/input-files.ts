import { createStore, del, set, values, type UseStore } from "idb-keyval";
import * as v from "valibot";
import { binaryKind } from "./file-kind";
import { parentOf } from "./folders";
import { declaredEncoding, decodeText, TextError } from "./text";

/** A file that programs can read. Its content is UTF-8, gzip or a sequence file. */
export interface InputFile {
  /** With its path, if it came in a folder. */
  name: string;
  content: Blob;
}

export const MAX_FILE_BYTES = 100_000_000;
export const MAX_FILES_AT_ONCE = 1000;
const TYPES = {
  gzip: "application/gzip",
  sequence: "application/x-hadoop-sequence",
};
const FILE_VERSION = 1;
const storedFile = v.object({
  version: v.literal(FILE_VERSION),
  name: v.string(),
  content: v.blob(),
});

/** Throws a TextError for a file that Spark would misread, or that is too large. */
export async function importFile(
  file: File,
  name = file.name,
): Promise<InputFile> {
  if (file.size > MAX_FILE_BYTES)
    throw new TextError("it is larger than 100 MB");
  const bytes = new Uint8Array(await file.arrayBuffer());
  const kind = binaryKind(bytes);
  if (kind === "gzip") checkGzip(name, bytes);
  if (kind) return { name, content: new Blob([bytes], { type: TYPES[kind] }) };
  const text = decodeText(bytes);
  // UTF-8 is kept byte for byte, since bytes decide where Spark cuts a file.
  return {
    name,
    content: new Blob([declaredEncoding(bytes) === "utf-8" ? bytes : text]),
  };
}

function checkGzip(name: string, bytes: Uint8Array): void {
  if (!name.endsWith(".gz"))
    throw new TextError("Spark unpacks gzip only if the name ends in .gz");
  // The format ends with the unpacked size.
  const end = new DataView(bytes.slice(-4).buffer);
  if (end.byteLength < 4 || end.getUint32(0, true) > MAX_FILE_BYTES)
    throw new TextError("it is damaged, or unpacks to more than 100 MB");
}

/** What `textFile` reads the text of one file, or of one folder, by. Undefined if there is none. */
export function wordsPathOf(files: InputFile[]): string | undefined {
  if (files.some(({ content }) => content.type === TYPES.sequence))
    return undefined;
  // Spark does not look into a folder's folders, so each is named.
  const paths = files.map(({ name }) => parentOf(name) || name);
  const folders = [...new Set(paths)].sort();
  const holdsFolder = (path: string) =>
    folders.some((other) => other.startsWith(`${path}/`));
  const named = files.map(({ name }, index) =>
    holdsFolder(paths[index]) ? name : paths[index],
  );
  return [...new Set(named)].sort().map(asPattern).join(",");
}

/** To Spark a path is a list of patterns. A comma or a brace can be matched only by a wildcard. */
function asPattern(path: string): string {
  return path.replace(/[*?[\\]/g, "\\$&").replace(/[,{}]/g, "?");
}

let store: UseStore | undefined;
const database = (): UseStore =>
  (store ??= createStore("shuffleboard", "files"));

export async function keepFile(file: InputFile): Promise<void> {
  await set(file.name, { version: FILE_VERSION, ...file }, database());
}

export async function forgetFile(name: string): Promise<void> {
  await del(name, database());
}

export async function keptFiles(): Promise<InputFile[]> {
  const stored = await values<unknown>(database());
  return stored
    .filter((entry) => v.is(storedFile, entry))
    .map(({ name, content }) => ({ name, content }));
}
