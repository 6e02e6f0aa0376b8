import { createStore, del, set, values, type UseStore } from "idb-keyval";
import * as v from "valibot";
import { declaredEncoding, decodeText, TextError } from "./text";

/** A file that programs can read. Its content is always UTF-8. */
export interface InputFile {
  name: string;
  content: Blob;
}

export const MAX_FILE_BYTES = 100_000_000;
const FILE_VERSION = 1;
const storedFile = v.object({
  version: v.literal(FILE_VERSION),
  name: v.string(),
  content: v.blob(),
});

/** Throws a TextError for a file that is not text, or is too large. */
export async function importFile(file: File): Promise<InputFile> {
  if (file.size > MAX_FILE_BYTES)
    throw new TextError("it is larger than 100 MB");
  const bytes = new Uint8Array(await file.arrayBuffer());
  const text = decodeText(bytes);
  // UTF-8 is kept byte for byte, since bytes decide where Spark cuts a file.
  return {
    name: file.name,
    content: new Blob([declaredEncoding(bytes) === "utf-8" ? bytes : text]),
  };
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
